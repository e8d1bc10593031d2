//! Finding a cycle cover in one sweep. This algorithm is our own, and is not in the paper.
//!
//! Imagine cutting the polyhedron with a horizontal plane that moves down. The cross-section is a
//! staircase of X and Y faces, which is a path from the root's Y node to its X node. Each step
//! *passes* one Z node. The path edges that have this node below them form its *run*, and the step
//! replaces the run by the path through the node's other neighbours. The two ends of the run are
//! its *poles*. Each pole is the apex of the white triangle that it shares with the Z node.
//!
//! This gives a cover unless a run is a single X→Y edge, or a replacement is a single Y→X edge. So
//! the path must never have a chord from a Y node to a later X node. The sweep always passes the
//! leftmost node that preserves this invariant. The repository's `docs/algorithms.md` has the
//! proof.

use crate::Cover;
use alloc::vec::Vec;
use orthohedra_eulerian::{Axis, Complex, NodeId, Rooted, TriangleId};
use orthohedra_graph::Table;
use orthohedra_graph::toolkit::Maybe;

/// Room for this many edges spares a small triangulation the cost of growing its path.
const SHORT_PATH: usize = 32;

/// Finds a cycle cover in one sweep over the triangulation. O(n) time and space, with no hashing.
///
/// ```
/// use orthohedra_cover::{TriangleId, check_cover, sweep};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// check_cover(&rooted, &sweep(&rooted))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sweep(rooted: &Rooted<'_>) -> Cover {
    let complex = rooted.complex();
    let edges = || Vec::with_capacity(SHORT_PATH);
    let mut sweep = Sweep {
        complex,
        nodes: Table::filled(complex.node_count(), Node::default()),
        behind: edges(),
        ahead: edges(),
        walked: edges(),
        apex: Table::filled(complex.triangle_count(), None),
    };
    for &root in rooted.roots() {
        sweep.run(root);
    }
    Cover { apex: sweep.apex }
}

/// Where an X or Y node lies: not yet on the path, ahead of the cursor, or passed by it. The
/// cursor steps back only to a pole, so a node goes through these in order.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Place {
    #[default]
    Untouched,
    Ahead,
    Behind,
}

#[derive(Clone, Copy, Default)]
struct Node {
    place: Place,
    /// For a Y node its guard: of its X neighbours ahead, the farthest from the cursor.
    /// For a Z node its blocker: the neighbour that stopped its last walk.
    watched: Maybe<NodeId>,
}

/// An edge of the path, given by the triangle below it: blue for Y→X, and white for X→Y.
#[derive(Clone, Copy)]
struct PathEdge {
    triangle: TriangleId,
    /// The colour of the node that the edge leads to.
    head: Axis,
}

impl PathEdge {
    fn tail(self) -> Axis {
        if self.head == Axis::X { Axis::Y } else { Axis::X }
    }
}

struct Sweep<'a> {
    complex: &'a Complex,
    nodes: Table<NodeId, Node>,
    /// The path is two stacks, whose tops meet at the cursor.
    behind: Vec<PathEdge>,
    ahead: Vec<PathEdge>,
    /// The replacement found by the last walk, last edge first, each by the triangle *above* it.
    walked: Vec<PathEdge>,
    apex: Table<TriangleId, Option<Axis>>,
}

