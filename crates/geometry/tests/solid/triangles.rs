//! Triangles must tile their face.

use crate::seeded;
use crate::shapes::{comb, moved, prism, solids};
use crate::voxels::{Voxels, outlines, weld};
use orthohedra_geometry::{FaceId, Polyhedron, PolyhedronFlaw, VertexId, triangulate};
use proptest::prelude::*;
use std::collections::BTreeSet;

/// Triangles that are all wound as the face is, and whose sides cancel to its boundary, tile it.
fn assert_tiles(polyhedron: &Polyhedron) {
    let sides = |ring: &[VertexId]| -> Vec<_> {
        ring.iter().copied().zip(ring.iter().copied().cycle().skip(1)).collect()
    };
    let area = |ring: &[VertexId]| -> i128 {
        let cross = |(u, v): (VertexId, VertexId)| -> i128 {
            let [p, q] = [u, v].map(|vertex| polyhedron.point(vertex).map(i128::from));
            (0..3).map(|a| p[a] * q[(a + 1) % 3] - q[a] * p[(a + 1) % 3]).sum()
        };
        sides(ring).into_iter().map(cross).sum()
    };
    for (face, triangles) in triangulate(polyhedron).unwrap().iter() {
        let corners = &polyhedron.faces()[face];
        let (sign, mut boundary) = (area(corners).signum(), BTreeSet::new());
        assert_eq!(triangles.len(), corners.len() - 2);
        for triangle in triangles {
            assert_eq!(area(triangle).signum(), sign);
            for (u, v) in sides(triangle) {
                assert!(boundary.remove(&(v, u)) || boundary.insert((u, v)));
            }
        }
        assert_eq!(boundary, sides(corners).into_iter().collect());
    }
}

#[test]
fn faces_of_100_000_corners() {
    let comb = comb(25_000);
    assert_tiles(&comb);
    assert_tiles(&moved(&comb, |[x, y, z]| [-x, y, z]));
    assert_tiles(&moved(&comb, |[x, y, z]| [y, x, z]));
}

#[test]
fn corners_on_one_diagonal_at_the_ends_of_the_range() {
    let at = |step: i64| (i64::from(i32::MIN) + step * (i64::from(u32::MAX) / 15)) as i32;
    let stairs =
        (0..15).flat_map(|step| [[at(15 - step), at(step)], [at(15 - step), at(step + 1)]]);
    assert_tiles(&prism(&stairs.chain([[at(0), at(15)], [at(0), at(0)]]).collect::<Vec<_>>()));
}

#[test]
fn a_tilted_face_is_refused() {
    let tilted = weld([vec![[1, 0, 0], [0, 1, 0], [0, 0, 1]]]);
    assert_eq!(triangulate(&tilted), Err(PolyhedronFlaw::TiltedFace(FaceId::new(0))));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_faces_of_solids(solid in solids()) {
        assert_tiles(&solid);
    }

    #[test]
    fn mazes(cells in prop::collection::vec([0..9, 0..9], 0..200)) {
        let mut maze = Voxels::new();
        for [x, y] in cells {
            maze.insert([x, y, 0]);
            match outlines(&maze) {
                Some(faces) => assert_tiles(&weld(faces)),
                None => drop(maze.remove(&[x, y, 0])),
            }
        }
    }
}
