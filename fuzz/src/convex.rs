//! Both answers about convex shapes pass their checkers, and no shape is missed.

use crate::choices::Choices;
use orthohedra::Skeleton;
use orthohedra::convex::{self, Convexity, Outcome, Undecided, check_refutation, check_shape};
use orthohedra::geometry::check_polyhedron;
use orthohedra::refine::{self, Goal, check_refinement};
use orthohedra_generate::Family;
use std::ops::ControlFlow;

/// The `convex` target.
pub fn run(bytes: &[u8]) {
    let mut choices = Choices::new(bytes);
    let sample = choices.sample(Family::POLYHEDRA, 72);
    let skeleton = Skeleton::from_rotation(sample.rotation().unwrap()).unwrap();
    let convexity = choices.pick(&Convexity::ALL);
    let options = convex::Options::new(convexity).effort(16 * choices.below(256) as u64);
    let problem = skeleton.convex_problem(options.keep_faces(choices.coin())).unwrap();
    match problem.solve().into_outcome() {
        Outcome::Convex(shape) => {
            check_shape(&problem, &shape).unwrap();
            let search = refine::Options::new(Goal::Small).keep_convex(convexity);
            let search = search.effort(16 * choices.below(256) as u64).seed(choices.seed());
            let refined = refine::refine(&shape, search).unwrap();
            check_refinement(&shape, search, refined.polyhedron()).unwrap();

            // A search from another embedding must not refute what has just been found.
            let other = Skeleton::new(sample.graph()).unwrap().convex_problem(options).unwrap();
            assert!(!matches!(other.solve().outcome(), Outcome::NotConvex(_)));
        }
        Outcome::NotConvex(proof) => check_refutation(&problem, &proof).unwrap(),
        Outcome::Undecided(cause) => assert_eq!(cause, Undecided::EffortSpent),
    }
    let nearly = skeleton.nearly_convex(choices.below(64) as u64, |_| ControlFlow::Continue(()));
    nearly.inspect(|shape| _ = check_polyhedron(shape).unwrap());
}
