#![doc = include_str!("../README.md")]

mod check;
mod compact;
mod formula;
mod options;
mod problem;
mod refutation;
mod regions;
mod search;
mod structure;
#[cfg(test)]
mod tests;

pub use check::{RefutationFlaw, ShapeFlaw, check_refutation, check_shape};
pub use formula::Cnf;
pub use options::Options;
pub use orthohedra_geometry::{Convexity, Polyhedron, PolyhedronFlaw};
pub use problem::{ConvexError, Problem};
pub use refutation::Refutation;
pub use search::{Decision, Outcome, Progress, Undecided};
