//! All planar embeddings of a biconnected graph. An embedding is determined by one of two mirror
//! images for each R node, and a cyclic order of the edges of each P node.

use crate::{Node, NodeKind, SkeletonEdge, SkeletonEdgeId, SpqrTree};
use alloc::vec;
use alloc::vec::Vec;
use num_bigint::BigUint;
use orthohedra_graph::toolkit::{Maybe, define_id};
use orthohedra_graph::{Id, Lists, Rotation, Table, VertexId};
use orthohedra_planar::{Embedding, Kuratowski, embed, find_embedding};

define_id! {
    /// An end of a skeleton edge: twice its id, plus 0 or 1.
    struct EndId;
}

define_id! {
    /// A P node, counted among P nodes.
    struct BondId;
}

fn end(edge: SkeletonEdgeId, side: usize) -> EndId {
    EndId::from_index(2 * edge.index() + side)
}

fn end_at(edge: SkeletonEdge<'_>, vertex: VertexId) -> EndId {
    end(edge.id(), usize::from(edge.ends()[0] != vertex))
}

/// The set of all planar embeddings (rotation systems) of a biconnected graph.
///
/// A mirror image counts as a different embedding, unless it has the same rotation system. A
/// different choice of the outer face does not count as a different embedding.
///
/// ```
/// use orthohedra_spqr::{Embeddings, Graph, SpqrTree};
///
/// // K2,4: four paths between two vertices, in any cyclic order.
/// let graph = Graph::from_edges((2..6).flat_map(|middle| [(0, middle), (middle, 1)]))?;
/// let tree = SpqrTree::new(&graph)?;
/// let embeddings = Embeddings::new(&tree)?;
/// assert_eq!(embeddings.count(), 6u32.into());
/// assert!(embeddings.iter().all(|embedding| embedding.faces().count() == 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Embeddings<'a> {
    tree: &'a SpqrTree,
    /// The next end clockwise, in one embedding of each S and R skeleton.
    clockwise: Table<EndId, EndId>,
    rigid_nodes: Vec<Node<'a>>,
    first: Choices,
}

/// What tells one embedding from another.
#[derive(Clone, Debug)]
struct Choices {
    /// For each R node.
    is_mirrored: Vec<bool>,
    /// The edges of each P node. The first stays in its place, as the order is cyclic.
    bonds: Lists<BondId, SkeletonEdgeId>,
}

impl<'a> Embeddings<'a> {
    /// Embeds each skeleton, or proves that the graph is not planar. A planar graph takes O(m) time
    /// and space. A nonplanar graph takes the time and space of [`orthohedra_planar::embed`].
    ///
    /// # Errors
    /// A [`Kuratowski`] witness if the tree's graph is not planar. The witness uses the ids of that
    /// graph, not those of a skeleton.
    pub fn new(tree: &'a SpqrTree) -> Result<Self, Kuratowski> {
        let mut clockwise = Table::filled(2 * tree.skeleton_edge_count(), EndId::default());
        let (mut rigid_nodes, mut bonds) = (Vec::new(), Lists::default());
        for node in tree.nodes() {
            let edges = node.edges().map(SkeletonEdge::id);
            match node.kind() {
                NodeKind::Parallel => _ = bonds.push(edges),
                NodeKind::Series => {
                    for (edge, next) in cyclic_pairs(edges) {
                        clockwise[end(edge, 1)] = end(next, 0);
                        clockwise[end(next, 0)] = end(edge, 1);
                    }
                }
                NodeKind::Rigid => {
                    let Some(embedding) = find_embedding(node.skeleton().graph()) else {
                        return Err(embed(tree.graph()).expect_err("a skeleton is a minor"));
                    };
                    for (_, darts) in embedding.rotation().lists().iter() {
                        let ends = darts.iter().map(|dart| end(node.edge_at(0).id(), dart.index()));
                        cyclic_pairs(ends).for_each(|(end, next)| clockwise[end] = next);
                    }
                    rigid_nodes.push(node);
                }
            }
        }
        let first = Choices { is_mirrored: vec![false; rigid_nodes.len()], bonds };
        Ok(Self { tree, clockwise, rigid_nodes, first })
    }

    /// The number of embeddings. It is the product of a factor 2 for each R node, and a factor (k −
    /// 1)! for each P node with k edges.
    ///
    /// The result has b = O(m log m) bits. Computing it takes O(m + b) space, and the time of
    /// O(log m) multiplications of b-bit numbers.
    pub fn count(&self) -> BigUint {
        let factors = self.first.bonds.iter().flat_map(|(_, edges)| 2..edges.len());
        let mut factors: Vec<_> = factors.map(BigUint::from).collect();
        // Multiplying in pairs keeps the operands of one size, which fast multiplication needs.
        while factors.len() > 1 {
            factors = factors.chunks(2).map(|pair| pair.iter().product()).collect();
        }
        factors.iter().product::<BigUint>() << self.rigid_nodes.len()
    }

    /// Enumerates the embeddings lazily, each exactly once. O(m) time and space for each.
    pub fn iter(&self) -> impl Iterator<Item = Embedding> + Clone {
        let mut upcoming = Some(self.first.clone());
        core::iter::from_fn(move || {
            let embedding = self.build(upcoming.as_ref()?);
            upcoming.take_if(|choices| !choices.advance());
            Some(embedding)
        })
    }

