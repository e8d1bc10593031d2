//! Which annealing runs are made, in what order, and with what weights.
//!
//! A *strict* run keeps the shape valid after every move. A small shape also gets rounds of three
//! runs: it is *melted* in a relaxed run that allows self-intersections, *healed* in a relaxed run
//! that removes them again, and shrunk in a strict run.
//!
//! The weights and shares below are empirical. The `effort` example of the benchmarks shows their
//! effect.

use crate::anneal::{Annealer, Ramp, Schedule, State};
use crate::convex::with_one_way_planes;
use crate::mesh::Levels;
use crate::relaxed::{MOST_RELAXED_FACES, Relaxed};
use crate::strict::Strict;
use orthohedra_geometry::Class;

/// The most levels on each axis for a relaxed run, whose memory grows with the cube of this number.
const MOST_RELAXED_LEVELS: i32 = 128;

/// A hot shape swells. So each axis gets 1.5 times the levels that the shape needs, and this many more.
const SPARE_LEVELS: i32 = 24;

/// The grids that count the hidden area may have this many cells for any shape, and
/// [`GRID_CELLS_PER_FACE`] more for each face. That keeps the space linear.
const FREE_GRID_CELLS: u64 = 1 << 20;
const GRID_CELLS_PER_FACE: u64 = 256;

/// The percentage of the moves that goes to the first strict run, if rounds of melting follow. It is
/// small because a strict run jams early.
const FIRST_SHRINK_PERCENT: u8 = 15;
const FIRST_OPEN_PERCENT: u8 = 12;

/// The percentage of the remaining moves that each round gets, which gives all three the same number.
const ROUND_PERCENTS: [u8; 3] = [33, 50, 100];

/// The percentage of a round that goes to melting.
const MELT_PERCENT: u8 = 55;

/// The percentage of the rest of a round that healing may take. The strict run gets what is left.
const HEAL_PERCENT: u8 = 60;

/// The strict run of a round skips the hot beginning of its schedule, which would undo the round's
/// gains. It starts at the later of these times after an immediate healing, and earlier the longer the
/// healing took.
const EARLIEST_RESTART: f64 = 0.3;
const LATEST_RESTART: f64 = 0.8;

/// After a failed healing, the next melting starts with the weights of defects that its schedule has
/// at this time. Higher weights let fewer permanent self-intersections form.
const DEFECT_WEIGHT_ADVANCE: f64 = 0.25;

/// A strict run, whose rising pull shrinks the shape.
const SHRINK: Schedule = Schedule {
    pull: Ramp(0.3, 4.0),
    length: Ramp(0.03, 0.2),
    hidden: Ramp::NONE,
    contact: Ramp::NONE,
    inversion: Ramp::NONE,
};

/// A relaxed run, in which defects start cheap and become expensive.
const MELT: Schedule = Schedule {
    pull: Ramp(1.0, 3.0),
    length: Ramp(0.08, 0.08),
    contact: Ramp(0.5, 9.0),
    inversion: Ramp(1.5, 9.0),
    ..SHRINK
};

/// A relaxed run, in which the pull fades so that the last defects have room to disappear.
const HEAL: Schedule = Schedule {
    pull: Ramp(2.0, 0.06),
    length: Ramp(0.04, 0.004),
    contact: Ramp(7.0, 5.0),
    inversion: Ramp(7.0, 5.0),
    ..SHRINK
};

/// [`SHRINK`] with a rising weight on the hidden area.
const OPEN: Schedule = Schedule { pull: Ramp(0.5, 4.0), hidden: Ramp(0.5, 6.0), ..SHRINK };

/// The strict run that shrinks a large shape which already hides little. Its weights are low, because
/// those of [`OPEN`] would jam the shape long before it is small.
const KEEP_OPEN: Schedule = Schedule { pull: Ramp(0.15, 2.0), hidden: Ramp(0.15, 5.0), ..SHRINK };

/// [`MELT`] with a weight on the hidden area. Defects cost more, so that they are no cheap way to
/// hide less.
const OPEN_MELT: Schedule = Schedule {
    pull: Ramp(0.7, 2.5),
    hidden: Ramp(0.5, 2.5),
    contact: Ramp(0.9, 12.0),
    inversion: Ramp(3.0, 14.0),
    ..MELT
};

/// [`HEAL`] with a fading weight on the hidden area.
const OPEN_HEAL: Schedule = Schedule { pull: Ramp(1.2, 0.06), hidden: Ramp(1.0, 0.05), ..HEAL };

/// Searches for the smallest shape, until move number `end`.
pub(crate) fn shrink(annealer: &mut Annealer, start: &Levels, end: u64) {
    // No move can make a corner polyhedron lose its convexity.
    if let Some(convexity) = annealer.convexity.filter(|_| annealer.class != Class::Corner) {
        let start = with_one_way_planes(annealer.mesh, start);
        if sightlines_fit(annealer, &start) && annealer.clock.is_before(end) {
            let state =
                Strict::new(annealer.mesh, annealer.class, &start, level_count(annealer, &start));
            annealer.run(&mut state.keep_convex(convexity), &SHRINK, end);
        }
        return;
    }
    let may_melt = may_melt(annealer, start);
    let strict_end =
        annealer.clock.after_percent(if may_melt { FIRST_SHRINK_PERCENT } else { 100 }, end);
    run_strict(annealer, start, &SHRINK, strict_end);
    if may_melt {
        melt_repeatedly(annealer, start, [&MELT, &HEAL, &SHRINK], end);
    }
}

