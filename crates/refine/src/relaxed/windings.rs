//! How often the surface winds around each cell, and how often each line crosses it.

use super::outline::{Outline, Square};
use crate::sightlines::Areas;
use alloc::{vec, vec::Vec};

/// The winding number w of each cell of the lattice.
pub(super) struct Windings {
    cells: Vec<i16>,
    /// The sum of w (w − 1) / 2, which is 0 exactly where w is 0 or 1.
    inversions: i64,
    crossings: Option<Crossings>,
}

/// For each line of cells, the sum of the absolute differences of w along it. That is the number of
/// faces that the line passes, and all but 2 of them are hidden.
struct Crossings {
    /// For each axis, a row for each level of the next axis.
    lines: [Vec<i32>; 3],
    level_count: i32,
    hidden: i64,
    surface: i64,
}

impl Windings {
    pub(super) fn new(level_count: i32, cell_count: usize, tracks_areas: bool) -> Self {
        let crossings = tracks_areas.then(|| {
            let lines = [(); 3].map(|()| vec![0; (level_count * level_count) as usize]);
            Crossings { lines, level_count, hidden: 0, surface: 0 }
        });
        Self { cells: vec![0; cell_count], inversions: 0, crossings }
    }

    #[inline]
    pub(super) fn inversions(&self) -> i64 {
        self.inversions
    }

    /// The whole hidden area, or 0 if it is not tracked.
    #[inline]
    pub(super) fn hidden(&self) -> i64 {
        self.crossings.as_ref().map_or(0, |crossings| crossings.hidden)
    }

    #[inline]
    pub(super) fn areas(&self) -> Option<Areas> {
        let Crossings { hidden, surface, .. } = self.crossings.as_ref()?;
        Some(Areas { hidden: hidden / 2, surface: surface / 2 })
    }

    /// By how much [`Windings::sweep`] would change the inversions.
    #[inline]
    pub(super) fn added_inversions(&self, face: &Outline, from: i32, to: i32) -> i64 {
        let (sign, mut added) = ((to - from).signum(), 0);
        for level in from.min(to)..from.max(to) {
            for square in face.squares() {
                let cell = self.cells[(square.index + level * face.strides[2]) as usize];
                added += inversions_added(cell, sign * square.winding);
            }
        }
        added
    }

    /// Moves a face, which adds the prism that it sweeps to the solid, or takes it away.
    #[inline]
    pub(super) fn sweep(&mut self, face: &Outline, from: i32, to: i32) {
        let sign = (to - from).signum();
        for level in from.min(to)..from.max(to) {
            for square in face.squares() {
                let change = sign * square.winding;
                if let Some(crossings) = &mut self.crossings {
                    crossings.update(&self.cells, face, square, level, change);
                }
                let cell = &mut self.cells[(square.index + level * face.strides[2]) as usize];
                self.inversions += inversions_added(*cell, change);
                *cell += change as i16;
            }
        }
    }
}

#[inline]
fn inversions_added(winding: i16, change: i32) -> i64 {
    i64::from(change * i32::from(winding) + change * (change - 1) / 2)
}

impl Crossings {
    /// Accounts for the change of one cell, before it is made.
    #[inline]
    fn update(&mut self, cells: &[i16], face: &Outline, square: &Square, level: i32, change: i32) {
        let (index, [u, v]) = (square.index + level * face.strides[2], square.at);
        let winding = |index: i32| i32::from(cells[index as usize]);
        let own = winding(index);
        let axes = [face.axis.next(), face.axis.previous(), face.axis];
        let lines =
            [v * self.level_count + level, level * self.level_count + u, u * self.level_count + v];
        for direction in 0..3 {
            let stride = face.strides[direction];
            let jump = |other: i32| (own + change - other).abs() - (own - other).abs();
            let added = jump(winding(index - stride)) + jump(winding(index + stride));
            let line = &mut self.lines[axes[direction]][lines[direction] as usize];
            self.hidden += i64::from((*line + added).max(2) - (*line).max(2));
            self.surface += i64::from(added);
            *line += added;
        }
    }
}