    /// Samples an embedding uniformly at random. O(m) time and space.
    ///
    /// `random_bits` must give 64 uniformly random bits on each call. With the `rand` crate, pass
    /// `|| rng.next_u64()`.
    ///
    /// ```
    /// use orthohedra_spqr::{Embeddings, Graph, SpqrTree};
    /// use std::hash::{BuildHasher, RandomState};
    ///
    /// let graph = Graph::from_edges((2..6).flat_map(|middle| [(0, middle), (middle, 1)]))?;
    /// let tree = SpqrTree::new(&graph)?;
    /// let embeddings = Embeddings::new(&tree)?;
    /// let chosen = embeddings.random(|| RandomState::new().hash_one(0));
    /// assert!(embeddings.iter().any(|embedding| embedding == chosen));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn random(&self, mut random_bits: impl FnMut() -> u64) -> Embedding {
        let mut choices = self.first.clone();
        choices.is_mirrored.fill_with(|| random_bits() >> 63 == 1);
        for bond in BondId::range(choices.bonds.len()) {
            let edges = &mut choices.bonds[bond][1..];
            for last in 1..edges.len() {
                edges.swap(last, random_below(last as u64 + 1, &mut random_bits));
            }
        }
        self.build(&choices)
    }

    fn build(&self, choices: &Choices) -> Embedding {
        let mut clockwise = self.clockwise.clone();
        let nodes = self.rigid_nodes.iter().zip(&choices.is_mirrored);
        for edge in
            nodes.filter(|&(_, &is_mirrored)| is_mirrored).flat_map(|(node, _)| node.edges())
        {
            for end in [0, 1].map(|side| end(edge.id(), side)) {
                clockwise[self.clockwise[end]] = end;
            }
        }
        for (_, edges) in choices.bonds.iter() {
            let [north, south] = self.tree.skeleton_edge(edges[0]).ends();
            for (edge, next) in cyclic_pairs(edges.iter().map(|&id| self.tree.skeleton_edge(id))) {
                clockwise[end_at(edge, north)] = end_at(next, north);
                clockwise[end_at(next, south)] = end_at(edge, south);
            }
        }
        Embedding::new_trusted(self.glue(&clockwise))
    }

    /// Merges the rotations of the skeletons. It goes clockwise around each vertex and notes the real
    /// edges. At a virtual edge it crosses to the twin, goes round in that skeleton, and so comes back.
    fn glue(&self, clockwise: &Table<EndId, EndId>) -> Rotation {
        let graph = self.tree.graph();
        let mut some_edge = Table::filled(graph.vertex_count(), Maybe::none());
        graph.darts().for_each(|dart| some_edge[graph.tail(dart)] = Maybe::some(dart.edge()));
        let mut darts = Lists::with_capacity(graph.vertex_count(), 2 * graph.edge_count());
        for (vertex, edge) in some_edge.iter().filter_map(|(v, edge)| Some((v, edge.get()?))) {
            let start = end_at(self.tree.real_edge(edge), vertex);
            let mut at = start;
            loop {
                at = clockwise[at];
                let edge = self.tree.skeleton_edge(SkeletonEdgeId::new(at.get() / 2));
                if let Some(dart) = edge.dart() {
                    darts.push_item(if edge.ends()[0] == vertex { dart } else { dart.twin() });
                }
                if at == start {
                    break;
                }
                at = edge.twin().map_or(at, |twin| end_at(twin, vertex));
            }
            darts.close();
        }
        Rotation::new_trusted(graph, darts)
    }
}

impl Choices {
    /// Steps like an odometer, and tells whether it is yet to come full circle.
    fn advance(&mut self) -> bool {
        let flip = |is_mirrored: &mut bool| !core::mem::replace(is_mirrored, !*is_mirrored);
        let mut bonds = BondId::range(self.bonds.len());
        self.is_mirrored.iter_mut().any(flip)
            || bonds.any(|bond| next_permutation(&mut self.bonds[bond][1..]))
    }
}

/// Steps to the next order in the dictionary, or returns `false` and starts again.
fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    let tail_start = items.windows(2).rposition(|pair| pair[0] < pair[1]).map_or(0, |at| at + 1);
    let (head, tail) = items.split_at_mut(tail_start);
    tail.reverse();
    let Some(pivot) = head.last_mut() else { return false };
    let larger = tail.partition_point(|item| item < pivot);
    core::mem::swap(pivot, &mut tail[larger]);
    true
}

/// Draws again rather than favour some results. A fair source fails a draw with a chance under
/// 2⁻³⁶, so the limit on draws only keeps a broken one from hanging the caller.
fn random_below(bound: u64, random_bits: impl FnMut() -> u64) -> usize {
    let share = u64::MAX / bound;
    let mut draws = core::iter::repeat_with(random_bits).take(16).map(|bits| bits / share);
    draws.find(|&draw| draw < bound).unwrap_or(0) as usize
}

fn cyclic_pairs<T>(items: impl Iterator<Item = T> + Clone) -> impl Iterator<Item = (T, T)> {
    items.clone().zip(items.cycle().skip(1))
}
