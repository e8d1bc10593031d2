//! Finding a rule that applies at a node of degree four, with a bounded number of adjacency tests.
//!
//! These are the four cases of Appendix X. A node is *good* if one of them leads to a rule.

use super::base;
use super::contract::Contraction;
use super::mesh::{Mesh, third};
use super::split::Split;
use super::step::Step;
use orthohedra_eulerian::{Axis, NodeId, TriangleId};

/// A node of at least this degree has too many neighbours to try them all. This is the smallest
/// threshold for which Euler's formula shows that a constant fraction of the nodes of degree four
/// is good.
pub(super) const HIGH_DEGREE: u32 = 20;

/// A node of degree four. Opposite neighbours have one colour, and one lies in each white triangle.
#[derive(Clone, Copy)]
struct Hub {
    node: NodeId,
    axis: Axis,
    whites: [TriangleId; 2],
}

impl Hub {
    fn neighbors(self, mesh: &Mesh, axis: Axis) -> [NodeId; 2] {
        self.whites.map(|white| mesh[white].corners[axis])
    }
}

/// Applies a rule at or near a node of degree four, if that node is good.
pub(super) fn apply_rule(mesh: &mut Mesh, node: NodeId) -> Option<Step> {
    let (axis, white) = (mesh[node].axis, mesh[node].white);
    let hub = Hub { node, axis, whites: [white, mesh.turn(white, axis)] };
    if hub.whites.iter().any(|&white| mesh[white].is_root) {
        return None;
    }
    let [one, other] = [axis.next(), axis.previous()];
    let degrees = |axis| hub.neighbors(mesh, axis).map(|neighbor| mesh[neighbor].degree);
    let (of_one, of_other) = (degrees(one), degrees(other));
    match (of_one.contains(&4), of_other.contains(&4)) {
        (true, true) => {
            base::cover_and_remove(mesh, node);
            Some(Step::Delta6)
        }
        (true, false) => at_pair(mesh, hub, one),
        (false, true) => at_pair(mesh, hub, other),
        (false, false) => {
            let highest = |[first, second]: [u32; 2]| first.max(second);
            let (degree, low) = (highest(of_one), one).min((highest(of_other), other));
            if degree < HIGH_DEGREE { at_lone_hub(mesh, hub, low) } else { None }
        }
    }
}

/// The hub p has a neighbour q of degree four and colour `along`. They lie on a path t p q u,
/// all of whose nodes are adjacent to r and s.
fn at_pair(mesh: &mut Mesh, hub: Hub, along: Axis) -> Option<Step> {
    let beside = third(hub.axis, along);
    let [r, s] = hub.neighbors(mesh, beside);
    let side_of_q = usize::from(mesh[hub.neighbors(mesh, along)[0]].degree != 4);
    let ends =
        [(hub.whites[1 - side_of_q], along), (mesh.turn(hub.whites[side_of_q], along), hub.axis)];
    let mut ends = ends.map(|(white, axis)| (mesh[white].corners[axis], white, axis));
    // All pairs between the same two ends must choose the same one.
    ends.sort_unstable_by_key(|&(end, _, axis)| (mesh[end].degree, axis));
    let [(t, white_at_t, axis_of_t), (u, ..)] = ends;

    // The first few neighbours of a high end are tried too. Otherwise no node would be good when
    // many pairs lie side by side between two high ends.
    let common = (mesh.rest_of_fan(white_at_t, axis_of_t).take(HIGH_DEGREE as usize / 2))
        .map(|white| mesh[white].corners[beside])
        .find(|&v| v != r && v != s && mesh.edge(v, u).is_some());
    let Some(v) = common else {
        let has_tried_all = mesh[t].degree < HIGH_DEGREE;
        return has_tried_all.then(|| Step::RuleIII(Contraction::apply(mesh, hub.node, along)));
    };
    [r, s].into_iter().find_map(|side| Split::apply(mesh, [t, side, u, v])).map(Step::from).or_else(
        || {
            // Both cycles hold just another such pair.
            base::cover_and_remove(mesh, hub.node);
            Some(Step::Delta11)
        },
    )
}

/// No neighbour of the hub p has degree four. In order they are a, b, c and d, and a and c have
/// the colour `low` and low degree.
fn at_lone_hub(mesh: &mut Mesh, hub: Hub, low: Axis) -> Option<Step> {
    let other = third(hub.axis, low);
    let [a, c] = hub.neighbors(mesh, low);
    let merged = match shortest_detour(mesh, hub, low) {
        None => low,
        Some(Detour::Through(x)) => return Split::apply(mesh, [a, hub.node, c, x]).map(Step::from),
        Some(Detour::Along { x, y, end }) => {
            // A detour from b to d crosses this one, so it needs an edge from b or d to x.
            let sides = hub.neighbors(mesh, other);
            match sides.into_iter().find(|&side| mesh.edge(side, x).is_some()) {
                // This fails if the cycle holds just a pair, which has a low end and gets its turn.
                Some(side) => return Split::apply(mesh, [side, x, y, end]).map(Step::from),
                None => other,
            }
        }
    };
    Some(Step::RuleIV(Contraction::apply(mesh, hub.node, merged)))
}

/// A path between a and c that avoids p, b and d, and is too short for a and c to be merged.
enum Detour {
    /// Two edges, which would become parallel.
    Through(NodeId),
    /// Three edges, which would become a separating triangle: from one end to `x`, which has the
    /// colour of p, and on to `y` and `end`.
    Along { x: NodeId, y: NodeId, end: NodeId },
}

fn shortest_detour(mesh: &Mesh, hub: Hub, low: Axis) -> Option<Detour> {
    let other = third(hub.axis, low);
    let (ends, sides) = (hub.neighbors(mesh, low), hub.neighbors(mesh, other));
    let next_to = |end: usize, axis: Axis| {
        let fan = mesh.rest_of_fan(hub.whites[end], low);
        fan.map(move |white| mesh[white].corners[axis]).filter(|node| !sides.contains(node))
    };
    let common = |axis| next_to(0, axis).find(|&x| next_to(1, axis).any(|node| node == x));
    let path_to = |end: usize| {
        next_to(end, other).find_map(|y| {
            let x = next_to(1 - end, hub.axis).find(|&x| mesh.edge(x, y).is_some())?;
            Some(Detour::Along { x, y, end: ends[end] })
        })
    };
    let through = common(hub.axis).or_else(|| common(other));
    through.map(Detour::Through).or_else(|| path_to(0)).or_else(|| path_to(1))
}
