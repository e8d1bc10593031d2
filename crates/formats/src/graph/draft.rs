//! A parsed graph whose edges may still be there once for each direction.

use crate::graph::diagram::{Diagram, Edge};
use crate::graph::labeled::{Extras, LabeledGraph};
use crate::graph::labels::Labels;
use crate::graph::warning::Warning;
use crate::options::ReadOptions;
use crate::source::error::{IntoReadError, Result, excerpt, malformed};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Lists, Table, VertexId};
use std::cmp::Ordering;
use std::collections::BTreeMap;

pub(crate) struct Draft {
    pub(crate) ends: Vec<[VertexId; 2]>,
    pub(crate) labels: Labels,
    /// With an entry for each edge, if captions or a diagram are wanted and the format has them.
    pub(crate) diagram: Option<Diagram>,
    /// The vertices that the file declares, in its order.
    pub(crate) declared: Vec<VertexId>,
    pub(crate) stated_edge_count: Option<u64>,
    pub(crate) warnings: Vec<Warning>,
    /// One for each edge, or none.
    pub(crate) weights: Vec<f64>,
    /// The entries of a matrix that is kept whole.
    pub(crate) matrix: Option<Vec<f64>>,
    /// Whether `u v` and `v u` are known to be two edges, as the format has settled that.
    pub(crate) is_merged: bool,
    pub(crate) is_directed: bool,
    pub(crate) note: Option<String>,
}

impl Draft {
    pub(crate) fn new(ends: Vec<[VertexId; 2]>, labels: Labels) -> Self {
        let (declared, stated_edge_count, warnings, weights, matrix) = Default::default();
        Self {
            ends,
            labels,
            diagram: None,
            declared,
            stated_edge_count,
            warnings,
            weights,
            matrix,
            is_merged: false,
            is_directed: false,
            note: None,
        }
    }

    /// Gives the vertices the labels that `named` declares in the same order, if each has its own.
    pub(crate) fn relabeled(mut self, mut named: Self) -> Self {
        let count = self.labels.len();
        if [named.labels.len(), named.declared.len(), self.declared.len()] == [count; 3] {
            let mut renamed = Table::filled(count, VertexId::default());
            self.declared.iter().zip(&named.declared).for_each(|(&old, &new)| renamed[old] = new);
            self.ends.as_flattened_mut().iter_mut().for_each(|end| *end = renamed[*end]);
            (self.labels, self.declared) = (named.labels, named.declared);
            self.warnings.append(&mut named.warnings);
        }
        self
    }

