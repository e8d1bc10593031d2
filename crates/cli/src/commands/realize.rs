//! `realize`: choosing and building the polyhedron.

mod look;

use super::classes::{CLASS_TOTALS, class_total};
use crate::failure::{Failure, Result};
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use look::LookArguments;
use orthohedra::refine::Goal;
use orthohedra::{Algorithm, Class, Realization};
use orthohedra_answers::Answer;
use orthohedra_answers::realize::{Options, Shape};

const EXAMPLES: &str = "\
Examples:
  orthohedra realize cube.txt --labels -o cube.svg
  orthohedra realize graph.gml --class simple --compact --fit 80 -o shape.3mf
  orthohedra realize graph.gml --refine open --fit 80 -o shape.stl
  orthohedra realize graph.dot --hidden a -o page.html
  plantri -bd 18 | orthohedra realize --verify --to json
  plantri -b 12 | orthohedra realize --dual -o 'shape-{}.obj'
  plantri -bd 13 | orthohedra realize --sheet -o all.png";

/// Build the orthogonal polyhedron of each graph, or prove that there is none
///
/// Writes text, json, csv, obj, off, stl, ply, glb, 3mf, svg, png or html. If the input has an
/// embedding, the polyhedron keeps it.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The kind of polyhedron
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    class: Wanted,
    /// Build a corner polyhedron that hides this vertex [default: the first that can be hidden]
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    hidden: Option<String>,
    /// Build the corner polyhedron of the cycle cover to which `covers` gives this number
    #[arg(long, value_name = "NUMBER", conflicts_with = "algorithm")]
    cover: Option<usize>,
    /// Read the input as an Eulerian triangulation, and answer for its cubic dual
    #[arg(long)]
    dual: bool,
    /// How to find a cycle cover
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    algorithm: Method,
    /// Let parts that cannot intersect share a plane, for a smaller shape. An xyz polyhedron then becomes a simple one
    #[arg(long)]
    compact: bool,
    /// Run the exact checker on each polyhedron and each witness
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    look: LookArguments,
    #[command(flatten)]
    stream: StreamArguments,
}

#[derive(clap::Args)]
#[command(next_help_heading = "A better shape")]
struct Search {
    /// Search for a better shape of the same graph. Ctrl-C keeps the best shape so far
    #[arg(long, value_name = "GOAL", ignore_case = true, conflicts_with = "cover")]
    refine: Option<Wish>,
    /// The number of moves to try [default: grows with the shape]
    #[arg(long, value_name = "N", requires = "refine")]
    effort: Option<u64>,
    /// The same seed and effort give the same shape [default: 0]
    #[arg(long, value_name = "S", requires = "refine")]
    seed: Option<u64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Wish {
    /// Minimize the sum of the sides of the bounding box
    Small,
    /// Keep nearly all of the surface visible, in a shape that is nearly as small: for pictures and printing
    Open,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Wanted {
    /// The strictest class that the graph allows; with --refine, whichever class the best shape has
    #[default]
    Best,
    /// All faces but three are visible from the direction (1, 1, 1)
    Corner,
    /// At most two vertices lie on any axis-parallel line
    Xyz,
    /// The surface is a topological sphere, and three perpendicular edges meet at each vertex
    Simple,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Method {
    /// One sweep, in linear time
    #[default]
    Sweep,
    /// The reduction rules of Eppstein and Mumford
    Reduction,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.stream.plan(|to| !matches!(to, To::Dot | To::Graphs(_)))?;
        let mut plan = self.look.suit(plan.with_columns(Shape::COLUMNS))?;
        let (options, look) = (self.options()?, self.look.look());
        plan.searches = options.refine.is_some();
        self.stream.run(plan, CLASS_TOTALS, move |item, outbox| {
            let shape = Shape::new(item.graph(outbox)?, &options, &mut item.host(outbox));
            let mut shape = shape.map_err(|error| item.failure(error))?;
            item.verify(self.verify, &shape, outbox)?;
            outbox.count(class_total(shape.found().ok().map(Realization::class)));
            if let Err(refusal) = shape.found() {
                outbox.say_no();
                if !matches!(outbox.to(), None | Some(To::Text | To::Json)) {
                    outbox.missing(item, refusal.reason(), shape.text());
                    return Ok(());
                }
            }
            shape.set_look(look);
            item.report(&shape, outbox)
        })
    }

    fn options(&self) -> Result<Options> {
        let (mut options, look) = (Options::default(), self.look.look());
        let needs_corner =
            self.hidden.is_some() || self.cover.is_some() || look.overlay || look.hexagonal;
        options.class = match self.class {
            Wanted::Xyz | Wanted::Simple if needs_corner => {
                let flags = "--hidden, --cover, --overlay and --hexagonal";
                return Err(Failure::Usage(format!("{flags} apply only to --class corner")));
            }
            Wanted::Xyz if self.compact => {
                return Err(Failure::usage("--compact gives a simple polyhedron, not --class xyz"));
            }
            Wanted::Best => needs_corner.then_some(Class::Corner),
            Wanted::Corner => Some(Class::Corner),
            Wanted::Xyz => Some(Class::Xyz),
            Wanted::Simple => Some(Class::Simple),
        };
        options.algorithm = match self.algorithm {
            Method::Sweep => Algorithm::Sweep,
            Method::Reduction => Algorithm::Reduction,
        };
        options.refine = self.search.refine.map(|wish| match wish {
            Wish::Small => Goal::Small,
            Wish::Open => Goal::Open,
        });
        (options.hidden, options.cover) = (self.hidden.clone(), self.cover);
        (options.dual, options.compact) = (self.dual, self.compact);
        (options.effort, options.seed) = (self.search.effort, self.search.seed.unwrap_or(0));
        Ok(options)
    }
}
