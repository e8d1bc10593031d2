//! A fast path for the coordinates of a corner polyhedron with up to 64 faces. A set of faces is
//! then a bit set in one machine word.
//!
//! The coordinates are the same longest-path lengths that [`layout`](crate::layout) computes. A
//! census builds millions of small shapes, so this version handles all three axes in two passes
//! over the vertices, and builds no adjacency lists.

use orthohedra_cover::{Bend, Labeling};
use orthohedra_eulerian::{Complex, NodeId};
use orthohedra_graph::{Axis, Table};

const MOST_NODES: usize = 64;

/// The coordinate of each node along its own axis, or `None` if there are too many.
pub(crate) fn levels(complex: &Complex, labeling: &Labeling) -> Option<Table<NodeId, i32>> {
    if complex.node_count() > MOST_NODES {
        return None;
    }
    // The remainder changes no value, but lets the compiler omit the bounds checks.
    let corner = |blue, axis| complex.corner(blue, axis).index() % MOST_NODES;
    let only_if = |wanted: bool, set: u64| set * u64::from(wanted);

    // A face lies above all faces of its axis that reach it in two arcs of the axis's DAG: one arc
    // at a concave vertex, and one at a convex vertex.
    let (mut of_axis, mut met_at_concave) = ([0; 3], [0; MOST_NODES]);
    for (blue, bend) in labeling.bends() {
        let corners = Axis::ALL.iter().fold(0, |set, &axis| set | 1 << corner(blue, axis));
        for axis in Axis::ALL {
            of_axis[axis] |= 1 << corner(blue, axis);
            met_at_concave[corner(blue, axis)] |= only_if(bend == Bend::Concave, corners);
        }
    }
    let mut below = [0; MOST_NODES];
    for (blue, bend) in labeling.bends() {
        for axis in Axis::ALL {
            let met = met_at_concave[corner(blue, axis.next())]
                | met_at_concave[corner(blue, axis.previous())];
            below[corner(blue, axis)] |= only_if(bend == Bend::Convex, met & of_axis[axis]);
        }
    }

    // Each round raises by one the faces that lie above a face raised in the round before.
    let mut levels = Table::filled(complex.node_count(), 0);
    let mut rising = u64::MAX;
    while rising != 0 {
        let risen = core::mem::take(&mut rising);
        for (level, below) in levels.values_mut().iter_mut().zip(&below).rev() {
            let rises = below & risen != 0;
            *level += i32::from(rises);
            rising = 2 * rising + u64::from(rises);
        }
    }
    Some(levels)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::coordinates;
    use crate::planes::Spacing;
    use crate::threads::Threads;
    use orthohedra_cover::{Triangulation, covers};
    use orthohedra_formats::{ReadOptions, Reader};
    use orthohedra_generate::Family;

    /// Compares the first covers of the first odd roots, and returns how many those were.
    fn compare(triangulation: &Triangulation, most: usize) -> usize {
        let (complex, mut count) = (triangulation.complex(), 0);
        for root in triangulation.odd_roots().into_iter().take(most) {
            let rooted = triangulation.rooted_at(root).unwrap();
            for cover in covers(&rooted).take(most) {
                let labeling = Labeling::from_cover(&rooted, &cover).unwrap();
                let general =
                    coordinates(&rooted, &labeling, &[], Spacing::Shared, Threads::default());
                assert_eq!(levels(complex, &labeling), Some(general).filter(|all| all.len() <= 64));
                count += 1;
            }
        }
        count
    }

    #[test]
    fn levels_are_the_longest_paths_of_every_small_corner_polyhedron() {
        let bytes = &include_bytes!("../tests/fixtures/three-connected.planar_code")[..];
        let inputs = Reader::new(bytes, &ReadOptions::default()).unwrap();
        let all =
            inputs.map(|input| Triangulation::new(input.unwrap().rotation().unwrap()).unwrap());
        assert!(
            all.map(|triangulation| compare(&triangulation, usize::MAX)).sum::<usize>() > 5_000
        );
    }

    #[test]
    fn levels_are_the_longest_paths_up_to_their_limit_and_beyond() {
        for family in [Family::Prism, Family::FourConnected] {
            for size in 30..140 {
                let sample = family.generate(size, size as u64).unwrap().shuffled(1);
                assert!(compare(&Triangulation::new(sample.rotation().unwrap()).unwrap(), 2) > 0);
            }
        }
    }
}
