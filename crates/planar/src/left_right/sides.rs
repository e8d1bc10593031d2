//! From constraints between back edges to a side for each, and an order for the exits.

use super::{BackId, Exit, ExitKind};
use orthohedra_graph::{Id, Lists, Maybe, Preorder, SearchForest, Table, define_id};

/// How the side of a back edge follows from that of another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Link(u32);

impl Link {
    /// Either side will do.
    pub(super) const FREE: Self = Self(u32::MAX);

    pub(super) fn beside(edge: BackId) -> Self {
        Self(edge.get() << 1)
    }

    pub(super) fn opposite(edge: BackId) -> Self {
        Self(edge.get() << 1 | 1)
    }

    pub(super) fn target(self) -> BackId {
        BackId::new(self.0 >> 1)
    }

    fn is_opposite(self) -> bool {
        self.0 & 1 == 1
    }
}

/// What the sweep notes for an embedding. A bare test notes nothing, in `()`.
pub(super) trait Record {
    /// The exits of the next vertex, outermost first.
    fn exits(&mut self, _exits: impl Iterator<Item = Exit>) {}

    /// The back edge whose side the tree edge into `child` takes.
    fn guide(&mut self, _child: Preorder, _edge: impl FnOnce() -> BackId) {}

    /// An edge leaves its fringe. Its link leads to one that leaves later, or never.
    fn retire(&mut self, _edge: BackId) {}
}

impl Record for () {}

define_id! {
    /// A vertex, counted as the sweep meets it: against preorder.
    struct Turn;
}

/// All that the sweep notes.
pub(super) struct Layout {
    exits: Lists<Turn, Exit>,
    guides: Table<Preorder, Maybe<BackId>>,
    retired: Vec<BackId>,
}

impl Record for Layout {
    #[inline(always)]
    fn exits(&mut self, exits: impl Iterator<Item = Exit>) {
        self.exits.push(exits);
    }

    #[inline(always)]
    fn guide(&mut self, child: Preorder, edge: impl FnOnce() -> BackId) {
        self.guides[child] = Maybe::some(edge());
    }

    #[inline(always)]
    fn retire(&mut self, edge: BackId) {
        self.retired.push(edge);
    }
}

impl Layout {
    pub(super) fn new(forest: &SearchForest) -> Self {
        let (n, back_count) = (forest.vertex_count(), forest.back_edges().items().len());
        Self {
            exits: Lists::with_capacity(n, n + back_count),
            guides: Table::filled(n, Maybe::none()),
            retired: Vec::with_capacity(back_count),
        }
    }

    pub(super) fn solve(self, links: Table<BackId, Link>) -> Sides {
        let mut back_is_left = Table::filled(links.len(), false);
        for &edge in self.retired.iter().rev() {
            let link = links[edge];
            if link != Link::FREE {
                back_is_left[edge] = back_is_left[link.target()] != link.is_opposite();
            }
        }
        let follows = |guide: &Maybe<BackId>| guide.get().is_some_and(|edge| back_is_left[edge]);
        let child_is_left = self.guides.values().iter().map(follows).collect();
        Sides { exits: self.exits, back_is_left, child_is_left }
    }
}

/// A solution of the constraints.
pub(super) struct Sides {
    exits: Lists<Turn, Exit>,
    back_is_left: Table<BackId, bool>,
    child_is_left: Table<Preorder, bool>,
}

impl Sides {
    /// The exits of a vertex, outermost first.
    #[inline(always)]
    pub(super) fn exits(&self, at: Preorder) -> &[Exit] {
        &self.exits[Turn::from_index(self.exits.len() - 1 - at.index())]
    }

    #[inline(always)]
    pub(super) fn is_left(&self, exit: Exit) -> bool {
        match exit.kind() {
            ExitKind::Child(child) => self.child_is_left[child],
            ExitKind::Back(edge) => self.back_is_left[edge],
        }
    }
}
