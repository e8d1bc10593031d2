//! Whether straight edges leave the vertices room.

use crate::toolkit::canvas::{Place, distance};
use orthohedra_graph::Graph;

/// Whether each vertex is at least so far from every edge that does not end at it. O(nm).
pub(super) fn is_clear(graph: &Graph, places: &[Place], least: f64) -> bool {
    graph.all_ends().iter().all(|ends| {
        let [from, to] = ends.map(|end| places[end.index()]);
        let mut others = graph.vertices().filter(|vertex| !ends.contains(vertex));
        others.all(|vertex| distance_to_segment(places[vertex.index()], from, to) >= least)
    })
}

fn distance_to_segment(place: Place, from: Place, to: Place) -> f64 {
    let along =
        |point: Place| (0..2).map(|i| (point[i] - from[i]) * (to[i] - from[i])).sum::<f64>();
    let share = if from == to { 0.0 } else { (along(place) / along(to)).clamp(0.0, 1.0) };
    distance(place, [0, 1].map(|i| from[i] + share * (to[i] - from[i])))
}
