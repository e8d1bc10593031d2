//! The graphs on which the tests compare each fast path for small graphs with the general
//! algorithm.

use alloc::vec::Vec;
use orthohedra_formats::{ReadOptions, Reader};
use orthohedra_generate::Family;
use orthohedra_graph::toolkit::Random;
use orthohedra_graph::{Graph, Lists, Rotation};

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

/// Every cubic rotation system on two or four vertices, and a sample of larger ones. They have
/// loops, double edges, odd cycles, handles and several components.
pub(crate) fn any_cubic() -> Vec<Rotation> {
    let (mut random, mut all) = (Random::new(1), Vec::new());
    for (count, pairings) in [(2, 15), (4, 10_395), (6, 5_000), (8, 5_000), (84, 100)] {
        for number in 0..pairings {
            // Vertex v has the slots 3v, 3v + 1 and 3v + 2, and each edge joins two slots.
            let (mut open, mut rest, mut pairs) =
                (Vec::from_iter(0..3 * count), number, Vec::new());
            while let Some(slot) = open.pop() {
                let choice = if count <= 4 { rest % open.len() } else { random.below(open.len()) };
                rest /= open.len();
                pairs.push([slot, open.remove(choice)]);
            }
            let graph = Graph::from_edges(pairs.iter().map(|&[a, b]| (a / 3, b / 3))).unwrap();
            let mut darts = Vec::from_iter(pairs.as_flattened().iter().zip(graph.darts()));
            darts.sort_unstable();
            let lists = darts.chunks(3).map(|three| three.iter().map(|&(_, dart)| dart));
            all.push(Rotation::new(&graph, Lists::from_iter(lists)).unwrap());
        }
    }
    all
}
