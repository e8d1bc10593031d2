//! The checker of refutations accepts those of the search, and no others.

use super::{fixture, problem, stairs};
use crate::formula::Literal;
use crate::refutation::Step;
use crate::{Convexity, Options, Outcome, Problem, Refutation, RefutationFlaw, check_refutation};

fn refutation(problem: &Problem) -> Option<Refutation> {
    let Outcome::NotConvex(refutation) = problem.solve().into_outcome() else { return None };
    assert_eq!(check_refutation(problem, &refutation), Ok(()));
    Some(refutation)
}

#[test]
fn a_proof_holds_only_for_its_own_problem() {
    let none = problem(&fixture("not-convex"), Convexity::Lines);
    let proof = refutation(&none).unwrap();

    let other = problem(&stairs(none.given.points().len() as i32), Convexity::Lines);
    assert!(check_refutation(&other, &proof).is_err());
    let cube = problem(&stairs(1), Convexity::Lines);
    assert_eq!(check_refutation(&cube, &proof), Err(RefutationFlaw::OtherGraph));
}

#[test]
fn a_proof_for_one_embedding_does_not_cover_the_others() {
    let given = fixture("flipped");
    let kept = Problem::new(&given, Options::new(Convexity::Planes).keep_faces(true)).unwrap();
    let any = problem(&given, Convexity::Planes);
    assert_eq!(refutation(&any), None);
    assert!(check_refutation(&any, &refutation(&kept).unwrap()).is_err());
}

#[test]
fn damaged_proofs_are_rejected() {
    let problem = problem(&fixture("not-convex"), Convexity::Planes);
    let proof = refutation(&problem).unwrap();
    let check = |proof: &Refutation| check_refutation(&problem, proof);
    assert_eq!(check(&Refutation::default()), Err(RefutationFlaw::Incomplete));

    let mut cut_short = proof.clone();
    cut_short.steps.truncate(proof.steps.len() / 2);
    assert_eq!(check(&cut_short), Err(RefutationFlaw::Incomplete));

    let mut hasty = proof.clone();
    hasty.steps.insert(0, Step::Learn(0));
    assert_eq!(check(&hasty), Err(RefutationFlaw::NotImplied(0)));

    let mut negated = proof;
    negated.literals.iter_mut().for_each(|literal: &mut Literal| *literal = !*literal);
    assert!(matches!(check(&negated), Err(RefutationFlaw::NotImplied(_))));
}
