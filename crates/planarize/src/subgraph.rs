//! Greedy maximal planar subgraphs: each edge in turn is kept if the graph stays planar.

mod check;
mod greedy;
mod heaviest;
mod matrix;
mod symmetry;

pub use check::{
    SubgraphFlaw, check_greedy_pmfg, check_greedy_pmfg_with, check_greedy_subgraph,
    check_greedy_subgraph_with, check_planar_subgraph, check_pmfg,
};
pub(crate) use greedy::keep_in_order;
pub use greedy::{Order, PlanarSubgraph, maximal_planar_subgraph, maximal_planar_subgraph_with};
pub use matrix::{Similarities, Weight, pmfg, pmfg_with};
