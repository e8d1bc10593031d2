//! Checking the witness of a refusal against the edges of the graph.

use crate::{EvenCuts, Refusal};
use orthohedra_graph::toolkit::Connectivity;
use orthohedra_graph::{EdgeId, Graph, NotSimple, Table, VertexId, check_odd_cycle};
use orthohedra_planar::check_kuratowski;

/// The witness of a [`Refusal`] does not hold for a graph. The message says why.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the witness for `{reason}` does not hold: {cause}")]
pub struct RefusalFlaw {
    reason: &'static str,
    cause: Cause,
}

type Cause = &'static str;

const ABSENT_VERTEX: Cause = "it names a vertex that the graph does not have";
const ABSENT_EDGE: Cause = "it names an edge that the graph does not have";

/// Checks that the witness of a refusal proves what its variant claims. O((n + m) α(n)) time, and
/// O(n) space.
///
/// It does not check that the refusal gives the first reason that applies. However, it accepts an
/// edge cut or a three-way split only in a connected graph, because disconnecting a graph that is
/// already disconnected proves nothing.
///
/// ```
/// use orthohedra::{Graph, Refusal, VertexId, check_refusal};
///
/// let two_edges = Graph::from_edges([(0, 1), (2, 3)])?;
/// let apart = |u, v| Refusal::Disconnected([VertexId::new(u), VertexId::new(v)]);
/// assert!(check_refusal(&two_edges, &apart(0, 3)).is_ok());
/// assert!(check_refusal(&two_edges, &apart(0, 1)).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`RefusalFlaw`] if the witness refers to a vertex or an edge that the graph does not have, or
/// if it does not have the claimed property.
pub fn check_refusal(graph: &Graph, refusal: &Refusal) -> Result<(), RefusalFlaw> {
    let outcome = match *refusal {
        Refusal::Empty => require(graph.vertex_count() == 0, "the graph has a vertex"),
        Refusal::NotSimple(witness) => check_not_simple(graph, witness),
        Refusal::NotCubic { vertex, degree } => check_degree(graph, vertex, degree),
        Refusal::Disconnected(pair) => check_disconnected(graph, pair),
        Refusal::NotBipartite(ref cycle) => {
            check_odd_cycle(graph, cycle).map_err(|_| "it is not an odd cycle of the graph")
        }
        Refusal::NotPlanar(ref witness) => check_kuratowski(graph, witness)
            .map_err(|_| "its paths are not a subdivision of K5 or K3,3 in the graph"),
        Refusal::ThreeWaySplit(pair) => check_three_way_split(graph, pair),
        Refusal::NotTriconnected(cut) => sides(graph, &cut).map(drop),
        Refusal::EvenSeparatingTriangle(ref cuts) => check_even_cuts(graph, cuts),
    };
    outcome.map_err(|cause| RefusalFlaw { reason: refusal.reason(), cause })
}

fn require(holds: bool, otherwise: Cause) -> Result<(), Cause> {
    if holds { Ok(()) } else { Err(otherwise) }
}

fn require_distinct_vertices(graph: &Graph, vertices: &[VertexId]) -> Result<(), Cause> {
    let mut is_named = Table::filled(graph.vertex_count(), false);
    vertices.iter().try_for_each(|&vertex| {
        require(graph.has_vertex(vertex), ABSENT_VERTEX)?;
        require(!core::mem::replace(&mut is_named[vertex], true), "it names a vertex twice")
    })
}

fn are_same_ends([u, v]: [VertexId; 2], other: [VertexId; 2]) -> bool {
    other == [u, v] || other == [v, u]
}

/// The number of edges between two vertices.
fn multiplicity(graph: &Graph, pair: [VertexId; 2]) -> usize {
    graph.all_ends().iter().filter(|&&ends| are_same_ends(pair, ends)).count()
}

fn components(graph: &Graph) -> Connectivity {
    Connectivity::without(graph, |_, _| false)
}

