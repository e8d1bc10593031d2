//! The steps from a graph to its polyhedron, in terms of the graph's vertices, edges and faces.
//!
//! A vertex also names its triangle in the dual, an edge the dual edge that crosses it, and a face
//! its node.

use super::blocks::Blocks;
use super::sketch::{DualSketch, dart_between};
use crate::error::{Error, Result};
use crate::json::{Object, array, object};
use orthohedra::cover::{Bend, Cover, Labeling};
use orthohedra::eulerian::{Dual, NodeId, Parity, TriangleId, Triangulation};
use orthohedra::{Axis, EdgeId, FaceId, Realization, Rotation, Skeleton, VertexId};
use orthohedra_graph::Table;
use orthohedra_planar::Embedding;

/// Covers are counted up to this number, because there may be exponentially many.
const MOST_COVERS: usize = 100;

pub(super) struct Construction {
    pub(super) root: VertexId,
    pub(super) is_blue: Table<VertexId, bool>,
    /// With a cover, its paths follow the directions of the regular edge labeling.
    pub(super) dual: DualSketch,
    /// The separating triangles. They are listed only if the graph is 3-connected.
    pub(super) separating: Vec<([EdgeId; 3], Parity)>,
    pub(super) block_count: usize,
    pub(super) blocks: Table<VertexId, usize>,
    /// Only a corner polyhedron is built from a single cover.
    pub(super) covering: Option<Covering>,
}

pub(super) struct Covering {
    pub(super) edges: Vec<EdgeId>,
    pub(super) bends: Vec<(VertexId, Bend)>,
    cycle_count: usize,
    /// The number of covers that hide the same vertex, up to [`MOST_COVERS`].
    cover_count: usize,
}

impl Construction {
    /// `embedding` must be that of the polyhedron.
    pub(super) fn new(shape: &Realization, embedding: &Embedding) -> Result<Self> {
        let (rotation, faces) = (embedding.rotation(), embedding.faces());
        let skeleton = Skeleton::from_rotation(rotation).map_err(Error::unsound)?;
        let (dual, blocks) = (skeleton.dual(), Blocks::new(&skeleton));
        let hidden = shape.hidden().and_then(|hidden| dual.find_triangle(hidden));
        let root = hidden.unwrap_or(blocks.tree.rooted().roots()[0]);
        let mut is_blue = Table::filled(rotation.graph().vertex_count(), false);
        for triangle in dual.complex().triangles() {
            is_blue[dual.vertex(triangle)] = triangle.shade() != root.shade();
        }
        let mut construction = Self {
            root: dual.vertex(root),
            is_blue,
            dual: DualSketch::new(rotation, &faces, dual.vertex(root))?,
            separating: Vec::new(),
            block_count: blocks.tree.blocks().len(),
            blocks: blocks.of_vertices(),
            covering: None,
        };
        let Ok(triangulation) = Triangulation::try_from(dual.clone()) else {
            return Ok(construction);
        };
        let cuts = triangulation.separating_triangles().iter();
        let cuts = cuts.map(|cut| cut.edges(dual).map(|ends| dart_between(rotation, ends).edge()));
        construction.separating =
            cuts.zip(triangulation.parities(root).unwrap_or_default()).collect();
        if hidden.is_none() {
            return Ok(construction);
        }

        let rooted = triangulation.rooted_at(root).map_err(Error::unsound)?;
        let cycles = skeleton.cover_of(shape.polyhedron()).map_err(Error::unsound)?.cycles();
        let node = |face: &FaceId| NodeId::new(face.get());
        let nodes = cycles.iter().map(|cycle| Vec::from_iter(cycle.iter().map(node)));
        let cover = Cover::from_cycles(&rooted, nodes).map_err(Error::unsound)?;
        let labeling = Labeling::from_cover(&rooted, &cover).map_err(Error::unsound)?;
        construction.direct_edges(&labeling, dual, rotation);
        let edge = |(white, apex)| dart_between(rotation, dual.edge(white, apex)).edge();
        construction.covering = Some(Covering {
            edges: cover.apexes().map(edge).collect(),
            bends: labeling.bends().map(|(blue, bend)| (dual.vertex(blue), bend)).collect(),
            cycle_count: cycles.len(),
            cover_count: orthohedra::cover::covers(&rooted).take(MOST_COVERS).count(),
        });
        Ok(construction)
    }

    /// Every edge of the dual lies in one blue triangle. The edges of a convex one are directed
    /// counter-clockwise, and those of a concave one clockwise. That is the labeling up to reversing
    /// all edges, which is the same as exchanging the names of two axes.
    fn direct_edges(&mut self, labeling: &Labeling, dual: &Dual, rotation: &Rotation) {
        let sides = |(blue, bend): (TriangleId, Bend)| Axis::ALL.map(|axis| (blue, axis, bend));
        for (blue, axis, bend) in labeling.bends().flat_map(sides) {
            // From the left of an outgoing dart to its right is clockwise around the vertex.
            let outgoing = dart_between(rotation, dual.edge(blue, axis));
            if outgoing.is_forward() == (bend == Bend::Convex) {
                self.dual.paths[outgoing.edge()].reverse();
            }
        }
    }

    pub(super) fn put_json(&self, out: &mut Object) {
        out.put("root", self.root).put("isBlue", self.is_blue.values());
        out.put("points", self.dual.drawing.points());
        out.put("paths", array(self.dual.paths.values().iter().map(Vec::as_slice)));
        out.put("triangles", array(self.dual.triangles.iter().map(|(_, points)| points)));
        for (key, wanted) in [("odd", Parity::Odd), ("even", Parity::Even)] {
            let cuts = self.separating.iter().filter(|&&(_, parity)| parity == wanted);
            out.put(key, array(cuts.map(|(edges, _)| edges.map(EdgeId::get))));
        }
        out.put("blockCount", self.block_count).put("blocks", self.blocks.values());
        if let Some(covering) = &self.covering {
            out.put("cover", object(|out| covering.put_json(out)));
        }
    }
}

impl Covering {
    fn put_json(&self, out: &mut Object) {
        out.put("edges", array(self.edges.iter().map(|edge| edge.get())));
        for (key, wanted) in [("convex", Bend::Convex), ("concave", Bend::Concave)] {
            let bends = self.bends.iter().filter(|&&(_, bend)| bend == wanted);
            out.put(key, array(bends.map(|&(vertex, _)| vertex)));
        }
        out.put("cycleCount", self.cycle_count).put("count", self.cover_count);
        out.put("isCountExact", self.cover_count < MOST_COVERS);
    }
}
