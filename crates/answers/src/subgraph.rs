//! A greedy maximal planar subgraph, and the planar maximally filtered graph (PMFG) of a matrix.

use crate::error::{Error, Result};
use crate::json::Object;
use crate::{Advice, Answer, Graph, Host, LabeledGraph, Message, VertexId};
use orthohedra_graph::EdgeId;
use orthohedra_planarize::{
    Order, PlanarizeError, Similarities, check_planar_subgraph, check_pmfg,
    maximal_planar_subgraph_with, pmfg_with,
};

/// The order in which the edges are tried.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether the heaviest edges come first. Otherwise the edges keep the input's order.
    pub by_weight: bool,
}

/// The edges that were kept, in the order in which they were tried.
pub struct Subgraph {
    input: LabeledGraph,
    kept: Graph,
    source: Source,
}

enum Source {
    /// The edges of the input that were kept, and the weights of all its edges if they gave the order.
    Edges(Vec<EdgeId>, Option<Vec<f64>>),
    /// All pairs of the input's matrix, and the weights of those that were kept.
    Matrix(Vec<f64>),
}

impl Subgraph {
    /// Keeps each edge that leaves the graph planar. If the input has a matrix, this is its PMFG.
    /// It fails if weights are asked for and the input has none, or if the matrix is not symmetric.
    pub fn new(input: LabeledGraph, options: &Options, host: &mut dyn Host) -> Result<Self> {
        let watch = || host.proceed(format_args!("trying the edges"));
        if let Some(entries) = input.matrix() {
            let matrix = similarities(entries, &input)?;
            let kept =
                pmfg_with(&matrix, watch).map_err(|error| refusal(error, entries, &input))?;
            let weights = kept.edges().map(|(_, [u, v])| matrix.weight(u, v)).collect();
            return Ok(Self { input, kept, source: Source::Matrix(weights) });
        }
        let weights = options.by_weight.then(|| input.weights().unwrap_or_default());
        if weights.is_some_and(|weights| weights.len() < input.graph().edge_count()) {
            let message = Message::advising("the edges have no weights", Advice::IgnoreWeights);
            return Err(Error::Misuse(message));
        }
        let order = weights.map_or(Order::Input, Order::HeaviestFirst);
        let found =
            maximal_planar_subgraph_with(input.graph(), order, watch).map_err(Error::misuse)?;
        let source = Source::Edges(found.kept().to_vec(), weights.map(<[_]>::to_vec));
        Ok(Self { kept: found.graph().clone(), input, source })
    }

    /// An answer that was found earlier: the edges that were kept, and the weights of all edges if
    /// they gave the order. It fails if an edge is unknown, or if an edge has no weight.
    pub fn from_parts(
        input: LabeledGraph,
        edges: Vec<EdgeId>,
        weights: Option<Vec<f64>>,
    ) -> Result<Self> {
        let all = input.graph().all_ends();
        let ends = edges.iter().map(|edge| all.get(edge.index()).copied()).collect::<Option<_>>();
        let ends =
            ends.filter(|_| weights.as_ref().is_none_or(|weights| weights.len() == all.len()));
        let ends = ends.ok_or_else(|| Error::misuse("the edges or weights are not the graph's"))?;
        let kept = Graph::from_ends(input.graph().vertex_count(), ends).map_err(Error::misuse)?;
        Ok(Self { input, kept, source: Source::Edges(edges, weights) })
    }

    /// The subgraph, with the labels of the input.
    pub fn kept(&self) -> LabeledGraph {
        let kept = LabeledGraph::new(self.kept.clone()).with_labels(self.input.labels().clone());
        kept.expect("the subgraph has all the vertices")
    }

    /// The number of edges, or of pairs of a matrix, that were not kept.
    pub fn dropped_count(&self) -> usize {
        let side = self.kept.vertex_count();
        let tried = match self.source {
            Source::Edges(..) => self.input.graph().edge_count(),
            Source::Matrix(_) => side * side.saturating_sub(1) / 2,
        };
        tried.saturating_sub(self.kept.edge_count())
    }
}

impl Answer for Subgraph {
    fn verify(&self) -> Result {
        match &self.source {
            Source::Edges(edges, _) => {
                check_planar_subgraph(self.input.graph(), edges).map_err(Error::unsound)
            }
            Source::Matrix(_) => {
                let matrix = similarities(self.input.matrix().unwrap_or_default(), &self.input)?;
                check_pmfg(&matrix, &self.kept).map_err(Error::unsound)
            }
        }
    }

    fn put_json(&self, out: &mut Object) {
        out.put("labels", self.input.labels());
        out.put("kept", self.kept.all_ends()).put("dropped", self.dropped_count());
        match &self.source {
            Source::Edges(_, None) => out,
            Source::Edges(edges, Some(all)) => {
                out.put("weights", crate::json::array(edges.iter().map(|edge| all[edge.index()])))
            }
            Source::Matrix(weights) => out.put("weights", &weights[..]),
        };
    }

    fn text(&self) -> String {
        format!("edges kept: {}, dropped: {}", self.kept.edge_count(), self.dropped_count())
    }
}

fn similarities<'a>(entries: &'a [f64], input: &LabeledGraph) -> Result<Similarities<'a, f64>> {
    Similarities::new(entries, input.graph().vertex_count())
        .map_err(|error| refusal(error, entries, input))
}

/// Names an entry as a spreadsheet would, from 1, and by its labels.
fn refusal(error: PlanarizeError, entries: &[f64], input: &LabeledGraph) -> Error {
    let entry = |row: usize, column: usize| {
        let [u, v] = [row, column].map(|place| input.labels().get(VertexId::new(place as u32)));
        let value = entries[row * input.graph().vertex_count() + column];
        format!("row {}, column {} (vertices {u} and {v}) has {value}", row + 1, column + 1)
    };
    Error::misuse(match error {
        PlanarizeError::NanEntry { row, column } => entry(row, column),
        PlanarizeError::NotSymmetric { row, column } => {
            format!(
                "the matrix is not symmetric: {}, but {}",
                entry(row, column),
                entry(column, row)
            )
        }
        other => other.to_string(),
    })
}
