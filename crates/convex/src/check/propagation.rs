//! Unit propagation with two watched literals, which is all that checking a refutation needs.

use crate::formula::Literal;
use crate::refutation::fingerprint;
use hashbrown::HashMap;

/// Twice the index of a variable, plus one if the literal is positive.
type Code = u32;

/// A set of clauses, and the literals that they force.
#[derive(Default)]
pub(super) struct Propagator {
    indices: HashMap<usize, u32>,
    /// The first two literals of a clause are watched. A forgotten clause is empty.
    clauses: Vec<Box<[Code]>>,
    /// The clauses that may be forgotten, by fingerprint.
    temporary: HashMap<u64, Vec<u32>>,
    /// For each literal, the clauses that watch it, each with another of its literals.
    watches: Vec<Vec<(u32, Code)>>,
    is_true: Vec<bool>,
    trail: Vec<Code>,
    is_contradictory: bool,
}

impl Propagator {
    pub(super) fn add(&mut self, clause: &[Literal]) {
        let mut open = self.encode(clause);
        if open.iter().any(|&code| self.is_true[code as usize]) {
            return;
        }
        open.retain(|&code| !self.is_true[code as usize ^ 1]);
        match open[..] {
            [] => self.is_contradictory = true,
            [unit] => self.is_contradictory |= self.leads_to_conflict(&[unit]),
            [first, second, ..] => {
                self.watches[first as usize].push((self.clauses.len() as u32, second));
                self.watches[second as usize].push((self.clauses.len() as u32, first));
                self.clauses.push(open.into());
            }
        }
    }

    /// Adds a clause, and returns the fingerprint by which it can be forgotten.
    pub(super) fn add_temporary(&mut self, clause: &[Literal]) -> u64 {
        let (index, fingerprint) = (self.clauses.len(), fingerprint(clause.iter().copied()));
        self.add(clause);
        if index < self.clauses.len() {
            self.temporary.entry(fingerprint).or_default().push(index as u32);
        }
        fingerprint
    }

    pub(super) fn forget(&mut self, fingerprint: u64) {
        if let Some(index) = self.temporary.get_mut(&fingerprint).and_then(Vec::pop) {
            self.clauses[index as usize] = Box::default();
        }
    }

    /// Whether making every literal of a clause false leads to a conflict.
    pub(super) fn implies(&mut self, clause: &[Literal]) -> bool {
        let negated: Vec<_> = self.encode(clause).into_iter().map(|code| code ^ 1).collect();
        let forced = self.trail.len();
        let is_implied = self.is_contradictory || self.leads_to_conflict(&negated);
        self.trail.drain(forced..).for_each(|code| self.is_true[code as usize] = false);
        is_implied
    }

    fn encode(&mut self, clause: &[Literal]) -> Vec<Code> {
        let mut codes = Vec::with_capacity(clause.len());
        for literal in clause {
            let next = self.indices.len() as u32;
            let index = *self.indices.entry(literal.variable()).or_insert(next);
            codes.push(2 * index + u32::from(literal.is_positive()));
        }
        self.is_true.resize(2 * self.indices.len(), false);
        self.watches.resize(2 * self.indices.len(), Vec::new());
        codes.sort_unstable();
        codes.dedup();
        codes
    }

    /// Makes a literal true, and tells whether that was possible.
    fn assign(&mut self, code: Code) -> bool {
        if !std::mem::replace(&mut self.is_true[code as usize], true) {
            self.trail.push(code);
        }
        !self.is_true[code as usize ^ 1]
    }

    /// Makes some literals true, and then all that they force.
    fn leads_to_conflict(&mut self, codes: &[Code]) -> bool {
        let mut next = self.trail.len();
        let mut is_consistent = codes.iter().all(|&code| self.assign(code));
        while is_consistent && next < self.trail.len() {
            let falsified = self.trail[next] ^ 1;
            let mut watchers = std::mem::take(&mut self.watches[falsified as usize]);
            watchers.retain(|&(index, blocker)| {
                if !is_consistent || self.is_true[blocker as usize] {
                    return true;
                }
                let [first, second, rest @ ..] = &mut self.clauses[index as usize][..] else {
                    return false;
                };
                if *first == falsified {
                    std::mem::swap(first, second);
                }
                let first = *first;
                if !self.is_true[first as usize]
                    && let Some(open) =
                        rest.iter_mut().find(|code| !self.is_true[**code as usize ^ 1])
                {
                    std::mem::swap(second, open);
                    self.watches[*second as usize].push((index, first));
                    return false;
                }
                is_consistent = self.assign(first);
                true
            });
            self.watches[falsified as usize] = watchers;
            next += 1;
        }
        !is_consistent
    }
}
