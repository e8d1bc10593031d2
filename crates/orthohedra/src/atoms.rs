//! The *atoms* of a cubic graph: the 3-connected pieces that are left when it is split at all its
//! 2-edge cuts.
//!
//! The atoms are the R nodes of the SPQR tree. In an S node, real edges alternate with virtual
//! ones. One virtual edge leads to the parent atom. Each other virtual edge stands for an atom that
//! is glued into an edge of that parent.

use crate::Refusal;
use alloc::vec::Vec;
use orthohedra_eulerian::{Atom, BlockTree, Dual, TriangleId};
use orthohedra_graph::{Axis, Graph, VertexId};
use orthohedra_spqr::{NodeKind, SpqrTree};

/// All atoms but the one that holds the root, parents first.
#[derive(Clone, Debug)]
pub(crate) struct Atoms {
    root: TriangleId,
    others: Vec<Atom>,
}

impl Atoms {
    pub(crate) fn new(dual: &Dual) -> Result<Self, Refusal> {
        let tree = SpqrTree::new(&renumbered(dual)).expect("a bipartite cubic graph has no bridge");
        let triangle = |vertex: VertexId| TriangleId::new(vertex.get());
        let mut others = Vec::new();
        for node in tree.nodes().rev() {
            match node.kind() {
                NodeKind::Rigid => {}
                NodeKind::Parallel => {
                    let poles = node.edges().next().expect("a skeleton has edges").ends();
                    return Err(Refusal::ThreeWaySplit(
                        poles.map(|pole| dual.vertex(triangle(pole))),
                    ));
                }
                NodeKind::Series => {
                    // The cycle runs real, virtual, real, and so on, up to the virtual edge that
                    // leads to the parent atom. At the root of the tree that edge comes first
                    // instead. Each other virtual edge is a child atom, and the real edge before it
                    // leads into that atom's root.
                    let around = node.edges().skip(usize::from(node.parent().is_none()));
                    let first_child = others.len();
                    for (link, atom) in around
                        .clone()
                        .zip(around.skip(1))
                        .step_by(2)
                        .take(node.edge_count() / 2 - 1)
                    {
                        let axis =
                            Axis::ALL[link.real().expect("every second edge is real").index() % 3];
                        let [root, far_end] = atom.ends().map(triangle);
                        others.push(Atom::new(root, far_end, axis));
                    }
                    // `of_atoms` wants the farthest from the anchor first.
                    others[first_child..].reverse();
                }
            }
        }
        let root = triangle(tree.root().edges().next().expect("a skeleton has edges").ends()[0]);
        Ok(Self { root, others })
    }

    pub(crate) fn block_tree(&self, dual: &Dual) -> BlockTree {
        BlockTree::of_atoms(dual, self.root, &self.others).expect("the R nodes are the atoms")
    }
}

/// The cubic graph on the ids of the triangles, which are in search order. Its edges take the
/// three axes in turn.
fn renumbered(dual: &Dual) -> Graph {
    let complex = dual.complex();
    let mut ends = Vec::with_capacity(complex.triangle_count() / 2 * 3);
    for red in complex.triangles().step_by(2) {
        ends.extend(
            Axis::ALL
                .map(|axis| [red, complex.across(red, axis)].map(|end| VertexId::new(end.get()))),
        );
    }
    Graph::from_ends(complex.triangle_count(), ends).expect("it is the same graph")
}
