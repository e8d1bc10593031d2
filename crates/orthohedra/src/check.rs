//! Checkers for both answers. They share nothing with the algorithms that gave them.

use crate::{Class, EvenCuts, Graph, NotSimple, Realization, Refusal, VertexId};
use orthohedra_geometry::{PolyhedronFlaw, SkeletonFlaw, check_polyhedron, check_skeleton};
use orthohedra_graph::{Bipartition, Components, Table};
use orthohedra_planar::check_kuratowski;

/// Why a [`Realization`] is not a polyhedron of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RealizationFlaw {
    /// The shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// Its edges are not those of the graph.
    #[error(transparent)]
    Skeleton(#[from] SkeletonFlaw),
    /// It is not of the class that it claims.
    #[error("the shape is not of class {0}")]
    WrongClass(Class),
    /// It does not hide the vertex that it names.
    #[error("the shape does not hide vertex {0}")]
    WrongHidden(VertexId),
}

/// Checks by exact geometry that a shape is a polyhedron of its class, with the graph's edges.
/// O(n log² n) time at worst, and O(n) space.
pub fn check_realization(graph: &Graph, realization: &Realization) -> Result<(), RealizationFlaw> {
    let verdict = check_polyhedron(realization.polyhedron())?;
    check_skeleton(realization.polyhedron(), graph)?;
    if !verdict.is(realization.class()) {
        return Err(RealizationFlaw::WrongClass(realization.class()));
    }
    match realization.hidden() {
        Some(hidden) if verdict.hidden() != Some(hidden) => {
            Err(RealizationFlaw::WrongHidden(hidden))
        }
        _ => Ok(()),
    }
}

/// The witness of a [`Refusal`] does not hold for a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the witness for `{reason}` does not hold")]
pub struct RefusalFlaw {
    reason: &'static str,
}

/// Checks that the witness shows what its variant says. O(n + m) time and space.
///
/// It does not check that no earlier reason applies.
pub fn check_refusal(graph: &Graph, refusal: &Refusal) -> Result<(), RefusalFlaw> {
    let has_all = |vertices: &[VertexId]| vertices.iter().all(|&vertex| graph.has_vertex(vertex));
    let ends = |edge| graph.has_edge(edge).then(|| sorted(graph.ends(edge)));
    let holds = match *refusal {
        Refusal::Empty => graph.vertex_count() == 0,
        Refusal::NotSimple(NotSimple::Loop(edge)) => ends(edge).is_some_and(|[u, v]| u == v),
        Refusal::NotSimple(NotSimple::Parallel(one, other)) => {
            one != other && ends(one).is_some() && ends(one) == ends(other)
        }
        Refusal::NotCubic { vertex, degree } => {
            degree != 3
                && graph.degrees().get(vertex).is_some_and(|&found| found as usize == degree)
        }
        Refusal::Disconnected(pair) => has_all(&pair) && is_apart(&Components::new(graph), pair),
        Refusal::NotBipartite(ref cycle) => {
            has_all(cycle.vertices()) && is_odd_cycle(graph, cycle.vertices())
        }
        Refusal::NotPlanar(ref witness) => check_kuratowski(graph, witness).is_ok(),
        Refusal::ThreeWaySplit(pair) => {
            has_all(&pair) && pair[0] != pair[1] && part_count(graph, pair) >= 3
        }
        Refusal::NotTriconnected(cut) => sides(graph, &cut).is_some(),
        Refusal::EvenSeparatingTriangle(ref cuts) => rules_out(graph, cuts) == Some(true),
    };
    if holds { Ok(()) } else { Err(RefusalFlaw { reason: refusal.reason() }) }
}

fn sorted([u, v]: [VertexId; 2]) -> [VertexId; 2] {
    [u.min(v), u.max(v)]
}

fn is_apart(components: &Components, [u, v]: [VertexId; 2]) -> bool {
    components.component(u) != components.component(v)
}

fn components_without(graph: &Graph, is_removed: impl Fn([VertexId; 2]) -> bool) -> Components {
    let kept = graph.all_ends().iter().copied().filter(|&ends| !is_removed(ends)).collect();
    Components::new(&Graph::from_ends(graph.vertex_count(), kept).expect("it is a subgraph"))
}

fn is_odd_cycle(graph: &Graph, cycle: &[VertexId]) -> bool {
    let adjacency = graph.adjacency();
    let mut steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
    cycle.len() % 2 == 1
        && steps.all(|(&from, &to)| adjacency.neighbors(from).any(|next| next == to))
}

fn part_count(graph: &Graph, pair: [VertexId; 2]) -> usize {
    let rest = components_without(graph, |ends| ends.iter().any(|end| pair.contains(end)));
    let joining = graph.all_ends().iter().filter(|&&ends| sorted(ends) == sorted(pair));
    rest.count() - 2 + joining.count()
}

/// The two sides of a cut, if its edges exist, are disjoint, and lead from one side to the other.
fn sides(graph: &Graph, cut: &[[VertexId; 2]]) -> Option<Components> {
    let is_cut = |ends| cut.iter().any(|&edge| sorted(edge) == sorted(ends));
    let mut vertices = cut.as_flattened().to_vec();
    vertices.sort_unstable();
    vertices.dedup();
    let found = graph.all_ends().iter().filter(|&&ends| is_cut(ends)).count();
    if found != cut.len() || vertices.len() != 2 * cut.len() || !graph.has_vertex(*vertices.last()?)
    {
        return None;
    }
    let sides = components_without(graph, is_cut);
    (sides.count() == 2 && cut.iter().all(|&edge| is_apart(&sides, edge))).then_some(sides)
}

fn rules_out(graph: &Graph, witness: &EvenCuts) -> Option<bool> {
    let shades = Bipartition::new(graph).ok()?;
    let mut is_ruled_out = Table::filled(graph.vertex_count(), false);
    for cut in witness.cuts() {
        let sides = sides(graph, cut)?;
        for vertex in graph.vertices() {
            let mut near_ends =
                cut.as_flattened().iter().filter(|&&end| !is_apart(&sides, [vertex, end]));
            is_ruled_out[vertex] |= near_ends.all(|&end| shades.shade(end) != shades.shade(vertex));
        }
    }
    match witness.hidden() {
        Some(vertex) => is_ruled_out.get(vertex).copied(),
        None => Some(!witness.cuts().is_empty() && !is_ruled_out.values().contains(&false)),
    }
}
