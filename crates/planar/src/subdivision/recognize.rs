//! Recovering the branch vertices and paths of a subdivision from its set of edges.

use super::{PathId, Pattern, Subdivision, SubdivisionFlaw, path_ends};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Lists, Table, VertexId};

impl Subdivision {
    /// The subdivision of one of `patterns` that has just these edges, in any order.
    pub(crate) fn from_edges(
        graph: &Graph,
        edges: impl IntoIterator<Item = EdgeId>,
        patterns: [Pattern; 2],
    ) -> Result<Self, SubdivisionFlaw> {
        let mut is_given = Table::filled(graph.edge_count(), false);
        for edge in edges {
            *is_given.get_mut(edge).ok_or(SubdivisionFlaw::UnknownEdge(edge))? = true;
        }
        let edge_count = is_given.values().iter().filter(|&&is_given| is_given).count();
        Self::recognize(graph, &maximal_paths(graph, |edge| is_given[edge]))
            .filter(|found| patterns.contains(&found.pattern) && found.edges().len() == edge_count)
            .filter(|found| found.check(graph).is_ok())
            .ok_or(SubdivisionFlaw::NotASubdivision)
    }

    /// Tells the pattern by the numbers of maximal paths and of their ends. The result is right if
    /// the paths do form a subdivision of K5, K3,3, K4 or K2,3.
    pub(crate) fn recognize(graph: &Graph, paths: &Lists<PathId, DartId>) -> Option<Self> {
        let mut vertices = branch_vertices(graph, paths);
        let paths = paths.slices();
        match (vertices.len(), paths.len()) {
            (count @ 5, 10) | (count @ 4, 6) => {
                Some(Self::new(graph, Pattern::Complete(count), vertices, paths))
            }
            (6, 9) => {
                // The first vertex's side comes first: those that no path joins to it.
                let first = vertices[0];
                let mut ends: Vec<_> = paths.clone().map(|path| path_ends(graph, path)).collect();
                ends.retain(|ends| ends.contains(&first));
                vertices.sort_by_key(|v| *v != first && ends.as_flattened().contains(v));
                Some(Self::new(graph, Pattern::Bipartite(3, 3), vertices, paths))
            }
            (2, 3) if paths.clone().all(|path| path.len() >= 2) => {
                // The other side of K2,3 has degree two, so any inner vertex of each path will do.
                vertices.extend(paths.clone().map(|path| graph.head(path[0])));
                let halves = paths.flat_map(|path| <[_; 2]>::from(path.split_at(1)));
                Some(Self::new(graph, Pattern::Bipartite(2, 3), vertices, halves))
            }
            _ => None,
        }
    }
}

/// Cuts a subgraph into paths at the vertices whose degree is not two.
pub(crate) fn maximal_paths(
    graph: &Graph,
    is_kept: impl Fn(EdgeId) -> bool,
) -> Lists<PathId, DartId> {
    let kept = graph.darts().filter(|dart| is_kept(dart.edge()));
    let darts_at = Lists::grouped(graph.vertex_count(), kept.map(|dart| (graph.tail(dart), dart)));
    let mut is_taken = vec![false; graph.edge_count()];
    let mut paths = Lists::default();
    for &first in darts_at.iter().filter(|(_, darts)| darts.len() != 2).flat_map(|(_, darts)| darts)
    {
        if is_taken[first.edge().index()] {
            continue;
        }
        let mut dart = first;
        while let [one, other] = darts_at[graph.head(dart)] {
            paths.push_item(dart);
            dart = if one == dart.twin() { other } else { one };
        }
        paths.push_item(dart);
        paths.close();
        is_taken[dart.edge().index()] = true;
    }
    paths
}

/// The ends of the paths, ascending.
pub(crate) fn branch_vertices(graph: &Graph, paths: &Lists<PathId, DartId>) -> Vec<VertexId> {
    let mut ends: Vec<_> = paths.iter().flat_map(|(_, path)| path_ends(graph, path)).collect();
    ends.sort_unstable();
    ends.dedup();
    ends
}
