//! What every search promises.

use crate::shapes::{any_shape, brick, cut_cube, example};
use orthohedra_geometry::{Class, PolyhedronFlaw, check_polyhedron};
use orthohedra_refine::*;
use proptest::prelude::*;
use std::ops::ControlFlow::{Break, Continue};

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn the_checker_accepts_every_result(
        shape in any_shape(8),
        goal in prop::sample::select(&[Goal::Small, Goal::Open][..]),
        effort in prop::sample::select(&[0, 1, 40, 2000, 20_000][..]),
        stretch in 1..4,
        seed: u64,
    ) {
        let shape = shape.map_points(|[x, y, z]| [stretch * x - 7, y, z]);
        let verdict = check_polyhedron(&shape).unwrap();
        for class in [Class::Simple, Class::Xyz, Class::Corner] {
            let options = Options::new(goal).effort(effort).seed(seed).keep(class);
            if !verdict.is(class) {
                prop_assert_eq!(refine(&shape, options), Err(RefineError::WrongClass(class)));
                continue;
            }
            let found = refine(&shape, options).unwrap();
            prop_assert_eq!(check_refinement(&shape, options, found.polyhedron()), Ok(()));
            prop_assert_eq!(Ok(found.verdict()), check_polyhedron(found.polyhedron()));
            let report = found.report();
            prop_assert_eq!(Ok(*report.start()), Measures::new(&shape));
            prop_assert_eq!(Ok(*report.result()), Measures::new(found.polyhedron()));
            prop_assert!(report.moves() <= effort && !report.was_stopped());
            let is_missed = goal == Goal::Open && report.result().hidden_share() > 0.05;
            prop_assert_eq!(report.shortfall().is_some_and(|it| it.hides_too_much()), is_missed);
        }
    }
}

#[test]
fn a_search_makes_a_shape_much_smaller_or_open() {
    let start = example();
    let small = refine(&start, Options::new(Goal::Small).effort(300_000)).unwrap();
    let open = refine(&start, Options::new(Goal::Open).effort(600_000)).unwrap();
    let (before, small) = (small.report().start(), small.report().result());
    assert!(2 * small.size() < before.size() && small.hidden_share() > 0.05);
    assert!(open.report().result().hidden_share() <= 0.05);
    assert!(open.report().result().size() < before.size());
}

/// The number is what this version gave on x86-64. Every machine must agree, and a change to the
/// search changes it.
#[test]
fn a_seed_gives_one_shape_on_every_machine() {
    let fingerprint = |seed| {
        let found = refine(&example(), Options::new(Goal::Open).effort(100_000).seed(seed));
        let points = found.unwrap().polyhedron().points().concat();
        points.iter().fold(0u64, |sum, &at| sum.wrapping_mul(1_000_003).wrapping_add(at as u64))
    };
    assert_ne!(fingerprint(1), fingerprint(0));
    assert_eq!(fingerprint(0), 15_549_810_013_068_206_410);
}

#[test]
fn a_stopped_search_gives_the_best_shape_so_far() {
    let start = example();
    for (goal, reports) in [(Goal::Small, 1), (Goal::Small, 3), (Goal::Open, 2), (Goal::Open, 5)] {
        let (options, mut seen) = (Options::new(goal).effort(400_000), Vec::new());
        let found = refine_with(&start, options, |progress| {
            seen.push(progress);
            if seen.len() == reports { Break(()) } else { Continue(()) }
        });
        let (found, last) = (found.unwrap(), seen[reports - 1]);
        check_refinement(&start, options, found.polyhedron()).unwrap();
        assert!(found.report().was_stopped() && seen.len() == reports);
        assert!(seen.is_sorted_by_key(Progress::moves) && last.effort() == 400_000);
        assert!(found.report().moves() < last.moves() + 5000);
        assert!(goal == Goal::Open || found.report().result().size() <= last.size());
    }
}

#[test]
fn an_aim_that_is_missed_is_reported() {
    let found = refine(&cut_cube([(0, true)]), Options::new(Goal::Open).effort(0)).unwrap();
    assert_eq!(
        found.report().shortfall().unwrap().to_string(),
        "the best open shape found hides 5.9% of its surface, more than the aim of 5%"
    );
}

#[test]
fn the_widest_shape_becomes_a_unit_cube() {
    for goal in [Goal::Small, Goal::Open] {
        let found = refine(&brick([[i32::MIN; 3], [i32::MAX; 3]]), Options::new(goal)).unwrap();
        assert_eq!(found.polyhedron(), &brick([[0; 3], [1; 3]]));
    }
}

#[test]
fn other_starts_are_used_and_checked() {
    let start = example();
    let options = Options::new(Goal::Small).effort(100_000);
    let among = |other: Polyhedron| {
        // Stop at once after the other start, so that no move helps.
        let watch = |now: Progress| if now.moves() > 0 { Break(()) } else { Continue(()) };
        refine_among(&start, |_| [other].into_iter(), options, watch)
    };
    let small = refine(&start, options.effort(400_000)).unwrap();
    let found = among(small.polyhedron().clone()).unwrap();
    assert!(found.report().result().size() <= small.report().result().size());
    assert_eq!(among(brick([[0; 3], [1; 3]])), Err(RefineError::OtherFaces));
    assert_eq!(among(brick([[1; 3], [0; 3]])), Err(PolyhedronFlaw::InsideOut.into()));
}

#[test]
fn only_a_large_shape_without_a_class_to_keep_needs_an_open_start() {
    let open = Options::new(Goal::Open);
    assert!(open.needs_open_start(321) && !open.needs_open_start(320));
    assert!(!open.keep(Class::Xyz).needs_open_start(321));
    assert!(!Options::new(Goal::Small).needs_open_start(321));
}
