//! The checker against the voxel model, on polyhedra whose faces were moved to other planes.

use crate::seeded;
use crate::shapes::{comb, moved, solids};
use crate::voxels::{bounds_its_voxels, rings};
use orthohedra_geometry::{
    Class, FaceId, Point, Polyhedron, PolyhedronFlaw, XyzError, check_polyhedron, to_xyz,
};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;
use std::collections::BTreeSet;

/// Moves one face to another plane, old or new, and closes the gaps between the planes.
fn scramble(solid: &Polyhedron, face: Index, plane: Index) -> Polyhedron {
    let mut points: Vec<Point> = solid.points().iter().map(|p| p.map(|c| 2 * c + 1)).collect();
    let corners = &solid.faces()[FaceId::new(face.index(solid.faces().len()) as u32)];
    let [p, q, r] = [0, 1, 2].map(|at| solid.point(corners[at]));
    let axis = (0..3).find(|&axis| p[axis] == q[axis] && q[axis] == r[axis]).unwrap();
    let plane = plane.index(2 * solid.bounds()[1][axis] as usize + 3) as i32;
    corners.iter().for_each(|vertex| points[vertex.index()][axis] = plane);
    let planes = [0, 1, 2].map(|axis| points.iter().map(|p| p[axis]).collect::<BTreeSet<_>>());
    let rank = |p: &Point| [0, 1, 2].map(|axis| planes[axis].range(..p[axis]).count() as i32);
    Polyhedron::new(points.iter().map(rank).collect(), solid.faces().clone()).unwrap()
}

#[test]
fn the_checker_agrees_with_the_voxel_model() {
    let outcomes = RefCell::new(BTreeSet::new());
    let cases = (solids(), prop::collection::vec(any::<(Index, Index)>(), 150));
    let run = TestRunner::new(seeded(40)).run(&cases, |(mut solid, moves)| {
        for (face, plane) in moves {
            let scrambled = scramble(&solid, face, plane);
            let verdict = check_polyhedron(&scrambled);
            prop_assert_eq!(verdict.is_ok(), bounds_its_voxels(&scrambled), "{:?}", verdict);
            let step =
                i64::from(u32::MAX) / i64::from(*scrambled.bounds()[1].iter().max().unwrap());
            let stretch = |c: i32| (i64::from(i32::MIN) + i64::from(c) * step) as i32;
            prop_assert_eq!(check_polyhedron(&moved(&scrambled, |p| p.map(stretch))), verdict);
            let name = verdict.map_or_else(|flaw| format!("{flaw:?}"), |_| "Valid".into());
            outcomes.borrow_mut().insert(name.split('(').next().unwrap().to_owned());
            // Going on from shapes whose faces are still simple reaches the rarer flaws.
            if matches!(verdict, Ok(_) | Err(PolyhedronFlaw::EdgePiercesFace(..))) {
                solid = scrambled;
            }
        }
        Ok(())
    });
    run.unwrap();
    for outcome in ["Valid", "CollapsedEdge", "EdgesTouch", "FacesCross", "EdgePiercesFace"] {
        assert!(outcomes.borrow().contains(outcome), "no case was {outcome}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn each_class_follows_its_definition(solid in solids()) {
        let verdict = check_polyhedron(&solid).unwrap();
        let lines = |a: usize| -> BTreeSet<_> {
            solid.points().iter().map(|p| (p[a], p[(a + 1) % 3])).collect()
        };
        let is_xyz = (0..3).all(|axis| 2 * lines(axis).len() == solid.points().len());
        prop_assert_eq!(verdict.is(Class::Xyz), is_xyz);
        // A ring starts at a convex corner, so the turn there tells which way it looks.
        let looks_back = |ring: &&Vec<Point>| {
            let moves = |to: &Point| (0..3).find(|&axis| to[axis] != ring[0][axis]).unwrap();
            moves(&ring[1]) == (moves(&ring[ring.len() - 1]) + 1) % 3
        };
        prop_assert_eq!(verdict.is(Class::Corner), rings(&solid).iter().filter(looks_back).count() == 3);
        if let Some(hidden) = verdict.hidden() {
            prop_assert_eq!(solid.point(hidden), solid.bounds()[0]);
        }
    }

    #[test]
    fn singly_intersecting_polyhedra_become_xyz(solid in solids()) {
        let shared = |f: FaceId, g: FaceId| {
            solid.faces()[f].iter().filter(|vertex| solid.faces()[g].contains(vertex)).count()
        };
        match to_xyz(&solid) {
            Ok(xyz) => {
                prop_assert!(check_polyhedron(&xyz).unwrap().is(Class::Xyz));
                prop_assert_eq!(xyz.faces(), solid.faces());
                prop_assert!(xyz.bounds()[1].iter().all(|&c| 4 * (c as usize) < xyz.points().len()));
            }
            Err(XyzError::NotSinglyIntersecting([f, g])) => prop_assert!(f != g && shared(f, g) > 2),
            Err(other) => prop_assert!(false, "{}", other),
        }
    }
}

#[test]
fn a_comb_with_coplanar_tips_is_simple_until_its_planes_part() {
    let comb = comb(12_500);
    assert_eq!(check_polyhedron(&comb).unwrap().class(), Class::Simple);
    assert_eq!(check_polyhedron(&to_xyz(&comb).unwrap()).unwrap().class(), Class::Xyz);
}
