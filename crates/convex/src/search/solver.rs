//! The satisfiability solver, with its budget and its proof. Only this module and `order` name it.

use super::order::{Comparison, Order};
use super::{Progress, Undecided, Watch};
use crate::Refutation;
use crate::formula::{Formula, Literal};
use crate::refutation::{Step, fingerprint};
use crate::structure::PatchId;
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use hashbrown::HashMap;
use orthohedra_graph::Table;
use std::cell::RefCell;
use std::rc::Rc;

/// The caller's function is called once in this many conflicts.
const CONFLICTS_PER_REPORT: u64 = 256;

/// Of preferences that contradict each other, one in this many is dropped. Dropping more saves
/// proofs of contradictions, and lets the solutions stray further from a polyhedron.
const PREFERENCES_PER_DROP: usize = 10;

/// Counts the solver's conflicts, and records what it learns.
struct Observer<'a> {
    /// For each of the solver's variables, the literal of the formula that it stands for.
    meanings: Vec<Literal>,
    /// The order records its cycles here too, so that the steps stay in sequence.
    proof: Rc<RefCell<Refutation>>,
    progress: Progress,
    watch: Watch<'a>,
    is_stopped: bool,
}

impl Observer<'_> {
    fn meaning(&self, lit: &Lit) -> Literal {
        self.meanings[lit.var().idx() as usize].is(lit.sign())
    }

    fn report(&mut self) {
        self.is_stopped |= (self.watch)(self.progress).is_break();
    }
}

impl Callbacks for Observer<'_> {
    fn on_new_clause(&mut self, clause: &[Lit], _: ClauseKind) {
        let mut proof = self.proof.borrow_mut();
        proof.literals.extend(clause.iter().map(|lit| self.meaning(lit)));
        proof.steps.push(Step::Learn(clause.len() as u32));
        drop(proof);

        self.progress.conflicts += 1;
        if self.progress.conflicts.is_multiple_of(CONFLICTS_PER_REPORT) {
            self.report();
        }
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        let step = Step::Forget(fingerprint(clause.iter().map(|lit| self.meaning(lit))));
        self.proof.borrow_mut().steps.push(step);
    }

    fn stop(&self) -> bool {
        self.is_stopped || self.progress.conflicts > self.progress.effort
    }
}

/// The clauses so far. The solver gets a variable only when a clause mentions it.
pub(super) struct Solver<'a> {
    formula: &'a Formula,
    core: batsat::Solver<Observer<'a>>,
    order: Order,
    /// The solver's literal for each variable of the formula.
    lits: HashMap<usize, Lit>,
    clause: Vec<Lit>,
    /// The literals that are assumed as long as that leaves a solution, the dearest first.
    preferences: Vec<Lit>,
}

impl<'a> Solver<'a> {
    pub(super) fn new(formula: &'a Formula, effort: u64, watch: Watch<'a>) -> Self {
        let (proof, progress) = (Rc::default(), Progress { conflicts: 0, effort });
        let order = Order::new(formula.structure.patches.len(), Rc::clone(&proof));
        let observer = Observer { meanings: Vec::new(), proof, progress, watch, is_stopped: false };
        let core = batsat::Solver::new(SolverOpts::default(), observer);
        Self {
            formula,
            core,
            order,
            lits: HashMap::new(),
            clause: Vec::new(),
            preferences: Vec::new(),
        }
    }

    /// Adds a clause. A new variable that compares two patches starts out agreeing with `levels`.
    pub(super) fn add(&mut self, clause: &[Literal], levels: &Table<PatchId, i32>) {
        self.clause.clear();
        for &literal in clause {
            if !self.lits.contains_key(&literal.variable()) {
                self.declare(literal.is(literal.is_positive()), levels);
            }
            self.clause.push(self.lit(literal));
        }
        self.core.add_clause_reuse(&mut self.clause);
    }

    fn lit(&self, literal: Literal) -> Lit {
        self.lits[&literal.variable()].apply_sign(literal.is_positive())
    }

    fn declare(&mut self, variable: Literal, levels: &Table<PatchId, i32>) {
        let Some([low, high]) = self.formula.compared(variable) else {
            let phase = self.formula.value_in_given_embedding(variable).unwrap_or(false);
            self.new_variable(variable, phase);
            return;
        };
        // Both directions are declared together, so that every solution says whether they tie.
        let may_tie = self.formula.structure.may_share_face(low, high);
        for &[low, high] in &[[low, high], [high, low]][..1 + usize::from(may_tie)] {
            let lit = self.new_variable(self.formula.below(low, high), levels[low] < levels[high]);
            self.order.declare(lit, Comparison { low, high, may_tie });
        }
        if may_tie {
            self.core.cb().proof.borrow_mut().asymmetries.push([low, high]);
            let clause = self.formula.asymmetry_clause([low, high]).map(|it| self.lit(it));
            self.core.add_clause_reuse(&mut clause.into());
        }
    }

    /// The solver first tries false for each variable, so one whose `phase` is true is negated.
    fn new_variable(&mut self, variable: Literal, phase: bool) -> Lit {
        let lit = Lit::new(self.core.new_var_default(), !phase);
        self.core.cb_mut().meanings.push(variable.is(!phase));

        self.lits.insert(variable.variable(), lit);
        lit
    }

    /// Makes these literals hold in the solutions, as far as the clauses allow.
    pub(super) fn prefer(&mut self, literals: impl Iterator<Item = Literal>) {
        let variables = literals.filter(|literal| self.lits.contains_key(&literal.variable()));
        self.preferences = variables.map(|literal| self.lit(literal)).collect();
    }

    /// Whether the clauses so far have a solution whose comparisons form no cycle.
    pub(super) fn solve(&mut self) -> Result<bool, Undecided> {
        loop {
            let answer = self.core.solve_limited_th(&mut self.order, &self.preferences);
            if answer == lbool::UNDEF {
                let is_stopped = self.core.cb().is_stopped;
                return Err(if is_stopped { Undecided::Stopped } else { Undecided::EffortSpent });
            }
            if answer == lbool::TRUE || self.core.unsat_core().is_empty() {
                return Ok(answer == lbool::TRUE);
            }
            self.drop_preferences();
        }
    }

    /// Gives up the last few of the preferences that the solver has found to contradict each other.
    fn drop_preferences(&mut self) {
        let mut count = self.core.unsat_core().len().div_ceil(PREFERENCES_PER_DROP);
        for place in (0..self.preferences.len()).rev() {
            if count > 0 && self.core.unsat_core_contains_lit(!self.preferences[place]) {
                self.preferences.remove(place);
                count -= 1;
            }
        }
    }

    /// The value of a literal in the last solution. It must be a constant, or occur in a clause.
    pub(super) fn value(&self, literal: Literal) -> bool {
        let lit = self.lits.get(&literal.variable());
        lit.is_none_or(|&lit| self.core.value_lit(lit) == lbool::TRUE) == literal.is_positive()
    }

    /// All comparisons that occur in a clause.
    pub(super) fn comparisons(&self) -> impl Iterator<Item = Comparison> + Clone {
        self.order.comparisons()
    }

    pub(super) fn conflicts(&self) -> u64 {
        self.core.cb().progress.conflicts
    }

    /// Counts conflicts that were found outside the solver.
    pub(super) fn count_conflicts(&mut self, count: u64) {
        self.core.cb_mut().progress.conflicts += count;
        self.core.cb_mut().report();
    }

    pub(super) fn take_proof(&mut self) -> Refutation {
        self.core.cb().proof.take()
    }
}
