//! Everything that the page shows of one graph.

use super::Specimen;
use super::construction::Construction;
use super::sketch::Sketch;
use crate::error::{Error, Result};
use crate::json::{self, Object, object};
use crate::names::Names;
use crate::realize::{Absence, Options, Shape};
use crate::{Answer, Host, LabeledGraph, Witness};
use orthohedra::{FaceId, Lists, Polyhedron, Realization, VertexId};
use orthohedra_export::picture::{View, Viewer};
use orthohedra_geometry::skeleton;
use orthohedra_graph::Components;
use orthohedra_planar::Embedding;

/// The most vertices of a graph that a [`Scene`] draws. It may have three times as many edges. A
/// larger graph has only its polyhedron or its refusal.
pub const MOST_DRAWN: usize = 1000;

/// A verified answer, with the drawings that explain it. All its parts use the same ids for the
/// vertices, the edges and the faces.
pub struct Scene {
    input: LabeledGraph,
    shape: Shape,
    /// The vertices of each face, if the graph is connected and planar.
    pub(super) faces: Option<Lists<FaceId, VertexId>>,
    /// The data of the viewer.
    solid: Option<String>,
    pub(super) sketch: Option<Sketch>,
    pub(super) construction: Option<Construction>,
}

impl Scene {
    /// Builds the polyhedron and verifies it. It fails as [`Shape::new`] and [`Answer::verify`] do.
    pub fn new(Specimen(input): Specimen, options: &Options, host: &mut dyn Host) -> Result<Self> {
        let shape = Shape::new(input.clone(), options, host)?;
        shape.verify(host)?;
        let found = shape.found().ok();
        // The search for a convex shape may have chosen another embedding.
        let rotation = match found {
            Some(found) => Some(skeleton(found.polyhedron()).map_err(Error::unsound)?),
            None => input.rotation().cloned(),
        };
        let embedding = rotation.map(Embedding::new_trusted);
        let is_connected = Components::new(input.graph()).count() == 1;
        let faces = embedding.as_ref().filter(|_| is_connected).map(corners);
        let solid =
            found.zip(faces.clone()).map(|(found, faces)| solid(found, faces)).transpose()?;

        let (mut sketch, mut construction) = (None, None);
        let graph = input.graph();
        if graph.vertex_count() <= MOST_DRAWN && graph.edge_count() <= 3 * MOST_DRAWN {
            let plane = embedding.as_ref().map(Sketch::plane);
            sketch = Some(plane.map_or_else(|| Sketch::crossed(graph), Ok)?);
            let built = found.zip(embedding.as_ref());
            construction =
                built.map(|(found, plane)| Construction::new(found, plane)).transpose()?;
        }
        Ok(Self { input, shape, faces, solid, sketch, construction })
    }

    /// The scene as a JSON object. Its form is private to the page, and may change freely.
    pub fn json(&self) -> Vec<u8> {
        let mut out = Vec::new();
        json::line(&mut out, |out| self.put_json(out));
        out
    }

    fn put_json(&self, out: &mut Object) {
        let Names { graph, labels } = Names::of(&self.input);
        out.put("vertexCount", graph.vertex_count()).put("labels", labels);
        out.put("verdict", self.shape.text().lines().next().unwrap_or_default());
        let is_cubic = graph.degrees().values().iter().all(|&degree| degree == 3);
        out.put("canGrow", self.faces.is_some() && is_cubic && graph.test_simple().is_ok());
        self.faces.as_ref().inspect(|&faces| _ = out.put("faces", faces));
        self.solid.as_ref().inspect(|solid| _ = out.put("solid", json::raw(solid)));
        match self.shape.found() {
            Ok(found) => _ = out.put("class", found.class().name()),
            Err(absence) => {
                let Witness { reason, vertices, edges } = match absence {
                    Absence::Refused(refusal) => Witness::of_refusal(graph, refusal),
                    // The solver's proof marks no part of the graph.
                    _ => {
                        Witness { reason: absence.reason().into(), vertices: vec![], edges: vec![] }
                    }
                };
                let witness = |out: &mut Object| {
                    out.put("reason", reason.as_str());
                    out.put("vertices", vertices.as_slice()).put("edges", edges.as_slice());
                };
                out.put("witness", object(witness));
            }
        }
        if let Some(sketch) = &self.sketch {
            out.put("sketch", object(|out| sketch.put_json(out)));
        }
        if let Some(construction) = &self.construction {
            out.put("construction", object(|out| construction.put_json(out)));
        }
    }
}

fn corners(embedding: &Embedding) -> Lists<FaceId, VertexId> {
    let (graph, faces) = (embedding.graph(), embedding.faces());
    faces.boundaries().iter().map(|(_, darts)| darts.iter().map(|&dart| graph.tail(dart))).collect()
}

/// The viewer's data, with the faces numbered as in the embedding.
fn solid(found: &Realization, faces: Lists<FaceId, VertexId>) -> Result<String> {
    let points = found.polyhedron().points().to_vec();
    let polyhedron = Polyhedron::new(points, faces).map_err(Error::unsound)?;
    Ok(Viewer::new(&polyhedron).map_err(Error::unsound)?.view(View::clearest(&polyhedron)).json())
}
