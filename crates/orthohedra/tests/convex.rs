//! Convex shapes of the generated families.
#![cfg(feature = "convex")]

use orthohedra::Skeleton;
use orthohedra::convex::{Convexity, Options, Outcome, check_refutation, check_shape};
use orthohedra::geometry::check_polyhedron;
use orthohedra_generate::Family;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::ops::ControlFlow;

const GLUED: &[Family] = &[Family::Mixed, Family::MixedXyz, Family::Chain, Family::Nested];

fn skeleton(family: Family, vertices: usize, seed: u64) -> Skeleton {
    Skeleton::new(family.generate(vertices, seed).unwrap().shuffled(seed).graph()).unwrap()
}

/// Whether there is a convex shape. The answer must pass its checker.
fn is_convex(skeleton: &Skeleton, options: Options) -> bool {
    let problem = skeleton.convex_problem(options).unwrap();
    let outcome = problem.solve().into_outcome();
    match &outcome {
        Outcome::Convex(shape) => {
            assert_eq!((check_shape(&problem, shape), shape.bounds()[0]), (Ok(()), [0; 3]))
        }
        Outcome::NotConvex(proof) => assert_eq!(check_refutation(&problem, proof), Ok(())),
        Outcome::Undecided(cause) => panic!("{cause}"),
    }
    matches!(outcome, Outcome::Convex(_))
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn answers_pass_their_checkers_and_agree_with_each_other(
        family in prop::sample::select(GLUED),
        vertices in 8..60usize,
        seed in 0..1000u64,
    ) {
        let skeleton = skeleton(family, vertices, seed);
        let [lines, planes] = Convexity::ALL.map(|it| is_convex(&skeleton, Options::new(it)));
        let kept = is_convex(&skeleton, Options::new(Convexity::Planes).keep_faces(true));
        prop_assert!(kept <= planes && planes <= lines);

        // The answer is about the graph, whichever embedding the search starts from.
        let sample = family.generate(vertices, seed).unwrap();
        let other = Skeleton::from_rotation(sample.rotation().unwrap()).unwrap();
        prop_assert_eq!(is_convex(&other, Options::new(Convexity::Planes)), planes);
    }

    #[test]
    fn a_nearly_convex_shape_is_a_polyhedron_with_the_same_faces(
        family in prop::sample::select(GLUED),
        vertices in 60..250usize,
        seed in 0..1000u64,
    ) {
        // So little effort makes most attempts fail, and leaves out large parts.
        let skeleton = skeleton(family, vertices, seed);
        let shape = skeleton.nearly_convex(100, |_| ControlFlow::Continue(())).unwrap();
        prop_assert!(check_polyhedron(&shape).is_ok() && shape.faces() == &skeleton.faces());
    }
}

#[test]
fn the_named_graphs_get_their_known_answers() {
    let answers =
        |family| Convexity::ALL.map(|it| is_convex(&skeleton(family, 0, 0), Options::new(it)));
    assert_eq!(answers(Family::NotConvex), [false, false]);

    assert_eq!(answers(Family::NotCorner), [true, true]);
}

#[cfg(feature = "refine")]
#[test]
fn refining_shrinks_a_convex_shape_and_keeps_it_convex() {
    use orthohedra::refine::{self, Goal, RefineError, RefinementFlaw, check_refinement};

    let mut gains = [0; 2];
    for (seed, convexity) in (0..6).zip(Convexity::ALL.into_iter().cycle()) {
        let skeleton = skeleton(Family::MixedXyz, 70, seed);
        let problem = skeleton.convex_problem(Options::new(convexity)).unwrap();
        let Outcome::Convex(start) = problem.solve().into_outcome() else { panic!("it has one") };
        let free = refine::Options::new(Goal::Small).effort(100_000).seed(seed);
        let options = free.keep_convex(convexity);
        let found = refine::refine(&start, options).unwrap();
        assert_eq!(check_refinement(&start, options, found.polyhedron()), Ok(()));
        gains[convexity as usize] += found.report().start().size() - found.report().result().size();
    }
    assert!(gains[0] > 0 && gains[1] > 0, "{gains:?}");

    let dented = skeleton(Family::NotConvex, 0, 0).realize().into_polyhedron();
    let options = refine::Options::new(Goal::Small).keep_convex(Convexity::Lines);
    assert_eq!(refine::refine(&dented, options), Err(RefineError::NotConvex(Convexity::Lines)));
    let flaw = RefinementFlaw::LostConvexity(Convexity::Lines);
    assert_eq!(check_refinement(&dented, options, &dented), Err(flaw));
}
