//! Every answer of the crate, held against its checker, brute force and published counts.

mod census;
mod support;
