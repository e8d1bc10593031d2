//! Choosing among the shapes that a caller can build.

use crate::Options;
use crate::clock::Clock;
use orthohedra_geometry::{Axis, Class, Polyhedron};
use orthohedra_graph::toolkit::Random;

/// The tenths of the effort that go into alternative shapes if the result must be a corner polyhedron.
/// Moves gain little there, because none changes which edges are convex.
const CORNER_TENTHS: u64 = 9;

/// The tenths of the effort that go into alternative shapes otherwise.
const OTHER_TENTHS: u64 = 1;

/// The number of moves that building a shape counts as, for each vertex. A corner polyhedron counts as
/// one move for each vertex.
const BUILD_MOVES_PER_VERTEX: u64 = 4;

/// The most alternative shapes that are tried, unless the result must be a corner polyhedron.
const MOST_ALTERNATIVES: u64 = 200;

/// What [`refine_among`](crate::refine_among) passes to the function that builds alternative
/// shapes: how many are wanted, and a source of random numbers.
#[derive(Clone, Debug)]
pub struct Draws {
    count: u64,
    random: Random,
}

impl Draws {
    /// The number of alternative shapes that the effort pays for.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Returns a random number below `bound`, or 0 if `bound` is 0. The numbers are determined by
    /// the seed of the search.
    pub fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }
}

/// The smallest of the alternative shapes, if it is smaller than `start`.
pub(crate) fn smallest<I: Iterator<Item = Polyhedron>>(
    start: &Polyhedron,
    others: impl FnOnce(Draws) -> I,
    options: Options,
    effort: u64,
    clock: &mut Clock,
) -> Option<Polyhedron> {
    // The cost of building one shape, in moves, and the number of shapes to build.
    let vertices = start.points().len() as u64;
    let (cost, count) = match options.class {
        Class::Corner => (vertices, effort / 10 * CORNER_TENTHS / vertices),
        _ => {
            let cost = BUILD_MOVES_PER_VERTEX * vertices;
            (cost, (effort / 10 * OTHER_TENTHS / cost).min(MOST_ALTERNATIVES))
        }
    };
    let mut shapes = others(Draws { count, random: Random::new(!options.seed) });
    let (mut best, mut least) = (None, size(start));
    clock.spend(0, least);
    while clock.is_before(count * cost) {
        let Some(shape) = shapes.next() else { break };
        if size(&shape) < least {
            (least, best) = (size(&shape), Some(shape));
        }
        clock.spend(cost, least);
    }
    best
}

fn size(shape: &Polyhedron) -> u64 {
    let [low, high] = shape.bounds();
    Axis::ALL.into_iter().map(|axis| u64::from(high[axis].abs_diff(low[axis]))).sum()
}
