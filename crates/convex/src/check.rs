//! The checkers of both answers. Neither uses the solver or the search.

mod propagation;

use crate::formula::Clauses;
use crate::refutation::Step;
use crate::structure::Side;
use crate::{Problem, Refutation};
use hashbrown::HashSet;
use orthohedra_geometry::{
    ConvexityFlaw, Polyhedron, SkeletonFlaw, check_convexity, check_skeleton, skeleton,
};
use propagation::Propagator;

/// Why a shape is not an answer to a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeFlaw {
    /// The shape is not a simple orthogonal polyhedron, or it is not convex.
    #[error(transparent)]
    Convexity(#[from] ConvexityFlaw),
    /// The shape has another graph.
    #[error(transparent)]
    Skeleton(#[from] SkeletonFlaw),
    /// The faces were to be kept, and the shape has others.
    #[error("the shape does not have the faces of the given one")]
    OtherFaces,
}

/// Checks that a shape is a convex polyhedron with the graph of a problem. O(n log² n).
///
/// # Errors
/// The first [`ShapeFlaw`] that applies, in the order in which they are declared.
pub fn check_shape(problem: &Problem, shape: &Polyhedron) -> Result<(), ShapeFlaw> {
    check_convexity(shape, problem.options.convexity)?;
    check_skeleton(shape, skeleton(&problem.given).map_err(SkeletonFlaw::from)?.graph())?;
    if problem.options.keeps_faces && shape.faces() != problem.given.faces() {
        return Err(ShapeFlaw::OtherFaces);
    }
    Ok(())
}

/// Why a refutation does not prove that a problem has no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RefutationFlaw {
    /// The refutation names a vertex or a face that the graph does not have.
    #[error("the proof is about another graph")]
    OtherGraph,
    /// The learned clause with this index does not follow from the clauses before it.
    #[error("learned clause {0} of the proof does not follow by unit propagation")]
    NotImplied(usize),
    /// Unit propagation finds no contradiction after the last learned clause.
    #[error("the proof does not end in a contradiction")]
    Incomplete,
}

/// Checks that a refutation proves the formula of a problem unsatisfiable.
///
/// It builds each clause of the formula that the refutation names, and verifies each learned clause
/// by unit propagation. That takes about as long as the search did.
///
/// # Errors
/// The first [`RefutationFlaw`] that the replay meets.
pub fn check_refutation(problem: &Problem, refutation: &Refutation) -> Result<(), RefutationFlaw> {
    let (formula, structure) = (&problem.formula, &problem.formula.structure);
    let is_known = |side: &Side| side.vertex.index() < structure.stars.len();
    let mut named_patches = refutation.patches.iter().chain(refutation.asymmetries.as_flattened());
    if !refutation.crossings.as_flattened().iter().all(is_known)
        || named_patches.any(|patch| patch.index() >= structure.patches.len())
    {
        return Err(RefutationFlaw::OtherGraph);
    }

    let mut known = Propagator::default();
    let mut add = |clause: &[_]| known.add(clause);
    let clauses = &mut Clauses::new(&mut add);
    formula.local_clauses(clauses);
    refutation.asymmetries.iter().for_each(|&pair| clauses.any(formula.asymmetry_clause(pair)));
    let mut compared_atoms = HashSet::new();
    for &sides in &refutation.crossings {
        let atoms = sides.map(|side| structure.atom(side));
        if compared_atoms.insert(atoms) {
            formula.parallel_clauses(atoms, clauses);
        }
        formula.crossing_clauses(sides, clauses);
    }

    let (mut patches, mut literals) = (&refutation.patches[..], &refutation.literals[..]);
    let (mut cycles, mut learned) = (Vec::new(), 0);
    for &step in &refutation.steps {
        match step {
            Step::Cycle(length) => {
                let cycle;
                (cycle, patches) = patches.split_at(length as usize);
                let mut add = |clause: &[_]| cycles.push(known.add_temporary(clause));
                Clauses::new(&mut add).any(formula.cycle_clause(cycle));
            }
            Step::Learn(length) => {
                let clause;
                (clause, literals) = literals.split_at(length as usize);
                if !known.implies(clause) {
                    return Err(RefutationFlaw::NotImplied(learned));
                }
                known.add_temporary(clause);
                cycles.drain(..).for_each(|cycle| known.forget(cycle));
                learned += 1;
            }
            Step::Forget(fingerprint) => known.forget(fingerprint),
        }
    }
    if known.implies(&[]) { Ok(()) } else { Err(RefutationFlaw::Incomplete) }
}
