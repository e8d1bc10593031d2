//! Reducing a nonplanar union of a few paths to a Kuratowski subdivision that it contains.
//!
//! Once each path is contracted to an edge, the graph has a bounded size. It can then be pruned
//! with one planarity test for each edge. What remains is a minimal nonplanar graph, which is a
//! subdivision of K5 or K3,3.

use crate::is_planar;
use crate::subdivision::{
    PathId, Subdivision, branch_vertices, maximal_paths, path_ends, reversed,
};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Lists, Preorder, SearchForest, VertexId};

/// `edges` are those that the isolation kept: each is an ancestor and a descendant.
pub(super) fn reduce(graph: &Graph, forest: &SearchForest, edges: &[[Preorder; 2]]) -> Subdivision {
    let ends = edges.iter().map(|&[ancestor, at]| (ancestor.get(), at.get()));
    let union = small_graph(forest.vertex_count(), ends);
    let union_paths = maximal_paths(&union, |_| true);
    let kernel = shrink(&union, &union_paths);
    let is_needed = minimal_nonplanar_edges(&kernel);

    // Back from the kernel, through the union, to darts of the input.
    let original = |dart: DartId| {
        let down = dart_between(forest, edges[dart.edge().index()]);
        if dart.is_forward() { down } else { down.twin() }
    };
    let mut paths = Lists::<PathId, _>::default();
    for (_, steps) in maximal_paths(&kernel, |edge| is_needed[edge.index()]).iter() {
        for step in steps {
            let part = &union_paths[PathId::new(step.edge().get())];
            match step.is_forward() {
                true => part.iter().for_each(|&dart| paths.push_item(original(dart))),
                false => reversed(part).for_each(|dart| paths.push_item(original(dart))),
            }
        }
        paths.close();
    }
    Subdivision::recognize(graph, &paths).expect("it is a minimal nonplanar graph")
}

fn small_graph(vertex_count: usize, ends: impl Iterator<Item = (u32, u32)>) -> Graph {
    Graph::new(vertex_count, ends).expect("it is no larger than the input")
}

/// A dart of the input from an ancestor to a vertex.
fn dart_between(forest: &SearchForest, [ancestor, at]: [Preorder; 2]) -> DartId {
    let tree_dart = forest.tree_dart(at).filter(|_| forest.parent(at) == Some(ancestor));
    let back_edge = || forest.back_edges()[at].iter().find(|edge| edge.ancestor == ancestor);
    tree_dart.or_else(|| Some(back_edge()?.dart.twin())).expect("the edge is in the graph")
}

/// The graph with one edge for each path.
fn shrink(graph: &Graph, paths: &Lists<PathId, DartId>) -> Graph {
    let vertices = branch_vertices(graph, paths);
    let number = |end| vertices.partition_point(|&vertex| vertex < end) as u32;
    let ends = paths.iter().map(|(_, path)| path_ends(graph, path).map(number).into());
    small_graph(vertices.len(), ends)
}

/// For each edge, whether it is in one minimal nonplanar subgraph.
fn minimal_nonplanar_edges(graph: &Graph) -> Vec<bool> {
    let mut is_needed = vec![true; graph.edge_count()];
    for edge in EdgeId::range(graph.edge_count()) {
        is_needed[edge.index()] = false;
        let rest = graph.edges().filter(|(edge, _)| is_needed[edge.index()]);
        let rest = rest.map(|(_, ends)| ends.map(VertexId::get).into());
        is_needed[edge.index()] = is_planar(&small_graph(graph.vertex_count(), rest));
    }
    is_needed
}
