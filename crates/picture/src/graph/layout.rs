//! Where the vertices and edges of a graph go.

use crate::toolkit::canvas::{Place, distance};
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};
use std::f64::consts::{PI, TAU};

/// The segments that stand for a curved edge.
const CURVE_STEPS: u32 = 32;

/// Points on the unit circle. Vertices in `first` that are repeated or unknown are skipped.
pub(super) fn circle(graph: &Graph, first: &[VertexId]) -> Vec<[f64; 2]> {
    let mut points = vec![None; graph.vertex_count()];
    let mut placed = 0;
    for vertex in first.iter().copied().chain(graph.vertices()) {
        if let Some(point @ None) = points.get_mut(vertex.index()) {
            *point = Some(on_circle(f64::from(placed) / graph.vertex_count() as f64));
            placed += 1;
        }
    }
    points.into_iter().flatten().collect()
}

/// The sine and cosine of a share of a turn, by their series: the platform's own `sin` may round
/// differently from one machine to the next.
fn on_circle(turns: f64) -> [f64; 2] {
    let angle = TAU * turns - PI;
    let (mut sum, mut term) = ([0.0; 2], [0.0, -1.0]);
    for power in 1..32 {
        sum = [sum[0] + term[0], sum[1] + term[1]];
        term = [term[1], -term[0]].map(|part| part * angle / f64::from(power));
    }
    sum
}

/// About the least distance between two distinct points: each is compared with the next few in
/// both directions.
pub(super) fn spacing(points: &[[f64; 2]]) -> f64 {
    let mut sorted = points.to_vec();
    let mut least = f64::INFINITY;
    for [major, minor] in [[0, 1], [1, 0]] {
        sorted.sort_by(|a, b| a[major].total_cmp(&b[major]).then(a[minor].total_cmp(&b[minor])));
        for (index, &point) in sorted.iter().enumerate() {
            let gaps = sorted[index + 1..].iter().take(8).map(|&other| distance(point, other));
            least = gaps.filter(|&gap| gap > 0.0).fold(least, f64::min);
        }
    }
    least
}

/// The paths of edges on the page.
pub(super) struct Routes<'a> {
    graph: &'a Graph,
    places: &'a [Place],
    radius: f64,
    /// Which of the edges between its ends each edge is, and how many there are.
    ranks: Table<EdgeId, [u32; 2]>,
}

impl<'a> Routes<'a> {
    pub(super) fn new(graph: &'a Graph, places: &'a [Place], radius: f64) -> Self {
        let mut edges: Vec<_> = graph.edges().map(|(e, [u, v])| (u.min(v), u.max(v), e)).collect();
        edges.sort_unstable();
        let mut ranks = Table::filled(edges.len(), [0; 2]);
        for bundle in edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            for (rank, &(_, _, edge)) in (0..).zip(bundle) {
                ranks[edge] = [rank, bundle.len() as u32];
            }
        }
        Self { graph, places, radius, ranks }
    }

    /// From the centre of the edge's first end to that of its second.
    pub(super) fn path(&self, edge: EdgeId) -> Vec<Place> {
        let [u, v] = self.graph.ends(edge);
        let (from, to) = (self.places[u.index()], self.places[v.index()]);
        let [rank, count] = self.ranks[edge].map(f64::from);
        let shares = (0..=CURVE_STEPS).map(|step| f64::from(step) / f64::from(CURVE_STEPS));
        if u == v {
            let radius = (self.radius + 6.0) * (0.8 + rank / count);
            let ring =
                |[sin, cos]: [f64; 2]| [from[0] + radius * sin, from[1] - radius * (1.0 - cos)];
            return shares.map(on_circle).map(ring).collect();
        }
        if count == 1.0 || from == to {
            return vec![from, to];
        }
        let step = (12.0 / distance(from, to)).min(0.4 / count);
        let bow = step * (rank - (count - 1.0) / 2.0) * if u < v { 4.0 } else { -4.0 };
        let [across, down] = [to[0] - from[0], to[1] - from[1]];
        let arc = |share: f64| {
            let aside = bow * share * (1.0 - share);
            [from[0] + share * across - aside * down, from[1] + share * down + aside * across]
        };
        shares.map(arc).collect()
    }
}

/// The point at which a path that starts at a centre leaves a circle around it.
pub(super) fn exit(path: &[Place], radius: f64) -> Option<Place> {
    let away = |place: Place| distance(path[0], place);
    let leg = path.windows(2).find(|leg| away(leg[1]) > radius)?;
    let share = (radius - away(leg[0])) / (away(leg[1]) - away(leg[0]));
    Some([0, 1].map(|i| leg[0][i] + share * (leg[1][i] - leg[0][i])))
}
