//! The crate as its users see it.

mod brute_force;
mod census;
#[cfg(feature = "planar")]
mod embeddings;
mod examples;
mod large;
mod random;
mod support;
