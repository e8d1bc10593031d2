//! An orthogonal polyhedron with a given graph, or the proof that there is none.

mod convex;
mod look;

pub use convex::Absence;
pub use look::Look;

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::{Object, array, object};
use crate::subject::Subject;
use crate::text::indented;
use crate::{Advice, Answer, Heading, Host, LabeledGraph, Message, Remark, To, csv};
use look::headline;
use orthohedra::convex::{Convexity, check_refutation};
use orthohedra::refine::{self, Goal, Progress, Refined, Report};
use orthohedra::{Algorithm, Class, Realization, Refusal, Skeleton};
use orthohedra::{check_realization, check_refusal};
use orthohedra_geometry::check_convexity;
use orthohedra_geometry::projection::HexagonalDrawing;
use orthohedra_picture::Picture;
use std::io::Write;
use std::ops::ControlFlow;

/// Up to this many vertices, a convex shape is mostly found within seconds.
const QUICKLY_CONVEX_VERTICES: usize = 400;

/// Which polyhedron to build.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The class. The default is the strictest that the graph allows.
    pub class: Option<Class>,
    /// The label of the vertex that a corner polyhedron is to hide.
    pub hidden: Option<String>,
    /// The number of the cycle cover from which to build a corner polyhedron.
    pub cover: Option<usize>,
    /// Whether the input is the Eulerian triangulation, and not its cubic dual.
    pub dual: bool,
    /// How to find a cycle cover.
    pub algorithm: Algorithm,
    /// Whether parts that cannot meet may share planes.
    pub compact: bool,
    /// The definition by which the polyhedron must be orthogonally convex, if it must.
    pub convex: Option<Convexity>,
    /// The goal of a search for a better shape, if there is to be one.
    pub refine: Option<Goal>,
    /// The most moves of that search, and the most conflicts of the search for a convex shape.
    pub effort: Option<u64>,
    /// The seed of that search.
    pub seed: u64,
}

impl Options {
    fn refinement(&self) -> Option<refine::Options> {
        let search = refine::Options::new(self.refine?).seed(self.seed);
        Some(self.effort.into_iter().fold(search, refine::Options::effort))
    }
}

/// A polyhedron, or the reason why there is none.
pub struct Shape {
    subject: Subject,
    found: Result<Realization, Absence>,
    /// The convexity that is claimed for the polyhedron.
    convex: Option<Convexity>,
    is_refined: bool,
    look: Look,
}

impl Shape {
    /// Builds the polyhedron. If the input has a plane embedding, the polyhedron keeps it, unless it
    /// is to be convex. It fails if the options contradict each other, if they name a vertex or a cover
    /// that does not exist, or if the graph is too large for the search for a convex shape.
    #[inline]
    pub fn new(input: LabeledGraph, options: &Options, host: &mut dyn Host) -> Result<Self> {
        let (subject, skeleton) = Subject::new(input, options.dual, host);
        let found = match skeleton {
            Ok(skeleton) => build(&skeleton, &subject, options, host)?,
            Err(refusal) => Err(Absence::Refused(refusal)),
        };
        let (convex, is_refined) = (options.convex, options.refine.is_some());
        Ok(Self { subject, found, convex, is_refined, look: Look::default() })
    }

