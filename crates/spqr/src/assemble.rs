//! Assembling the split components that the search finds into the nodes of the tree.
//!
//! The papers split off triangles and triple bonds, and merge those that share a virtual edge in a
//! final pass. Here a cycle or a bond stays *open*, as a linked list to which further edges can be
//! added, until it becomes part of a node of another kind. Only then is it written out, or
//! *closed*.

use crate::NodeKind;
use crate::palm::Stem;
use crate::store::{Draft, Link, Slot};
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{DartId, Preorder, Table, VertexId};

define_id! {
    /// A place in [`Assembler::cells`].
    struct CellId;
}

/// An edge of the graph that remains to be split: a real edge, or a virtual one with the part of
/// the input that it stands for.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) from: Preorder,
    pub(crate) to: Preorder,
    /// Whether it is a tree arc, the first arc of `from`, and no frond from its subtree ends there.
    /// If it is the last arc too, `from` has degree two.
    pub(crate) may_leave_degree_two: bool,
    /// `Series` or `Parallel` while it is an open list.
    open: Option<NodeKind>,
    /// The last cell of the list if it is open, or else its link.
    content: u32,
}

impl Piece {
    #[inline]
    pub(crate) fn real(from: Preorder, to: Preorder, dart: DartId) -> Self {
        Self::closed(from, to, Link::real(dart))
    }

    #[inline]
    fn closed(from: Preorder, to: Preorder, link: Link) -> Self {
        Self { from, to, may_leave_degree_two: false, open: None, content: link.bits() }
    }

    #[inline]
    pub(crate) fn joins(self, from: Preorder, to: Preorder) -> bool {
        self.from == from && self.to == to
    }
}

/// An entry of a circular list.
#[derive(Clone, Copy)]
struct Cell {
    slot: Slot,
    next: CellId,
}

pub(crate) struct Assembler<'a> {
    vertices: &'a Table<Preorder, VertexId>,
    cells: Table<CellId, Cell>,
    /// The top of a stack of cells that can be used again. A place beyond the cells ends the stack.
    spare: CellId,
    draft: Draft,
}

impl<'a> Assembler<'a> {
    pub(crate) fn new(vertices: &'a Table<Preorder, VertexId>, edge_count: usize) -> Self {
        let draft = Draft::new(edge_count);
        Self { vertices, cells: Table::with_capacity(64), spare: CellId::new(u32::MAX), draft }
    }

    /// The piece for a path of two pieces.
    #[inline(always)]
    pub(crate) fn series(&mut self, first: Piece, second: Piece) -> Piece {
        Piece { to: second.to, ..self.concatenate(NodeKind::Series, first, second) }
    }

    /// The piece for two pieces with the same ends, in the direction of the first.
    #[inline(always)]
    pub(crate) fn parallel(&mut self, first: Piece, second: Piece) -> Piece {
        self.concatenate(NodeKind::Parallel, first, second)
    }

    /// Makes an R node of the pieces and an edge between `first.from` and `to`.
    pub(crate) fn rigid(&mut self, first: Piece, others: &mut [Piece], to: Preorder) -> Piece {
        // The slots of a node are contiguous, so its children must be written first.
        let first = self.close(first);
        for piece in others.iter_mut().filter(|piece| piece.open.is_some()) {
            *piece = self.close(*piece);
        }
        self.draft.reserve(others.len() + 2);
        let vertices = self.vertices;
        self.draft.extend(others.iter().map(|&piece| slot_of(vertices, piece)));
        self.draft.push(slot_of(vertices, first));
        Piece::closed(first.from, to, self.end_node(NodeKind::Rigid, first.from, to))
    }

    /// Makes the root of a block from its stem and the piece for all its other edges.
    pub(crate) fn close_block(&mut self, rest: Option<Piece>, stem: Stem) {
        match rest {
            Some(rest) if rest.open.is_some() => _ = self.close(rest),
            // An R node, the last one written. The stem takes the place of its edge to a parent.
            Some(rest) if Link::from_bits(rest.content).twin().is_some() => {}
            // One real edge or none: with the stem, that is the whole block.
            _ => {
                self.draft.extend(rest.map(|rest| slot_of(self.vertices, rest)).into_iter());
                self.end_node(NodeKind::Parallel, stem.child, stem.top);
            }
        }
        self.draft.make_root(stem.dart);
    }

    pub(crate) fn finish(self) -> Draft {
        self.draft
    }

    /// Joins the circular lists of two pieces. A list is given by its last cell.
    #[inline(always)]
    fn concatenate(&mut self, kind: NodeKind, first: Piece, second: Piece) -> Piece {
        let front = match first.open == Some(kind) {
            true => CellId::new(first.content),
            false => self.new_cell(first, |cell| cell),
        };
        let head = self.cells[front].next;
        let (back, second_head) = if second.open == Some(kind) {
            let back = CellId::new(second.content);
            (back, core::mem::replace(&mut self.cells[back].next, head))
        } else {
            let back = self.new_cell(second, |_| head);
            (back, back)
        };
        self.cells[front].next = second_head;
        Piece { may_leave_degree_two: false, open: Some(kind), content: back.get(), ..first }
    }

    /// Closes a piece and puts it in a cell. `next` gives the successor, from the id of that cell.
    #[inline(always)]
    fn new_cell(&mut self, piece: Piece, next: impl FnOnce(CellId) -> CellId) -> CellId {
        let slot = slot_of(self.vertices, self.close(piece));
        let id = self.spare;
        let Some(cell) = self.cells.get_mut(id) else {
            return self.cells.push(Cell { slot, next: next(self.cells.next_id()) });
        };
        self.spare = core::mem::replace(cell, Cell { slot, next: next(id) }).next;
        id
    }

    #[inline(always)]
    fn close(&mut self, piece: Piece) -> Piece {
        let Piece { from, to, open: Some(kind), content, .. } = piece else { return piece };
        Piece::closed(from, to, self.write_list(kind, CellId::new(content), from, to))
    }

    /// Makes a node of the list with this last cell, and frees its cells.
    #[inline(never)]
    fn write_list(&mut self, kind: NodeKind, last: CellId, from: Preorder, to: Preorder) -> Link {
        let mut id = core::mem::replace(&mut self.cells[last].next, self.spare);
        self.spare = id;
        let cells = self.cells.values();
        while id != last {
            let cell = &cells[id.index()];
            self.draft.push(cell.slot);
            id = cell.next;
        }
        self.draft.push(cells[last.index()].slot);
        self.end_node(kind, from, to)
    }

    /// Ends a node with a virtual edge back from `to`, and returns the link for its twin.
    #[inline(always)]
    fn end_node(&mut self, kind: NodeKind, from: Preorder, to: Preorder) -> Link {
        Link::to_twin(self.draft.end_node(kind, [self.vertices[to], self.vertices[from]]))
    }
}

#[inline]
fn slot_of(vertices: &Table<Preorder, VertexId>, closed: Piece) -> Slot {
    let ends = [vertices[closed.from], vertices[closed.to]];
    Slot { ends, link: Link::from_bits(closed.content) }
}
