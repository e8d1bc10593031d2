//! Choosing a view for a polyhedron.

use super::{Projection, View, corner};
use crate::surface::Surface;
use crate::{Polyhedron, VertexId};

/// Directions in the first octant along which few points of a small grid line up. The first is the
/// closest to (1, 1, 1), and wins a tie.
const DIRECTIONS: [[i32; 3]; 4] = [[7, 5, 6], [5, 7, 6], [9, 7, 5], [5, 7, 9]];

/// The signs of the four upper octants. From below, a solid looks like the inside of a room.
const OCTANTS: [[i32; 3]; 4] = [[1, 1, 1], [-1, 1, 1], [1, -1, 1], [-1, -1, 1]];

/// The largest number of vertices for which views are compared. Each view costs a [`Projection`].
const MOST_VERTICES: usize = 2000;

impl View {
    /// Chooses a view from above that shows many vertices. O(n) time and space.
    ///
    /// A corner polyhedron gets [`View::ISOMETRIC`], which shows all its vertices but one. Other
    /// polyhedra get another direction, because unrelated edges line up in the isometric view:
    ///
    /// - With up to 2,000 vertices, the method picks the upper octant from which the most vertices
    ///   are visible, and then the best of four directions in that octant.
    /// - With more vertices, the direction is (7, 5, 6).
    pub fn clearest(polyhedron: &Polyhedron) -> Self {
        let Ok(surface) = Surface::new(polyhedron) else { return Self::ISOMETRIC };
        if corner::hidden_vertex(polyhedron, &surface).is_some() {
            return Self::ISOMETRIC;
        }
        let [even, others @ ..] = DIRECTIONS;
        let vertex_count = polyhedron.points().len();
        if vertex_count > MOST_VERTICES {
            return Self { direction: even };
        }
        let better = |best: (Self, usize), direction| {
            let view = Self { direction };
            let shown = Projection::new(polyhedron, view).map_or(0, |seen| {
                (0..vertex_count as u32).filter(|&v| seen.is_visible(VertexId::new(v))).count()
            });
            if shown > best.1 { (view, shown) } else { best }
        };
        let mirrored = |direction: [i32; 3], side: [i32; 3]| {
            [0, 1, 2].map(|axis| direction[axis] * side[axis].signum())
        };
        let octants = OCTANTS.into_iter().map(|signs| mirrored(even, signs));
        let best = octants.fold((Self { direction: even }, 0), better);
        others.into_iter().map(|other| mirrored(other, best.0.direction)).fold(best, better).0
    }
}
