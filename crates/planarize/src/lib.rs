#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod error;
mod incremental;
mod planarization;
mod random;
mod subgraph;
mod watch;

pub use error::{MAX_VERTICES, PlanarizeError};
pub use incremental::IncrementalPlanarity;
pub use planarization::{
    Options, Planarization, PlanarizationFlaw, check_planarization, planarize, planarize_with,
};
pub use subgraph::{
    Order, PlanarSubgraph, Similarities, SubgraphFlaw, Weight, check_greedy_pmfg,
    check_greedy_pmfg_with, check_greedy_subgraph, check_greedy_subgraph_with,
    check_planar_subgraph, check_pmfg, maximal_planar_subgraph, maximal_planar_subgraph_with, pmfg,
    pmfg_with,
};

pub use orthohedra_graph::{Dart, DartId, EdgeId, Graph, GraphError, IdMap, Translate, VertexId};
pub use orthohedra_planar::{Embedding, EmbeddingFlaw, Kuratowski};
