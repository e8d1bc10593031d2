//! Where on its side each dart leaves, and how large that makes each box.
//!
//! The middle darts of a vertex lie on the two axis-parallel lines through one point, its *centre*.
//! If the edges do not fit on a side, they first move closer together, down to a distance of
//! [`LANE`]. If they still do not fit, the box shifts relative to its centre. Only if that fails
//! too does it grow.

use crate::answer::LANE;
use crate::direction::Direction;
use crate::shape::{Hand, Shape, Side};
use crate::topology::{Kind, Topology};
use orthohedra_graph::{DartId, EdgeId, Table, VertexId};

/// The least distance from a lane to a corner of its box.
const INSET: i64 = LANE as i64 / 2;

/// The space that is kept free around boxes and routes. The least distance between two objects is
/// the sum of their margins.
#[derive(Clone, Copy)]
pub(crate) struct Margins {
    pub(crate) boxes: i64,
    pub(crate) routes: i64,
}

impl Margins {
    /// Boxes keep the gap from each other, and routes half of it, but both keep at least [`LANE`].
    pub(crate) fn for_gap(gap: u32) -> Self {
        let at_least_a_lane = |margin: u32| i64::from(margin.max(LANE / 2));
        Self { boxes: at_least_a_lane(gap.div_ceil(2)), routes: at_least_a_lane(gap / 4) }
    }
}

/// The place at which a dart leaves its box.
#[derive(Clone, Copy, Default)]
pub(super) struct Port {
    /// How far the middle of the dart's bundle is to the left of the centre.
    pub(super) shift: i64,
    /// Half the distance between the bundles of its side.
    pub(super) clearance: i64,
}

pub(super) struct Ports {
    pub(super) ports: Table<DartId, Port>,
    /// Half the distance between the lanes of each bundle.
    half_pitches: Table<EdgeId, i64>,
    /// How far the outer lanes of each bundle are from its middle.
    pub(super) half_widths: Table<EdgeId, i64>,
    /// How far each side of each vertex is from its centre.
    pub(super) extents: Table<VertexId, [i64; 4]>,
}

impl Ports {
    pub(super) fn new(topology: &Topology, shape: &Shape, margins: Margins) -> Self {
        let Topology { kinds, lanes, .. } = topology;
        let mut ports = Table::filled(shape.exits.len(), Port::default());
        for (vertex, sides) in &shape.sides {
            for heading in Direction::ALL {
                let side = &sides[heading];
                let count =
                    |darts: &[DartId]| darts.iter().map(|dart| i64::from(lanes[dart.edge()])).sum();
                let most_forking =
                    i64::max(count(side.forking(Hand::Left)), count(side.forking(Hand::Right)));
                let slots = (count(side.middle.as_slice()) + 2 * most_forking).max(1);
                let clearance = match kinds[vertex] {
                    Kind::Box(size) => {
                        (i64::from(size[1 - heading.axis()]) / (2 * slots)).max(INSET)
                    }
                    Kind::Point | Kind::LoopEnd => i64::MAX,
                };
                side.darts().for_each(|dart| ports[dart].clearance = clearance.min(margins.routes));
            }
        }
        let half_pitch =
            |edge: EdgeId| ports[edge.forward()].clearance.min(ports[edge.backward()].clearance);
        let half_pitches: Table<EdgeId, i64> = lanes.ids().map(half_pitch).collect();
        let half_width = |(edge, &lanes)| i64::from(lanes - 1) * half_pitches[edge];
        let half_widths = lanes.iter().map(half_width).collect();
        let mut found = Self { ports, half_pitches, half_widths, extents: Table::default() };
        for (vertex, sides) in &shape.sides {
            let inset = if matches!(kinds[vertex], Kind::Box(_)) { INSET } else { 0 };
            let mut needed = [0_i64; 4];
            for heading in Direction::ALL.into_iter().filter(|&side| sides[side].middle.is_some()) {
                for hand in Hand::BOTH {
                    let towards = heading.turned(hand.turn());
                    needed[towards] =
                        needed[towards].max(found.place_forking(&sides[heading], hand) + inset);
                }
            }
            found.extents.push(match kinds[vertex] {
                Kind::Box(size) => fit_box(size, needed),
                Kind::Point | Kind::LoopEnd => [needed.into_iter().fold(0, i64::max); 4],
            });
        }
        found
    }

    /// How far a lane is to the left of the middle of its bundle, seen along the forward dart.
    pub(super) fn lane_shift(&self, bundle: EdgeId, lane: u32) -> i64 {
        2 * i64::from(lane) * self.half_pitches[bundle] - self.half_widths[bundle]
    }

    /// Places the darts that fork one way from a side, and returns how far the outermost lane is
    /// from the centre.
    fn place_forking(&mut self, side: &Side, hand: Hand) -> i64 {
        let mut reach = side.middle.map_or(0, |dart| self.half_widths[dart.edge()]);
        for &dart in side.forking(hand) {
            let (port, half_width) = (&mut self.ports[dart], self.half_widths[dart.edge()]);
            port.shift = i64::from(hand.turn()) * (reach + 2 * port.clearance + half_width);
            reach = port.shift.abs() + half_width;
        }
        reach
    }
}

/// The extents of the smallest box that has at least this size and reaches as far as `needed` in
/// each direction. Among those, it is the most nearly centred.
fn fit_box(size: [u32; 2], needed: [i64; 4]) -> [i64; 4] {
    let mut extents = [0; 4];
    for (axis, least) in size.into_iter().enumerate() {
        let (high, low) = (Direction::rising(axis), Direction::rising(axis).opposite());
        let length = i64::from(least.max(1)).max(needed[low] + needed[high]);
        extents[low] = (length / 2).clamp(needed[low], length - needed[high]);
        extents[high] = length - extents[low];
    }
    extents
}
