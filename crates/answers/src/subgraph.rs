//! A greedy maximal planar subgraph, and the planar maximally filtered graph (PMFG) of a matrix.

use crate::error::{Error, Result};
use crate::json::{Object, array};
use crate::{Advice, Answer, Graph, Host, LabeledGraph, Message, Remark, UnusedEdges, VertexId};
use orthohedra_graph::EdgeId;
use orthohedra_planarize::{self as planarize, Order, PlanarizeError, Similarities, SubgraphFlaw};

/// The most steps that the check of the greedy order may take.
const MOST_CHECK_STEPS: u64 = 1_000_000_000;

/// The order in which the edges are tried. Edges of equal weight keep the input's order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Priority {
    /// The order of the input, whatever the weights.
    #[default]
    Input,
    /// For weights that are similarities.
    HeaviestFirst,
    /// For weights that are distances.
    LightestFirst,
}

impl Priority {
    /// This order for edges with these weights.
    pub fn order(self, weights: &[f64]) -> Order<'_> {
        match self {
            Self::Input => Order::Input,
            Self::HeaviestFirst => Order::HeaviestFirst(weights),
            Self::LightestFirst => Order::LightestFirst(weights),
        }
    }
}

/// The edges that were kept, in the order in which they were tried.
pub struct Subgraph {
    input: LabeledGraph,
    priority: Priority,
    kept: Graph,
    /// For each kept edge, its position among the weights: an edge of the input, or a pair of its matrix.
    edges: Vec<EdgeId>,
    weights: Vec<f64>,
}

impl Subgraph {
    /// Keeps each edge that leaves the graph planar. If the input has a matrix, this is its PMFG.
    /// It fails if the order needs weights and the input has none, or if the matrix is not symmetric.
    pub fn new(input: LabeledGraph, priority: Priority, host: &mut dyn Host) -> Result<Self> {
        let watch = || host.proceed(format_args!("trying the edges"));
        if let Some(matrix) = similarities(&input, priority)? {
            let kept =
                planarize::pmfg_with(&matrix, watch).map_err(|error| refusal(error, &input))?;
            let (edges, weights) = weighed(&kept, &matrix);
            return Ok(Self { input, priority, kept, edges, weights });
        }
        let weights = input.weights().unwrap_or_default().to_vec();
        if priority != Priority::Input && weights.len() < input.graph().edge_count() {
            let message = Message::advising("the edges have no weights", Advice::IgnoreWeights);
            return Err(Error::Misuse(message));
        }
        let found =
            planarize::maximal_planar_subgraph_with(input.graph(), priority.order(&weights), watch);
        let (kept, edges) = found
            .map(|found| (found.graph().clone(), found.kept().to_vec()))
            .map_err(Error::misuse)?;
        Ok(Self { input, priority, kept, edges, weights })
    }

    /// An answer that was found earlier: the edges that were kept, and the weights of all edges.
    /// It fails if an edge is unknown, or if the order needs a weight that is missing.
    pub fn from_parts(
        input: LabeledGraph,
        priority: Priority,
        edges: Vec<EdgeId>,
        weights: Vec<f64>,
    ) -> Result<Self> {
        let all = input.graph().all_ends();
        let ends = edges.iter().map(|edge| all.get(edge.index()).copied()).collect::<Option<_>>();
        let ends = ends.filter(|_| priority == Priority::Input || weights.len() == all.len());
        let ends = ends.ok_or_else(|| Error::misuse("the edges or weights are not the graph's"))?;
        let kept = Graph::from_ends(input.graph().vertex_count(), ends).map_err(Error::misuse)?;
        Ok(Self { input, priority, kept, edges, weights })
    }

    /// An answer that was found earlier, from the ends of the edges that were kept. The weights or the
    /// matrix are those of the input. It fails if the input has no such edges.
    pub fn from_ends(
        input: LabeledGraph,
        priority: Priority,
        ends: Vec<[VertexId; 2]>,
    ) -> Result<Self> {
        if let Some(matrix) = similarities(&input, priority)? {
            let kept =
                Graph::from_ends(input.graph().vertex_count(), ends).map_err(Error::misuse)?;
            let (edges, weights) = weighed(&kept, &matrix);
            return Ok(Self { input, priority, kept, edges, weights });
        }
        let mut unused = UnusedEdges::new(input.graph());
        let edges = ends.into_iter().map(|ends| Ok(unused.take(ends)?.edge()));
        let (edges, weights) = (edges.collect::<Result<_>>()?, input.weights().map(<[_]>::to_vec));
        Self::from_parts(input, priority, edges, weights.unwrap_or_default())
    }

