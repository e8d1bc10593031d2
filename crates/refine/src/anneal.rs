//! Simulated annealing on the levels of the faces.
//!
//! The size itself is a poor energy, because few moves change it. Instead, a quadratic term pulls
//! every face towards the middle of the bounding box like a spring, and its weight rises during a
//! run.

mod schedule;

pub(crate) use schedule::{Ramp, Schedule, Weights};

use crate::clock::Clock;
use crate::mesh::{Levels, Mesh};
use crate::metropolis::{BIT, allowance};
use crate::record::{Ranking, Record, Score};
use crate::sightlines::Areas;
use orthohedra_geometry::{Class, Convexity, FaceId, Polyhedron, check_polyhedron};
use orthohedra_graph::toolkit::Random;
use schedule::units;

/// A move counts as one more move for each this many faces, corners or cells that it inspects.
const WORK_PER_MOVE: u64 = 64;

/// The weight of the hidden area is steered so that the hidden share approaches this value, which
/// is a little below the limit for an open shape.
const SHARE_AIM: f64 = 0.045;

/// How fast that steering acts: its factor changes by about 1% in each thousandth of a run.
const STEERING_RATE: f64 = 10.0;

/// The least and the greatest factor of the steering, so that the schedule stays in control.
const STEERING_RANGE: [f64; 2] = [0.25, 2.0];

/// The springs pull towards a point this far from a level. No two levels then have the same energy,
/// so the outermost planes become empty one at a time.
const MIDDLE_OFFSET: f64 = 0.25;

/// The size of a cube, divided by the distance from its centre to a face.
const SIZE_PER_RADIUS: f64 = 6.0;

/// The size of the unit cube. A relaxed shape may collapse below it.
const LEAST_SIZE: u64 = 3;

/// Of 256 proposed moves, this many are jumps in a strict run, where only a jump can turn a dent into
/// a bump.
const STRICT_JUMPS: u64 = 90;

/// Of 256 proposed moves, this many are jumps in a relaxed run, where steps can do the same.
const RELAXED_JUMPS: u64 = 24;

/// Of 256 proposed moves, this many are steps by two or more levels. The rest are steps by one.
const LONG_STEPS: u64 = 80;

/// The longest step of a relaxed run, in which a move takes time for each cell that it sweeps.
const LONGEST_RELAXED_STEP: u64 = 2;

// One random word decides a proposal. Its high half picks the leg or the length of the step.

/// The random bits that choose among a jump, a long step and a step by one.
const KIND_BITS: u64 = 0xff;

/// The random bit that chooses the direction of a step.
const DIRECTION_BIT: u64 = 0x100;

/// If these two random bits are 0, a jump lands two levels beyond the foot instead of one.
const FAR_JUMP_BITS: u64 = 0x600;

/// The number of moves that a call of the exact checker counts as, for each face.
const CHECK_MOVES_PER_FACE: u64 = 8;

/// The longest step of a strict run. It is 3 for a small shape and 5 from size 100 on, and then grows
/// slowly, because the faces of a large shape have further to go.
fn longest_strict_step(size: u64) -> u64 {
    3 + (size / 50).min(2) + size / 500
}

/// The state of a run: a shape that accepts or refuses moves.
pub(crate) trait State {
    /// Whether it refuses every move that would make it invalid.
    const IS_STRICT: bool;

    fn levels(&self) -> &Levels;

    /// The number of levels on each axis. A face may take any level in `0..level_count`.
    fn level_count(&self) -> i32;

    /// Makes a move if it raises the energy by at most `allowance`. `collapses` is the number of
    /// legs that the move would shrink to length 0.
    fn try_move(
        &mut self,
        face: FaceId,
        to: i32,
        collapses: i64,
        allowance: i64,
        weights: &Weights,
    );

    /// How many faces, corners and cells it has looked at since the last call.
    fn take_work(&mut self) -> u64;

    /// Whether it knows that it is invalid.
    fn has_defects(&self) -> bool;

    /// Its hidden area and its surface area, if it keeps them up to date.
    fn areas(&self) -> Option<Areas>;

    /// The size that it would have without its empty planes, if it keeps that up to date.
    fn compacted_size(&self) -> Option<u64>;
}

/// The state that persists from one run to the next.
pub(crate) struct Annealer<'a> {
    pub(crate) mesh: &'a Mesh,
    pub(crate) original: &'a Polyhedron,
    pub(crate) class: Class,
    pub(crate) convexity: Option<Convexity>,
    pub(crate) random: Random,
    pub(crate) clock: Clock<'a>,
    pub(crate) record: Record,
}

/// The terms of the energy that depend only on a face and its legs.
struct Springs {
    /// The level towards which all faces are pulled.
    middle: f64,
    /// The energy for each unit of squared distance from the middle.
    stiffness: f64,
    /// The energy for each unit of edge length.
    length: i64,
    longest_step: u64,
}

impl Springs {
    #[inline]
    fn energy_at(&self, level: i32) -> i64 {
        let distance = f64::from(level) - self.middle;
        (self.stiffness * distance * distance) as i64
    }
}

