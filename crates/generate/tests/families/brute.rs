//! Slow, plain answers to questions about a graph.

use orthohedra_graph::{DartId, EdgeId, Graph, Rotation, VertexId};

/// The darts around each face.
pub(crate) fn faces(rotation: &Rotation) -> Vec<Vec<DartId>> {
    let mut next = vec![None; 2 * rotation.graph().edge_count()];
    for (_, darts) in rotation.lists().iter() {
        for (i, dart) in darts.iter().enumerate() {
            next[dart.twin().index()] = Some(darts[(i + 1) % darts.len()]);
        }
    }
    let walk = |mut dart: DartId| {
        let mut face = Vec::new();
        while let Some(after) = next[dart.index()].take() {
            face.push(std::mem::replace(&mut dart, after));
        }
        face
    };
    rotation.graph().darts().map(walk).filter(|face| !face.is_empty()).collect()
}

/// For each vertex, the lowest that it can reach over the edges that are kept.
pub(crate) fn parts(graph: &Graph, keep: impl Fn(EdgeId) -> bool) -> Vec<usize> {
    let mut part: Vec<_> = (0..graph.vertex_count()).collect();
    let root = |part: &mut Vec<usize>, mut vertex: usize| {
        while part[vertex] != vertex {
            part[vertex] = part[part[vertex]];
            vertex = part[vertex];
        }
        vertex
    };
    for (_, ends) in graph.edges().filter(|&(edge, _)| keep(edge)) {
        let [u, v] = ends.map(|end| root(&mut part, end.index()));
        part[u.max(v)] = u.min(v);
    }
    (0..graph.vertex_count()).map(|vertex| root(&mut part, vertex)).collect()
}

/// The most components that are left when two vertices are removed.
pub(crate) fn widest_split(graph: &Graph) -> usize {
    let split = |pair: [VertexId; 2]| {
        let part = parts(graph, |edge| !graph.ends(edge).iter().any(|end| pair.contains(end)));
        part.iter().enumerate().filter(|&(vertex, &lowest)| vertex == lowest).count() - 2
    };
    let pairs =
        graph.vertices().flat_map(|v| graph.vertices().take(v.index()).map(move |u| [u, v]));
    pairs.map(split).max().unwrap()
}

/// Some edges whose removal leaves two parts.
pub(crate) struct Cut {
    pub(crate) edges: Vec<EdgeId>,
    /// Whether each vertex lies on the other side than vertex 0.
    pub(crate) is_far: Vec<bool>,
}

/// The cuts that are cycles of two or three edges in the dual, but for those around one vertex.
pub(crate) fn cuts(rotation: &Rotation, size: usize) -> Vec<Cut> {
    let (graph, faces) = (rotation.graph(), faces(rotation));
    let face = |dart: DartId| faces.iter().position(|face| face.contains(&dart)).unwrap();
    let across: Vec<_> = graph.darts().map(|dart| face(dart.twin())).collect();
    let mut walks: Vec<_> = graph.darts().map(|dart| vec![dart]).collect();
    for _ in 1..size {
        let extend = |walk: &Vec<DartId>| {
            let onward = faces[across[walk[walk.len() - 1].index()]].iter();
            onward.map(|&dart| [walk, &[dart][..]].concat()).collect::<Vec<_>>()
        };
        walks = walks.iter().flat_map(extend).collect();
    }
    walks.retain(|walk| across[walk[size - 1].index()] == across[walk[0].twin().index()]);
    let edge_sets = walks.iter().map(|walk| walk.iter().map(|dart| dart.edge()).collect());
    let edge_sets: std::collections::BTreeSet<std::collections::BTreeSet<_>> = edge_sets.collect();
    let cut = |edges: std::collections::BTreeSet<EdgeId>| Cut {
        is_far: parts(graph, |edge| !edges.contains(&edge)).iter().map(|&part| part > 0).collect(),
        edges: edges.into_iter().collect(),
    };
    let sides = 2..graph.vertex_count() - 1;
    edge_sets.into_iter().map(cut).filter(|cut| sides.contains(&cut.far_count())).collect()
}

impl Cut {
    pub(crate) fn far_count(&self) -> usize {
        self.is_far.iter().filter(|&&is_far| is_far).count()
    }

    pub(crate) fn separates(&self, u: VertexId, v: VertexId) -> bool {
        self.is_far[u.index()] != self.is_far[v.index()]
    }
}

/// The most cuts that lie between two vertices, of those that have no edge in common.
pub(crate) fn depth(graph: &Graph, cuts: &[Cut]) -> usize {
    let between = |u, v| {
        let mut used = Vec::new();
        for cut in cuts.iter().filter(|cut| cut.separates(u, v)) {
            if !cut.edges.iter().any(|edge| used.contains(edge)) {
                used.extend(cut.edges.iter().copied());
            }
        }
        used.len() / cuts[0].edges.len()
    };
    graph.vertices().flat_map(|u| graph.vertices().map(move |v| between(u, v))).max().unwrap()
}

/// The most cuts through one edge.
pub(crate) fn most_on_one_edge(graph: &Graph, cuts: &[Cut]) -> usize {
    let through = |edge| cuts.iter().filter(|cut| cut.edges.contains(&edge)).count();
    graph.edges().map(|(edge, _)| through(edge)).max().unwrap()
}

/// Whether some rotation system of a small connected graph is plane.
pub(crate) fn is_planar(graph: &Graph) -> bool {
    fn try_all(graph: &Graph, lists: &mut [Vec<DartId>], vertex: usize, place: usize) -> bool {
        if vertex == lists.len() {
            let rotation = Rotation::new(graph, lists.iter().cloned().collect()).unwrap();
            return graph.vertex_count() + faces(&rotation).len() == graph.edge_count() + 2;
        }
        if place >= lists[vertex].len() {
            return try_all(graph, lists, vertex + 1, 1);
        }
        (place..lists[vertex].len()).any(|other| {
            lists[vertex].swap(place, other);
            let found = try_all(graph, lists, vertex, place + 1);
            lists[vertex].swap(place, other);
            found
        })
    }
    let mut lists: Vec<_> = graph.adjacency().lists().iter().map(|(_, at)| at.to_vec()).collect();
    try_all(graph, &mut lists, 0, 1)
}
