//! A parsed graph whose edges may still be there once for each direction.

use crate::error::{IntoReadError, Result, excerpt, malformed};
use crate::{LabeledGraph, Labels, Warning};
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Lists, Maybe, Table, VertexId};
use std::cmp::Ordering;

pub(crate) struct Draft {
    pub(super) ends: Vec<[VertexId; 2]>,
    pub(super) labels: Labels,
    /// The vertices that the file declares, in its order.
    pub(super) declared: Vec<VertexId>,
    pub(super) stated_edge_count: Option<u64>,
    pub(super) warnings: Vec<Warning>,
    /// Whether opposite edges have been merged already, as the format demands.
    is_merged: bool,
}

impl Draft {
    pub(super) fn new(ends: Vec<[VertexId; 2]>, labels: Labels) -> Self {
        let (declared, warnings) = (Vec::new(), Vec::new());
        Self { ends, labels, declared, stated_edge_count: None, warnings, is_merged: false }
    }

    /// For formats in which each vertex should be declared once.
    pub(super) fn check_declarations(mut self) -> Result<Self> {
        let mut is_declared = Table::filled(self.labels.len(), false);
        for &vertex in &self.declared {
            if std::mem::replace(&mut is_declared[vertex], true) {
                let id = excerpt(self.labels.get(vertex).to_string());
                return Err(malformed!("two nodes of the graph that ends here have the id {id}"));
            }
        }
        if let Some(vertex) = is_declared.ids().find(|&vertex| !is_declared[vertex]) {
            self.warnings.push(Warning::UndeclaredVertex(self.labels.get(vertex).to_string()));
        }
        Ok(self)
    }

    /// Makes one edge of each `u v` and `v u`, keeping the earlier. O(n + m).
    pub(super) fn merge_opposites(&mut self) {
        let listed = self.ends.len();
        if !std::mem::replace(&mut self.is_merged, true) {
            self.remove(opposites(self.labels.len(), &self.ends));
        }
        let doubled = listed - self.ends.len();
        if doubled > 0 {
            let single = self.ends.iter().filter(|[u, v]| u != v).count() - doubled;
            self.warnings
                .extend((single > 0).then_some(Warning::SomeEdgesDoubled { doubled, single }));
        }
    }

    /// Keeps the first of the edges with the same ends, in either direction. O(n + m).
    pub(super) fn drop_repeats(&mut self) {
        let mut is_repeat = Table::filled(self.ends.len(), false);
        let mut last_seen_from = Table::filled(self.labels.len(), Maybe::none());
        for (low, darts) in upward_darts(self.labels.len(), &self.ends).iter() {
            for &(high, dart) in darts {
                is_repeat[dart.edge()] = last_seen_from[high].get() == Some(low);
                last_seen_from[high] = Maybe::some(low);
            }
        }
        self.remove(is_repeat);
    }

    fn remove(&mut self, is_removed: Table<EdgeId, bool>) {
        if is_removed.values().contains(&true) {
            let mut is_removed = is_removed.into_vec().into_iter();
            self.ends.retain(|_| is_removed.next() == Some(false));
        }
    }

    pub(super) fn finish(mut self, multigraph: bool) -> Result<LabeledGraph> {
        let listed = self.ends.len();
        if !multigraph {
            self.merge_opposites();
        }
        let found = self.ends.len();
        if let Some(stated) = self.stated_edge_count
            && ![listed as u64, found as u64].contains(&stated)
        {
            self.warnings.push(Warning::WrongEdgeCount { stated, found });
        }
        self.ends.shrink_to_fit();
        let graph = Graph::from_ends(self.labels.len(), self.ends);
        let mut graph =
            LabeledGraph::plain(graph.map_err(IntoReadError::into_read_error)?, self.labels);
        graph.warnings = self.warnings;
        Ok(graph)
    }
}

/// Marks each edge that answers an earlier one in the other direction. Empty if none can.
fn opposites(vertex_count: usize, ends: &[[VertexId; 2]]) -> Table<EdgeId, bool> {
    let any_runs = |way| ends.iter().any(|[u, v]| u.cmp(v) == way);
    if !(any_runs(Ordering::Less) && any_runs(Ordering::Greater)) {
        return Table::default();
    }
    let mut is_opposite = Table::filled(ends.len(), false);
    // For each higher end, the unanswered edges to it less those from it.
    let mut surplus = Table::filled(vertex_count, 0i32);
    for (low, darts) in upward_darts(vertex_count, ends).iter() {
        // Most lists are too short to need the table, and each look at it is a cache miss.
        let is_repeated = |at: usize| darts[..at].iter().any(|other| other.0 == darts[at].0);
        if darts.len() <= 8 && !(1..darts.len()).any(is_repeated) {
            continue;
        }
        for &(high, dart) in darts.iter().filter(|(high, _)| *high != low) {
            let step = if dart.is_forward() { 1 } else { -1 };
            is_opposite[dart.edge()] = surplus[high] * step < 0;
            surplus[high] += step;
        }
        darts.iter().for_each(|&(high, _)| surplus[high] = 0);
    }
    is_opposite
}

/// For each vertex, the darts from it to itself or to higher vertices, with their heads.
fn upward_darts(
    vertex_count: usize,
    ends: &[[VertexId; 2]],
) -> Lists<VertexId, (VertexId, DartId)> {
    let upward = ends.iter().enumerate().map(|(edge, &[u, v])| {
        (u.min(v), (u.max(v), DartId::from_index(2 * edge + usize::from(u > v))))
    });
    Lists::grouped(vertex_count, upward)
}