impl Annealer<'_> {
    /// Anneals until move number `end`, and offers the shape to the record after each sweep over
    /// the faces.
    pub(crate) fn run<B: State>(&mut self, state: &mut B, schedule: &Schedule, end: u64) {
        self.run_until(state, schedule, end, |_, _| false);
    }

    /// Like [`Annealer::run`], but asks after each sweep whether it `is_done`. If so, it returns
    /// how far the schedule had come, from 0 to 1.
    pub(crate) fn run_until<B: State>(
        &mut self,
        state: &mut B,
        schedule: &Schedule,
        end: u64,
        mut is_done: impl FnMut(&mut Self, &B) -> bool,
    ) -> Option<f64> {
        let begin = self.clock.moves();
        let (mut size, mut steering, mut time) = (self.mesh.size(state.levels()), 1.0, 0.0);
        while self.clock.is_before(end) {
            let before = time;
            time = (self.clock.moves() - begin) as f64 / (end - begin) as f64;
            if let Some(areas) = state.areas() {
                // The weight of the hidden area rises while too much is hidden, and else falls.
                let hides_much = areas.hidden as f64 > SHARE_AIM * areas.surface as f64;
                let change = 1.0 + STEERING_RATE * (time - before);
                steering = if hides_much { steering * change } else { steering / change };
                steering = steering.clamp(STEERING_RANGE[0], STEERING_RANGE[1]);
            }
            let radius = size.max(LEAST_SIZE) as f64 / SIZE_PER_RADIUS;
            let springs = Springs {
                middle: f64::from(state.level_count() / 2) - MIDDLE_OFFSET,
                stiffness: schedule.pull.at(time) * BIT as f64 / (2.0 * radius),
                length: units(schedule.length.at(time)),
                longest_step: if B::IS_STRICT {
                    longest_strict_step(size)
                } else {
                    LONGEST_RELAXED_STEP
                },
            };
            let weights = Weights {
                hidden: units(schedule.hidden.at(time) * steering),
                contact: units(schedule.contact.at(time)),
                inversion: units(schedule.inversion.at(time)),
            };
            self.sweep(state, &springs, &weights, end);
            size = self.mesh.size(state.levels());
            self.offer(state, size);
            if is_done(self, state) {
                return Some(time);
            }
        }
        None
    }

    /// Proposes one move for each face.
    fn sweep<B: State>(&mut self, state: &mut B, springs: &Springs, weights: &Weights, end: u64) {
        let jumps = if B::IS_STRICT { STRICT_JUMPS } else { RELAXED_JUMPS };
        for (face, corners) in self.mesh.corners.iter() {
            let (levels, bits) = (state.levels(), self.random.bits());
            let (from, pick) = (levels[face], |count: u64| ((bits >> 32) * count) >> 32);
            let sign = if bits & DIRECTION_BIT == 0 { 1 } else { -1 };
            let to = match bits & KIND_BITS {
                // A jump goes just beyond the foot of a leg. This is what turns a dent into a bump.
                kind if kind < jumps => {
                    let foot = levels[corners[pick(corners.len() as u64) as usize].foot];
                    let beyond = if foot == from { sign } else { (foot - from).signum() };
                    foot + beyond * if bits & FAR_JUMP_BITS == 0 { 2 } else { 1 }
                }
                kind if kind < jumps + LONG_STEPS => {
                    from + sign * (2 + pick(springs.longest_step - 1) as i32)
                }
                _ => from + sign,
            };
            let (mut growth, mut collapses) = (0, 0);
            for corner in corners {
                let foot = levels[corner.foot];
                growth += i64::from((to - foot).abs() - (from - foot).abs());
                collapses += i64::from(foot == to);
            }
            if (0..state.level_count()).contains(&to) && !(B::IS_STRICT && collapses > 0) {
                let cost =
                    springs.energy_at(to) - springs.energy_at(from) + springs.length * growth;
                state.try_move(face, to, collapses, allowance(&mut self.random) - cost, weights);
            }
            let work = state.take_work() + corners.len() as u64;
            self.clock.spend(1 + work / WORK_PER_MOVE, self.record.score.size);
            if !self.clock.is_before(end) {
                return;
            }
        }
    }

    fn offer<B: State>(&mut self, state: &B, size: u64) {
        let score = match (self.record.ranking, state.areas()) {
            (Ranking::Small, _) => {
                Score { size: state.compacted_size().unwrap_or(size), hidden: 0, surface: 1 }
            }
            (_, Some(Areas { hidden, surface })) => {
                Score { size, hidden: hidden as u128, surface: surface as u128 }
            }
            (_, None) => return,
        };
        if !state.has_defects() && self.record.would_take(&score) && self.is_valid(state) {
            self.record.offer(score, state.levels());
        }
    }

    /// A relaxed shape does not notice a face that lies flat within another, so the exact checker
    /// decides whether it is valid.
    pub(crate) fn is_valid<B: State>(&mut self, state: &B) -> bool {
        if B::IS_STRICT || state.has_defects() {
            return !state.has_defects();
        }
        self.clock
            .spend(CHECK_MOVES_PER_FACE * state.levels().len() as u64, self.record.score.size);
        check_polyhedron(&self.mesh.polyhedron(self.original, state.levels())).is_ok()
    }
}
