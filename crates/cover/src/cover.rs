//! A cycle cover, stored as the apex of each white triangle.

use crate::{CoverFlaw, check_cover};
use orthohedra_eulerian::{Axis, NodeId, Rooted, TriangleId};
use orthohedra_graph::{Maybe, Table};

/// An apex for each white triangle but the root. [`check_cover`] tells whether it is a cover.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cover {
    pub(crate) apex: Table<TriangleId, Option<Axis>>,
}

impl Cover {
    /// The colour of the apex of each triangle in turn: `None` for blue ones and roots.
    pub fn from_apexes(apexes: impl IntoIterator<Item = Option<Axis>>) -> Self {
        Self { apex: apexes.into_iter().collect() }
    }

    /// The colour of a triangle's apex, which is also the colour of its cover edge.
    #[inline]
    pub fn apex(&self, triangle: TriangleId) -> Option<Axis> {
        *self.apex.get(triangle)?
    }

    /// Each white triangle but the roots, with the colour of its apex.
    #[inline]
    pub fn apexes(&self) -> impl Iterator<Item = (TriangleId, Axis)> + Clone {
        self.apex.iter().filter_map(|(triangle, &apex)| Some((triangle, apex?)))
    }

    /// The cycles, each from its lowest node. O(n) time and space.
    pub fn cycles(&self, rooted: &Rooted<'_>) -> Result<Vec<Vec<NodeId>>, CoverFlaw> {
        check_cover(rooted, self)?;
        let complex = rooted.complex();
        let mut neighbors = Table::filled(complex.node_count(), [Maybe::none(); 2]);
        for (triangle, apex) in self.apexes() {
            let [u, v] = [apex.next(), apex.previous()].map(|axis| complex.corner(triangle, axis));
            neighbors[u] = [Maybe::some(v), neighbors[u][0]];
            neighbors[v] = [Maybe::some(u), neighbors[v][0]];
        }
        let mut cycles = Vec::new();
        for start in complex.nodes() {
            let (mut cycle, mut before, mut at) = (Vec::new(), start, start);
            while let [Some(one), Some(other)] = std::mem::take(&mut neighbors[at]).map(Maybe::get)
            {
                cycle.push(at);
                (before, at) = (at, if one == before { other } else { one });
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        Ok(cycles)
    }
}