    /// The edges of the input that were kept. If the input has a matrix, they are those of the PMFG.
    pub fn kept_edges(&self) -> &[EdgeId] {
        &self.edges
    }

    /// The subgraph, with the labels of the input.
    pub fn kept(&self) -> LabeledGraph {
        let kept = LabeledGraph::new(self.kept.clone()).with_labels(self.input.labels().clone());
        kept.expect("the subgraph has all the vertices")
    }

    /// The number of edges, or of pairs of a matrix, that were not kept.
    pub fn dropped_count(&self) -> usize {
        let (side, edges) = (self.kept.vertex_count(), self.input.graph().edge_count());
        let tried = self.input.matrix().map_or(edges, |_| side * side.saturating_sub(1) / 2);
        tried.saturating_sub(self.kept.edge_count())
    }
}

impl Answer for Subgraph {
    /// It checks that the subgraph is planar, and that no dropped edge could be added when its turn
    /// came. Where the second check would take too long, it checks maximality instead, and warns.
    fn verify(&self, host: &mut dyn Host) -> Result {
        let (graph, order) = (self.input.graph(), self.priority.order(&self.weights));
        let (kept, dropped) = (self.edges.len() as u64, self.dropped_count() as u64);
        let steps = (graph.vertex_count() as u64 + kept) * kept.min(dropped);
        let watch = || host.proceed(format_args!("checking the order"));
        let verdict = if let Some(matrix) = similarities(&self.input, self.priority)? {
            planarize::check_greedy_pmfg_with(&matrix, &self.kept, watch)
        } else if steps <= MOST_CHECK_STEPS {
            planarize::check_greedy_subgraph_with(graph, order, &self.edges, watch)
        } else {
            let warning = "the graph is too large to check the greedy order; \
                the subgraph is only checked to be planar and maximal";
            host.remark(Remark::Warning, warning.into());
            planarize::check_planar_subgraph(graph, &self.edges)
        };
        verdict.map_err(|flaw| match flaw {
            SubgraphFlaw::Unchecked(error) => Error::misuse(error),
            flaw => Error::unsound(flaw),
        })
    }

    fn put_json(&self, out: &mut Object) {
        out.put("labels", self.input.labels());
        out.put("kept", self.kept.all_ends()).put("dropped", self.dropped_count());
        if self.priority != Priority::Input {
            out.put("weights", array(self.edges.iter().map(|edge| self.weights[edge.index()])));
        }
    }

    fn text(&self) -> String {
        format!("edges kept: {}, dropped: {}", self.kept.edge_count(), self.dropped_count())
    }
}

/// The edges of a PMFG, and their weights.
fn weighed(kept: &Graph, matrix: &Similarities<f64>) -> (Vec<EdgeId>, Vec<f64>) {
    kept.edges().map(|(edge, [u, v])| (edge, matrix.weight(u, v))).unzip()
}

/// The matrix of the input, if it has one.
fn similarities(input: &LabeledGraph, priority: Priority) -> Result<Option<Similarities<'_, f64>>> {
    let Some(entries) = input.matrix() else { return Ok(None) };
    let matrix = Similarities::new(entries, input.graph().vertex_count())
        .map_err(|error| refusal(error, input))?;
    Ok(Some(if priority == Priority::LightestFirst { matrix.lightest_first() } else { matrix }))
}

/// Names an entry as a spreadsheet would, from 1, and by its labels.
fn refusal(error: PlanarizeError, input: &LabeledGraph) -> Error {
    let entry = |row: usize, column: usize| {
        let [u, v] = [row, column].map(|place| input.labels().get(VertexId::new(place as u32)));
        let value = input.matrix().unwrap_or_default()[row * input.graph().vertex_count() + column];
        format!("row {}, column {} (vertices {u} and {v}) has {value}", row + 1, column + 1)
    };
    Error::misuse(match error {
        PlanarizeError::NanEntry { row, column } => entry(row, column),
        PlanarizeError::NotSymmetric { row, column } => format!(
            "the matrix is not symmetric: {}, but {}; to use their mean, average the matrix with its transpose",
            entry(row, column),
            entry(column, row)
        ),
        other => other.to_string(),
    })
}
