//! *Chains* are disjoint upward paths of a forest, each stored in a splay tree. They are the solid
//! paths of Sleator and Tarjan's link-cut trees. The dashed edges are not stored, because the
//! forest itself has them.

use super::steps::count_step;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Id, Table};

/// The two children of a node in a splay tree: the parts of its chain above it and below it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Above,
    Below,
}

/// A node that has no entry in the table is a chain by itself, so unused chains take no memory.
#[derive(Clone, Default)]
pub(super) struct Chains<I: Id>(Table<I, Links<I>>);

#[derive(Clone, Copy)]
struct Links<I: Id> {
    parent: Maybe<I>,
    children: [Maybe<I>; 2],
}

impl<I: Id> Chains<I> {
    /// The highest node of a node's chain.
    pub(super) fn top(&mut self, node: I) -> I {
        self.splay(node);
        self.highest_in_subtree(node)
    }

    /// The next lower node of a node's chain.
    pub(super) fn below(&mut self, node: I) -> Option<I> {
        self.splay(node);
        self.0[node].children[Side::Below as usize]
            .get()
            .map(|lower| self.highest_in_subtree(lower))
    }

    /// Cuts the chain below `node`, and attaches the chain of `lower` there instead.
    pub(super) fn splice(&mut self, node: I, lower: Option<I>) {
        self.splay(node);
        self.cut(node, Side::Below);
        if let Some(lower) = lower {
            self.splay(lower);
            self.attach(node, Side::Below, Maybe::some(lower));
        }
    }

    /// Cuts the chain above and below a node.
    #[inline]
    pub(super) fn isolate(&mut self, node: I) {
        if node.index() < self.0.len() {
            self.splay(node);
            self.cut(node, Side::Above);
            self.cut(node, Side::Below);
        }
    }

    fn highest_in_subtree(&mut self, mut node: I) -> I {
        while let Some(higher) = self.0[node].children[Side::Above as usize].get() {
            node = higher;
        }
        self.splay(node);
        node
    }

    fn cut(&mut self, node: I, side: Side) {
        if let Some(child) = core::mem::take(&mut self.0[node].children[side as usize]).get() {
            self.0[child].parent = Maybe::none();
        }
    }

    fn attach(&mut self, node: I, side: Side, child: Maybe<I>) {
        self.0[node].children[side as usize] = child;
        if let Some(child) = child.get() {
            self.0[child].parent = Maybe::some(node);
        }
    }

    /// A node's parent in the splay tree, and which child of it the node is.
    fn parent_and_side(&self, node: I) -> Option<(I, Side)> {
        let parent = self.0[node].parent.get()?;
        let is_below = self.0[parent].children[Side::Below as usize].get() == Some(node);
        Some((parent, if is_below { Side::Below } else { Side::Above }))
    }

    fn rotate(&mut self, node: I) {
        count_step();
        let Some((parent, side)) = self.parent_and_side(node) else { return };
        match self.parent_and_side(parent) {
            Some((grandparent, side)) => self.attach(grandparent, side, Maybe::some(node)),
            None => self.0[node].parent = Maybe::none(),
        }
        let other = if side == Side::Above { Side::Below } else { Side::Above };
        self.attach(parent, side, self.0[node].children[other as usize]);
        self.attach(node, other, Maybe::some(parent));
    }

    fn splay(&mut self, node: I) {
        while self.0.len() <= node.index() {
            self.0.push(Links { parent: Maybe::none(), children: [Maybe::none(); 2] });
        }
        while let Some((parent, side)) = self.parent_and_side(node) {
            if let Some((_, parent_side)) = self.parent_and_side(parent) {
                self.rotate(if side == parent_side { parent } else { node });
            }
            self.rotate(node);
        }
    }
}