    /// For formats in which each vertex should be declared once.
    pub(crate) fn check_declarations(mut self) -> Result<Self> {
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
    ///
    /// Returns how many edges, loops aside, were given in both directions, and how many in one.
    pub(crate) fn merge_opposites(&mut self) -> Result<[usize; 2]> {
        let listed = self.ends.len();
        if !std::mem::replace(&mut self.is_merged, true) {
            let is_opposite = opposites(self.labels.len(), &self.ends);
            self.compare_weights(is_opposite.values())?;
            self.remove(is_opposite);
        }
        let doubled = listed - self.ends.len();
        let single = self.ends.iter().filter(|[u, v]| u != v).count() - doubled;
        if doubled > 0 && single > 0 {
            self.warnings.push(Warning::SomeEdgesDoubled { doubled, single });
        }
        Ok([doubled, single])
    }

    /// Keeps the first of the edges with the same ends, in either direction. O(n + m).
    pub(crate) fn drop_repeats(&mut self) {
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

    pub(crate) fn remove(&mut self, is_removed: Table<EdgeId, bool>) {
        if is_removed.values().contains(&true) {
            let [mut edges, mut weights] = [(); 2].map(|()| is_removed.values().iter());
            self.ends.retain(|_| edges.next() == Some(&false));
            self.weights.retain(|_| weights.next() == Some(&false));
            if let Some(Diagram { edges, .. }) = &mut self.diagram {
                let looks = std::mem::take(edges).into_vec().into_iter().zip(is_removed.values());
                edges.extend(looks.filter(|(_, is_removed)| !**is_removed).map(|(look, _)| look));
            }
        }
    }

    /// In a diagram, only edges without arrowheads, text or style may be one edge listed both ways.
    fn merge_plain_opposites(&mut self) -> Result<()> {
        let plain = match &self.diagram {
            Some(diagram) => diagram.edges.iter().filter(|(_, look)| **look == Edge::plain(false)),
            None if self.is_directed => return Ok(()),
            None => return self.merge_opposites().map(drop),
        };
        let plain = Vec::from_iter(plain.map(|(edge, _)| edge));
        if plain.len() == self.ends.len() {
            return self.merge_opposites().map(drop);
        }
        let ends = Vec::from_iter(plain.iter().map(|edge| self.ends[edge.index()]));
        let mut is_removed = Table::filled(self.ends.len(), false);
        for (&edge, &is_opposite) in plain.iter().zip(opposites(self.labels.len(), &ends).values())
        {
            is_removed[edge] = is_opposite;
        }
        self.remove(is_removed);
        Ok(())
    }

    pub(crate) fn finish(mut self, options: &ReadOptions) -> Result<LabeledGraph> {
        self.symmetrize(options)?;
        let listed = self.ends.len();
        let captions = self.diagram.as_ref().map_or(BTreeMap::new(), |diagram| {
            let vertices = diagram.nodes.iter().take(self.labels.len());
            vertices.filter_map(|(vertex, node)| Some((vertex, node.text.clone()?))).collect()
        });
        self.diagram.take_if(|_| !options.diagram);
        let wants_arcs = options.arrows && self.diagram.is_none();
        let arcs = (wants_arcs && self.is_directed).then(|| self.ends.clone());
        match (options.multigraph || self.is_merged, options.diagram) {
            (true, _) => {}
            (false, true) => self.merge_plain_opposites()?,
            (false, false) => _ = self.merge_opposites()?,
        }
        let found = self.ends.len();
        if let Some(stated) = self.stated_edge_count
            && ![listed as u64, found as u64].contains(&stated)
        {
            self.warnings.push(Warning::WrongEdgeCount { stated, found });
        }
        if arcs.is_some() {
            // With a head at each end, such an edge loses nothing.
            self.warnings.retain(|warning| !matches!(warning, Warning::SomeEdgesDoubled { .. }));
        }
        let arrows = match (&self.diagram, arcs) {
            (Some(diagram), _) => diagram.edges.iter().flat_map(darts_with_heads).collect(),
            (None, arcs) => arcs.map_or(Vec::new(), |arcs| arrows(&arcs, &self.ends)),
        };
        self.ends.shrink_to_fit();
        let graph = Graph::from_ends(self.labels.len(), self.ends);
        let mut graph =
            LabeledGraph::plain(graph.map_err(IntoReadError::into_read_error)?, self.labels);
        graph.warnings = self.warnings;
        let extras = Extras {
            weights: self.weights,
            matrix: self.matrix,
            arrows,
            captions,
            diagram: self.diagram,
            note: self.note,
        };
        graph.extras = (extras != Extras::default()).then(|| extras.into());
        Ok(graph)
    }
}

fn darts_with_heads((edge, look): (EdgeId, &Edge)) -> impl Iterator<Item = DartId> {
    [look.heads[1].then_some(edge.forward()), look.heads[0].then_some(edge.backward())]
        .into_iter()
        .flatten()
}

/// The darts of the listed `arcs`, among the `edges` that merging opposites has left of them.
fn arrows(arcs: &[[VertexId; 2]], edges: &[[VertexId; 2]]) -> Vec<DartId> {
    let mut merged = hashbrown::HashMap::<_, usize>::new();
    arcs.iter().for_each(|&arc| *merged.entry(arc).or_default() += 1);
    edges.iter().for_each(|&edge| *merged.entry(edge).or_default() -= 1);
    let darts = |(edge, &[tail, head]): (EdgeId, &[VertexId; 2])| {
        let opposite = merged.get_mut(&[head, tail]).filter(|count| **count > 0);
        [Some(edge.forward()), opposite.map(|count| *count -= 1).map(|()| edge.backward())]
    };
    EdgeId::range(edges.len()).zip(edges).flat_map(darts).flatten().collect()
}

/// Marks each edge that answers an earlier one in the other direction. Empty if none can.
pub(crate) fn opposites(vertex_count: usize, ends: &[[VertexId; 2]]) -> Table<EdgeId, bool> {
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
