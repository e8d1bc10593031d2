//! Literals, and the writing of clauses.

use std::ops::Not;

/// A variable or its negation, numbered as in DIMACS files, or a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Literal(i32);

impl Literal {
    /// The size limit of a problem keeps every number far below `i32::MAX`, which stands for true.
    pub(super) fn positive(variable: usize) -> Self {
        Self(variable as i32)
    }

    pub(crate) fn constant(value: bool) -> Self {
        Self(i32::MAX).is(value)
    }

    /// The literal which says that this one has the value.
    pub(crate) fn is(self, value: bool) -> Self {
        if value { self } else { !self }
    }

    pub(crate) fn variable(self) -> usize {
        self.0.unsigned_abs() as usize
    }

    pub(crate) fn is_positive(self) -> bool {
        self.0 > 0
    }

    pub(crate) fn dimacs(self) -> i32 {
        self.0
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(-self.0)
    }
}

/// Passes clauses on to a function, without constants, repeated literals and tautologies.
pub(crate) struct Clauses<'a> {
    take: &'a mut dyn FnMut(&[Literal]),
    clause: Vec<Literal>,
}

impl<'a> Clauses<'a> {
    pub(crate) fn new(take: &'a mut dyn FnMut(&[Literal])) -> Self {
        Self { take, clause: Vec::new() }
    }

    /// At least one of the literals holds.
    pub(crate) fn any(&mut self, literals: impl IntoIterator<Item = Literal>) {
        self.clause.clear();
        for literal in literals {
            if literal == Literal::constant(true) || self.clause.contains(&!literal) {
                return;
            }
            if literal != Literal::constant(false) && !self.clause.contains(&literal) {
                self.clause.push(literal);
            }
        }
        (self.take)(&self.clause);
    }

    /// If all conditions hold, so does the conclusion.
    pub(super) fn implies(&mut self, conditions: &[Literal], conclusion: Literal) {
        self.any(conditions.iter().map(|&condition| !condition).chain([conclusion]));
    }

    /// If the condition holds, the two literals have the same value.
    pub(super) fn equal_if(&mut self, condition: Literal, one: Literal, other: Literal) {
        self.implies(&[condition, one], other);
        self.implies(&[condition, other], one);
    }

    /// An even number of the literals hold.
    pub(super) fn even(&mut self, literals: [Literal; 4]) {
        for values in (0..16u32).filter(|values| values.count_ones() % 2 == 1) {
            self.any((0..4).map(|bit| !literals[bit].is(values >> bit & 1 == 1)));
        }
    }

    pub(super) fn exactly_one<const N: usize>(&mut self, literals: [Literal; N]) {
        self.any(literals);
        for (place, &one) in literals.iter().enumerate() {
            literals[..place].iter().for_each(|&other| self.any([!one, !other]));
        }
    }
}
