//! The fewest edges that a new edge must cross, over all embeddings of a planar graph. This is the
//! method of Gutwenger, Mutzel and Weiskircher.
//!
//! Only the R nodes on the SPQR tree paths between the two ends cause crossings, and each can be
//! solved separately. The cost of crossing a virtual edge is the same in every embedding of the
//! subgraph that it stands for. So in each of those nodes the virtual edges are expanded, the
//! result is embedded arbitrarily, and a shortest path is found in its dual graph.

use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, FaceId, Graph, Id, Table, VertexId};
use orthohedra_planar::find_embedding;
use orthohedra_spqr::{Node, NodeKind, SkeletonEdge, SpqrForest};

/// The vertex or the virtual edge by which the new edge enters or leaves a node.
#[derive(Clone, Copy)]
enum Terminal<'a> {
    Vertex(VertexId),
    Edge(SkeletonEdge<'a>),
}

/// The edges to cross, from the first end to the second. O(n + m).
pub(super) fn optimal_route(graph: &Graph, ends: [VertexId; 2]) -> Vec<EdgeId> {
    let adjacency = graph.adjacency();
    let exits = |vertex| adjacency.darts(vertex).iter().map(|&dart| (dart, graph.head(dart)));
    let path = shortest_path(graph.vertex_count(), [ends[0]], &[ends[1]], exits);
    let forest = SpqrForest::new(graph);
    let block = |dart: &DartId| forest.blocks().block(dart.edge());
    let mut local = Table::filled(graph.vertex_count(), Maybe::none());
    let mut route = Vec::new();
    // Any path passes through the same blocks, by the same cut vertices.
    for in_block in path.chunk_by(|a, b| block(a) == block(b)) {
        let (first, last) = (in_block[0], in_block[in_block.len() - 1]);
        let (source, target) = (graph.tail(first), graph.head(last));
        let nodes = tree_path([first, last].map(|dart| forest.real_edge(dart.edge()).node()));
        let holds =
            |node: &Node<'_>, vertex| node.edges().any(|edge| edge.ends().contains(&vertex));
        let start = nodes.iter().rposition(|node| holds(node, source)).expect("the first does");
        let end = nodes.iter().position(|node| holds(node, target)).expect("the last does");
        for at in (start..=end).filter(|&at| nodes[at].kind() == NodeKind::Rigid) {
            let towards = |other: Node<'_>| {
                let edge = nodes[at].edges().find(|edge| edge.across() == Some(other));
                Terminal::Edge(edge.expect("they are neighbours"))
            };
            let entry = if at == start { Terminal::Vertex(source) } else { towards(nodes[at - 1]) };
            let exit = if at == end { Terminal::Vertex(target) } else { towards(nodes[at + 1]) };
            cross_rigid(nodes[at], [entry, exit], &mut local, &mut route);
        }
    }
    route
}

fn tree_path(ends: [Node<'_>; 2]) -> Vec<Node<'_>> {
    let [mut up, mut down] = ends;
    let (mut path, mut descent) = (Vec::new(), Vec::new());
    while up != down {
        // A parent has a higher id than its children.
        let (lower, trail) =
            if up.id() < down.id() { (&mut up, &mut path) } else { (&mut down, &mut descent) };
        trail.push(*lower);
        *lower = lower.parent().expect("they are in one tree");
    }
    path.push(up);
    path.extend(descent.into_iter().rev());
    path
}

/// Appends the edges to cross within one R node. `local` is scratch space for numbering the
/// vertices of the expanded skeleton, and is empty before and after.
fn cross_rigid<'a>(
    node: Node<'a>,
    terminals: [Terminal<'a>; 2],
    local: &mut Table<VertexId, Maybe<VertexId>>,
    route: &mut Vec<EdgeId>,
) {
    let is_terminal = |edge| {
        terminals.iter().any(|terminal| matches!(terminal, Terminal::Edge(own) if *own == edge))
    };
    let (mut expansion, mut pending) = (Vec::new(), Vec::from_iter(node.edges()));
    while let Some(edge) = pending.pop() {
        match edge.twin().filter(|_| !is_terminal(edge)) {
            Some(twin) => pending.extend(twin.node().edges().filter(|&other| other != twin)),
            None => expansion.push(edge),
        }
    }
    let mut vertices = Table::<VertexId, _>::default();
    let mut number = |vertex: VertexId| {
        if local[vertex].is_none() {
            local[vertex] = Maybe::some(vertices.push(vertex));
        }
        local[vertex].get().unwrap_or_default()
    };
    let ends = expansion.iter().map(|edge| edge.ends().map(&mut number)).collect();
    let graph = Graph::from_ends(vertices.len(), ends).expect("no larger than the block");
    let embedding = find_embedding(&graph).expect("a minor is planar");
    let faces = embedding.faces();
    let [sources, targets] = terminals.map(|terminal| -> Vec<FaceId> {
        let darts = match terminal {
            Terminal::Vertex(vertex) => {
                embedding.rotation().darts(local[vertex].get().expect("it is in the node"))
            }
            Terminal::Edge(edge) => {
                let place = expansion.iter().position(|&other| other == edge);
                let edge = EdgeId::from_index(place.expect("it was not expanded"));
                &[edge.forward(), edge.backward()]
            }
        };
        darts.iter().map(|&dart| faces.face(dart)).collect()
    });
    vertices.values().iter().for_each(|&vertex| local[vertex] = Maybe::none());
    let exits = |face| faces.boundary(face).iter().map(|&dart| (dart, faces.face(dart.twin())));
    // The two faces beside a terminal edge are both sources or both targets, so that edge is never
    // crossed.
    let crossed = shortest_path(faces.count(), sources, &targets, exits);
    route.extend(crossed.iter().filter_map(|dart| expansion[dart.edge().index()].real()));
}

/// The darts of a shortest path from a source to a target, and none if there is no path.
fn shortest_path<I: Id, Exits: Iterator<Item = (DartId, I)>>(
    count: usize,
    sources: impl IntoIterator<Item = I>,
    targets: &[I],
    exits: impl Fn(I) -> Exits,
) -> Vec<DartId> {
    let (mut is_seen, mut is_target) = (Table::filled(count, false), Table::filled(count, false));
    targets.iter().for_each(|&target| is_target[target] = true);
    // Each entry has the dart by which it was reached, and the index of its predecessor in this
    // queue.
    let mut queue: Vec<(I, Option<(DartId, usize)>)> = Vec::with_capacity(count);
    queue.extend(sources.into_iter().map(|source| (source, None)));
    queue.iter().for_each(|&(source, _)| is_seen[source] = true);
    let mut place = 0;
    while let Some(&(at, arrival)) = queue.get(place) {
        if is_target[at] {
            let back = core::iter::successors(arrival, |&(_, place)| queue[place].1);
            let mut path: Vec<_> = back.map(|(dart, _)| dart).collect();
            path.reverse();
            return path;
        }
        for (dart, next) in exits(at) {
            if !core::mem::replace(&mut is_seen[next], true) {
                queue.push((next, Some((dart, place))));
            }
        }
        place += 1;
    }
    Vec::new()
}
