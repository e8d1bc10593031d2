//! Polyhedra to test with.

use crate::voxels::{Voxels, block, outlines, weld};
use orthohedra_geometry::{Point, Polyhedron};
use proptest::prelude::*;

/// The boundary of some boxes with others cut away.
pub(crate) fn carved(added: &[[Point; 2]], removed: &[[Point; 2]]) -> Polyhedron {
    let cubes = |boxes: &[[Point; 2]]| -> Voxels {
        boxes.iter().flat_map(|&[low, high]| block(low, high)).collect()
    };
    weld(outlines(&(&cubes(added) - &cubes(removed))).unwrap())
}

pub(crate) fn cube() -> Polyhedron {
    carved(&[[[0; 3], [1; 3]]], &[])
}

/// The prism of height 1 over a counter-clockwise polygon.
pub(crate) fn prism(base: &[[i32; 2]]) -> Polyhedron {
    let top: Vec<_> = base.iter().map(|&[x, y]| [x, y, 1]).collect();
    let bottom = base.iter().rev().map(|&[x, y]| [x, y, 0]).collect();
    let walls = base.iter().zip(base.iter().cycle().skip(1));
    let walls = walls.map(|(&[x, y], &[u, v])| vec![[x, y, 0], [u, v, 0], [u, v, 1], [x, y, 1]]);
    weld([top, bottom].into_iter().chain(walls))
}

/// A comb whose teeth point along x, and whose tips all lie in one plane.
pub(crate) fn comb(teeth: i32) -> Polyhedron {
    let tooth = |y: i32| [[2, 2 * y], [2, 2 * y + 1], [1, 2 * y + 1], [1, 2 * y + 2]];
    let mut base: Vec<_> = (0..teeth).flat_map(tooth).collect();
    base.truncate(base.len() - 2);
    base.extend([[0, 2 * teeth - 1], [0, 0]]);
    prism(&base)
}

pub(crate) fn moved(polyhedron: &Polyhedron, to: impl FnMut(Point) -> Point) -> Polyhedron {
    let points = polyhedron.points().iter().copied().map(to).collect();
    Polyhedron::new(points, polyhedron.faces().clone()).unwrap()
}

/// The side of the cube in which [`solids`] lie.
const SIDE: i32 = 7;

/// Simple orthogonal polyhedra: boxes are added and cut away for as long as a sphere results.
pub(crate) fn solids() -> impl Strategy<Value = Polyhedron> {
    let edit = (any::<bool>(), [0..SIDE, 0..SIDE, 0..SIDE], [1..5, 1..5, 1..5]);
    prop::collection::vec(edit, 0..40).prop_map(|edits| {
        let mut voxels = block([1; 3], [SIDE - 2; 3]);
        let mut solid = weld(outlines(&voxels).unwrap());
        for (adds, low, size) in edits {
            let cubes = block(low, [0, 1, 2].map(|axis| SIDE.min(low[axis] + size[axis])));
            let edited = if adds { &voxels | &cubes } else { &voxels - &cubes };
            if let Some(sphere) = outlines(&edited).map(weld).filter(is_sphere) {
                (voxels, solid) = (edited, sphere);
            }
        }
        solid
    })
}

fn is_sphere(polyhedron: &Polyhedron) -> bool {
    let (faces, mut reached) = (polyhedron.faces(), vec![false; polyhedron.points().len()]);
    if 2 * faces.len() != reached.len() + 4 {
        return false;
    }
    reached[0] = true;
    for (_, corners) in faces.iter().cycle().take(faces.len().pow(2)) {
        if corners.iter().any(|vertex| reached[vertex.index()]) {
            corners.iter().for_each(|vertex| reached[vertex.index()] = true);
        }
    }
    !reached.contains(&false)
}
