//! A polyhedron of the input, with what is wrong with it in the input's own terms.

use super::polyhedra::Listed;
use orthohedra_answers::text::Name;
use orthohedra_export::mesh::{Mesh, MeshFlaw};
use orthohedra_formats::{LabeledGraph, Labels};
use orthohedra_geometry::{Axis, Point, Polyhedron, PolyhedronFlaw, VertexId, skeleton};

pub(crate) enum Shape {
    Mesh(Mesh),
    Listed {
        polyhedron: Polyhedron,
        /// The coordinates as they were given.
        points: Vec<[f64; 3]>,
        labels: Labels,
        class: Option<String>,
    },
    /// The polygons do not even make faces.
    Broken(Defect),
    /// A line on which `realize` said no.
    Refusal,
}

/// Why a shape is not a simple orthogonal polyhedron.
#[derive(Clone)]
pub(crate) struct Defect {
    pub(crate) reason: &'static str,
    pub(crate) message: String,
}

impl Shape {
    pub(super) fn is_refusal(&self) -> bool {
        matches!(self, Self::Refusal)
    }

    pub(crate) fn polyhedron(&self) -> Result<&Polyhedron, Defect> {
        match self {
            Self::Mesh(mesh) => Ok(mesh.polyhedron()),
            Self::Listed { polyhedron, .. } => Ok(polyhedron),
            Self::Broken(defect) => Err(defect.clone()),
            Self::Refusal => Err(self.explain(PolyhedronFlaw::Empty)),
        }
    }

    /// Where a vertex of the polyhedron lies in the input. Its own coordinates may be mere ranks.
    pub(crate) fn position(&self, vertex: VertexId) -> [f64; 3] {
        match self {
            Self::Mesh(mesh) => mesh.source_vertex(vertex).position(),
            Self::Listed { points, .. } => points[vertex.index()],
            Self::Broken(_) | Self::Refusal => unreachable!("only a polyhedron has vertices"),
        }
    }

    pub(crate) fn explain(&self, flaw: PolyhedronFlaw) -> Defect {
        let message = match self {
            Self::Mesh(mesh) => mesh.explain(&flaw),
            Self::Listed { labels, .. } => flaw.describe(|v| Name(labels.get(v)), |face| face),
            _ => flaw.to_string(),
        };
        Defect { reason: flaw.reason(), message }
    }

    /// The vertices and edges, embedded as on the surface. A mesh's vertices keep their numbers.
    pub(super) fn skeleton(&self) -> Result<LabeledGraph, Defect> {
        let rotation = skeleton(self.polyhedron()?).map_err(|flaw| self.explain(flaw))?;
        let graph = LabeledGraph::from_rotation(rotation);
        let labels = match self {
            Self::Mesh(mesh) => {
                let number = |vertex| mesh.source_vertex(vertex).number().to_string();
                Labels::new(graph.graph().vertices().map(number))
            }
            Self::Listed { labels, .. } => Ok(labels.clone()),
            _ => return Ok(graph),
        };
        Ok(labels.and_then(|labels| graph.clone().with_labels(labels)).unwrap_or(graph))
    }
}

impl From<Listed> for Shape {
    fn from(Listed { geometry, labels, class }: Listed) -> Self {
        let Some((points, faces)) = geometry else { return Self::Refusal };
        let names = labels.iter().map(|(_, label)| String::from_utf8_lossy(label));
        let labels = Labels::new(names).ok().filter(|labels| labels.len() == points.len());
        let labels = labels.unwrap_or(Labels::from_zero(points.len()));
        match Polyhedron::new(on_grid(&points), faces) {
            Ok(polyhedron) => Self::Listed { polyhedron, points, labels, class },
            Err(error) => {
                Self::Broken(Defect { reason: "unknown-vertex", message: error.to_string() })
            }
        }
    }
}

/// The points themselves if they are whole, and else their ranks, which give the same verdict.
fn on_grid(points: &[[f64; 3]]) -> Vec<Point> {
    if points.as_flattened().iter().all(|&value| f64::from(value as i32) == value) {
        return points.iter().map(|point| point.map(|value| value as i32)).collect();
    }
    let planes = Axis::ALL.map(|axis| {
        let mut planes: Vec<_> = points.iter().map(|point| point[axis]).collect();
        planes.sort_unstable_by(f64::total_cmp);
        planes
    });
    let rank = |axis, value| planes[axis as usize].partition_point(|&plane| plane < value) as i32;
    points.iter().map(|point| Axis::ALL.map(|axis| rank(axis, point[axis]))).collect()
}

impl From<MeshFlaw> for Defect {
    fn from(flaw: MeshFlaw) -> Self {
        Self { reason: flaw.reason(), message: flaw.to_string() }
    }
}
