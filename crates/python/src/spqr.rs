//! SPQR trees.

use crate::answer::{Output, present};
use crate::arrays::{Flat, lists, rows};
use crate::graph::Graph;
use crate::work::{run, value_error};
use orthohedra::spqr::{EdgePart, NodeId, NodeKind, SpqrForest};
use orthohedra::{EdgeId, VertexId};
use orthohedra_answers::spqr::Decomposition;
use pyo3::prelude::*;

/// The letter of each node and the bounds of its skeleton edges; their ends, and their links.
/// The link of a real edge is the edge of the graph. That of a virtual edge is negative: its twin,
/// with all bits flipped.
type Parts = (Flat<u8>, Flat, Flat, Flat<i32>);

/// The forest, and whether the graph is biconnected and triconnected.
#[pyfunction]
pub(crate) fn spqr(py: Python<'_>, graph: &Graph) -> PyResult<(Parts, bool, bool)> {
    let (graph, cost) = graph.share();
    run(py, cost, move || {
        let forest = SpqrForest::new(&graph);
        Ok((take_apart(&forest), forest.is_biconnected(), forest.is_triconnected()))
    })
}

fn take_apart(forest: &SpqrForest) -> Parts {
    let count = forest.skeleton_edge_count();
    let (mut ends, mut links) = (Vec::with_capacity(count), Vec::with_capacity(count));
    for node in forest.nodes() {
        ends.extend(node.edges().map(|edge| edge.ends().map(VertexId::get)));
        links.extend(node.edges().map(|edge| match edge.real() {
            Some(real) => real.get() as i32,
            None => !(edge.twin().unwrap_or(edge).id().get() as i32),
        }));
    }
    let letters = forest.nodes().map(|node| node.kind().name().as_bytes()[0]).collect();
    let bounds = Flat::bounds(forest.nodes().map(|node| node.edge_count()));
    (letters, bounds, Flat(ends.into_flattened()), Flat(links))
}

fn put_together(graph: &orthohedra::Graph, parts: Parts) -> PyResult<SpqrForest> {
    let (letters, bounds, ends, links) = parts;
    let part = |(place, (&[u, v], link)): (usize, (&[VertexId; 2], i32))| {
        let Ok(edge) = u32::try_from(link).map(EdgeId::new) else {
            return Ok(EdgePart::Virtual { ends: [u, v], pair: (place as u32).min(!link as u32) });
        };
        match graph.all_ends().get(edge.index()) {
            Some(&ends) if ends == [u, v] => Ok(EdgePart::Real(edge.forward())),
            Some(&ends) if ends == [v, u] => Ok(EdgePart::Real(edge.backward())),
            _ => Err(value_error(format_args!("skeleton edge {place} is not edge {edge}"))),
        }
    };
    let ends = ends.ids();
    let edges = rows(&ends)?.iter().zip(links.0).enumerate().map(part).collect::<PyResult<_>>()?;
    let kinds = letters.0.iter().map(|letter| match letter {
        b'S' => NodeKind::Series,
        b'P' => NodeKind::Parallel,
        _ => NodeKind::Rigid,
    });
    let skeletons = lists::<NodeId, EdgePart>(bounds, edges)?;
    let nodes = kinds.zip(skeletons.slices().map(|edges| edges.iter().copied()));
    SpqrForest::from_parts(graph, nodes).map_err(value_error)
}

#[pyfunction]
pub(crate) fn present_spqr(
    py: Python<'_>,
    graph: &Graph,
    parts: Parts,
    output: Output,
) -> PyResult<Vec<u8>> {
    present(py, graph, output, 8, |input, _| {
        let forest = put_together(input.graph(), parts)?;
        Ok(Decomposition::from_parts(input, forest))
    })
}
