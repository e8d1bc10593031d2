//! Turns the JSON of an earlier answer back into that answer, so that its checker can judge it.

mod drawing;
mod graphs;
mod shapes;

pub(crate) use shapes::Solid;

use crate::caller::{Caller, rejected, worded};
use crate::options::Options;
use orthohedra_answers::{Answer, Error, Graph, LabeledGraph, VertexId};
use serde::Deserialize;
use serde::de::DeserializeOwned;

type Result<T> = std::result::Result<T, String>;

/// Runs the checker on `json`, which claims to be the answer to `question` about `input`.
pub(crate) fn verify(
    question: &str,
    json: &str,
    input: LabeledGraph,
    options: &Options,
    mut host: &Caller,
) -> Result<()> {
    #[derive(Deserialize)]
    struct Labeled {
        labels: Vec<String>,
    }
    let Labeled { labels } = parsed(json)?;
    if !input.labels().iter().map(|label| label.to_string()).eq(labels) {
        return Err(rejected("the result is about a graph with other vertices"));
    }
    let verdict: std::result::Result<(), Error> = match question {
        "embed" => graphs::planarity(parsed(json)?, input)?.verify(&mut host),
        "spqr" => graphs::decomposition(parsed(json)?, input)?.verify(&mut host),
        "stNumbering" => graphs::numbering(parsed(json)?, input)?.verify(&mut host),
        "planarSubgraph" | "pmfg" => {
            graphs::subgraph(parsed(json)?, input, options.priority())?.verify(&mut host)
        }
        "classify" => shapes::classification(json, input)?.verify(&mut host),
        "realize" => shapes::shape(json, input, &options.realize()?, host)?.verify(&mut host),
        "layout" => drawing::drawing(parsed(json)?, &input, options)?.verify(&mut host),
        _ => return Err(format!("the answer to {question} holds no evidence")),
    };
    verdict.map_err(worded)
}

fn parsed<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| {
        // The line and the column are those of a text that the caller has never seen.
        let cause = error.to_string();
        rejected(cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause))
    })
}

fn vertex(graph: &Graph, index: u32) -> Result<VertexId> {
    match (index as usize) < graph.vertex_count() {
        true => Ok(VertexId::new(index)),
        false => Err(rejected(format_args!("the graph has no vertex {index}"))),
    }
}

fn vertices(graph: &Graph, indices: &[u32]) -> Result<Vec<VertexId>> {
    indices.iter().map(|&index| vertex(graph, index)).collect()
}

fn pairs(graph: &Graph, indices: &[[u32; 2]]) -> Result<Vec<[VertexId; 2]>> {
    Ok(vertices(graph, indices.as_flattened())?.as_chunks().0.to_vec())
}

/// Rejects the answer unless a member that follows from the others has the right value.
fn require(is_right: bool, member: &str) -> Result<()> {
    is_right.then_some(()).ok_or_else(|| rejected(format_args!("the member {member} is wrong")))
}
