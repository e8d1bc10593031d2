//! A generated graph, with methods that shuffle its ids or make it nonplanar.

use crate::maps::graph_of;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Random;
use orthohedra_graph::{
    DartId, EdgeId, Graph, Id, Lists, Preorder, Rotation, SearchForest, Table, VertexId,
};

/// A graph of a [`Family`](crate::Family), with a plane embedding if it is planar.
///
/// ```
/// use orthohedra_generate::Family;
///
/// let grid = Family::Grid.generate(100, 0)?;
/// // The generator's own numbering has better cache locality than a user's would have.
/// let harder = grid.shuffled(1);
/// assert!(harder.rotation().is_some() && harder.graph() != grid.graph());
/// assert!(harder.nonplanar(1).rotation().is_none());
/// # Ok::<(), orthohedra_generate::GenerateError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sample {
    graph: Graph,
    rotation: Option<Rotation>,
}

impl Sample {
    pub(crate) fn plane(rotation: Rotation) -> Self {
        Self { graph: rotation.graph().clone(), rotation: Some(rotation) }
    }

    pub(crate) fn unembedded(graph: Graph) -> Self {
        Self { graph, rotation: None }
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// A planar embedding of the graph as a rotation system, or `None` if the graph is not planar.
    pub fn rotation(&self) -> Option<&Rotation> {
        self.rotation.as_ref()
    }

    /// Returns the same graph and embedding, randomly renumbered. O(n + m) time and space.
    ///
    /// The vertex ids and the edge ids are permuted, the two endpoints of each edge are put in
    /// random order, and the cyclic list of darts at each vertex starts at a random dart.
    #[must_use]
    pub fn shuffled(&self, seed: u64) -> Sample {
        // The graph may have been generated from the same seed, so use a different random sequence.
        let mut random = Random::new(!seed);
        let new_vertex = permutation::<VertexId>(&mut random, self.graph.vertex_count());
        let new_edge = permutation::<EdgeId>(&mut random, self.graph.edge_count()).into_vec();
        let new_forward: Table<EdgeId, DartId> = new_edge
            .into_iter()
            .map(|edge| if random.coin() { edge.forward() } else { edge.backward() })
            .collect();

        let mut ends = vec![[VertexId::default(); 2]; self.graph.edge_count()];
        for (edge, [u, v]) in self.graph.edges() {
            let dart = new_forward[edge];
            let pair = if dart.is_forward() { [u, v] } else { [v, u] };
            ends[dart.edge().index()] = pair.map(|end| new_vertex[end]);
        }
        let graph = graph_of(new_vertex.len(), ends);
        let Some(rotation) = &self.rotation else { return Self::unembedded(graph) };

        let mut old_vertex = Table::filled(new_vertex.len(), VertexId::default());
        new_vertex.iter().for_each(|(old, &new)| old_vertex[new] = old);
        let mut lists = Lists::with_capacity(old_vertex.len(), 2 * graph.edge_count());
        for &old in old_vertex.values() {
            let vertex = lists.push(rotation.darts(old).iter().map(|dart| {
                let forward = new_forward[dart.edge()];
                if dart.is_forward() { forward } else { forward.twin() }
            }));
            lists[vertex].rotate_left(random.below(rotation.degree(old)));
        }
        Self::plane(Rotation::new_trusted(&graph, lists))
    }

    /// Returns the graph with a few extra edges that make it nonplanar. The new edges are numbered
    /// after the existing ones, and none is parallel to another edge. O(n + m) time and space.
    ///
    /// At most four new edges turn the longest root-to-leaf path of a depth-first search tree into
    /// a subdivision of K3,3. If that path has fewer than six vertices, a K3,3 is placed on the
    /// vertices 0 to 5 instead, and any of those vertices that are missing are added. A sample that
    /// is already nonplanar is returned unchanged.
    #[must_use]
    pub fn nonplanar(&self, seed: u64) -> Sample {
        if self.rotation.is_none() {
            return self.clone();
        }
        let path = deepest_path(&self.graph);
        let mut added = if path.len() >= 6 {
            let (mut random, stretch) = (Random::new(seed), path.len() / 6);
            let [a, b, c, d, e, f] =
                core::array::from_fn(|i| path[i * stretch + random.below(stretch)]);
            vec![[a, f], [a, d], [b, e], [c, f]]
        } else {
            crate::named::k33().all_ends().to_vec()
        };
        let own = self.graph.all_ends();
        added.retain(|&[u, v]| !own.iter().any(|&ends| ends == [u, v] || ends == [v, u]));
        Self::unembedded(graph_of(self.graph.vertex_count().max(6), [own, &added].concat()))
    }
}

fn deepest_path(graph: &Graph) -> Vec<VertexId> {
    let forest = SearchForest::new(graph);
    let mut depth = Table::<Preorder, u32>::with_capacity(graph.vertex_count());
    for at in forest.preorder() {
        depth.push(forest.parent(at).map_or(0, |parent| depth[parent] + 1));
    }
    let deepest = Preorder::range(depth.len()).max_by_key(|&at| depth[at]);
    core::iter::successors(deepest, |&at| forest.parent(at)).map(|at| forest.vertex(at)).collect()
}

/// A uniformly random permutation of the first `len` ids.
fn permutation<I: Id>(random: &mut Random, len: usize) -> Table<I, I> {
    let mut ids: Vec<I> = I::range(len).collect();
    for last in 1..len {
        ids.swap(last, random.below(last + 1));
    }
    ids.into()
}
