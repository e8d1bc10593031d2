//! `realize`: choosing and building the polyhedron.

mod look;

use super::classes::{CLASS_TOTALS, CONVEX_TOTALS, UNDECIDED_TOTAL, class_total};
use crate::failure::{Failure, Result};
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use look::LookArguments;
use orthohedra::convex::Convexity;
use orthohedra::refine::Goal;
use orthohedra::{Algorithm, Class, Realization};
use orthohedra_answers::Answer;
use orthohedra_answers::realize::{Absence, Options, Shape};

const EXAMPLES: &str = "\
Examples:
  orthohedra realize cube.txt --labels -o cube.svg
  orthohedra realize graph.gml --class simple --compact --fit 80 -o shape.3mf
  orthohedra realize graph.gml --refine open --fit 80 -o shape.stl
  orthohedra realize graph.gml --convex lines --refine small -o shape.png
  orthohedra realize graph.dot --hidden a -o page.html
  plantri -bd 18 | orthohedra realize --verify --to json
  plantri -b 12 | orthohedra realize --dual -o 'shape-{}.obj'
  plantri -bd 13 | orthohedra realize --sheet -o all.png";

/// Build the orthogonal polyhedron of each graph, or prove that there is none
///
/// Writes text, json, csv, obj, off, stl, ply, glb, 3mf, svg, png or html, and with --convex also
/// cnf. If the input has an embedding, the polyhedron keeps it, except with --convex.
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
#[command(group(clap::ArgGroup::new("searches").args(["convex", "refine"]).multiple(true)))]
struct Search {
    /// Search for an orthogonally convex polyhedron, or prove that there is none. It takes up to 5,000 vertices
    #[arg(long, value_name = "DEFINITION", ignore_case = true)]
    convex: Option<Definition>,
    /// Search for a better shape of the same graph. Ctrl-C keeps the best shape so far
    #[arg(long, value_name = "GOAL", ignore_case = true, conflicts_with = "cover")]
    refine: Option<Wish>,
    /// The number of moves that --refine tries [default: grows with the shape], and the number of conflicts after which --convex gives up [default: 1000000]
    #[arg(long, value_name = "N", requires = "searches")]
    effort: Option<u64>,
    /// The same seed and effort give the same shape [default: 0]
    #[arg(long, value_name = "S", requires = "refine")]
    seed: Option<u64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Definition {
    /// Every axis-parallel line meets the solid in at most one piece
    Lines,
    /// So does every axis-parallel plane
    Planes,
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
        let writes_formula = plan.to == To::Cnf;
        if writes_formula && (options.convex.is_none() || options.refine.is_some()) {
            return Err(Failure::usage("cnf is the formula of --convex, without --refine"));
        }
        plan.searches = !writes_formula && (options.refine.is_some() || options.convex.is_some());
        plan.keeps_best = options.refine.is_some();
        let totals = if options.convex.is_some() { CONVEX_TOTALS } else { CLASS_TOTALS };
        self.stream.run(plan, totals, move |item, outbox| {
            let (graph, mut formula) = (item.graph(outbox)?, Vec::new());
            let shape = match writes_formula {
                true => Shape::write_formula(graph, &options, &mut item.host(outbox), &mut formula),
                false => Shape::new(graph, &options, &mut item.host(outbox)).map(Some),
            };
            let Some(mut shape) = shape.map_err(|error| item.failure(error))? else {
                return outbox.write(|_, out| {
                    *out = formula;
                    Ok(())
                });
            };
            item.verify(self.verify, &shape, outbox)?;
            outbox.count(match shape.found() {
                Err(Absence::Undecided { .. }) => UNDECIDED_TOTAL,
                found => class_total(found.ok().map(Realization::class)),
            });
            if let Err(absence) = shape.found() {
                outbox.say_no();
                if !matches!(outbox.to(), None | Some(To::Text | To::Json)) {
                    outbox.missing(item, absence.reason(), shape.text());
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
        options.convex = self.search.convex.map(|definition| match definition {
            Definition::Lines => Convexity::Lines,
            Definition::Planes => Convexity::Planes,
        });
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