fn check_not_simple(graph: &Graph, witness: NotSimple) -> Result<(), Cause> {
    let ends = |edge: EdgeId| graph.all_ends().get(edge.index()).copied().ok_or(ABSENT_EDGE);
    match witness {
        NotSimple::Loop(edge) => {
            let [u, v] = ends(edge)?;
            require(u == v, "the edge has two different ends")
        }
        NotSimple::Parallel(one, other) => {
            require(one != other, "it names an edge twice")?;
            require(are_same_ends(ends(one)?, ends(other)?), "the edges have different ends")
        }
    }
}

fn check_degree(graph: &Graph, vertex: VertexId, degree: usize) -> Result<(), Cause> {
    require(graph.has_vertex(vertex), ABSENT_VERTEX)?;
    let found = graph.all_ends().as_flattened().iter().filter(|&&end| end == vertex).count();
    require(found == degree, "the vertex has another degree")?;
    require(degree != 3, "the vertex has degree 3")
}

fn check_disconnected(graph: &Graph, pair: [VertexId; 2]) -> Result<(), Cause> {
    require_distinct_vertices(graph, &pair)?;
    require(!components(graph).joins(pair[0], pair[1]), "a path joins the vertices")
}

fn check_three_way_split(graph: &Graph, pair: [VertexId; 2]) -> Result<(), Cause> {
    require_distinct_vertices(graph, &pair)?;
    require(components(graph).count() == 1, "the graph is not connected")?;
    // The two vertices stay behind as parts of their own.
    let rest = Connectivity::without(graph, |_, ends| ends.iter().any(|end| pair.contains(end)));
    require(rest.count() - 2 + multiplicity(graph, pair) >= 3, "fewer than three parts are left")
}

/// The two sides of a cut, whose edges must have no end in common and lead from side to side.
fn sides(graph: &Graph, cut: &[[VertexId; 2]]) -> Result<Connectivity, Cause> {
    require_distinct_vertices(graph, cut.as_flattened())?;
    for &edge in cut {
        match multiplicity(graph, edge) {
            0 => return Err(ABSENT_EDGE),
            1 => {}
            _ => return Err("an edge of the cut has a parallel edge"),
        }
    }
    let sides =
        Connectivity::without(graph, |_, ends| cut.iter().any(|&edge| are_same_ends(edge, ends)));
    let is_crossed = cut.iter().all(|&[u, v]| !sides.joins(u, v));
    require(sides.count() == 2 && is_crossed, "the edges do not cut the graph in two")?;
    Ok(sides)
}

/// Tells whether a walk of even length joins two vertices. In a connected bipartite graph, it does
/// exactly when they are in the same class of the bipartition (the same shade).
fn even_walks(graph: &Graph) -> impl Fn(VertexId, VertexId) -> bool {
    // The bipartite double cover: each vertex has two copies, and every edge changes the copy.
    let copy = |vertex: VertexId, which: u32| VertexId::new(2 * vertex.get() + which);
    let edges = graph.darts().map(|dart| [copy(graph.tail(dart), 0), copy(graph.head(dart), 1)]);
    let cover = Connectivity::new(2 * graph.vertex_count(), edges);
    move |u, v| cover.joins(copy(u, 0), copy(v, 0))
}

fn check_even_cuts(graph: &Graph, witness: &EvenCuts) -> Result<(), Cause> {
    let are_alike = even_walks(graph);
    let is_bipartite = graph.all_ends().iter().all(|&[u, v]| !are_alike(u, v));
    require(is_bipartite, "the graph is not bipartite")?;
    let mut is_ruled_out = Table::filled(graph.vertex_count(), false);
    for cut in witness.cuts() {
        let sides = sides(graph, cut)?;
        let first = cut[0][0];
        for &[end, _] in cut {
            require(sides.joins(first, end), "the first ends of a cut lie on both sides")?;
            require(are_alike(first, end), "the ends on one side differ in shade")?;
        }
        // Ruled out are the other shade on the first side, and so the same shade on the second.
        for vertex in graph.vertices() {
            is_ruled_out[vertex] |= sides.joins(first, vertex) != are_alike(first, vertex);
        }
    }
    match witness.hidden() {
        Some(vertex) => {
            require(*is_ruled_out.get(vertex).ok_or(ABSENT_VERTEX)?, "no cut rules the vertex out")
        }
        None => require(!is_ruled_out.values().contains(&false), "no cut rules some vertex out"),
    }
}
