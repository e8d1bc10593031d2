//! The checkers. Each tests a definition by flood fill, counting and comparison, and calls none of
//! the algorithms.

mod blocks;
mod cuts;
mod dual;
mod flaw;
mod spheres;
#[cfg(test)]
mod tests;

pub use blocks::check_block_tree;
pub use cuts::{check_obstacles, check_odd_roots, check_parity, check_separating_triangles};
pub use dual::{check_dual, check_two_edge_cut};
pub use flaw::TriangulationFlaw;
