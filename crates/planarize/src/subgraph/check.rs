//! The checkers of planar subgraphs. They use the static algorithms, never the incremental one.

mod addable;
mod ancestry;
mod faces;
mod greedy;
mod maximal;

pub use greedy::{
    check_greedy_pmfg, check_greedy_pmfg_with, check_greedy_subgraph, check_greedy_subgraph_with,
};
pub use maximal::{SubgraphFlaw, check_planar_subgraph, check_pmfg};
