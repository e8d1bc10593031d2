//! The return edges of an outgoing edge, grouped by the constraints between their sides.
//!
//! A *return edge* of an edge out of v is that edge itself if it is a back edge. Otherwise it is a
//! back edge from the edge's subtree that ends below v. Every [`Fringe`] has two invariants:
//!
//! - The constraints found so far are equivalent to these: each interval lies on one side, and the
//!   two intervals of a conflict pair lie on different sides. So each pair can be flipped
//!   independently.
//! - The heights at which edges end never increase along an interval from `high` to `low`. Nor do
//!   they increase from any edge of a pair to any edge of a pair beneath it. So the edges that end
//!   above a given vertex are at the top of the stack.

use super::edges::{BackId, Outgoing, Ref};
use super::record::Record;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{BackEdge, Preorder, Table};

/// Two back edges must be on the same side and also on different sides: the graph is not planar.
pub(super) struct Conflict;

/// Return edges that must lie on one side. Each has the next lower one as its [`Ref`].
#[derive(Clone, Copy)]
struct Interval {
    high: BackId,
    low: BackId,
    /// The end of `high`. It lies above a lowpoint, which leaves 0 for an empty interval.
    end: Preorder,
}

impl Interval {
    const EMPTY: Self = Self { high: BackId::new(0), low: BackId::new(0), end: Preorder::new(0) };

    fn is_empty(self) -> bool {
        self.end == Self::EMPTY.end
    }

    /// Appends `lower`, which is not empty. No edge of this interval may end below one of `lower`.
    #[inline(always)]
    fn join(self, lower: Self, record: &mut impl Record) -> Self {
        if self.is_empty() {
            return lower;
        }
        record.set_reference(self.low, Ref::beside(lower.high));
        Self { low: lower.low, ..self }
    }
}

/// Two intervals on opposite sides: L and R of the paper, but which is which is still free. So an
/// empty interval is always `other`.
#[derive(Clone, Copy)]
struct ConflictPair {
    one: Interval,
    other: Interval,
    below: PairId,
}

define_id! {
    /// A place in [`Fringes::pairs`].
    struct PairId;
}

/// Beneath every stack lies this pair of empty intervals, at which each search from the top stops.
const BOTTOM: PairId = PairId::new(0);

/// Twice the lowpoint, plus one if the edge is chordal. An edge of less depth nests outside.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NestingDepth(pub(super) u32);

/// The return edges of one outgoing edge, or of the first few of a vertex.
#[derive(Clone, Copy)]
pub(super) struct Fringe {
    /// That of the first outgoing edge in it.
    pub(super) depth: NestingDepth,
    /// An edge that ends at the lowpoint. All others that end there are aligned with it, and no
    /// constraint binds it yet, so it stays out of the stack.
    lowpt_edge: BackId,
    /// The stack of conflict pairs, for the edges that end above the lowpoint.
    top: PairId,
}

impl Fringe {
    /// No return edges. It nests inside all others, and takes part in no constraint.
    pub(super) const EMPTY: Self =
        Self { depth: NestingDepth(u32::MAX), lowpt_edge: BackId::new(0), top: BOTTOM };

    pub(super) fn of_edge(edge: BackId, end: Preorder) -> Self {
        Self { depth: NestingDepth(end.get() << 1), lowpt_edge: edge, top: BOTTOM }
    }

    fn lowpoint(self) -> Preorder {
        Preorder::new(self.depth.0 >> 1)
    }
}

/// The storage that all fringes share.
pub(super) struct Fringes<'a> {
    back_edges: &'a [BackEdge],
    pairs: Table<PairId, ConflictPair>,
    /// A stack of pairs to use again, so that the live ones stay in cache.
    free: PairId,
}

impl<'a> Fringes<'a> {
    #[inline(always)]
    pub(super) fn new(back_edges: &'a [BackEdge]) -> Self {
        let mut pairs = Table::with_capacity(32);
        pairs.push(ConflictPair { one: Interval::EMPTY, other: Interval::EMPTY, below: BOTTOM });
        Self { back_edges, pairs, free: BOTTOM }
    }

