//! Drawing any graph in the plane with few crossings, each of which becomes a vertex.
//!
//! Each nonplanar block is reduced to its [`kernel`] and drawn separately. The [`search`] starts
//! from a maximal planar subgraph, and inserts the other edges along shortest paths in the [`dual`]
//! graph. It then reinserts stars, and finally reinserts crossed edges along [`optimal`] routes.
//! The drawing that it edits is a [`sketch`].

mod answer;
mod check;
mod dual;
mod edit;
mod kernel;
mod optimal;
mod order;
mod search;
mod sketch;
mod whole;

pub use answer::Planarization;
pub use check::{PlanarizationFlaw, check_planarization};
pub use whole::{Options, planarize, planarize_with};
