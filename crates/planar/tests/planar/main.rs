//! Every answer of the crate, held against its checker, brute force and published counts.

mod augment;
mod census;
mod drawing;
mod embedding;
mod large;
mod support;
mod witness;
