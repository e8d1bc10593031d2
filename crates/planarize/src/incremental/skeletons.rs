//! The skeletons of all SPQR nodes, as plane graphs without an orientation.
//!
//! Each edge has four *flags*, one for each combination of an end and a side. Each flag is linked
//! to the flag of the neighbouring edge at the same vertex and on the same face, and the two form a
//! *corner*. Nothing records which direction is clockwise. So two skeletons can be glued together
//! in either of the two possible ways at the same cost, and no skeleton is ever mirrored.

use super::both::Both;
use super::steps::count_step;
use alloc::vec::Vec;
use core::iter::successors;
use core::ops::{Index, IndexMut};
use hashbrown::{HashMap, HashSet};
use orthohedra_graph::toolkit::{Maybe, define_id};
use orthohedra_graph::{Id, Table, VertexId};

define_id! {
    /// An S, P or R node.
    pub(super) struct NodeId;
}

define_id! {
    /// An edge of a skeleton, real or virtual.
    pub(super) struct SkeletonEdgeId;
}

define_id! {
    /// An edge of a skeleton, with one of its ends and one of its sides.
    pub(super) struct Flag;
}

impl SkeletonEdgeId {
    /// The flag at this end, on the first side.
    pub(super) fn flag(self, end: usize) -> Flag {
        Flag(self.0 << 2 | end as u32)
    }
}

impl Flag {
    pub(super) fn edge(self) -> SkeletonEdgeId {
        SkeletonEdgeId(self.0 >> 2)
    }

    pub(super) fn end(self) -> usize {
        self.index() & 1
    }

    fn side(self) -> usize {
        self.index() >> 1 & 1
    }

    pub(super) fn other_end(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub(super) fn other_side(self) -> Self {
        Self(self.0 ^ 2)
    }

    pub(super) fn first_side(self) -> Self {
        Self(self.0 & !2)
    }

    /// The four flags of its edge, in an order that depends only on this one.
    fn all_of_edge(self) -> [Self; 4] {
        [self, self.other_end(), self.other_side(), self.other_end().other_side()]
    }
}

/// The label of a face of an R node. Its lowest bit says whether the corners of the face are in the
/// hash index.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Face(u32);

impl Face {
    pub(super) fn is_indexed(self) -> bool {
        self.0 & 1 == 1
    }
}

#[derive(Clone)]
pub(super) struct SkeletonEdge {
    /// Twins have their ends in the same order.
    pub(super) ends: [VertexId; 2],
    pub(super) twin: Maybe<SkeletonEdgeId>,
    /// `None` once gluing has removed the edge. R nodes merge, so this id may have to be looked up
    /// in the union-find structure.
    pub(super) node: Maybe<NodeId>,
    corners: [Flag; 4],
    faces: [Face; 2],
}

#[derive(Clone, Default)]
pub(super) struct Skeletons {
    edges: Table<SkeletonEdgeId, SkeletonEdge>,
    free_edges: Vec<SkeletonEdgeId>,
    face_count: u32,
    free_faces: Vec<Face>,
    /// A flag for each corner of each indexed face.
    index: HashMap<(Face, VertexId), Flag>,
    /// The ids of removed edges at these vertices are not reused, so that [`Self::survivor`] works
    /// for their old flags.
    pub(super) watched: HashSet<VertexId>,
}

impl Skeletons {
    /// The number of edge ids in use, including those of edges that gluing has removed.
    pub(super) fn edge_bound(&self) -> usize {
        self.edges.len()
    }

    pub(super) fn edge_ids(&self) -> impl Iterator<Item = SkeletonEdgeId> {
        SkeletonEdgeId::range(self.edge_bound())
    }

    /// A new edge, not yet linked to any other.
    pub(super) fn add(&mut self, ends: [VertexId; 2], node: NodeId) -> SkeletonEdgeId {
        let (corners, faces) = Default::default();
        let edge =
            SkeletonEdge { ends, twin: Maybe::none(), node: Maybe::some(node), corners, faces };
        let Some(id) = self.free_edges.pop() else { return self.edges.push(edge) };
        self[id] = edge;
        id
    }

    pub(super) fn make_twins(&mut self, a: SkeletonEdgeId, b: SkeletonEdgeId) {
        self[a].twin = Maybe::some(b);
        self[b].twin = Maybe::some(a);
    }

    pub(super) fn vertex(&self, flag: Flag) -> VertexId {
        self[flag.edge()].ends[flag.end()]
    }

    /// The flag of an edge at a vertex, if that is an end of it.
    pub(super) fn flag_at(&self, edge: SkeletonEdgeId, vertex: VertexId) -> Option<Flag> {
        self[edge].ends.iter().position(|&end| end == vertex).map(|end| edge.flag(end))
    }

    pub(super) fn face(&self, flag: Flag) -> Face {
        self[flag.edge()].faces[flag.side()]
    }

    /// The flag of the next edge, at the same vertex and on the same face.
    pub(super) fn corner(&self, flag: Flag) -> Flag {
        count_step();
        self[flag.edge()].corners[flag.index() & 3]
    }

    pub(super) fn link(&mut self, a: Flag, b: Flag) {
        self[a.edge()].corners[a.index() & 3] = b;
        self[b.edge()].corners[b.index() & 3] = a;
    }

