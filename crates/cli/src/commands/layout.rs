//! `layout`: an orthogonal drawing of any graph.

use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use orthohedra_answers::layout::{self, Content, Direction, Drawing};
use orthohedra_formats::Format;
use orthohedra_layout::Options;

const EXAMPLES: &str = "\
Examples:
  orthohedra layout network.csv -o network.svg
  orthohedra layout calls.dot --direction right -o calls.html
  orthohedra layout calls.dot --to dot | neato -n2 -Tpdf -o calls.pdf
  orthohedra layout model.json --to elk
  orthohedra layout graphs.s6 --box 20,20 --count";

const GRAPHML: To = To::Graphs(Format::GraphMl);
const ELK: To = To::Graphs(Format::Elk);

/// Draw each graph with boxes and axis-parallel edges, and few crossings and bends
///
/// It writes text, json, svg, png or html, or else dot, graphml or elk with positions. The drawing has
/// the labels, containers, arrowheads and colours that the input gives. If the input is DOT or ELK JSON,
/// the output in the same format keeps all of its attributes.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The way in which the edges should point [default: as the input says, or else none]
    #[arg(long, value_name = "WAY", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(["down", "up", "left", "right", "none"])
        .map(|name| Preference(name.parse().ok())))]
    direction: Option<Preference>,
    /// The least width and height of every box [default: as the input says, and each fits its label]
    #[arg(long = "box", value_name = "W,H", value_parser = box_size)]
    size: Option<[u32; 2]>,
    /// The least distance between two boxes
    #[arg(long, value_name = "G", default_value_t = Options::DEFAULT_GAP)]
    gap: u32,
    /// How hard to search for fewer crossings and bends
    #[arg(long, value_name = "N", default_value_t = Options::DEFAULT_EFFORT)]
    effort: u64,
    /// Another seed gives another drawing
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Refuse a graph whose drawing would have more crossings
    #[arg(long, value_name = "N", default_value_t = Options::DEFAULT_MAX_CROSSINGS)]
    max_crossings: usize,
    /// Run the checker on each drawing
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
    /// Put all pictures on one contact sheet
    #[arg(long)]
    sheet: bool,
}

/// A direction, or the wish for none.
#[derive(Clone, Copy)]
struct Preference(Option<Direction>);

fn box_size(text: &str) -> Result<[u32; 2], &'static str> {
    let side = |text: &str| text.trim().parse().ok().filter(|&side| side > 0);
    let size = text.split_once(',').and_then(|(width, height)| Some([side(width)?, side(height)?]));
    size.ok_or("expected a width and a height from 1, such as 40,20")
}

impl Arguments {
    pub(super) fn run(mut self) -> Result<Outcome> {
        let offers = |to| {
            matches!(
                to,
                To::Text | To::Json | To::Svg | To::Png | To::Html | To::Dot | GRAPHML | ELK
            )
        };
        let plan = self.stream.plan(offers)?.on_sheet(self.sheet)?.with_one_graph_in(GRAPHML);
        let mut options = layout::Options::default();
        (options.size, options.gap) = (self.size, Some(self.gap));
        (options.effort, options.seed) = (Some(self.effort), self.seed);
        (options.max_crossings, options.to) = (Some(self.max_crossings), Some(plan.to));
        self.stream.input.diagram = true;
        self.stream.run(plan, &["graphs", "crossings", "bends"], move |item, outbox| {
            let drawing = Content::new(&item.graph(outbox)?)
                .and_then(|mut content| {
                    self.direction.inspect(|wish| content.diagram.direction = wish.0);
                    Drawing::new(content, &options, &mut item.host(outbox))
                })
                .map_err(|error| item.failure(error))?;
            item.verify(self.verify, &drawing, outbox)?;
            outbox.count(&[drawing.layout().crossing_count(), drawing.layout().bend_count()]);
            item.report(&drawing, outbox)
        })
    }
}
