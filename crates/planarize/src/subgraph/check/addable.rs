//! Which edges can be added to a fixed planar graph, from its static SPQR trees.
//!
//! An edge can be added if its ends lie in different components. Otherwise it passes through a path
//! of blocks, and within each block through a path of SPQR nodes. It can be added if and only if, in
//! each of these nodes, the vertex or virtual edge by which it enters shares a face with the one by
//! which it leaves (Di Battista and Tamassia).
//!
//! All trees are rooted, so each path consists of two climbs that meet at a lowest common ancestor.
//! How far a climb can get does not depend on where it is going, and is computed in advance.

use super::ancestry::Ancestry;
use super::faces::SkeletonFaces;
use alloc::vec::Vec;
use orthohedra_graph::{BlockId, Graph, Lists, Table, VertexId};
use orthohedra_spqr::{NodeId, SkeletonEdgeId, SpqrForest};

/// A vertex of a block, with the highest node of the block's SPQR tree that contains it.
#[derive(Clone, Copy, Default)]
struct Allocation {
    vertex: VertexId,
    node: NodeId,
}

/// The virtual edge between an SPQR node and its parent.
#[derive(Clone, Copy)]
struct ParentEdge {
    in_child: SkeletonEdgeId,
    in_parent: SkeletonEdgeId,
    /// The last node that a climb through this edge can leave towards the root.
    last_left: NodeId,
}

/// Answers queries about two vertices of one block.
struct SpqrTrees {
    faces: SkeletonFaces,
    ancestry: Ancestry<NodeId>,
    parent_edges: Table<NodeId, Option<ParentEdge>>,
}

impl SpqrTrees {
    fn new(forest: &SpqrForest) -> Self {
        let faces = SkeletonFaces::new(forest);
        let mut ancestry = Ancestry::new(forest.node_count());
        let mut parent_edges: Table<_, Option<ParentEdge>> =
            Table::filled(forest.node_count(), None);
        // Parents come before their children, and the last edge of a node leads to its parent.
        for edge in forest.nodes().rev().filter_map(|node| node.edges().next_back()) {
            let Some(twin) = edge.twin() else { continue };
            let (child, parent) = (edge.node().id(), twin.node().id());
            ancestry.attach(child, parent);
            let onward =
                parent_edges[parent].filter(|up| faces.edges_share_a_face(twin.id(), up.in_child));
            let last_left = onward.map_or(child, |up| up.last_left);
            parent_edges[child] =
                Some(ParentEdge { in_child: edge.id(), in_parent: twin.id(), last_left });
        }
        Self { faces, ancestry, parent_edges }
    }

    /// Climbs from a vertex until it has left the node `goal`, or is blocked before that. Returns the
    /// virtual edge by which it entered the last node, or `None` if it cannot leave the first.
    fn climb(&self, from: Allocation, goal: NodeId) -> Option<SkeletonEdgeId> {
        let first = self.parent_edges[from.node]
            .filter(|up| self.faces.edge_and_vertex_share_a_face(up.in_child, from.vertex))?;
        let last = core::cmp::max_by_key(first.last_left, goal, |&node| self.ancestry.depth(node));
        Some(self.parent_edges[last]?.in_parent)
    }

    fn can_join(&self, a: Allocation, b: Allocation) -> bool {
        let share_a_face = || self.faces.vertices_share_a_face(a.vertex, b.vertex);
        // The upper vertex may also lie in lower nodes of the path, so a blocked climb may reach it.
        let reaches = |lower, goal, upper: Allocation| match self.climb(lower, goal) {
            Some(entry) => self.faces.edge_and_vertex_share_a_face(entry, upper.vertex),
            None => share_a_face(),
        };
        match self.ancestry.branches([a.node, b.node]) {
            Some([Some(goal), None]) => reaches(a, goal, b),
            Some([None, Some(goal)]) => reaches(b, goal, a),
            // A blocked climb ends in another node than the other climb, where they share no face.
            Some([Some(goal_a), Some(goal_b)]) => {
                match self.climb(a, goal_a).zip(self.climb(b, goal_b)) {
                    Some((entry_a, entry_b)) => self.faces.edges_share_a_face(entry_a, entry_b),
                    None => false,
                }
            }
            Some([None, None]) | None => share_a_face(),
        }
    }
}

/// Where a vertex lies in the rooted tree of blocks. The root of a component has the default.
#[derive(Clone, Copy, Default)]
struct Place {
    /// The block that contains the vertex and is nearest to the root.
    block: BlockId,
    allocation: Allocation,
    /// The least depth of an ancestor to which the vertex can be joined.
    least_depth: u32,
}

/// A snapshot of a planar graph. It takes O(n log n) time to build, and O(log n) for each query.
pub(super) struct AddableEdges {
    trees: SpqrTrees,
    /// The parent of a vertex is the vertex by which its block is attached towards the root.
    ancestry: Ancestry<VertexId>,
    places: Table<VertexId, Place>,
}

impl AddableEdges {
    /// The graph must be planar.
    pub(super) fn new(graph: &Graph) -> Self {
        let (forest, count) = (SpqrForest::new(graph), graph.vertex_count());
        let blocks = forest.blocks();
        let members = blocks.ids().flat_map(|id| blocks.vertices(id).iter().map(move |&v| (v, id)));
        let blocks_at = Lists::grouped(count, members);
        let mut this = Self {
            trees: SpqrTrees::new(&forest),
            ancestry: Ancestry::new(count),
            places: Table::filled(count, Place::default()),
        };
        let mut is_attached = Table::filled(blocks.count(), false);
        let mut highest_node = Table::filled(count, NodeId::default());
        let mut waiting = Vec::from_iter(graph.vertices());
        while let Some(top) = waiting.pop() {
            for &block in &blocks_at[top] {
                if core::mem::replace(&mut is_attached[block], true) {
                    continue;
                }
                // Children come before their parents, so the highest node is written last.
                for edge in forest.block_nodes(block).flat_map(|node| node.edges()) {
                    edge.ends().into_iter().for_each(|end| highest_node[end] = edge.node().id());
                }
                let allocation = |vertex| Allocation { vertex, node: highest_node[vertex] };
                for &vertex in blocks.vertices(block).iter().filter(|&&vertex| vertex != top) {
                    this.attach(block, allocation(vertex), allocation(top));
                    waiting.extend(blocks.is_cut_vertex(vertex).then_some(vertex));
                }
            }
        }
        this
    }

    fn attach(&mut self, block: BlockId, allocation: Allocation, top: Allocation) {
        self.ancestry.attach(allocation.vertex, top.vertex);
        let least_depth = match self.trees.can_join(allocation, top) {
            true => self.places[top.vertex].least_depth,
            false => self.ancestry.depth(allocation.vertex),
        };
        self.places[allocation.vertex] = Place { block, allocation, least_depth };
    }

    /// Whether the graph stays planar with an edge between these vertices.
    pub(super) fn contains(&self, [u, v]: [VertexId; 2]) -> bool {
        let reaches = |from: VertexId, to| self.places[from].least_depth <= self.ancestry.depth(to);
        match self.ancestry.branches([u, v]) {
            None | Some([None, None]) => true,
            Some([Some(a), Some(b)]) if self.places[a].block == self.places[b].block => {
                reaches(u, a)
                    && reaches(v, b)
                    && self.trees.can_join(self.places[a].allocation, self.places[b].allocation)
            }
            Some([Some(child), _] | [_, Some(child)]) => {
                let ancestor = self.ancestry.parent(child);
                reaches(u, ancestor) && reaches(v, ancestor)
            }
        }
    }
}
