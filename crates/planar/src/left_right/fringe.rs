//! The back edges that leave a subtree, grouped by the constraints between their sides.

use super::sides::{Link, Record};
use super::{BackId, Conflict};
use orthohedra_graph::{BackEdge, Maybe, Preorder, Table, define_id};

define_id! {
    /// A place in [`Fringes::pairs`].
    struct PairId;
}

/// Back edges on one side, linked from the one that ends farthest from the root to the nearest.
#[derive(Clone, Copy)]
struct Interval {
    high: BackId,
    low: BackId,
}

/// Two intervals on opposite sides. Which is on the left is still free.
#[derive(Clone, Copy)]
struct Pair {
    one: Interval,
    other: Option<Interval>,
    below: Maybe<PairId>,
}

/// The back edges that leave a subtree and end below the vertex that it hangs from.
#[derive(Clone, Copy)]
pub(super) struct Fringe {
    /// An edge that ends nearest the root. It stands for all that end there.
    lowest: BackId,
    /// The stack of the other edges, with those that end highest on top.
    top: Maybe<PairId>,
}

impl Fringe {
    pub(super) fn of_edge(edge: BackId) -> Self {
        Self { lowest: edge, top: Maybe::none() }
    }

    /// Whether the edges end at more than one vertex.
    pub(super) fn is_chordal(self) -> bool {
        self.top.is_some()
    }
}

/// The storage that all fringes share.
pub(super) struct Fringes<'a> {
    back_edges: &'a [BackEdge],
    links: Table<BackId, Link>,
    pairs: Table<PairId, Pair>,
    /// Pairs to use again, so that the live ones stay in cache.
    free: Maybe<PairId>,
}

impl<'a> Fringes<'a> {
    pub(super) fn new(back_edges: &'a [BackEdge]) -> Self {
        Self {
            back_edges,
            links: Table::filled(back_edges.len(), Link::FREE),
            pairs: Table::with_capacity(back_edges.len().min(32)),
            free: Maybe::none(),
        }
    }

    pub(super) fn into_links(self) -> Table<BackId, Link> {
        self.links
    }

    #[inline(always)]
    fn end(&self, edge: BackId) -> Preorder {
        self.back_edges[edge.index()].ancestor
    }

    /// An edge of the fringe that ends farthest from the root.
    #[inline(always)]
    pub(super) fn highest(&self, fringe: Fringe) -> BackId {
        let Some(top) = fringe.top.get() else { return fringe.lowest };
        match self.pairs[top] {
            Pair { one, other: Some(other), .. } if self.end(other.high) > self.end(one.high) => {
                other.high
            }
            pair => pair.one.high,
        }
    }

    /// Adds the fringe of the next exit of a vertex to that of the exits that nest outside it.
    #[inline(always)]
    pub(super) fn merge(
        &mut self,
        outer: &mut Fringe,
        inner: Fringe,
        record: &mut impl Record,
    ) -> Result<(), Conflict> {
        let Some(mut one) = self.gather_on_one_side(inner, outer.lowest, record)? else {
            return Ok(());
        };
        // Outer edges that end above the lowest inner one must take the other side.
        let floor = self.end(inner.lowest);
        let mut other = None;
        while let Some(top) = outer.top.get() {
            let pair = self.pairs[top];
            let crosses = |interval: Interval| self.end(interval.high) > floor;
            let (crossing, clear) = match (crosses(pair.one), pair.other) {
                (true, Some(other)) if crosses(other) => return Err(Conflict),
                (true, clear) => (pair.one, clear),
                (false, Some(other)) if crosses(other) => (other, Some(pair.one)),
                (false, _) => break,
            };
            other = Some(self.join(other, crossing));
            if let Some(clear) = clear {
                one = self.join(Some(one), clear);
            }
            outer.top = self.release(top);
        }
        outer.top = Maybe::some(self.store(Pair { one, other, below: outer.top }));
        Ok(())
    }

    /// Makes one interval of the inner edges that end above `outermost`. The rest follow that edge.
    #[inline(always)]
    fn gather_on_one_side(
        &mut self,
        mut inner: Fringe,
        outermost: BackId,
        record: &mut impl Record,
    ) -> Result<Option<Interval>, Conflict> {
        let mut gathered = None;
        while let Some(top) = inner.top.get() {
            let Pair { one, other: None, .. } = self.pairs[top] else { return Err(Conflict) };
            gathered = Some(self.join(gathered, one));
            inner.top = self.release(top);
        }
        if self.end(inner.lowest) > self.end(outermost) {
            return Ok(Some(
                self.join(gathered, Interval { high: inner.lowest, low: inner.lowest }),
            ));
        }
        self.links[inner.lowest] = Link::beside(outermost);
        record.retire(inner.lowest);
        Ok(gathered)
    }

    /// Removes the edges that end at `vertex`, given that the lowest ends below it.
    #[inline(always)]
    pub(super) fn trim(&mut self, fringe: &mut Fringe, vertex: Preorder, record: &mut impl Record) {
        while let Some(top) = fringe.top.get() {
            let Pair { one, other, below } = self.pairs[top];
            let other = other.and_then(|other| {
                self.trim_interval(other, vertex, Link::opposite(one.low), record)
            });
            let last_link = other.map_or(Link::FREE, |other| Link::opposite(other.low));
            self.pairs[top] = match (self.trim_interval(one, vertex, last_link, record), other) {
                (Some(one), other) => Pair { one, other, below },
                (None, Some(one)) => Pair { one, other: None, below },
                (None, None) => {
                    fringe.top = self.release(top);
                    continue;
                }
            };
            break;
        }
    }

    /// What is left of an interval. If nothing is, `last_link` decides the side that it had.
    #[inline(always)]
    fn trim_interval(
        &mut self,
        mut interval: Interval,
        vertex: Preorder,
        last_link: Link,
        record: &mut impl Record,
    ) -> Option<Interval> {
        while self.end(interval.high) == vertex {
            record.retire(interval.high);
            if interval.high == interval.low {
                self.links[interval.low] = last_link;
                return None;
            }
            interval.high = self.links[interval.high].target();
        }
        Some(interval)
    }

    #[inline(always)]
    fn join(&mut self, upper: Option<Interval>, lower: Interval) -> Interval {
        let Some(upper) = upper else { return lower };
        self.links[upper.low] = Link::beside(lower.high);
        Interval { high: upper.high, low: lower.low }
    }

    #[inline(always)]
    fn store(&mut self, pair: Pair) -> PairId {
        let Some(id) = self.free.get() else { return self.pairs.push(pair) };
        self.free = std::mem::replace(&mut self.pairs[id], pair).below;
        id
    }

    /// Frees a pair and returns the one below it.
    #[inline(always)]
    fn release(&mut self, id: PairId) -> Maybe<PairId> {
        let next_free = std::mem::replace(&mut self.free, Maybe::some(id));
        std::mem::replace(&mut self.pairs[id].below, next_free)
    }
}
