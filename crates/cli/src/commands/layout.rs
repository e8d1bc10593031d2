//! `layout`: an orthogonal drawing of any graph.

use crate::Outcome;
use crate::boxes::{self, Style};
use crate::failure::Result;
use crate::input::Item;
use crate::output::json::{array, object};
use crate::output::text::{Name, abridged, counted};
use crate::output::{Outbox, To};
use crate::stream::{Job, StreamArguments};
use orthohedra_formats::{Format, LabeledGraph};
use orthohedra_layout::{Layout, Options, Rect};

const EXAMPLES: &str = "\
Examples:
  orthohedra layout network.csv -o network.svg
  orthohedra layout calls.dot -o calls.html
  orthohedra layout calls.dot --to dot | neato -n2 -Tpdf -o calls.pdf
  orthohedra layout graphs.s6 --box 20,20 --count";

const GRAPHML: To = To::Graphs(Format::GraphMl);

/// Draw each graph with boxes and axis-parallel edges, and few crossings and bends
///
/// Writes text, json, svg, png, html, and dot or graphml with positions. A directed input keeps its
/// arrowheads, and a box shows the label that DOT, GraphML, GML or GEXF gives its node.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The least width and height of a box [default: each fits its label]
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

fn box_size(text: &str) -> Result<[u32; 2], &'static str> {
    let side = |text: &str| text.trim().parse().ok().filter(|&side| side > 0);
    let size = text.split_once(',').and_then(|(width, height)| Some([side(width)?, side(height)?]));
    size.ok_or("expected a width and a height from 1, such as 40,20")
}

impl Arguments {
    pub(super) fn run(mut self) -> Result<Outcome> {
        let offers = |to| {
            matches!(to, To::Text | To::Json | To::Svg | To::Png | To::Html | To::Dot | GRAPHML)
        };
        let plan = self.stream.plan(offers)?.on_sheet(self.sheet)?.with_one_graph_in(GRAPHML);
        let options =
            Options::new().effort(self.effort).seed(self.seed).max_crossings(self.max_crossings);
        let style = Style { size: self.size, gap: self.gap, options, verify: self.verify };
        (self.stream.input.arrows, self.stream.input.captions) = (true, true);
        self.stream.run(Draw(style), plan)
    }
}

struct Draw(Style);

// The places of those totals.
const CROSSINGS: usize = 1;
const BENDS: usize = 2;

impl Job for Draw {
    const TOTALS: &[&str] = &["graphs", "crossings", "bends"];

    fn answer(&self, item: &Item, outbox: &mut Outbox) -> Result {
        let graph = item.graph(outbox)?;
        let layout = self.0.lay_out(&graph, item, outbox)?;
        outbox.count_many(CROSSINGS, layout.crossing_count());
        outbox.count_many(BENDS, layout.bend_count());
        let crossings = counted(layout.crossing_count(), "crossing", "crossings");
        let summary = format!("{crossings} and {}", counted(layout.bend_count(), "bend", "bends"));
        let figure = || boxes::figure(&graph, &layout, item);
        let written = match outbox.to() {
            None => Ok(()),
            Some(To::Json) => return write_json(&graph, &layout, item, outbox),
            Some(To::Dot) => figure()?.write_dot(outbox.bytes()),
            Some(GRAPHML) => figure()?.write_graphml(outbox.bytes()),
            Some(To::Svg | To::Png | To::Html) => {
                return outbox.picture(item, Ok(figure()?.draw()), summary);
            }
            Some(_) => {
                let [width, height] = layout.size();
                outbox.line(format_args!("{item}: {summary}, in {width} x {height}"));
                write_boxes(&graph, &layout, outbox);
                Ok(())
            }
        };
        written.map_err(|error| item.misuse(error))
    }
}

fn write_json(graph: &LabeledGraph, layout: &Layout, item: &Item, outbox: &mut Outbox) -> Result {
    let boxes = layout.boxes().iter().map(|rect| [rect.x, rect.y, rect.width, rect.height]);
    let routes = graph.graph().all_ends().iter().zip(layout.routes());
    let routes = routes
        .map(|(&ends, points)| object(move |out| _ = out.put("ends", ends).put("points", points)));
    item.json(outbox, |out| {
        out.put("labels", graph.labels()).put("boxes", array(boxes)).put("routes", array(routes));
        out.put("crossings", layout.crossing_count()).put("bends", layout.bend_count());
        if !graph.arrows().is_empty() {
            let arrow =
                |dart: &orthohedra_graph::DartId| [dart.edge().get(), u32::from(dart.is_forward())];
            out.put("arrows", array(graph.arrows().iter().map(arrow)));
        }
    });
    Ok(())
}

fn write_boxes(graph: &LabeledGraph, layout: &Layout, outbox: &mut Outbox) {
    let line = |(label, Rect { x, y, width, height }): (_, &Rect)| {
        format!("{}: {width} x {height} at ({x}, {y})", Name(label))
    };
    if !layout.boxes().is_empty() {
        let lines = abridged(graph.labels().iter().zip(layout.boxes()).map(line), "\n  ");
        outbox.line(format_args!("  {lines}"));
    }
}
