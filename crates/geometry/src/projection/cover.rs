//! The cycle cover of a corner polyhedron, as curves on its front faces (Appendix II of the paper).

use super::ProjectionError;
use super::corner::{self, Section, Staircase};
use crate::Polyhedron;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{FaceId, VertexId};

/// A path inside a front face, from one of its two sharp corners to the other. A corner is *sharp*
/// if its angle is 60° in the isometric view.
///
/// Two curves meet at every sharp corner, so the curves close up into the cycles of the cover.
#[derive(Clone, Debug, PartialEq)]
pub struct CoverCurve {
    face: FaceId,
    sharp_corners: [VertexId; 2],
    points: Vec<[f64; 3]>,
    center: usize,
}

impl CoverCurve {
    /// The face, which is a vertex of the dual triangulation.
    pub fn face(&self) -> FaceId {
        self.face
    }

    /// The two corners whose angle is 60° in the isometric picture.
    pub fn sharp_corners(&self) -> [VertexId; 2] {
        self.sharp_corners
    }

    /// The endpoints and the bends of the path, in three-dimensional coordinates.
    pub fn points(&self) -> &[[f64; 3]] {
        &self.points
    }

    /// The point of the path that is halfway between the sharp corners. It represents the dual
    /// vertex.
    pub fn center(&self) -> [f64; 3] {
        self.points[self.center]
    }
}

/// Draws the cycle cover of a corner polyhedron: one curve for each front face, in the order of the
/// faces.
///
/// O(n) time and space.
///
/// ```
/// use orthohedra_geometry::projection::cover_curves;
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// // One curve crosses each of the three squares in sight.
/// let curves = cover_curves(&cube)?;
/// assert_eq!(curves.len(), 3);
/// assert_eq!(curves[0].center(), [1.0, 0.5, 0.5]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`ProjectionError::Polyhedron`] if the shape is not a simple orthogonal polyhedron.
/// - [`ProjectionError::NotCorner`] if it is one, but is not a corner polyhedron.
pub fn cover_curves(polyhedron: &Polyhedron) -> Result<Vec<CoverCurve>, ProjectionError> {
    let (surface, _) = corner::require(polyhedron)?;
    let mut staircase = Staircase::default();
    let mut curves = Vec::with_capacity(surface.facings.len());
    for (face, facing) in surface.facings.iter().filter(|(_, facing)| facing.forward) {
        let sharp_corners =
            staircase.trace(polyhedron, face, facing).ok_or(ProjectionError::NotCorner)?;
        let (gates, middle) = gates(&staircase.sections);
        let mut route = vec![gates[0]];
        thread(&gates[..=middle], &mut route);
        let center = route.len() - 1;
        thread(&gates[middle..], &mut route);

        let in_space = |gate: &Gate| {
            let mut point = [f64::from(facing.coordinate); 3];
            point[facing.axis.next()] = (gate.across + gate.along) / 2.0;
            point[facing.axis.previous()] = (gate.across - gate.along) / 2.0;
            point
        };
        let points = route.iter().map(in_space).collect();
        curves.push(CoverCurve { face, sharp_corners, points, center });
    }
    Ok(curves)
}

/// The middle half of a [`Section`], through which the curve must pass.
#[derive(Clone, Copy)]
struct Gate {
    along: f64,
    across: f64,
    slack: f64,
}

/// The gates of a face, and which of them lies halfway between its sharp corners.
fn gates(sections: &[Section]) -> (Vec<Gate>, usize) {
    let gate = |&Section { along, low, high }: &Section| Gate {
        along: along as f64,
        across: (low + high) as f64 / 2.0,
        slack: (high - low) as f64 / 4.0,
    };
    let mut gates: Vec<Gate> = sections.iter().map(gate).collect();
    let along = (gates[0].along + gates[gates.len() - 1].along) / 2.0;
    let middle = gates.partition_point(|gate| gate.along < along);
    let (before, after) = (gates[middle - 1], gates[middle]);
    if after.along > along {
        let mix = |from: f64, to: f64| {
            from + (to - from) * (along - before.along) / (after.along - before.along)
        };
        let (across, slack) = (mix(before.across, after.across), mix(before.slack, after.slack));
        gates.insert(middle, Gate { along, across, slack });
    }
    (gates, middle)
}

/// Goes from the middle of the first gate to that of the last, and bends only where going
/// straight on would miss a gate.
fn thread(gates: &[Gate], route: &mut Vec<Gate>) {
    let mut anchor = gates[0];
    let (mut least, mut most) = (f64::NEG_INFINITY, f64::INFINITY);
    for pair in gates[1..].windows(2) {
        let (passed, next) = (pair[0], pair[1]);
        let slope =
            |to: Gate, shift: f64| (to.across + shift - anchor.across) / (to.along - anchor.along);
        least = least.max(slope(passed, -passed.slack));
        most = most.min(slope(passed, passed.slack));
        if !(least..=most).contains(&slope(next, 0.0)) {
            route.push(passed);
            (anchor, least, most) = (passed, f64::NEG_INFINITY, f64::INFINITY);
        }
    }
    route.push(gates[gates.len() - 1]);
}
