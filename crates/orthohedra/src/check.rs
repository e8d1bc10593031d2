//! The checkers for a polyhedron and for a refusal. They share no code with the algorithms that
//! produce those answers. A checker that called the library's own search, components or bipartition
//! would repeat any bug in them.

mod realization;
mod refusal;

pub use realization::{RealizationFlaw, check_realization};
pub use refusal::{RefusalFlaw, check_refusal};
