#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod anneal;
#[cfg(feature = "audit")]
mod audit;
mod check;
mod clock;
mod convex;
mod measures;
mod mesh;
mod metropolis;
mod options;
mod plan;
mod record;
mod relaxed;
mod report;
mod search;
mod shape;
mod sightlines;
mod starts;
mod strict;

#[cfg(feature = "audit")]
pub use audit::{MoveFlaw, audit_moves};
pub use check::{RefinementFlaw, check_refinement};
pub use clock::Progress;
pub use measures::Measures;
pub use options::{Goal, Options};
pub use orthohedra_geometry::{Class, Convexity, Polyhedron, PolyhedronFlaw, Verdict};
pub use report::{Refinement, Report, Shortfall};
pub use search::{RefineError, refine, refine_among, refine_among_from, refine_with};
pub use starts::Draws;
