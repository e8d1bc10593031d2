//! The program, run as its users run it.

mod check;
mod files;
mod graphs;
mod realize;
mod streams;
mod support;
