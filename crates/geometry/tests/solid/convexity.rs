//! The test of convexity, against lines and planes through a set of cubes.

use crate::voxels::{Voxels, block, outlines, weld};
use orthohedra_geometry::{Convexity, Point, check_convexity, check_polyhedron, convexity_of};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::BTreeMap;

/// Whether all lines or planes along these axes meet the solid in one piece, if at all. The solid is
/// taken as the points of the closed cubes on a grid of half the step.
fn is_in_one_piece(voxels: &Voxels, along: &[usize]) -> bool {
    let mut sections = BTreeMap::<Point, Voxels>::new();
    for point in voxels.iter().flat_map(|cube| block(cube.map(|x| 2 * x), cube.map(|x| 2 * x + 3)))
    {
        let place = [0, 1, 2].map(|axis| if along.contains(&axis) { 0 } else { point[axis] });
        sections.entry(place).or_default().insert(point);
    }
    sections.into_values().all(|mut section| {
        let mut open = Vec::from_iter(section.pop_first());
        while let Some(point) = open.pop() {
            for (axis, step) in along.iter().flat_map(|&axis| [(axis, -1), (axis, 1)]) {
                let mut next = point;
                next[axis] += step;
                open.extend(section.take(&next));
            }
        }
        section.is_empty()
    })
}

#[test]
fn both_definitions_agree_with_the_cubes() {
    let brick = ([0..3, 0..3, 0..3], [1..4, 1..4, 1..4]);
    let (bricks, runner) = (prop::collection::vec(brick, 2..5), &mut TestRunner::deterministic());
    let mut counts = BTreeMap::new();
    // Two towers on a slab: in opposite corners, and so that one line grazes both.
    let towers = [1, 2]
        .map(|side| vec![([0; 3], [3, 3, 1]), ([0, 0, 1], [side, 1, 1]), ([2, 2, 1], [1; 3])]);
    for bricks in (0..300).map(|_| bricks.new_tree(runner).unwrap().current()).chain(towers) {
        let cubes =
            |&(low, sides): &(Point, Point)| block(low, [0, 1, 2].map(|at| low[at] + sides[at]));
        let voxels: Voxels = bricks.iter().flat_map(cubes).collect();
        let Some(shape) = outlines(&voxels).map(weld).filter(|it| check_polyhedron(it).is_ok())
        else {
            continue;
        };
        let lines = (0..3).all(|axis| is_in_one_piece(&voxels, &[axis]));
        let planes = lines && (0..3).all(|axis| is_in_one_piece(&voxels, &[axis, (axis + 1) % 3]));
        let expected = lines.then_some(if planes { Convexity::Planes } else { Convexity::Lines });
        assert_eq!(convexity_of(&shape), expected, "{bricks:?}");
        assert_eq!(Convexity::ALL.map(|it| check_convexity(&shape, it).is_ok()), [lines, planes]);
        *counts.entry(expected).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 3, "{counts:?}");
}