impl Sweep<'_> {
    fn run(&mut self, root: TriangleId) {
        // The root's Z node, Z₀, lies below everything, and is never passed.
        let floor = self.complex.corner(root, Axis::Z);
        self.complex.fan(root, Axis::Z).skip(1).for_each(|white| self.apex[white] = Some(Axis::Z));
        self.behind.clear();
        self.nodes[self.complex.corner(root, Axis::Y)].place = Place::Behind;
        self.push_ahead(PathEdge { triangle: root, head: Axis::X });
        while let Some(edge) = self.ahead.pop() {
            let below = self.below(edge);
            if below != floor && self.ends_a_run(edge, below) && self.walk(edge, below) {
                self.pass(edge, below);
            } else {
                let head = self.head(edge);
                self.nodes[head].place = Place::Behind;
                self.behind.push(edge);
            }
        }
    }

    fn head(&self, edge: PathEdge) -> NodeId {
        self.complex.corner(edge.triangle, edge.head)
    }

    fn below(&self, edge: PathEdge) -> NodeId {
        self.complex.corner(edge.triangle, Axis::Z)
    }

    /// Whether `edge` is the last of a run, other than a lone X→Y edge.
    fn ends_a_run(&self, edge: PathEdge, below: NodeId) -> bool {
        let is_in_run =
            |edge: Option<&PathEdge>| edge.is_some_and(|&edge| self.below(edge) == below);
        !is_in_run(self.ahead.last()) && (edge.head == Axis::X || is_in_run(self.behind.last()))
    }

    /// Whether putting `node` on the path before `pole` would repeat a node or make a bad chord.
    fn blocks(&self, node: NodeId, pole: NodeId) -> bool {
        let Node { place, watched: guard } = self.nodes[node];
        let is_farther = |other: NodeId| other != pole && self.nodes[other].place == Place::Ahead;
        is_farther(node) || place == Place::Untouched && guard.get().is_some_and(is_farther)
    }

    /// Walks around `below` from the end of its run, back to the path. False if it must wait.
    fn walk(&mut self, last: PathEdge, below: NodeId) -> bool {
        let pole = self.head(last);
        if self.nodes[below].watched.get().is_some_and(|blocker| self.blocks(blocker, pole)) {
            return false;
        }
        self.walked.clear();
        let mut edge =
            PathEdge { triangle: self.complex.across(last.triangle, last.tail()), ..last };
        loop {
            self.walked.push(edge);
            let node = self.complex.corner(edge.triangle, edge.tail());
            if self.nodes[node].place == Place::Behind {
                return true;
            }
            if self.blocks(node, pole) {
                self.nodes[below].watched = Maybe::some(node);
                return false;
            }
            edge = PathEdge {
                triangle: self.complex.across(edge.triangle, edge.head),
                head: edge.tail(),
            };
        }
    }

    /// Replaces the run that ends in `last` by the edges just walked, and sets the apexes.
    fn pass(&mut self, last: PathEdge, below: NodeId) {
        let mut first = last;
        while let Some(&edge) = self.behind.last().filter(|&&edge| self.below(edge) == below) {
            first = edge;
            self.behind.pop();
        }
        // Each pole lies in a triangle of the run and in one of the walk. One of them is white.
        let last_white = match last.head {
            Axis::Y => last.triangle,
            _ => self.complex.across(last.triangle, last.tail()),
        };
        let first_white = match first.head {
            Axis::Y => first.triangle,
            _ => self.complex.across(first.triangle, first.head),
        };
        self.complex.fan(last_white, Axis::Z).for_each(|white| self.apex[white] = Some(Axis::Z));
        self.apex[last_white] = Some(last.head);
        self.apex[first_white] = Some(first.tail());
        for place in 0..self.walked.len() {
            self.push_ahead(self.walked[place]);
        }
    }

    /// Puts an edge, given by the triangle above it, just after the cursor. An X node that joins
    /// the path becomes the guard of each Y neighbour that has no guard ahead.
    #[inline(always)]
    fn push_ahead(&mut self, above: PathEdge) {
        self.ahead
            .push(PathEdge { triangle: self.complex.across(above.triangle, Axis::Z), ..above });
        let head = self.head(above);
        let is_new =
            core::mem::replace(&mut self.nodes[head].place, Place::Ahead) == Place::Untouched;
        if is_new && above.head == Axis::X {
            for triangle in self.complex.fan(above.triangle, Axis::X) {
                let neighbor = self.complex.corner(triangle, Axis::Y);
                let guard = self.nodes[neighbor].watched.get();
                if guard.is_none_or(|guard| self.nodes[guard].place != Place::Ahead) {
                    self.nodes[neighbor].watched = Maybe::some(head);
                }
            }
        }
    }
}