    /// Appends the formula that decides whether the graph has a convex polyhedron, as a DIMACS CNF
    /// file. If the graph has no polyhedron of the class at all, this returns that answer instead.
    /// It fails if the options ask for no convexity, or if the graph is too large.
    pub fn write_formula(
        input: LabeledGraph,
        options: &Options,
        host: &mut dyn Host,
        out: &mut Vec<u8>,
    ) -> Result<Option<Self>> {
        let convexity =
            options.convex.ok_or_else(|| Error::misuse("only a convex shape has a formula"))?;
        let any =
            Self::new(input, &Options { convex: None, refine: None, ..options.clone() }, host)?;
        let Ok(given) = any.found() else { return Ok(Some(any)) };
        let problem = convex::problem(given, convexity, options)?;
        write!(out, "{}", problem.cnf().map_err(Error::misuse)?).map_err(Error::misuse)?;
        Ok(None)
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(input: LabeledGraph, found: Result<Realization, Refusal>) -> Self {
        let (subject, found) = (input.into(), found.map_err(Absence::Refused));
        Self { subject, found, convex: None, is_refined: false, look: Look::default() }
    }

    /// Sets the convexity that [`Answer::verify`] requires of the polyhedron.
    pub fn claim_convex(&mut self, convex: Option<Convexity>) {
        self.convex = convex;
    }

    /// Sets how the pictures and the meshes of this answer look.
    pub fn set_look(&mut self, look: Look) {
        self.look = look;
    }

    /// The polyhedron, or the reason why there is none.
    pub fn found(&self) -> Result<&Realization, &Absence> {
        self.found.as_ref()
    }

    fn realization(&self) -> Result<&Realization> {
        self.found().map_err(|_| Error::misuse(self.text()))
    }

    /// The reason why there is no polyhedron, in words.
    fn message(&self, absence: &Absence) -> String {
        match absence {
            Absence::Refused(refusal) => self.subject.names().refusal(refusal),
            Absence::NotConvex(proof) => {
                let (convexity, steps) = (proof.0.options().convexity(), proof.1.learned_clauses());
                format!(
                    "the formula for {convexity} has no solution, by a proof of {steps} learned clauses"
                )
            }
            Absence::Undecided { cause, conflicts } => {
                format!("{cause} after {conflicts} conflicts")
            }
        }
    }

    /// What would show more of the vertices than the default picture does.
    fn advice_on_hidden_vertices(&self) -> Advice {
        match self.subject.graph().vertex_count() {
            _ if self.convex.is_some() || self.is_refined => Advice::TurnView,
            ..=QUICKLY_CONVEX_VERTICES => Advice::Convex,
            _ => Advice::RefineOpen,
        }
    }
}

fn build(
    skeleton: &Skeleton,
    subject: &Subject,
    wanted: &Options,
    host: &mut dyn Host,
) -> Result<Result<Realization, Absence>> {
    let options = orthohedra::Options::new().compact(wanted.compact).algorithm(wanted.algorithm);
    #[cfg(feature = "threads")]
    let options = options.threads(host.threads());
    let class = wanted.class.or(wanted.cover.map(|_| Class::Corner));
    let mut options = class.into_iter().fold(options, orthohedra::Options::class);
    if let Some(label) = &wanted.hidden {
        options = options.hidden(subject.find(label)?);
    }
    // Every corner polyhedron is convex.
    let is_corner =
        wanted.class == Some(Class::Corner) || wanted.hidden.is_some() || wanted.cover.is_some();
    let convexity = wanted.convex.filter(|_| !is_corner);
    let shape = match wanted.refinement().filter(|_| convexity.is_none()) {
        None => skeleton.realize_with(options),
        Some(search) => {
            let open_start = convex::open_start(skeleton, search, wanted, host);
            let refined =
                skeleton.refine_from(options, open_start.as_ref(), search, watch_refinement(host));
            refined
                .inspect(|it| report_refinement(it.report(), host))
                .map(Refined::into_realization)
        }
    };
    let shape = match shape {
        Ok(shape) => shape,
        Err(orthohedra::Error::Refused(refusal)) => return Ok(Err(Absence::Refused(refusal))),
        Err(error) => return Err(Error::misuse(error)),
    };
    if let Some(convexity) = convexity {
        return convex::solve(convex::problem(&shape, convexity, wanted)?, wanted, host);
    }
    let Some(number) = wanted.cover else { return Ok(Ok(shape)) };
    let hidden =
        shape.hidden().ok_or_else(|| Error::misuse("only a corner polyhedron has a cover"))?;
    let mut count = 0;
    let covers = skeleton.covers(hidden).map_err(Error::unsound)?;
    let cover = covers.inspect(|_| count += 1).nth(number).ok_or_else(|| {
        let (hidden, last) = (subject.names().vertex(hidden), count - 1);
        Error::misuse(format!("the covers that hide vertex {hidden} are numbered 0 to {last}"))
    })?;
    Ok(Ok(cover.realize()))
}

fn watch_refinement(host: &mut dyn Host) -> impl FnMut(Progress) -> ControlFlow<()> {
    |progress| {
        let percent = 100 * u128::from(progress.moves()) / u128::from(progress.effort().max(1));
        host.proceed(format_args!("{percent}% refined, size {}", progress.size()))
    }
}

/// Warns if the host has stopped the search, or if the search has missed its aim.
fn report_refinement(report: &Report, host: &mut dyn Host) {
    if report.was_stopped() {
        let (moves, size) = (report.moves(), report.result().size());
        let best = format!("this is the best shape so far, of size {size}");
        let warning = format!("the search was stopped after {moves} moves; {best}");
        host.remark(Remark::Warning, warning.into());
    } else if let Some(shortfall) = report.shortfall() {
        host.remark(Remark::Warning, shortfall.into());
    }
}

impl Answer for Shape {
    const COLUMNS: &str = "index,class,label,x,y,z\n";

