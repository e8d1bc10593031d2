//! The `orthohedra` program.

fn main() {}
