//! Checking blocks by the cycles of a breadth-first forest, without lowpoints.
//!
//! Each edge outside a spanning forest forms one *fundamental cycle* with the forest. Two edges lie
//! in the same block if and only if they are linked by a chain of fundamental cycles, each of which
//! shares an edge with the next. The checker computes these equivalence classes, and compares them
//! with the claimed blocks.

use crate::toolkit::DisjointSets;
use crate::{BlockId, Blocks, EdgeId, Graph, Table, VertexId};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::mem::replace;

/// Why the given sets of edges are not the blocks of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum BlocksFlaw {
    /// The blocks belong to a graph with a different number of vertices or edges.
    #[error("the blocks are of another graph")]
    OtherGraph,
    /// This edge is not listed exactly once, in the block that [`Blocks::block`] gives for it.
    #[error("edge {0} is not listed once, in its own block")]
    Edge(EdgeId),
    /// These two edges are in one block, but no cycle passes through both.
    #[error("edges {} and {} are in one block, but on no common cycle", .0[0], .0[1])]
    NoCommonCycle([EdgeId; 2]),
    /// A cycle passes through these two edges, but they are in different blocks.
    #[error("edges {} and {} are on a common cycle, but in different blocks", .0[0], .0[1])]
    NotMaximal([EdgeId; 2]),
    /// The vertex list of this block does not contain exactly the endpoints of its edges, each
    /// once.
    #[error("the vertices of block {0} are not the ends of its edges")]
    Vertices(BlockId),
    /// This vertex is marked as a cut vertex but is not one, or the reverse.
    #[error("it is wrongly stated whether vertex {0} is a cut vertex")]
    CutVertex(VertexId),
}

/// Checks the blocks, their vertices and the cut vertices. O((n + m) α(n)) time, O(n + m) space.
///
/// ```
/// use orthohedra_graph::{Blocks, Graph, check_blocks};
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let path_with_loop = Graph::from_edges([(0, 1), (1, 2), (2, 2)])?;
/// assert!(check_blocks(&triangle, &Blocks::new(&triangle)).is_ok());
/// assert!(check_blocks(&path_with_loop, &Blocks::new(&triangle)).is_err());
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// # Errors
/// The first [`BlocksFlaw`] found. The edges of the blocks are checked first, then their vertices,
/// then the cut vertices.
pub fn check_blocks(graph: &Graph, blocks: &Blocks) -> Result<(), BlocksFlaw> {
    if (blocks.vertex_count(), blocks.edge_count()) != (graph.vertex_count(), graph.edge_count()) {
        return Err(BlocksFlaw::OtherGraph);
    }
    check_edges(graph, blocks)?;
    check_vertices(graph, blocks)
}

fn check_edges(graph: &Graph, blocks: &Blocks) -> Result<(), BlocksFlaw> {
    let class = cycle_classes(graph);
    let mut is_listed = Table::filled(graph.edge_count(), false);
    for block in blocks.ids() {
        for &edge in blocks.edges(block) {
            if replace(&mut is_listed[edge], true) || blocks.block(edge) != block {
                return Err(BlocksFlaw::Edge(edge));
            }
            let first = blocks.edges(block)[0];
            if class[first] != class[edge] {
                return Err(BlocksFlaw::NoCommonCycle([first, edge]));
            }
            if blocks.block(class[edge]) != block {
                return Err(BlocksFlaw::NotMaximal([class[edge], edge]));
            }
        }
    }
    let unlisted = is_listed.ids().find(|&edge| !is_listed[edge]);
    unlisted.map_or(Ok(()), |edge| Err(BlocksFlaw::Edge(edge)))
}

fn check_vertices(graph: &Graph, blocks: &Blocks) -> Result<(), BlocksFlaw> {
    // Set for the ends of one block's edges, and cleared as its vertices are read.
    let mut is_end = Table::filled(graph.vertex_count(), false);
    let mut blocks_at = Table::filled(graph.vertex_count(), 0u32);
    for block in blocks.ids() {
        let ends = blocks.edges(block).iter().flat_map(|&edge| graph.ends(edge));
        let end_count = ends.filter(|&end| !replace(&mut is_end[end], true)).count();
        let vertices = blocks.vertices(block);
        if vertices.len() != end_count
            || !vertices.iter().all(|&vertex| replace(&mut is_end[vertex], false))
        {
            return Err(BlocksFlaw::Vertices(block));
        }
        let is_loop = end_count == 1;
        vertices.iter().for_each(|&vertex| blocks_at[vertex] += u32::from(!is_loop));
    }
    let wrong = graph.vertices().find(|&v| blocks.is_cut_vertex(v) != (blocks_at[v] > 1));
    wrong.map_or(Ok(()), |vertex| Err(BlocksFlaw::CutVertex(vertex)))
}

/// For each edge one edge of its true block, the same for the whole block.
fn cycle_classes(graph: &Graph) -> Table<EdgeId, EdgeId> {
    let forest = breadth_first_forest(graph);
    // A tree edge goes by the vertex below it. Each set of them forms a subtree, whose highest
    // vertex is `top`, so a climb can cross a whole set in one step.
    let mut sets = DisjointSets::new(graph.vertex_count());
    let mut top: Table<VertexId, _> = forest.values().iter().map(|node| node.parent).collect();
    let mut crossed = Vec::new();
    let lower = |u: VertexId, v: VertexId| if forest[u].depth < forest[v].depth { v } else { u };
    for &[mut u, mut v] in graph.all_ends() {
        while u != v {
            let climber = if lower(u, v) == u { &mut u } else { &mut v };
            crossed.push(*climber);
            *climber = top[sets.find(*climber)];
        }
        if let Some(first) = crossed.pop() {
            for other in crossed.drain(..) {
                sets.unite(first, other);
            }
            top[sets.find(first)] = u;
        }
    }
    // The tree edge above an edge's lower end lies on its cycle, or is the edge itself.
    let class = |(edge, [u, v]): (EdgeId, [VertexId; 2])| {
        if u == v { edge } else { forest[sets.find(lower(u, v))].edge }
    };
    graph.edges().map(class).collect()
}

/// A vertex of a spanning forest. At a root, `parent` and `edge` mean nothing.
#[derive(Clone, Copy, Default)]
struct Node {
    depth: u32,
    parent: VertexId,
    edge: EdgeId,
}

fn breadth_first_forest(graph: &Graph) -> Table<VertexId, Node> {
    let adjacency = graph.adjacency();
    let mut forest = Table::filled(graph.vertex_count(), Node::default());
    let mut is_reached = Table::filled(graph.vertex_count(), false);
    let mut queue = VecDeque::new();
    for root in graph.vertices() {
        if !replace(&mut is_reached[root], true) {
            queue.push_back(root);
        }
        while let Some(parent) = queue.pop_front() {
            for &dart in adjacency.darts(parent) {
                let child = graph.head(dart);
                if !replace(&mut is_reached[child], true) {
                    forest[child] =
                        Node { depth: forest[parent].depth + 1, parent, edge: dart.edge() };
                    queue.push_back(child);
                }
            }
        }
    }
    forest
}
