//! The *survey* of one triangulation: its separating triangles, their insides, and the roots for
//! which all of them are odd. They are computed together.

mod bit_sets;

use crate::separating::{self, ParallelEdges};
use crate::sides::{Inside, Sides, toward_black};
use crate::{Complex, SeparatingTriangle, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::{Shade, Table};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Survey {
    pub(crate) cuts: Vec<SeparatingTriangle>,
    /// For each cut, the side without the first triangle.
    pub(crate) insides: Vec<Inside>,
    /// Ascending.
    pub(crate) odd_roots: Vec<TriangleId>,
}

impl Survey {
    /// O(n) time and space.
    pub(crate) fn new(complex: &Complex) -> Result<Self, ParallelEdges> {
        match bit_sets::survey(complex) {
            Some((cuts, insides, odd_roots)) => Ok(Self { cuts, insides, odd_roots }),
            None => Self::by_flows(complex),
        }
    }

    fn by_flows(complex: &Complex) -> Result<Self, ParallelEdges> {
        let cuts = separating::find_all(complex)?;
        if cuts.is_empty() {
            return Ok(Self {
                cuts,
                insides: Vec::new(),
                odd_roots: complex.triangles().collect(),
            });
        }
        let start = TriangleId::new(0);
        let sides = Sides::new(complex, [start]);
        let mut insides = Vec::with_capacity(cuts.len());
        // For each triangle, the number of cuts that have it on their black side. That number
        // changes only across a cut, so it is first noted as a difference from the parent in the
        // spanning tree, and then summed downward.
        let mut black_sides = Table::filled(complex.triangle_count(), 0i32);
        for cut in &cuts {
            let inside = sides.inside(cut);
            insides.push(inside);
            black_sides[start] += i32::from(inside.shade == Shade::Red);
            for child in sides.crossings(cut) {
                black_sides[child] -= toward_black(child) as i32;
            }
        }
        for &triangle in sides.order() {
            if let Some(parent) = sides.parent(triangle) {
                black_sides[triangle] += black_sides[parent];
            }
        }
        let wanted = |triangle: TriangleId| match triangle.shade() {
            Shade::Red => 0,
            Shade::Black => cuts.len() as i32,
        };
        let odd_roots =
            complex.triangles().filter(|&root| black_sides[root] == wanted(root)).collect();
        Ok(Self { cuts, insides, odd_roots })
    }
}

#[test]
fn bit_sets_agree_with_flows() {
    for rotation in crate::samples::small_and_at_the_limits() {
        let dual = crate::Dual::new(&rotation).unwrap();
        let (complex, by_flows) = (dual.complex(), Survey::by_flows(dual.complex()));
        let fits = complex.node_count() <= 64 && by_flows.is_ok();
        assert_eq!(bit_sets::survey(complex).is_some(), fits);
        assert_eq!(Survey::new(complex), by_flows);
    }
}
