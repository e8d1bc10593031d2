//! A rooted forest that finds lowest common ancestors in O(log n) time, with one jump pointer for
//! each node (Myers's skew-binary scheme).

use orthohedra_graph::{Id, Table};

#[derive(Clone, Copy)]
struct Links<I> {
    /// A root is its own parent.
    parent: I,
    jump: I,
    depth: u32,
}

pub(super) struct Ancestry<I>(Table<I, Links<I>>);

impl<I: Id> Ancestry<I> {
    /// A forest in which every node is a root.
    pub(super) fn new(count: usize) -> Self {
        Self(I::range(count).map(|id| Links { parent: id, jump: id, depth: 0 }).collect())
    }

    /// Gives a parent to a node that has no children yet.
    pub(super) fn attach(&mut self, child: I, parent: I) {
        let above = self.0[parent];
        let further = self.0[above.jump];
        let has_equal_jumps =
            above.depth - further.depth == further.depth - self.depth(further.jump);
        let jump = if has_equal_jumps { further.jump } else { parent };
        self.0[child] = Links { parent, jump, depth: above.depth + 1 };
    }

    pub(super) fn parent(&self, node: I) -> I {
        self.0[node].parent
    }

    pub(super) fn depth(&self, node: I) -> u32 {
        self.0[node].depth
    }

    /// For each of two nodes, the child of their lowest common ancestor that leads to it, or `None`
    /// if it is that ancestor itself. The whole result is `None` for nodes of different trees.
    pub(super) fn branches(&self, nodes: [I; 2]) -> Option<[Option<I>; 2]> {
        let depth = self.depth(nodes[0]).min(self.depth(nodes[1]));
        let below =
            nodes.map(|node| (self.depth(node) > depth).then(|| self.ancestor(node, depth + 1)));
        let [mut a, mut b] = [0, 1].map(|end| below[end].map_or(nodes[end], |at| self.parent(at)));
        if a == b {
            return Some(below);
        }
        while self.parent(a) != self.parent(b) {
            if self.depth(a) == 0 {
                return None;
            }
            let jumps = [a, b].map(|node| self.0[node].jump);
            [a, b] = if jumps[0] == jumps[1] { [self.parent(a), self.parent(b)] } else { jumps };
        }
        Some([Some(a), Some(b)])
    }

    fn ancestor(&self, mut node: I, depth: u32) -> I {
        while self.depth(node) > depth {
            let Links { parent, jump, .. } = self.0[node];
            node = if self.depth(jump) >= depth { jump } else { parent };
        }
        node
    }
}