    /// Adds `inner`, the fringe of the edge `out`, to that of the edges before it in nesting order.
    ///
    /// The inner edges that end above the outer lowpoint must all lie on one side, and the outer
    /// edges that end above the inner lowpoint on the other. Together they make one new pair.
    #[inline(always)]
    pub(super) fn add_constraints(
        &mut self,
        outer: &mut Fringe,
        out: Outgoing,
        inner: Fringe,
        record: &mut impl Record,
    ) -> Result<(), Conflict> {
        if inner.depth == Fringe::EMPTY.depth {
            record.outgoing(out);
            return Ok(());
        }
        let (floor, lowest) = (inner.lowpoint(), inner.lowpt_edge);
        let mut one = self.gather_on_one_side(inner.top, record)?;
        if floor > outer.lowpoint() {
            one = one.join(Interval { high: lowest, low: lowest, end: floor }, record);
            record.outgoing(out);
        } else {
            record.set_reference(lowest, Ref::beside(outer.lowpt_edge));
            record.align(lowest, outer.lowpt_edge);
            record.outgoing(out.aligned());
            if one.is_empty() {
                return Ok(());
            }
        }
        // An outer interval that ends above `floor` conflicts with the inner edges. Its partner is
        // opposite to it, and so goes on the inner edges' side.
        let mut other = Interval::EMPTY;
        loop {
            let pair = &self.pairs[outer.top];
            let (crossing, clear) = match (pair.one.end > floor, pair.other.end > floor) {
                (false, false) => break,
                (true, false) => (pair.one, pair.other),
                (false, true) => (pair.other, pair.one),
                (true, true) => return Err(Conflict),
            };
            outer.top = self.release(outer.top);
            other = other.join(crossing, record);
            if !clear.is_empty() {
                one = one.join(clear, record);
            }
        }
        outer.top = self.store(ConflictPair { one, other, below: outer.top });
        Ok(())
    }

    /// Makes one interval of a whole stack.
    #[inline(always)]
    fn gather_on_one_side(
        &mut self,
        mut top: PairId,
        record: &mut impl Record,
    ) -> Result<Interval, Conflict> {
        let mut gathered = Interval::EMPTY;
        while top != BOTTOM {
            let ConflictPair { one, other, .. } = self.pairs[top];
            if !other.is_empty() {
                return Err(Conflict);
            }
            top = self.release(top);
            gathered = gathered.join(one, record);
        }
        Ok(gathered)
    }

    /// From the fringe of all outgoing edges of `child` to that of the tree edge into it: removes
    /// the edges that end at the parent.
    #[inline(always)]
    pub(super) fn trim_back_edges(
        &mut self,
        mut fringe: Fringe,
        [parent, child]: [Preorder; 2],
        record: &mut impl Record,
    ) -> Fringe {
        if fringe.lowpoint() >= parent {
            if fringe.lowpoint() == parent {
                record.trim(child, fringe.lowpt_edge);
            }
            return Fringe::EMPTY;
        }
        let highest = loop {
            if fringe.top == BOTTOM {
                break fringe.lowpt_edge;
            }
            let ConflictPair { one, other, below } = self.pairs[fringe.top];
            let higher = if other.end > one.end { other } else { one };
            if higher.end < parent {
                break higher.high;
            }
            // An interval that is emptied records its side by its partner, if that outlasts it.
            let other = self.trim_interval(other, [parent, child], Ref::opposite(one.low), record);
            let last_ref = if other.is_empty() { Ref::FREE } else { Ref::opposite(other.low) };
            let one = self.trim_interval(one, [parent, child], last_ref, record);
            match (one.is_empty(), other.is_empty()) {
                (true, true) => fringe.top = self.release(fringe.top),
                (true, _) => {
                    self.pairs[fringe.top] = ConflictPair { one: other, other: one, below }
                }
                (false, _) => self.pairs[fringe.top] = ConflictPair { one, other, below },
            }
        };
        record.set_highest_return(child, highest);
        let is_chordal = fringe.top != BOTTOM;
        Fringe { depth: NestingDepth(fringe.depth.0 & !1 | u32::from(is_chordal)), ..fringe }
    }

    /// What is left of an interval without the edges that end at `parent`. If nothing is, its
    /// lowest edge gets `last_ref`, from which the sides of all its edges follow.
    #[inline(always)]
    fn trim_interval(
        &self,
        mut interval: Interval,
        [parent, child]: [Preorder; 2],
        last_ref: Ref,
        record: &mut impl Record,
    ) -> Interval {
        while interval.end == parent {
            record.trim(child, interval.high);
            if interval.high == interval.low {
                record.set_reference(interval.low, last_ref);
                return Interval::EMPTY;
            }
            interval.high = record.reference(interval.high).target();
            interval.end = self.back_edges[interval.high.index()].ancestor;
        }
        interval
    }

    #[inline(always)]
    fn store(&mut self, pair: ConflictPair) -> PairId {
        let id = self.free;
        if id == BOTTOM {
            return self.pairs.push(pair);
        }
        self.free = core::mem::replace(&mut self.pairs[id], pair).below;
        id
    }

    /// Frees a pair and returns the one below it.
    #[inline(always)]
    fn release(&mut self, id: PairId) -> PairId {
        let next_free = core::mem::replace(&mut self.free, id);
        core::mem::replace(&mut self.pairs[id].below, next_free)
    }
}