/// Searches for the best open shape, until move number `end`. `is_offered` says that `start` is the
/// caller's shape that hides little.
pub(crate) fn open(
    annealer: &mut Annealer,
    start: &Levels,
    is_offered: bool,
    smallest: &Levels,
    end: u64,
) {
    let fits = |levels: &&Levels| sightlines_fit(annealer, levels);
    let is_offered = is_offered && fits(&start);
    let Some(first) = [start, smallest].into_iter().find(fits) else { return };
    let may_melt = may_melt(annealer, smallest);
    let strict_end =
        annealer.clock.after_percent(if may_melt { FIRST_OPEN_PERCENT } else { 100 }, end);
    let schedule = if first.len() <= MOST_RELAXED_FACES {
        OPEN
    } else if is_offered {
        KEEP_OPEN
    } else if annealer.record.score.is_open() {
        OPEN
    } else {
        gentle_opening(annealer.mesh.size(smallest))
    };
    run_strict(annealer, first, &schedule, strict_end);
    if may_melt {
        melt_repeatedly(annealer, smallest, [&OPEN_MELT, &OPEN_HEAL, &OPEN], end);
    }
}

/// The strict run for a large shape that is not open yet. A move there changes much area, so the weight
/// of [`OPEN`] would freeze the shape. The weight therefore starts in inverse proportion to the size.
fn gentle_opening(size: u64) -> Schedule {
    Schedule { hidden: Ramp(3.0 / size as f64, 1.5), ..SHRINK }
}

fn sightlines_fit(annealer: &Annealer, levels: &Levels) -> bool {
    u64::from(level_count(annealer, levels).unsigned_abs()).pow(2)
        <= FREE_GRID_CELLS + GRID_CELLS_PER_FACE * levels.len() as u64
}

fn may_melt(annealer: &Annealer, levels: &Levels) -> bool {
    annealer.class == Class::Simple && levels.len() <= MOST_RELAXED_FACES
}

/// The number of levels on each axis that a run gets.
fn level_count(annealer: &Annealer, levels: &Levels) -> i32 {
    let longest = annealer.mesh.sides_of_box(levels).into_iter().max().unwrap_or(0) as i32;
    longest + longest / 2 + SPARE_LEVELS
}

fn run_strict(annealer: &mut Annealer, levels: &Levels, schedule: &Schedule, end: u64) {
    if annealer.clock.is_before(end) {
        let state =
            Strict::new(annealer.mesh, annealer.class, levels, level_count(annealer, levels));
        let mut state = if schedule.weighs_hidden_area() { state.with_sightlines() } else { state };
        annealer.run(&mut state, schedule, end);
    }
}

/// Melts, heals and shrinks the best shape. There are several such rounds, because healing may
/// fail.
fn melt_repeatedly(
    annealer: &mut Annealer,
    fallback: &Levels,
    [melt, heal, strict]: [&Schedule; 3],
    end: u64,
) {
    let mut melt = *melt;
    for percent in ROUND_PERCENTS {
        let end = annealer.clock.after_percent(percent, end);
        let best = annealer.mesh.ranks(annealer.record.levels.as_ref().unwrap_or(fallback));
        match melt_and_heal(annealer, &best, [&melt, heal], end) {
            Some((healed, healing_time)) => {
                run_strict(
                    annealer,
                    &healed,
                    &strict.after((LATEST_RESTART - healing_time).max(EARLIEST_RESTART)),
                    end,
                );
            }
            None => {
                run_strict(annealer, &best, &strict.after(EARLIEST_RESTART), end);
                melt.contact = melt.contact.after(DEFECT_WEIGHT_ADVANCE);
                melt.inversion = melt.inversion.after(DEFECT_WEIGHT_ADVANCE);
            }
        }
    }
}

/// If the shape becomes valid in time, returns it with the share of the healing schedule that was
/// needed.
fn melt_and_heal(
    annealer: &mut Annealer,
    levels: &Levels,
    [melt, heal]: [&Schedule; 2],
    end: u64,
) -> Option<(Levels, f64)> {
    let level_count = level_count(annealer, levels);
    if level_count > MOST_RELAXED_LEVELS || !annealer.clock.is_before(end) {
        return None;
    }
    let mut state = Relaxed::new(annealer.mesh, levels, level_count, melt.weighs_hidden_area());
    annealer.run(&mut state, melt, annealer.clock.after_percent(MELT_PERCENT, end));
    let heal_end = annealer.clock.after_percent(HEAL_PERCENT, end);
    let healing_time = annealer.run_until(&mut state, heal, heal_end, Annealer::is_valid)?;
    Some((state.levels().clone(), healing_time))
}
