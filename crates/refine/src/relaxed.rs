//! The state of a relaxed run: a shape that may intersect itself, at a cost in energy.
//!
//! A valid shape gets stuck long before it is as small as it could be, because in a tight shape
//! hardly any dent has room to become a bump. A relaxed shape accepts any levels, and counts two
//! kinds of defect on the integer lattice. A *contact* is a pair of edges or vertices that share a
//! point. An *inversion* is a cell around which the surface winds other than 0 or 1 times. A shape
//! without defects is valid, unless one face lies flat within another.

mod contacts;
mod outline;
mod windings;

use crate::anneal::{State, Weights};
use crate::mesh::{Levels, Mesh};
use crate::sightlines::Areas;
use crate::strict::LIKELY_GAIN;
use contacts::Contacts;
use orthohedra_geometry::{Axis, FaceId};
use outline::Outline;
use windings::Windings;

/// Above this many faces a relaxed shape hardly ever loses all its defects.
pub(crate) const MOST_RELAXED_FACES: usize = 320;

/// The work of tracing the outline of a face, and again of moving it among the contacts.
const OUTLINE_WORK: u64 = 32;

/// The work of updating the hidden area for one cell, which reads its six neighbours.
const AREA_WORK_PER_CELL: u64 = 8;

pub(crate) struct Relaxed<'a> {
    mesh: &'a Mesh,
    levels: Levels,
    level_count: i32,
    contacts: Contacts,
    windings: Windings,
    /// The face that is being moved.
    outline: Outline,
    work: u64,
}

impl<'a> Relaxed<'a> {
    /// Centres a valid shape in a cube with `level_count` levels on each axis. This takes time and space
    /// for each cell of the cube, and the counts have 16 bits, so it is only for small shapes.
    pub(crate) fn new(
        mesh: &'a Mesh,
        levels: &Levels,
        level_count: i32,
        tracks_areas: bool,
    ) -> Self {
        let levels = mesh.centered(levels, level_count);
        let mut outline = Outline::new(level_count);
        let mut contacts = Contacts::new(outline.cell_count());
        let mut windings = Windings::new(level_count, outline.cell_count(), tracks_areas);
        for (face, &level) in levels.iter() {
            outline.trace(mesh, &levels, face);
            contacts.add_legs(&outline, level, mesh.axes[face] == Axis::X);
            if mesh.axes[face] == Axis::X {
                outline.fill();
                windings.sweep(&outline, 0, level);
            }
        }
        Self { mesh, levels, level_count, contacts, windings, outline, work: 0 }
    }
}

impl State for Relaxed<'_> {
    const IS_STRICT: bool = false;

    #[inline]
    fn levels(&self) -> &Levels {
        &self.levels
    }

    #[inline]
    fn level_count(&self) -> i32 {
        self.level_count
    }

    /// Evaluates the terms that are quick to compute first, and refuses the move as soon as the
    /// other terms are unlikely to make up for them.
    #[inline]
    fn try_move(
        &mut self,
        face: FaceId,
        to: i32,
        collapses: i64,
        allowance: i64,
        weights: &Weights,
    ) {
        let Self { contacts, windings, outline, .. } = self;
        let (from, hidden_gain) = (self.levels[face], LIKELY_GAIN * weights.hidden);
        let gain = hidden_gain + weights.contact * (contacts.count().min(LIKELY_GAIN) - collapses);
        if allowance + gain + weights.inversion * windings.inversions().min(1) < 0 {
            return;
        }
        outline.trace(self.mesh, &self.levels, face);
        outline.fill();
        let volume = outline.squares().len() as u64 * u64::from(from.abs_diff(to));
        self.work += OUTLINE_WORK + volume;
        let mut left = allowance - weights.inversion * windings.added_inversions(outline, from, to);
        if left + gain < 0 {
            return;
        }
        self.work += OUTLINE_WORK;
        let before = contacts.count();
        contacts.shift(outline, from, to);
        left -= weights.contact * (contacts.count() - before);
        if left + hidden_gain >= 0 {
            let before = windings.hidden();
            windings.sweep(outline, from, to);
            self.work += if windings.areas().is_some() { AREA_WORK_PER_CELL * volume } else { 0 };
            // The weight is for half of the hidden area.
            if weights.hidden * (windings.hidden() - before) <= 2 * left {
                self.levels[face] = to;
                return;
            }
            windings.sweep(outline, to, from);
        }
        contacts.shift(outline, to, from);
    }

    #[inline]
    fn take_work(&mut self) -> u64 {
        core::mem::take(&mut self.work)
    }

    fn has_defects(&self) -> bool {
        self.contacts.count() > 0 || self.windings.inversions() > 0
    }

    fn areas(&self) -> Option<Areas> {
        self.windings.areas()
    }

    fn compacted_size(&self) -> Option<u64> {
        None
    }
}
