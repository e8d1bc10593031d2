//! Every answer of the crate, held against its checker, brute force and published counts.

mod augment;
mod census;
mod drawing;
mod editing;
mod embedding;
mod large;
mod model;
mod parts;
#[cfg(feature = "serde")]
mod saved;
mod support;
mod witness;
mod workspace;
