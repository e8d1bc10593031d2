//! The checker, the skeleton, the triangulation and the step to xyz polyhedra.

mod convexity;
mod flaws;
#[cfg(feature = "serde")]
mod saved;
mod scrambled;
mod shapes;
mod skeleton;
mod triangles;
mod voxels;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
