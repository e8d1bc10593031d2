//! Writers of pictures and pages, with labels, to bytes in memory.

use super::files::{shape, writing};
use crate::Element::Vertex;
use crate::{Job, Task};
use anyhow::Result;
use orthohedra::Polyhedron;
use orthohedra_export::picture::{
    GraphFigure, HexagonalFigure, Picture, SolidFigure, TreeFigure, View, Viewer,
};
use orthohedra_generate::{Family, Sample};
use orthohedra_planar::{Drawing, embed};
use orthohedra_spqr::SpqrTree;

const CORNER: &[Family] = &[Family::FourConnected, Family::Prism];
const GLUED: &[Family] = &[Family::Mixed, Family::Nested, Family::Chain];

pub(super) fn jobs() -> Vec<Job> {
    let mut jobs = vec![
        of_shape("corner-svg", CORNER, |shape| svg(solid(shape)?)),
        of_shape("hexagonal-svg", CORNER, |shape| {
            svg(HexagonalFigure::new(shape).labels(0..).draw()?)
        }),
        // Its bound is far higher, for shapes in which most edges pass most others.
        Job { logarithms: 2, ..of_shape("glued-svg", GLUED, |shape| svg(solid(shape)?)) },
        Job { logarithms: 2, ..of_shape("html", GLUED, page) },
        Job { logarithms: 1, ..job("graph-svg", &[Family::Cubic, Family::Grid], graph) },
        job("tree-svg", &[Family::SeriesParallel, Family::Chain], tree),
        of_shape("png", &CORNER[..1], |shape| {
            let mut bytes = Vec::new();
            // With few pixels, the part that grows with the shape is what shows.
            SolidFigure::new(shape).size(200).draw()?.write_png(&mut bytes)?;
            Ok(bytes)
        }),
        // The renderer is quadratic in the length of a line, unless it is spared the long ones.
        job("png-long-word", &[Family::Grid], long_word),
    ];
    jobs.iter_mut().for_each(|job| job.usual_count = 0);
    jobs
}

fn job(
    name: &str,
    families: &[Family],
    prepare: impl Fn(&Sample) -> Result<Task> + Send + Sync + 'static,
) -> Job {
    Job::new(format!("export.write-{name}"), Vertex, families, prepare)
}

fn of_shape(name: &str, families: &[Family], write: fn(&Polyhedron) -> Result<Vec<u8>>) -> Job {
    job(name, families, move |sample| writing(shape(sample)?, write))
}

fn solid(shape: &Polyhedron) -> Result<Picture> {
    Ok(SolidFigure::new(shape).view(View::clearest(shape)).labels(0..).draw()?)
}

fn svg(picture: Picture) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    picture.write_svg(&mut bytes)?;
    Ok(bytes)
}

fn page(shape: &Polyhedron) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    Viewer::new(shape)?.labels(0..).write_html(&mut bytes)?;
    Ok(bytes)
}

fn graph(sample: &Sample) -> Result<Task> {
    let input = (sample.graph().clone(), Drawing::new(&embed(sample.graph())?));
    writing(input, |(graph, drawing)| {
        svg(GraphFigure::new(graph, drawing.points().iter().copied()).labels(0..).draw()?)
    })
}

fn long_word(sample: &Sample) -> Result<Task> {
    writing("a".repeat(10 * sample.graph().vertex_count()), |word| {
        let (mut figure, mut bytes) = (TreeFigure::new(), Vec::new());
        figure.push(None, "word", word);
        figure.draw()?.write_png(&mut bytes)?;
        Ok(bytes)
    })
}

fn tree(sample: &Sample) -> Result<Task> {
    writing(SpqrTree::new(sample.graph())?, |tree| {
        let mut figure = TreeFigure::new();
        for node in tree.nodes() {
            figure.push(node.parent().map(|parent| parent.id().index()), node.kind(), node.id());
        }
        svg(figure.draw()?)
    })
}