    pub(super) fn next_on_face(&self, flag: Flag) -> Flag {
        self.corner(flag.other_end())
    }

    pub(super) fn next_at_vertex(&self, flag: Flag) -> Flag {
        self.corner(flag.other_side())
    }

    /// A flag for each edge and vertex of a face.
    pub(super) fn along_face(&self, start: Flag) -> impl Iterator<Item = Flag> {
        successors(Some(start), move |&flag| Some(self.next_on_face(flag)).filter(|&f| f != start))
    }

    /// A flag for each edge and face at a vertex.
    pub(super) fn around_vertex(&self, start: Flag) -> impl Iterator<Item = Flag> {
        successors(Some(start), move |&f| Some(self.next_at_vertex(f)).filter(|&f| f != start))
    }

    /// The flag itself, or if gluing has removed its edge, a flag that now lies near its former
    /// place.
    pub(super) fn survivor(&self, mut flag: Flag) -> Flag {
        while self[flag.edge()].node.is_none() {
            flag = self.corner(flag);
        }
        flag
    }

    /// Gives a label to a face that has none, or that has just been split off another.
    pub(super) fn label_face(&mut self, start: Flag) {
        let face = self.free_faces.pop().unwrap_or_else(|| {
            self.face_count += 1;
            Face(self.face_count << 1)
        });
        self.relabel(start, face);
    }

    /// The flag of a vertex on a face. The first call for a face puts all its corners into the hash
    /// index.
    pub(super) fn look_up(&mut self, on_face: Flag, vertex: VertexId) -> Option<Flag> {
        let face = self.face(on_face);
        if !face.is_indexed() {
            self.relabel(on_face, Face(face.0 | 1));
        }
        self.index.get(&(self.face(on_face), vertex)).copied()
    }

    /// Draws an edge through a face, between the corners of two flags, and relabels the smaller half.
    pub(super) fn split_face(&mut self, corners: [Flag; 2], node: NodeId) -> SkeletonEdgeId {
        let ends = corners.both(|flag| self.vertex(flag));
        let mut starts = [corners[0], self.corner(corners[0])];
        let mut walkers = starts;
        while self.vertex(walkers[0].other_end()) != ends[1] {
            walkers = [walkers[1], self.next_on_face(walkers[0])];
            starts.reverse();
        }
        let edge = self.add(ends, node);
        self[edge].faces = [self.face(starts[0]); 2];
        for (end, inside) in [starts[0], walkers[0].other_end()].into_iter().enumerate() {
            self.link(self.corner(inside), edge.flag(end).other_side());
            self.link(inside, edge.flag(end));
        }
        self.label_face(edge.flag(0));
        (0..2).for_each(|end| self.index_corner(edge.flag(end).other_side()));
        edge
    }

    /// Joins two skeletons at twin edges, and removes those. The faces of the two flags become one.
    pub(super) fn glue(&mut self, a: Flag, b: Flag) {
        let b = if a.end() == b.end() { b } else { b.other_end() };
        self.merge_labels([a, b]);
        self.merge_labels([a, b].both(Flag::other_side));
        for (a, b) in a.all_of_edge().into_iter().zip(b.all_of_edge()) {
            self.link(self.corner(a), self.corner(b));
            self.index_corner(self.corner(a));
        }
        let is_watched = self[a.edge()].ends.iter().any(|end| self.watched.contains(end));
        for edge in [a.edge(), b.edge()] {
            self[edge].node = Maybe::none();
            if !is_watched {
                self.free_edges.push(edge);
            }
        }
    }

    /// Gives the smaller of two faces the label of the larger.
    fn merge_labels(&mut self, mut starts: [Flag; 2]) {
        let mut walkers = starts.both(|start| self.next_on_face(start));
        while walkers[0] != starts[0] {
            walkers = [walkers[1], self.next_on_face(walkers[0])];
            starts.reverse();
        }
        self.free_faces.push(Face(self.face(starts[0]).0 & !1));
        self.relabel(starts[0], self.face(starts[1]));
    }

    fn relabel(&mut self, start: Flag, face: Face) {
        let mut flag = start;
        loop {
            let old = core::mem::replace(&mut self[flag.edge()].faces[flag.side()], face);
            if old.is_indexed() {
                self.index.remove(&(old, self.vertex(flag)));
            }
            self.index_corner(flag);
            flag = self.next_on_face(flag);
            if flag == start {
                return;
            }
        }
    }

    #[inline]
    fn index_corner(&mut self, flag: Flag) {
        if self.face(flag).is_indexed() {
            self.index.insert((self.face(flag), self.vertex(flag)), flag);
        }
    }
}

impl Index<SkeletonEdgeId> for Skeletons {
    type Output = SkeletonEdge;

    #[inline]
    fn index(&self, edge: SkeletonEdgeId) -> &SkeletonEdge {
        &self.edges[edge]
    }
}

impl IndexMut<SkeletonEdgeId> for Skeletons {
    #[inline]
    fn index_mut(&mut self, edge: SkeletonEdgeId) -> &mut SkeletonEdge {
        &mut self.edges[edge]
    }
}
