//! The state of a strict run, which is a valid polyhedron after every move.

use crate::anneal::{State, Weights};
use crate::mesh::{Levels, Mesh};
use crate::shape::Shape;
use crate::sightlines::{Areas, Sightlines};
use orthohedra_geometry::{Axis, Class, Convexity, FaceId};

/// The most hidden intervals or contacts that one move is expected to remove. A move that would be
/// accepted only if it removed more is refused without evaluating it.
pub(crate) const LIKELY_GAIN: i64 = 4;

pub(crate) struct Strict<'a> {
    shape: Shape<'a>,
    sightlines: Option<Sightlines>,
    convexity: Option<Convexity>,
}

impl<'a> Strict<'a> {
    /// Centres a valid shape of the class in a cube with `level_count` levels on each axis.
    pub(crate) fn new(mesh: &'a Mesh, class: Class, levels: &Levels, level_count: i32) -> Self {
        Self {
            shape: Shape::new(mesh, class, mesh.centered(levels, level_count), level_count),
            sightlines: None,
            convexity: None,
        }
    }

    /// Also keeps the hidden area up to date, which takes time and space quadratic in the number of
    /// levels.
    pub(crate) fn with_sightlines(self) -> Self {
        Self { sightlines: Some(Sightlines::new(&self.shape)), ..self }
    }

    /// Refuses every move that would lose this convexity. All faces in each plane must look the
    /// same way at the start.
    pub(crate) fn keep_convex(self, convexity: Convexity) -> Self {
        Self { convexity: Some(convexity), ..self.with_sightlines() }
    }
}

impl State for Strict<'_> {
    const IS_STRICT: bool = true;

    #[inline]
    fn levels(&self) -> &Levels {
        &self.shape.levels
    }

    #[inline]
    fn level_count(&self) -> i32 {
        self.shape.planes.level_count()
    }

    #[inline]
    fn try_move(&mut self, face: FaceId, to: i32, _: i64, allowance: i64, weights: &Weights) {
        if allowance + LIKELY_GAIN * weights.hidden < 0 || !self.shape.can_move(face, to) {
            return;
        }
        if self.convexity.is_some() && !self.shape.keeps_planes_one_way(face, to) {
            return;
        }
        if let Some(sightlines) = &mut self.sightlines {
            let before = sightlines.areas().hidden;
            sightlines.apply(&mut self.shape, face, to);
            let newly_hidden = sightlines.areas().hidden - before;
            if newly_hidden * weights.hidden > allowance
                || (self.convexity.is_some() && newly_hidden > 0)
            {
                return sightlines.revert();
            }
            if self.convexity == Some(Convexity::Planes) {
                if !self.shape.commit_if_sections_stay_connected(face, to) {
                    sightlines.revert();
                }
                return;
            }
        }
        self.shape.commit(face, to);
    }

    #[inline]
    fn take_work(&mut self) -> u64 {
        core::mem::take(&mut self.shape.work)
    }

    fn has_defects(&self) -> bool {
        false
    }

    fn areas(&self) -> Option<Areas> {
        self.sightlines.as_ref().map(Sightlines::areas)
    }

    fn compacted_size(&self) -> Option<u64> {
        Some(self.shape.planes.used_count() as u64 - Axis::ALL.len() as u64)
    }
}
