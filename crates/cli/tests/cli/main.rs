//! The program, run as its users run it.

mod check;
mod convex;
mod diagrams;
mod files;
#[cfg(target_os = "linux")]
mod free_lists;
mod graphs;
mod large;
mod layout;
mod memory_gauge;
mod planar_subgraph;
mod realize;
mod refine;
#[cfg(unix)]
mod signals;
mod streams;
mod support;
mod tables;
