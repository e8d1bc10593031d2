//! Evening out the turns along paths of vertices of degree 2.
//!
//! The cost of the flow does not depend on the vertices at which such a path turns. Without this
//! step, a cycle would get its four corners at four consecutive vertices, and be drawn long and
//! thin.

use super::angles::Angles;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, Rotation, Table};

pub(super) fn spread_turns(rotation: &Rotation, angles: &mut Angles) {
    let graph = rotation.graph();
    let Angles { corners, bends, .. } = angles;
    // The dart by which a path continues, if it enters a vertex of degree 2 at which no dart forks.
    let onward = |dart: DartId| match *rotation.darts(graph.head(dart)) {
        [a, b] if bends.forks[a].is_none() && bends.forks[b].is_none() => {
            Some(if a == dart.twin() { b } else { a })
        }
        _ => None,
    };
    let mut is_done = Table::filled(graph.edge_count(), false);
    let mut path: Vec<[DartId; 2]> = Vec::new();
    // The last start is for a graph that is one cycle.
    let starts = graph.darts().filter(|dart| onward(dart.twin()).is_none());
    for start in starts.chain(graph.darts().take(1)) {
        let mut dart = start;
        path.clear();
        while !core::mem::replace(&mut is_done[dart.edge()], true)
            && let Some(next) = onward(dart)
        {
            path.push([dart.twin(), next]);
            dart = next;
        }
        let total: i64 = path.iter().map(|&[_, out]| 2 - i64::from(corners[out])).sum();
        // On an open path, k turns cut its edges into k + 1 equal parts.
        let (count, is_cycle) = (path.len() as i64, dart == start);
        let due = |passed: i64| match is_cycle {
            true => passed * total.abs() / count,
            false => passed * (total.abs() + 1) / (count + 1),
        };
        for (passed, &[back, out]) in (0..).zip(&path) {
            let turn = total.signum() * (due(passed + 1) - due(passed));
            (corners[out], corners[back]) = ((2 - turn) as u8, (2 + turn) as u8);
        }
    }
}