    fn verify(&self, _: &mut dyn Host) -> Result {
        match &self.found {
            Ok(shape) => {
                check_realization(self.subject.graph(), shape).map_err(Error::unsound)?;
                let check = |convexity| check_convexity(shape.polyhedron(), convexity);
                self.convex.map_or(Ok(()), check).map_err(Error::unsound)
            }
            Err(Absence::Refused(refusal)) => {
                check_refusal(self.subject.graph(), refusal).map_err(Error::unsound)
            }
            Err(Absence::NotConvex(proof)) => {
                check_refutation(&proof.0, &proof.1).map_err(Error::unsound)
            }
            Err(Absence::Undecided { .. }) => Ok(()),
        }
    }

    fn put_json(&self, out: &mut Object) {
        out.put("class", self.found().map_or("none", |shape| shape.class().name()));
        out.put("labels", self.subject.labels());
        let (shape, polyhedron) = match &self.found {
            Ok(shape) => (shape, shape.polyhedron()),
            Err(Absence::Refused(refusal)) => {
                return self.subject.names().put_refusal(out, refusal);
            }
            Err(absence) => {
                out.put("reason", absence.reason()).put("message", self.message(absence).as_str());
                return;
            }
        };
        out.put("vertices", polyhedron.points()).put("faces", polyhedron.faces());
        shape.hidden().inspect(|&hidden| _ = out.put("hidden", hidden));
        if let Some(Ok(flat)) = self.look.hexagonal.then(|| HexagonalDrawing::new(polyhedron)) {
            let bends = flat.edges().filter_map(|(ends, _, bend)| {
                bend.map(|at| object(move |out| _ = out.put("edge", ends).put("at", at)))
            });
            let flat =
                object(|out| _ = out.put("points", flat.points()).put("bends", array(bends)));
            out.put("hexagonal", flat);
        }
    }

    fn text(&self) -> String {
        let names = self.subject.names();
        let shape = match &self.found {
            Ok(shape) => shape,
            Err(absence) => {
                let verdict = match absence {
                    Absence::Refused(Refusal::EvenSeparatingTriangle(_)) => "no corner polyhedron",
                    Absence::Refused(Refusal::NotTriconnected(_)) => "no xyz or corner polyhedron",
                    Absence::Refused(_) => "no orthogonal polyhedron",
                    Absence::NotConvex(_) => "no orthogonally convex polyhedron",
                    Absence::Undecided { .. } => "undecided whether there is a convex polyhedron",
                };
                return format!("{verdict}: {}", self.message(absence));
            }
        };
        let [_, [x, y, z]] = shape.polyhedron().bounds();
        let hidden = shape.hidden().map(|v| format!(", hiding vertex {}", names.vertex(v)));
        let points = indented(names.graph.vertices().map(|vertex| {
            let [x, y, z] = shape.polyhedron().point(vertex);
            format!("{} ({x}, {y}, {z})", names.vertex(vertex))
        }));
        let hidden = hidden.unwrap_or_default();
        format!("{}, in a {x} x {y} x {z} box{hidden}{points}", headline(shape))
    }

    fn picture(&self, cell: Option<u32>, host: &mut dyn Host) -> Result<(Picture, String)> {
        let shape = self.realization()?;
        if cell.is_none()
            && let Some(hidden) = self.look.vertices_out_of_sight(shape)
        {
            let count = shape.polyhedron().points().len();
            if 3 * hidden > count {
                let note = format!("the picture hides {hidden} of the {count} vertices");
                host.remark(
                    Remark::Note,
                    Message::advising(note, self.advice_on_hidden_vertices()),
                );
            }
        }
        Ok((self.look.draw(shape, self.subject.labels(), cell)?, shape.class().to_string()))
    }

    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        let labels = self.subject.labels();
        match to {
            To::Csv => {
                let (shape, mut table) = (self.realization()?, csv::Table::new(out));
                for (label, [x, y, z]) in labels.iter().zip(shape.polyhedron().points()) {
                    table.row(&[&heading.index, &shape.class(), &label, x, y, z]);
                }
                Ok(())
            }
            To::Json
                if self.look.hexagonal && self.found().is_ok_and(|it| it.hidden().is_none()) =>
            {
                Err(Error::misuse("only a corner polyhedron has a hexagonal drawing"))
            }
            To::Mesh(format) => self.look.write_mesh(self.realization()?, format, host, out),
            To::Html => self.look.write_page(self.realization()?, labels, out),
            _ => write_common(self, to, heading, host, out),
        }
    }
}
