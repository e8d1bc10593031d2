//! Decides what the rows and columns of a table mean. A table is read in three steps:
//!
//! 1. [`guess`] describes the table from its first rows and the caller's options. The description
//!    is a plain value, a [`plan`].
//! 2. [`doubt`] refuses the plans that make no sense, or that have an equally good alternative.
//! 3. The modules of the edge list and of the matrix hold every row to the plan.

mod column;
pub(super) mod doubt;
pub(super) mod entry;
pub(super) mod guess;
pub(super) mod plan;
pub(super) mod point_zero;
