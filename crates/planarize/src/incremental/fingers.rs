//! What earlier searches for a common face of two hubs have found, in linear space.
//!
//! The *fingers* of a pair are its two flags on a face that it shared at some time. The next search
//! starts there, so it only passes edges that were added since. If two vertices of an R node share no
//! face, they never will again.
//!
//! A table has the latest result for each pair, but there can be quadratically many pairs. So when the
//! table has grown to a fraction of the size of the skeletons, it is replaced by a *snapshot* of the
//! faces of all hubs that were ever asked about. The snapshot takes linear space, and yet it answers
//! for every pair as if that pair had been searched at that moment. The searches that filled the table
//! pay for building it.

use super::skeletons::{Face, Flag, NodeId, Skeletons};
use super::steps::count_step;
use alloc::vec::Vec;
use core::hash::Hash;
use hashbrown::HashMap;
use orthohedra_graph::VertexId;
use orthohedra_graph::toolkit::CompactSort;

/// The table holds at most one pair for this many skeleton edges, which keeps it smaller than the
/// skeletons.
const EDGES_PER_PAIR: usize = 4;

/// The most groups that a vertex lists, and the most members whose pairs a group stores.
///
/// The incidence graph of vertices and faces is planar within each skeleton, and a face or a node
/// shares at most three vertices with the trees above it. So each of its subgraphs has an average
/// degree of at most 10, and a constant fraction of its nodes is within this bound.
const MOST_LISTED: usize = 16;

/// What is known about a pair of hubs.
#[derive(Clone, Copy)]
pub(super) enum Known {
    Nothing,
    NoCommonFace,
    /// The edges of these flags may have been removed by gluing since.
    Fingers([Flag; 2]),
}

/// In each pair, the lower vertex comes first.
#[derive(Clone, Default)]
pub(super) struct Fingers {
    latest: HashMap<[VertexId; 2], Option<[Flag; 2]>>,
    snapshot_faces: Groups<Face>,
    snapshot_nodes: Groups<NodeId>,
}

impl Fingers {
    pub(super) fn get(&self, pair: [VertexId; 2]) -> Known {
        match self.latest.get(&pair).copied() {
            Some(found) => found.map_or(Known::NoCommonFace, Known::Fingers),
            None => match self.snapshot_faces.common(pair) {
                Some(flags) => Known::Fingers(flags),
                None if self.snapshot_nodes.common(pair).is_some() => Known::NoCommonFace,
                None => Known::Nothing,
            },
        }
    }

    /// Records the result of a search. `rigid_node` gives the current id of a node, if it is an R node.
    pub(super) fn record(
        &mut self,
        pair: [VertexId; 2],
        found: Option<[Flag; 2]>,
        skeletons: &mut Skeletons,
        rigid_node: impl FnMut(NodeId) -> Option<NodeId>,
    ) {
        skeletons.watched.extend(pair);
        self.latest.insert(pair, found);
        if self.latest.len() > skeletons.edge_bound() / EDGES_PER_PAIR {
            self.take_snapshot(skeletons, rigid_node);
        }
    }

    fn take_snapshot(
        &mut self,
        skeletons: &Skeletons,
        mut rigid_node: impl FnMut(NodeId) -> Option<NodeId>,
    ) {
        *self = Self::default();
        for edge in skeletons.edge_ids() {
            count_step();
            let Some(node) = skeletons[edge].node.get().and_then(&mut rigid_node) else { continue };
            for flag in [edge.flag(0), edge.flag(1)] {
                let vertex = skeletons.vertex(flag);
                if skeletons.watched.contains(&vertex) {
                    self.snapshot_nodes.add(node, vertex, flag);
                    for side in [flag, flag.other_side()] {
                        self.snapshot_faces.add(skeletons.face(side), vertex, side);
                    }
                }
            }
        }
        self.snapshot_faces.index();
        self.snapshot_nodes.index();
    }

    /// The number of entries in all hash tables.
    #[cfg(test)]
    pub(super) fn entry_count(&self) -> usize {
        self.latest.len() + self.snapshot_faces.entry_count() + self.snapshot_nodes.entry_count()
    }
}

/// Groups of vertices, either the faces or the nodes, that tell in O(1) time which group two vertices
/// have in common.
#[derive(Clone, Default)]
struct Groups<G> {
    flags: HashMap<(G, VertexId), Flag>,
    /// A few of the groups of each vertex. If two vertices have a common group, then one of them lists
    /// it here, or else their pair is in `pairs`.
    listed: HashMap<VertexId, Vec<G>>,
    pairs: HashMap<[VertexId; 2], G>,
}

impl<G: Copy + Ord + Hash> Groups<G> {
    fn add(&mut self, group: G, vertex: VertexId, flag: Flag) {
        self.flags.insert((group, vertex), flag);
    }

    /// Fills `listed` and `pairs`, by repeatedly removing the vertices and groups of low degree from
    /// the incidence graph.
    fn index(&mut self) {
        let mut open: Vec<_> = self.flags.keys().copied().collect();
        while !open.is_empty() {
            let mut rest = Vec::new();
            open.compact_sort_by_key(|&(group, vertex)| (vertex, group));
            for groups in open.chunk_by(|a, b| a.1 == b.1) {
                if groups.len() <= MOST_LISTED {
                    self.listed
                        .insert(groups[0].1, groups.iter().map(|&(group, _)| group).collect());
                } else {
                    rest.extend_from_slice(groups);
                }
            }
            open.clear();
            rest.compact_sort();
            for members in rest.chunk_by(|a, b| a.0 == b.0) {
                if members.len() > MOST_LISTED {
                    open.extend_from_slice(members);
                    continue;
                }
                for (place, &(group, upper)) in members.iter().enumerate() {
                    self.pairs
                        .extend(members[..place].iter().map(|&(_, lower)| ([lower, upper], group)));
                }
            }
        }
    }

    /// The flags of two vertices in a group that contains both.
    fn common(&self, pair: [VertexId; 2]) -> Option<[Flag; 2]> {
        let listed = pair.iter().filter_map(|vertex| self.listed.get(vertex)).flatten();
        self.pairs.get(&pair).into_iter().chain(listed).find_map(|&group| {
            count_step();
            Some([*self.flags.get(&(group, pair[0]))?, *self.flags.get(&(group, pair[1]))?])
        })
    }

    #[cfg(test)]
    fn entry_count(&self) -> usize {
        self.flags.len() + self.listed.len() + self.pairs.len()
    }
}
