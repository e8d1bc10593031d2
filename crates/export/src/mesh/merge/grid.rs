//! Replacing coordinates by their ranks, and equal points by one vertex.

use crate::mesh::soup::Soup;
use hashbrown::HashMap;
use orthohedra_geometry::{Axis, Point, VertexId};
use orthohedra_graph::{Id, Table};

/// The points of a soup, by the planes that they lie in.
pub(super) struct Grid {
    pub(super) ranks: Table<VertexId, Point>,
    /// The first vertex at the same point.
    pub(super) welded: Table<VertexId, VertexId>,
    /// The coordinate of each plane, in units of the largest, so that no area overflows.
    planes: [Vec<f64>; 3],
}

/// The error that coordinates may carry, as a share of the largest. Whole numbers carry none.
pub(super) fn noise(soup: &Soup, tolerance: f64) -> f64 {
    let is_whole = soup.points.as_flattened().iter().all(|value| value.fract() == 0.0);
    if is_whole { 0.0 } else { tolerance.max(0.0) }
}

impl Grid {
    /// A plane for each distinct coordinate.
    pub(super) fn exact(soup: &Soup) -> Self {
        Self::new(soup, 0.0).expect("equal coordinates cannot drift apart")
    }

    /// A plane for each cluster of coordinates, unless the clusters run into each other.
    pub(super) fn snapped(soup: &Soup, noise: f64) -> Option<Self> {
        (noise > 0.0).then(|| Self::new(soup, noise))?
    }

    fn new(soup: &Soup, noise: f64) -> Option<Self> {
        let values = soup.points.as_flattened().iter();
        let reach = values.fold(f64::MIN_POSITIVE, |reach, value| value.abs().max(reach));
        // Dividing by a power of two, the bits of the exponent alone, rounds nothing.
        let unit = f64::from_bits(reach.to_bits() & f64::INFINITY.to_bits());
        let gap = noise * reach;

        let mut ranks = Table::filled(soup.points.len(), Point::default());
        let mut planes = [const { Vec::new() }; 3];
        for axis in Axis::ALL {
            let values = soup.points.iter().map(|point| point[axis]);
            let mut sorted: Vec<_> = values.zip(VertexId::range(ranks.len())).collect();
            sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            for (rank, cluster) in (0..).zip(sorted.chunk_by(|a, b| b.0 - a.0 <= gap)) {
                if cluster[cluster.len() - 1].0 - cluster[0].0 > gap {
                    return None;
                }
                planes[axis].push(cluster[cluster.len() / 2].0 / unit);
                cluster.iter().for_each(|&(_, vertex)| ranks[vertex][axis] = rank);
            }
        }
        let mut first_at = HashMap::with_capacity(ranks.len());
        let welded = ranks.iter().map(|(vertex, &point)| *first_at.entry(point).or_insert(vertex));
        Some(Self { welded: welded.collect(), ranks, planes })
    }

    /// Renumbers the planes of some points of the grid, leaving out those that hold none.
    pub(super) fn close_gaps(&self, points: &mut [Point]) {
        for axis in Axis::ALL {
            let mut ranks = vec![0; self.planes[axis].len()];
            points.iter().for_each(|point| ranks[point[axis] as usize] = 1);
            ranks.iter_mut().fold(0, |used, rank| used + std::mem::replace(rank, used));
            points.iter_mut().for_each(|point| point[axis] = ranks[point[axis] as usize]);
        }
    }

    /// The vector between two vertices, within the plane perpendicular to `axis`.
    #[inline]
    pub(super) fn offset(&self, from: VertexId, to: VertexId, axis: Axis) -> [f64; 2] {
        [axis.next(), axis.previous()].map(|along| {
            let coordinate = |vertex| self.planes[along][self.ranks[vertex][along] as usize];
            coordinate(to) - coordinate(from)
        })
    }

    /// Whether a ring runs counter-clockwise seen from high on `axis`. Ranks would not do here:
    /// they can flip a triangle with three slanted sides.
    #[inline]
    pub(super) fn looks_forward(&self, ring: &[VertexId], axis: Axis) -> bool {
        let (mut area, mut before) = (0.0, [0.0; 2]);
        for &vertex in &ring[1..] {
            let here = self.offset(ring[0], vertex, axis);
            area += before[0] * here[1] - before[1] * here[0];
            before = here;
        }
        area > 0.0
    }
}
