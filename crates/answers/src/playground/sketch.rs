//! Straight-line drawings of a graph and of its dual, as data for the page.

use crate::error::{Error, Result};
use crate::json::{Object, array};
use crate::straight::spread;
use orthohedra_graph::{DartId, EdgeId, FaceId, Graph, Id, Lists, Rotation, Table, VertexId};
use orthohedra_planar::{Drawing, Embedding, Faces, embed};
use orthohedra_planarize::{Order, maximal_planar_subgraph};
use std::collections::HashMap;

/// A drawing of any graph. Only the edges in `crossing` may cross others.
pub(super) struct Sketch {
    pub(super) graph: Graph,
    pub(super) drawing: Drawing,
    pub(super) crossing: Vec<EdgeId>,
    outer: Option<FaceId>,
}

impl Sketch {
    pub(super) fn plane(embedding: &Embedding) -> Self {
        let (graph, faces) = (embedding.graph(), embedding.faces());
        // A long outer face leaves the most room. The faces at vertex 0 count double, so that the
        // drawing does not turn inside out with every edit.
        let first = graph.vertices().next().map_or(&[][..], |v| embedding.rotation().darts(v));
        let length = |dart: DartId| faces.boundary(faces.face(dart)).len();
        let scored = graph.darts().map(|dart| (length(dart), dart));
        let scored = scored.chain(first.iter().rev().map(|&dart| (2 * length(dart), dart)));
        let outer = scored.max_by_key(|&(score, _)| score).map(|(_, dart)| dart);
        let turned = outer.and_then(|dart| embedding.clone().with_outer_face(dart).ok());
        let drawing = Drawing::spread(turned.as_ref().unwrap_or(embedding));
        let outer = outer.map(|dart| faces.face(dart));
        Self { graph: graph.clone(), drawing, crossing: Vec::new(), outer }
    }

    /// Draws a maximal planar subgraph, and leaves the other edges to cross it.
    pub(super) fn crossed(graph: &Graph) -> Result<Self> {
        let subgraph = maximal_planar_subgraph(graph, Order::Input).map_err(Error::unsound)?;
        let mut is_kept = Table::filled(graph.edge_count(), false);
        subgraph.kept().iter().for_each(|&edge| is_kept[edge] = true);
        let (kept, crossing): (Vec<_>, _) = is_kept.ids().partition(|&edge| is_kept[edge]);
        let ends = kept.iter().map(|&edge| graph.ends(edge)).collect();
        let planar = Graph::from_ends(graph.vertex_count(), ends).map_err(Error::unsound)?;
        let drawing = spread(&embed(&planar).map_err(Error::unsound)?);
        Ok(Self { graph: graph.clone(), drawing, crossing, outer: None })
    }

    pub(super) fn put_json(&self, out: &mut Object) {
        out.put("points", self.drawing.points()).put("edges", self.graph.all_ends());
        out.put("crossing", array(self.crossing.iter().map(|edge| edge.get())));
        self.outer.inspect(|&outer| _ = out.put("outer", outer));
    }
}

/// A drawing of the dual of a cubic plane graph. Its first points are the faces. Each edge that is
/// parallel to another has a further point, at which it bends.
pub(super) struct DualSketch {
    pub(super) drawing: Drawing,
    /// The points along each edge of the dual, from the left of the edge that it crosses.
    pub(super) paths: Table<EdgeId, Vec<VertexId>>,
    /// The points around the triangle of each vertex.
    pub(super) triangles: Lists<VertexId, VertexId>,
}

impl DualSketch {
    /// The triangle of `root` is the outer face.
    pub(super) fn new(rotation: &Rotation, faces: &Faces, root: VertexId) -> Result<Self> {
        let graph = rotation.graph();
        let node = |dart: DartId| VertexId::from_index(faces.face(dart).index());
        let ends = |edge: EdgeId| [node(edge.forward()), node(edge.backward())];
        let pair = |edge| ends(edge).into_iter().min().zip(ends(edge).into_iter().max());
        let mut multiplicity = HashMap::<_, u32>::new();
        graph.edges().for_each(|(edge, _)| *multiplicity.entry(pair(edge)).or_default() += 1);

        let mut bends = (faces.count()..).map(VertexId::from_index);
        let paths = Table::from_iter(graph.edges().map(|(edge, _)| {
            let bend = (multiplicity[&pair(edge)] > 1).then(|| bends.next()).flatten();
            let [left, right] = ends(edge);
            Vec::from_iter([Some(left), bend, Some(right)].into_iter().flatten())
        }));
        // The point that follows the node on the left of a dart, on the way across the dart.
        let toward = |dart: DartId| {
            let path: &[VertexId] = &paths[dart.edge()];
            path[if dart.is_forward() { 1 } else { path.len() - 2 }]
        };
        let mut neighbors = Lists::with_capacity(0, 0);
        for (_, boundary) in faces.boundaries().iter() {
            neighbors.push(boundary.iter().rev().map(|&dart| toward(dart)));
        }
        for path in paths.values().iter().filter(|path| path.len() == 3) {
            neighbors.push([path[0], path[2]]);
        }
        let dual = Rotation::from_neighbors(&neighbors).map_err(Error::unsound)?;
        let inward = rotation.darts(root)[0].twin();
        let outer = dart_between(&dual, [node(inward), toward(inward)]);
        let dual = Embedding::new_trusted(dual).with_outer_face(outer).map_err(Error::unsound)?;

        let triangles = Lists::from_iter(graph.vertices().map(|vertex| {
            rotation.darts(vertex).iter().flat_map(|&dart| {
                let bend = Some(toward(dart)).filter(|&point| point != node(dart.twin()));
                [node(dart)].into_iter().chain(bend)
            })
        }));
        Ok(Self { drawing: Drawing::spread(&dual), paths, triangles })
    }
}

/// The dart from one vertex to another, which must be adjacent to it.
pub(super) fn dart_between(rotation: &Rotation, [tail, head]: [VertexId; 2]) -> DartId {
    let dart = rotation.darts(tail).iter().find(|&&dart| rotation.graph().head(dart) == head);
    *dart.expect("the vertices are adjacent")
}
