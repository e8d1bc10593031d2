//! The graphs on which the tests compare each fast path for small graphs with the general
//! algorithm.

use alloc::vec::Vec;
use orthohedra_formats::{ReadOptions, Reader};
use orthohedra_generate::Family;
use orthohedra_graph::Rotation;

/// All 3-connected graphs up to 28 vertices with their mirror images, and each family in each size
/// up to 140.
pub(crate) fn small_and_at_the_limits() -> Vec<Rotation> {
    let bytes = &include_bytes!("../fixtures/three-connected.planar_code")[..];
    let inputs = Reader::new(bytes, &ReadOptions::default()).unwrap();
    let mut all = Vec::from_iter(inputs.map(|input| input.unwrap().rotation().unwrap().clone()));
    assert_eq!(all.len(), 297);
    all.extend(all.clone().iter().map(Rotation::mirrored));
    for family in Family::POLYHEDRA {
        for size in 20..=140 {
            let sample = family.generate(size, size as u64).unwrap().shuffled(size as u64);
            all.push(sample.rotation().unwrap().clone());
        }
    }
    all
}
