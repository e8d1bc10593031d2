//! The crate as its users see it.

mod brute_force;
mod random;
mod support;
