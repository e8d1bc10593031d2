//! The checkers. None of them calls the algorithm that it checks, or the depth-first search.

mod bipartition;
mod blocks;
mod components;

pub use bipartition::{BipartitionFlaw, OddCycleFlaw, check_bipartition, check_odd_cycle};
pub use blocks::{BlocksFlaw, check_blocks};
pub use components::{ComponentsFlaw, check_components};
