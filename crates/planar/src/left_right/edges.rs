//! The types that the testing phase and the embedding phase use for edges and their sides.

use orthohedra_graph::Preorder;
use orthohedra_graph::toolkit::define_id;

define_id! {
    /// A place among all the back edges of the forest.
    pub(super) struct BackId;
}

/// An outgoing edge of a vertex: the tree edge to a child, or a back edge. Four bytes.
#[derive(Clone, Copy)]
pub(super) struct Outgoing(u32);

pub(super) enum OutgoingKind {
    Child(Preorder),
    Back(BackId),
}

impl Outgoing {
    const BACK: u32 = 1;
    const ALIGNED: u32 = 2;

    pub(super) fn child(child: Preorder) -> Self {
        Self(child.get() << 2)
    }

    pub(super) fn back(edge: BackId) -> Self {
        Self(edge.get() << 2 | Self::BACK)
    }

    /// Notes that its lowpoint edge was aligned with that of the first outgoing edge.
    pub(super) fn aligned(self) -> Self {
        Self(self.0 | Self::ALIGNED)
    }

    pub(super) fn bits(self) -> u32 {
        self.0
    }

    pub(super) fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    pub(super) fn is_aligned(self) -> bool {
        self.0 & Self::ALIGNED != 0
    }

    pub(super) fn kind(self) -> OutgoingKind {
        match self.0 & Self::BACK {
            0 => OutgoingKind::Child(Preorder::new(self.0 >> 2)),
            _ => OutgoingKind::Back(BackId::new(self.0 >> 2)),
        }
    }
}

/// How the side of a back edge follows from that of another: `ref` and `side` of the paper in one
/// word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Ref(u32);

impl Ref {
    /// Either side will do, so it is the right.
    pub(super) const FREE: Self = Self(u32::MAX << 1);

    pub(super) fn bits(self) -> u32 {
        self.0
    }

    pub(super) fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    pub(super) fn beside(edge: BackId) -> Self {
        Self(edge.get() << 1)
    }

    pub(super) fn opposite(edge: BackId) -> Self {
        Self(edge.get() << 1 | 1)
    }

    pub(super) fn target(self) -> BackId {
        BackId::new(self.0 >> 1)
    }

    pub(super) fn is_opposite(self) -> bool {
        self.0 & 1 == 1
    }
}
