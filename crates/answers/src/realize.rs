//! An orthogonal polyhedron with a given graph, or the proof that there is none.

mod look;

pub use look::Look;

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::{Object, array, object};
use crate::subject::Subject;
use crate::text::indented;
use crate::{Answer, Heading, Host, LabeledGraph, Remark, To, csv};
use look::headline;
use orthohedra::refine::{self, Goal, Progress};
use orthohedra::{Algorithm, Class, Realization, Refusal, Skeleton};
use orthohedra::{check_realization, check_refusal};
use orthohedra_geometry::projection::HexagonalDrawing;
use orthohedra_picture::Picture;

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
    /// The goal of a search for a better shape, if there is to be one.
    pub refine: Option<Goal>,
    /// The number of moves of that search. The default grows with the shape.
    pub effort: Option<u64>,
    /// The seed of that search.
    pub seed: u64,
}

/// A polyhedron, or the reason why there is none.
pub struct Shape {
    subject: Subject,
    found: Result<Realization, Refusal>,
    look: Look,
}

impl Shape {
    /// Builds the polyhedron. If the input has a plane embedding, the polyhedron keeps it. It fails
    /// if the options contradict each other, or name a vertex or a cover that does not exist.
    #[inline]
    pub fn new(input: LabeledGraph, options: &Options, host: &mut dyn Host) -> Result<Self> {
        let (subject, skeleton) = Subject::new(input, options.dual, host);
        let found = match skeleton {
            Ok(skeleton) => build(&skeleton, &subject, options, host)?,
            Err(refusal) => Err(refusal),
        };
        Ok(Self { subject, found, look: Look::default() })
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(input: LabeledGraph, found: Result<Realization, Refusal>) -> Self {
        Self { subject: input.into(), found, look: Look::default() }
    }

    /// Sets how the pictures and the meshes of this answer look.
    pub fn set_look(&mut self, look: Look) {
        self.look = look;
    }

    /// The polyhedron, or the refusal.
    pub fn found(&self) -> Result<&Realization, &Refusal> {
        self.found.as_ref()
    }

    fn realization(&self) -> Result<&Realization> {
        self.found().map_err(|_| Error::misuse(self.text()))
    }
}

fn build(
    skeleton: &Skeleton,
    subject: &Subject,
    wanted: &Options,
    host: &mut dyn Host,
) -> Result<Result<Realization, Refusal>> {
    let options = orthohedra::Options::new().compact(wanted.compact).algorithm(wanted.algorithm);
    #[cfg(feature = "threads")]
    let options = options.threads(host.threads());
    let class = wanted.class.or(wanted.cover.map(|_| Class::Corner));
    let mut options = class.into_iter().fold(options, orthohedra::Options::class);
    if let Some(label) = &wanted.hidden {
        options = options.hidden(subject.find(label)?);
    }
    let shape = match wanted.refine {
        None => skeleton.realize_with(options),
        Some(goal) => {
            let search = refine::Options::new(goal).seed(wanted.seed);
            let search = wanted.effort.into_iter().fold(search, refine::Options::effort);
            refined(skeleton, options, search, host)
        }
    };
    let shape = match shape {
        Ok(shape) => shape,
        Err(orthohedra::Error::Refused(refusal)) => return Ok(Err(refusal)),
        Err(error) => return Err(Error::misuse(error)),
    };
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

/// The best shape that the search finds before it ends, or before the host stops it.
fn refined(
    skeleton: &Skeleton,
    options: orthohedra::Options,
    search: refine::Options,
    host: &mut dyn Host,
) -> Result<Realization, orthohedra::Error> {
    let refined = skeleton.refine(options, search, |progress: Progress| {
        let percent = 100 * u128::from(progress.moves()) / u128::from(progress.effort().max(1));
        host.proceed(format_args!("{percent}% refined, size {}", progress.size()))
    })?;
    let report = refined.report();
    if report.was_stopped() {
        let (moves, size) = (report.moves(), report.result().size());
        let best = format!("this is the best shape so far, of size {size}");
        let warning = format!("the search was stopped after {moves} moves; {best}");
        host.remark(Remark::Warning, warning.into());
    } else if let Some(shortfall) = report.shortfall() {
        host.remark(Remark::Warning, shortfall.into());
    }
    Ok(refined.into_realization())
}

impl Answer for Shape {
    const COLUMNS: &str = "index,class,label,x,y,z\n";

    fn verify(&self, _: &mut dyn Host) -> Result {
        match &self.found {
            Ok(shape) => check_realization(self.subject.graph(), shape).map_err(Error::unsound),
            Err(refusal) => check_refusal(self.subject.graph(), refusal).map_err(Error::unsound),
        }
    }

    fn put_json(&self, out: &mut Object) {
        out.put("class", self.found().map_or("none", |shape| shape.class().name()));
        out.put("labels", self.subject.labels());
        let (shape, polyhedron) = match &self.found {
            Ok(shape) => (shape, shape.polyhedron()),
            Err(refusal) => return self.subject.names().put_refusal(out, refusal),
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
            Err(refusal) => {
                let kind = match refusal {
                    Refusal::EvenSeparatingTriangle(_) => "corner",
                    Refusal::NotTriconnected(_) => "xyz or corner",
                    _ => "orthogonal",
                };
                return format!("no {kind} polyhedron: {}", names.refusal(refusal));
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

    fn picture(&self, cell: Option<u32>, _: &mut dyn Host) -> Result<(Picture, String)> {
        let shape = self.realization()?;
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
