//! The parts of a graph that lie behind its 2-edge and 3-edge cuts.
//!
//! Rule 12 holds for any set of edges. These sets get its clauses because few faces lead out of
//! them, which makes the clauses strong.

use crate::structure::{Side, Structure};
use hashbrown::HashSet;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Axis, EdgeId, FaceId, Table, VertexId};
use std::cmp::Reverse;
use std::collections::BTreeMap;

define_id! {
    /// A region. Region 0 is the whole graph, and each has a lower number than those inside it.
    pub(crate) struct RegionId;
}

/// An edge, as one of its ends and its axis.
pub(crate) type Edge = (VertexId, Axis);

#[derive(Clone, Default)]
pub(crate) struct Region {
    /// The smallest other region that contains it. That of the whole graph is the whole graph.
    pub(crate) parent: RegionId,
    /// The last region before it that has the same parent.
    pub(crate) elder: Option<RegionId>,
    /// Its edges that share a face with an edge outside it in some embedding, and perhaps others.
    pub(crate) rim: Vec<Edge>,
}

/// Sets of edges, any two of which are disjoint or nested.
#[derive(Clone)]
pub(crate) struct Regions {
    pub(crate) tree: Table<RegionId, Region>,
    /// The smallest region that contains each edge.
    pub(crate) homes: Table<EdgeId, RegionId>,
}

impl Regions {
    /// O(n²) expected time.
    pub(crate) fn new(structure: &Structure) -> Self {
        let id = |(vertex, axis): Edge| structure.stars[vertex].edges[axis];
        let mut tree = Table::filled(1, Region::default());
        let mut homes = Table::filled(structure.edges().count(), RegionId::new(0));
        let mut sizes = Table::<RegionId, _>::filled(1, homes.len());
        let mut youngest = Table::<RegionId, _>::filled(1, None);

        let cuts = cuts(structure);
        let mut parts: Vec<_> = cuts.iter().flat_map(|cut| small_sides(structure, cut)).collect();
        parts.sort_by_key(|part| Reverse(part.inner.len()));
        for part in parts {
            let parent = homes[id(part.inner[0])];
            let is_nested = part.inner.iter().all(|&edge| homes[id(edge)] == parent);
            if is_nested && part.inner.len() < sizes[parent] {
                let (elder, rim) = (youngest[parent], part.rim(structure));
                let region = tree.push(Region { parent, elder, rim });
                part.inner.iter().for_each(|&edge| homes[id(edge)] = region);
                sizes.push(part.inner.len());
                youngest.push(None);
                youngest[parent] = Some(region);
            }
        }
        Self { tree, homes }
    }
}

/// The edges that two faces share, if there are several, and those that three faces share in pairs,
/// unless they are just the edges of a vertex. The faces are those of the given polyhedron.
fn cuts(structure: &Structure) -> Vec<Vec<Edge>> {
    let mut shared = BTreeMap::<[FaceId; 2], Vec<Edge>>::new();
    let face = |vertex: VertexId, axis| structure.patches[structure.stars[vertex].patches[axis]];
    for (vertex, axis) in structure.edges() {
        let faces = [axis.next(), axis.previous()].map(|at| face(vertex, at).given_face);
        shared.entry(faces).or_default().push((vertex, axis));
    }
    let at_vertex = |vertex| Axis::ALL.map(|axis| face(vertex, axis).given_face);
    let at_vertices: HashSet<_> = structure.stars.ids().map(at_vertex).collect();

    let mut cuts = Vec::from_iter(shared.values().filter(|edges| edges.len() > 1).cloned());
    for (&[y, z], first) in shared.iter().filter(|(_, edges)| edges[0].1 == Axis::X) {
        let at_z = shared.range([z, FaceId::new(0)]..).take_while(|(faces, _)| faces[0] == z);
        for (&[_, x], second) in at_z.filter(|&(&[_, x], _)| !at_vertices.contains(&[x, y, z])) {
            cuts.extend(shared.get(&[x, y]).map(|third| [&first[..], second, third].concat()));
        }
    }
    cuts
}

/// A connected component that remains when the edges of a cut are removed.
#[derive(Default)]
struct Part {
    inner: Vec<Edge>,
    /// The edges of the cut at this part, each by its end in the part.
    exits: Vec<Edge>,
}

impl Part {
    /// A face that has edges both in the part and outside it has an exit.
    fn rim(&self, structure: &Structure) -> Vec<Edge> {
        let patches = |(vertex, edge): Edge| {
            [edge.next(), edge.previous()]
                .map(|patch| structure.patch(Side { vertex, edge, patch }))
        };
        let outer = Vec::from_iter(self.exits.iter().flat_map(|&exit| patches(exit)));
        let is_outer = |patch| outer.iter().any(|&other| structure.may_share_face(patch, other));
        self.inner.iter().copied().filter(|&it| patches(it).into_iter().any(is_outer)).collect()
    }
}

/// The parts behind a cut that have some edges, but at most half of them.
fn small_sides(structure: &Structure, cut: &[Edge]) -> Vec<Part> {
    let stars = &structure.stars;
    let removed: HashSet<_> = cut.iter().map(|&(end, axis)| stars[end].edges[axis]).collect();
    let mut is_reached = Table::<VertexId, _>::filled(stars.len(), false);
    let mut parts = Vec::new();
    for start in cut.iter().flat_map(|&(end, axis)| [end, stars[end].neighbors[axis]]) {
        let (mut part, mut open) = (Part::default(), vec![start]);
        while let Some(vertex) = open.pop() {
            if std::mem::replace(&mut is_reached[vertex], true) {
                continue;
            }
            for axis in Axis::ALL {
                let next = stars[vertex].neighbors[axis];
                if removed.contains(&stars[vertex].edges[axis]) {
                    part.exits.push((vertex, axis));
                } else {
                    open.push(next);
                    part.inner.extend((vertex < next).then_some((vertex, axis)));
                }
            }
        }
        if (1..=3 * stars.len() / 4).contains(&part.inner.len()) {
            parts.push(part);
        }
    }
    parts
}
