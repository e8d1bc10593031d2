//! The public calls, on fixed polyhedra. The crate orthohedra tests them on generated graphs.

use super::{fixture, fixtures, problem, shape, stairs};
use crate::*;

use orthohedra_geometry::{Class, ConvexityFlaw, check_polyhedron};

use std::ops::ControlFlow;

#[test]
fn shapes_are_compacted_unless_an_xyz_polyhedron_is_wanted() {
    let (given, options) = (fixture("nested"), Options::new(Convexity::Lines));
    let [compact, apart] =
        [true, false].map(|it| shape(&Problem::new(&given, options.compact(it)).unwrap()).unwrap());
    assert!(check_polyhedron(&apart).unwrap().is(Class::Xyz));
    let size = |shape: &Polyhedron| shape.bounds()[1].iter().sum::<i32>() as usize;
    assert_eq!(size(&apart), given.faces().len() - 3);
    assert!(size(&compact) < size(&apart));
}

#[test]
fn a_spent_effort_or_a_stop_leaves_the_question_open() {
    let given = fixture("nested");
    let brief = Problem::new(&given, Options::new(Convexity::Lines).effort(5)).unwrap().solve();
    assert_eq!(brief.outcome(), &Outcome::Undecided(Undecided::EffortSpent));
    assert!((5..50).contains(&brief.conflicts()));
    let stopped = problem(&given, Convexity::Lines).solve_with(|_| ControlFlow::Break(()));
    assert_eq!(stopped.outcome(), &Outcome::Undecided(Undecided::Stopped));
    assert!(stopped.conflicts() < 300);
}

#[test]
fn the_same_problem_gets_the_same_answer() {
    let solve = || problem(&fixture("nested"), Convexity::Lines).solve();
    assert_eq!(solve(), solve());
}

#[test]
fn unfit_input_is_refused() {
    let options = Options::new(Convexity::Lines);
    let large = stairs(1250);
    assert_eq!(Problem::new(&large, options).unwrap_err(), ConvexError::TooLarge(5004));
    let mirrored = stairs(1).map_points(|[x, y, z]| [-x, y, z]);
    assert_eq!(Problem::new(&mirrored, options).unwrap_err(), PolyhedronFlaw::InsideOut.into());
    let error = problem(&stairs(125), Convexity::Lines).cnf().unwrap_err();
    assert_eq!(error, ConvexError::TooLargeForCnf { vertices: 504, limit: 500 });
}

#[test]
fn wrong_shapes_are_rejected() {
    let dented = fixture("nested");
    let problem = problem(&dented, Convexity::Lines);
    assert!(matches!(
        check_shape(&problem, &dented),
        Err(ShapeFlaw::Convexity(ConvexityFlaw::Line(..)))
    ));
    assert!(matches!(check_shape(&problem, &stairs(1)), Err(ShapeFlaw::Skeleton(_))));
}

#[test]
fn the_header_of_a_formula_counts_its_clauses() {
    let text = problem(&fixtures("smallest")[3], Convexity::Lines).cnf().unwrap().to_string();
    let mut lines = text.lines().skip(1);
    let header: Vec<usize> =
        lines.next().unwrap().split(' ').skip(2).map(|it| it.parse().unwrap()).collect();
    assert_eq!(lines.clone().count(), header[1]);
    let mut numbers = lines.flat_map(|line| line.split(' ')).map(|it| it.parse::<isize>().unwrap());
    assert!(numbers.all(|number| number.unsigned_abs() <= header[0]));
}
