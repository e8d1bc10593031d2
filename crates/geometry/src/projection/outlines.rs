//! Merging the cells in which a face is visible into the closed paths that bound their union.
//!
//! A directed segment is stored as two steps along its line: weight +1 at one end and −1 at the
//! other. The steps cancel where two cells of a face share a boundary, and where one segment
//! continues another.

use super::lattice::{Cell, Line, Spot, flat_point};
use super::{FlatPoint, ProjectionError};
use alloc::vec::Vec;
use orthohedra_graph::{Axis, FaceId};

/// The boundaries of the cells added so far.
pub(super) struct Outlines {
    steps: Vec<Step>,
    /// The number of steps that the last cancelling left.
    settled: usize,
    max_segments: usize,
}

/// A place where boundary starts (positive weight) or ends (negative) along a line.
#[derive(Clone, Copy)]
struct Step {
    face: FaceId,
    axis: Axis,
    line: i64,
    /// The coordinate after `axis`.
    position: i64,
    weight: i8,
}

impl Step {
    fn place(&self) -> (FaceId, Axis, i64, i64) {
        (self.face, self.axis, self.line, self.position)
    }

    fn spot(&self) -> Spot {
        let crossing = Line { axis: self.axis.next(), value: self.position };
        Line { axis: self.axis, value: self.line }.meet(crossing)
    }
}

impl Outlines {
    pub(super) fn new(max_segments: usize) -> Self {
        Self { steps: Vec::new(), settled: 0, max_segments }
    }

    /// Adds a cell that overlaps no earlier one.
    pub(super) fn add(&mut self, face: FaceId, cell: &Cell) -> Result<(), ProjectionError> {
        let corners = cell.corners();
        for (side, Line { axis, value }) in cell.lines().into_iter().enumerate() {
            let [from, to] = [side, (side + 1) % 6].map(|corner| corners[corner][axis.next()]);
            if from != to {
                let step = |position, weight| Step { face, axis, line: value, position, weight };
                self.steps.extend([step(from, 1), step(to, -1)]);
            }
        }
        if self.steps.len() > 2 * self.settled + 64 {
            self.cancel();
            if self.settled / 2 > self.max_segments {
                return Err(ProjectionError::TooIntricate);
            }
        }
        Ok(())
    }

    fn cancel(&mut self) {
        // The stable sort makes use of the part that is already in order.
        self.steps.sort_by_key(Step::place);
        self.steps.dedup_by(|next, kept| {
            let is_same = next.place() == kept.place();
            kept.weight += if is_same { next.weight } else { 0 };
            is_same
        });
        self.steps.retain(|step| step.weight != 0);
        self.settled = self.steps.len();
    }

    /// Reports the corners of every loop, in the order of the faces.
    pub(super) fn trace(mut self, mut report: impl FnMut(FaceId, &[FlatPoint])) {
        self.cancel();
        let (mut segments, mut corners) = (Vec::new(), Vec::new());
        for steps in self.steps.chunk_by(|a, b| a.face == b.face) {
            segments.clear();
            let mut flow = 0;
            for pair in steps.windows(2) {
                flow += pair[0].weight;
                if flow != 0 {
                    let [low, high] = [pair[0], pair[1]].map(|step| flat_point(step.spot()));
                    segments.push(if flow > 0 { (low, Some(high)) } else { (high, Some(low)) });
                }
            }
            segments.sort_unstable();
            for first in 0..segments.len() {
                corners.clear();
                let mut at = segments[first].0;
                while let Some(next) = take_segment_from(&mut segments, at) {
                    corners.push(core::mem::replace(&mut at, next));
                }
                if !corners.is_empty() {
                    report(steps[0].face, &corners);
                }
            }
        }
    }
}

/// Uses up one of the sorted segments that start at a point, and returns its other end.
fn take_segment_from(
    segments: &mut [(FlatPoint, Option<FlatPoint>)],
    start: FlatPoint,
) -> Option<FlatPoint> {
    let first = segments.partition_point(|segment| segment.0 < start);
    let mut from_start = segments[first..].iter_mut().take_while(|segment| segment.0 == start);
    from_start.find_map(|segment| segment.1.take())
}
