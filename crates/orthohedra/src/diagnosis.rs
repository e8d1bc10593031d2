//! Finding the first reason why a graph is not cubic, bipartite and planar.
//!
//! This code runs only after a failure. For a valid graph, colouring the dual tests all of these
//! properties at once.

use crate::{Graph, Refusal};
use alloc::boxed::Box;
use orthohedra_graph::{Bipartition, Components};

pub(crate) fn diagnose(graph: &Graph) -> Result<(), Refusal> {
    if graph.vertex_count() == 0 {
        return Err(Refusal::Empty);
    }
    graph.test_simple().map_err(Refusal::NotSimple)?;
    if let Some((vertex, &degree)) = graph.degrees().iter().find(|&(_, &degree)| degree != 3) {
        return Err(Refusal::NotCubic { vertex, degree: degree as usize });
    }
    if let &[one, other, ..] = Components::new(graph).representatives() {
        return Err(Refusal::Disconnected([one, other]));
    }
    Bipartition::new(graph).map_err(Refusal::NotBipartite)?;
    orthohedra_planar::embed(graph).map_err(|witness| Refusal::NotPlanar(Box::new(witness)))?;
    Ok(())
}
