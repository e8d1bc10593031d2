//! A cycle cover by the rules of Eppstein and Mumford (Appendices V, VI and X).
//!
//! Each 4-connected block is split and contracted until only copies of the base cases Δ6 and Δ11
//! are left. Those are covered directly. The rules are then undone in reverse order, and undoing
//! each rule moves a few apexes. The repository's `docs/reduction.md` has the proofs.
//!
//! | the paper | here |
//! |---|---|
//! | Rules I and II: split on a 4-cycle | `split::Split` |
//! | Rule III: remove two adjacent vertices of degree four | `contract::Contraction`, at a *pair* |
//! | Rule IV: collapse two opposite edges at a vertex of degree four | the same, at a lone *hub* |
//! | Δ6 and Δ11 | `base` |
//! | good vertices, high degree, and cases 1 to 4 | `choose` |
//! | collapsible 4-cycle | a pair whose two ends have high degree |
//! | the table of adjacencies | `mesh::Mesh::edge` |

mod base;
mod choose;
mod contract;
mod mesh;
mod split;
mod step;
#[cfg(test)]
mod tests;

use crate::Cover;
use alloc::vec::Vec;
use mesh::Mesh;
use orthohedra_eulerian::{BlockTree, Rooted, TriangleId};
use step::Step;

/// Finds a cycle cover by the paper's reduction rules, independently of [`sweep`](crate::sweep).
/// O(n log n) expected time, and O(n) space.
///
/// The logarithmic factor comes from visiting the smaller side of each split, and the node of lower
/// degree in each contraction. Hashing affects only the running time, so the cover is the same in
/// every run.
///
/// ```
/// use orthohedra_cover::{TriangleId, check_cover, reduction};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// check_cover(&rooted, &reduction(&rooted))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn reduction(rooted: &Rooted<'_>) -> Cover {
    let (mut reducer, roots) = Reducer::new(rooted);
    for root in roots {
        reducer.mesh.open_block(root);
        reducer.reduce();
        reducer.undo();
    }
    reducer.mesh.cover(rooted.complex())
}

#[derive(Clone)]
struct Reducer {
    mesh: Mesh,
    steps: Vec<Step>,
}

impl Reducer {
    /// Cuts the triangulation into blocks, and returns their roots too.
    fn new(rooted: &Rooted<'_>) -> (Self, Vec<TriangleId>) {
        let tree = BlockTree::of_rooted(rooted);
        let blocks = tree.rooted();
        (Self { mesh: Mesh::new(blocks.complex()), steps: Vec::new() }, blocks.roots().to_vec())
    }

    /// Applies rules until nothing is left of the open block.
    ///
    /// A node that is not good waits for the next round. A fixed share of all nodes of degree four
    /// leads to a rule, so the rules of a round pay for those that wait.
    fn reduce(&mut self) {
        loop {
            let steps_before = self.steps.len();
            while let Some(node) = self.mesh.next_candidate() {
                match choose::apply_rule(&mut self.mesh, node) {
                    Some(step) => self.steps.push(step),
                    None => self.mesh.postpone(node),
                }
                // A rule found at a node may leave that node as it was.
                self.mesh.offer(node);
            }
            if !self.mesh.start_round() {
                return;
            }
            assert!(self.steps.len() > steps_before, "every piece has a good node");
        }
    }

    /// Turns the covers of the pieces into a cover of their block.
    fn undo(&mut self) {
        while let Some(step) = self.steps.pop() {
            match step {
                Step::RuleI(split) | Step::RuleII(split) => split.undo(&mut self.mesh),
                Step::RuleIII(merger) | Step::RuleIV(merger) => merger.undo(&mut self.mesh),
                Step::Delta6 | Step::Delta11 => {}
            }
        }
    }
}
