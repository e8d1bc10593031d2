//! The best shape so far, and what "best" means.

use crate::Measures;
use crate::mesh::Levels;

/// The hidden share of an open shape is at most one in this many.
const OPEN_PARTS: u128 = 20;

/// The measures by which two shapes are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Score {
    pub(crate) size: u64,
    pub(crate) hidden: u128,
    pub(crate) surface: u128,
}

impl Score {
    pub(crate) fn of(measures: &Measures) -> Self {
        let (hidden, surface) = (measures.hidden_area(), measures.surface_area());
        Self { size: measures.size(), hidden, surface }
    }

    pub(crate) fn is_open(&self) -> bool {
        OPEN_PARTS * self.hidden <= self.surface
    }

    /// IEEE 754 fixes the result of a division, so all machines agree on it.
    pub(crate) fn share(&self) -> f64 {
        self.hidden as f64 / self.surface as f64
    }
}

/// The largest size that an open shape should have.
pub(crate) fn size_budget(smallest: u64) -> u64 {
    smallest + smallest / 2
}

/// The order in which a goal ranks shapes.
#[derive(Clone, Copy)]
pub(crate) enum Ranking {
    Small,
    /// Open shapes rank first, ordered by size. Shapes within the size budget come next, and then
    /// all others, both ordered by hidden share. A shape is never taken if it is not open and hides
    /// more than the input, or if it is larger than both the input and the budget.
    Open {
        start: Score,
        budget: u64,
    },
}

/// The groups of [`Ranking::Open`], the best first.
#[derive(PartialEq, PartialOrd)]
enum Tier {
    Open,
    WithinBudget,
    OverBudget,
}

impl Ranking {
    fn prefers(&self, new: &Score, old: &Score) -> bool {
        let Ranking::Open { start, budget } = *self else { return new.size < old.size };
        let rank = |score: &Score| match score.is_open() {
            true => (Tier::Open, score.size as f64, score.share()),
            false if score.size <= budget => (Tier::WithinBudget, score.share(), score.size as f64),
            false => (Tier::OverBudget, score.share(), score.size as f64),
        };
        new.size <= start.size.max(budget)
            && (new.is_open() || new.share() <= start.share())
            && (new.size <= start.size || new.share() < start.share())
            && rank(new) < rank(old)
    }
}

/// The best shape that was offered.
#[derive(Clone)]
pub(crate) struct Record {
    pub(crate) ranking: Ranking,
    pub(crate) score: Score,
    /// `None` as long as the input shape is the best.
    pub(crate) levels: Option<Levels>,
}

impl Record {
    pub(crate) fn would_take(&self, score: &Score) -> bool {
        self.ranking.prefers(score, &self.score)
    }

    pub(crate) fn offer(&mut self, score: Score, levels: &Levels) {
        if self.would_take(&score) {
            (self.score, self.levels) = (score, Some(levels.clone()));
        }
    }
}
