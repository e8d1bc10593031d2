#![doc = include_str!("../README.md")]

mod dag;

pub use dag::{Dag, DirectedCycle};

pub use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, VertexId};
