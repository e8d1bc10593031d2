//! Taking the pairs of a dense graph heaviest first, without sorting or testing most of them.
//!
//! An edge that cannot be added now can never be added later. Each pair is assigned to the *row* of
//! one of its ends. A row keeps only a short sorted queue of its best pairs among those that could
//! still be added when the queue was filled. A heap merges the queues, and when a queue runs empty,
//! its row is read again.
//!
//! A pair is assigned to the end that gets its first edge later. That end is usually enclosed by
//! small faces soon, and then its whole row is refused at once. In the row of the other end, each
//! newly arriving vertex would be tested separately. With some weights it is the other way round,
//! so after many tests each pair moves to the row of its other end.

use crate::error::PlanarizeError;
use crate::incremental::{BlockForest, Reach};
use crate::watch::{EDGE_TEST, Watch};
use alloc::collections::binary_heap::{BinaryHeap, PeekMut};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::ControlFlow;
use orthohedra_graph::{Table, VertexId};

/// The length of a row's first queue.
const FIRST_QUEUE: usize = 16;

/// Each later queue is longer by its length divided by this, so that a row is read few times.
const QUEUE_GROWTH_DIVISOR: usize = 4;

/// A queue grows to at most the length of its row divided by this, which bounds the memory.
const ROW_ENTRIES_PER_QUEUE_ENTRY: usize = 64;

/// Reading this many entries of a row takes about as long as testing one pair.
const ENTRIES_PER_TEST: usize = 32;

/// Reading this many entries of a row takes about as long as one step of a search through the faces.
const ENTRIES_PER_FLOOD_STEP: usize = 8;

/// This many refusals since a queue was filled suggest that its vertex has been enclosed since then.
const REFUSALS_BEFORE_FILTERING: usize = 3;

/// This many steps of a search through the faces take about as long as testing one pair.
const FLOOD_STEPS_PER_TEST: usize = 16;

/// Which pairs are taken first.
#[derive(Clone, Copy)]
pub(super) enum Preference {
    Heaviest,
    Lightest,
}

impl Preference {
    /// The *score* of a pair with this weight. Pairs are taken by decreasing score.
    #[inline]
    pub(super) fn score(self, weight: f64) -> f64 {
        match self {
            Self::Heaviest => weight,
            Self::Lightest => -weight,
        }
    }
}

/// A pair's position in the order. A higher score comes first, and ties are broken by the pair's
/// place in the input.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    descending_score: u64,
    pub(super) place: u64,
}

impl Rank {
    #[inline]
    pub(super) fn new(score: f64, place: u64) -> Self {
        // Adding 0 turns −0 into 0, so that the two are equal.
        Self { descending_score: Self::reverse_order((score + 0.0).to_bits()), place }
    }

    pub(super) fn score(self) -> f64 {
        f64::from_bits(Self::reverse_order(self.descending_score))
    }

    /// The bit patterns of negative numbers rise as the numbers fall. This map, which is its own
    /// inverse, gives the other numbers the same property.
    #[inline]
    fn reverse_order(bits: u64) -> u64 {
        if bits >> 63 == 0 { bits ^ (u64::MAX >> 1) } else { bits }
    }
}

/// Weighted pairs, each in the row of one of its ends.
pub(super) trait Rows {
    /// Assigns each pair to the row of the end that has the higher number in `turns`.
    fn assign(&mut self, turns: Table<VertexId, u32>);

    fn ends(&self, place: u64) -> [VertexId; 2];

    /// The number of entries that are read for a row.
    fn length(&self, row: VertexId) -> usize;

    /// Offers to the list the pairs of a row whose other end may still be reachable. It may skip
    /// pairs that are worse than the list's cutoff.
    fn offer(&self, row: VertexId, reach: &mut Reach, list: &mut Shortlist);
}

/// The best few of the pairs that come after a given one.
#[derive(Default)]
pub(super) struct Shortlist {
    ranks: Vec<Rank>,
    length: usize,
    after: Option<Rank>,
    /// The best pair that was dropped from the list because the list was full.
    pub(super) cutoff: Option<Rank>,
}

impl Shortlist {
    #[inline]
    pub(super) fn offer(&mut self, rank: Rank) {
        if Some(rank) > self.after && self.cutoff.is_none_or(|cutoff| rank < cutoff) {
            self.ranks.push(rank);
            if self.ranks.len() == 2 * self.length {
                self.cutoff = Some(*self.ranks.select_nth_unstable(self.length).1);
                self.ranks.truncate(self.length);
            }
        }
    }
}

#[derive(Clone, Default)]
struct Queue {
    /// The best pair is last.
    ranks: Vec<Rank>,
    /// The length of the next queue, or 0 if the row has no more pairs.
    next_length: usize,
    /// The number of pairs that were refused since the queue was filled.
    refusals: usize,
}

/// The vertices in the order in which they get their first edge, given the score of that edge.
fn arrivals(best_scores: &[f64]) -> Vec<VertexId> {
    let mut order: Vec<_> = best_scores.iter().zip(0..).map(|(&w, at)| Rank::new(w, at)).collect();
    order.sort_unstable();
    order.iter().map(|rank| VertexId::new(rank.place as u32)).collect()
}

/// The places of the pairs that the greedy method keeps, in order. `best_scores` has the greatest
/// score at each vertex.
pub(super) fn keep_heaviest(
    best_scores: &[f64],
    rows: &mut impl Rows,
    watch: &mut Watch<'_>,
) -> Result<Vec<u64>, PlanarizeError> {
    let count = best_scores.len();
    let reach = Reach::new(BlockForest::new(count)?);
    let mut greedy = Greedy { reach, list: Shortlist::default(), kept: Vec::new() };
    let mut order = arrivals(best_scores);
    // This many tests cost about as much as filling all queues again.
    let mut test_budget = count * (count / ENTRIES_PER_TEST).max(2 * FIRST_QUEUE);
    loop {
        let mut turns = Table::filled(count, 0);
        order.iter().zip(0..).for_each(|(&vertex, turn)| turns[vertex] = turn);
        rows.assign(turns);
        if greedy.merge_rows(&order, rows, test_budget, watch)?.is_break() {
            return Ok(greedy.kept);
        }
        order.reverse();
        test_budget *= 2;
    }
}

struct Greedy {
    reach: Reach,
    list: Shortlist,
    kept: Vec<u64>,
}

impl Greedy {
    /// Continues after the last tested pair, for about this many tests. Returns `Break` if no pair
    /// is left.
    fn merge_rows(
        &mut self,
        vertices: &[VertexId],
        rows: &impl Rows,
        tests: usize,
        watch: &mut Watch<'_>,
    ) -> Result<ControlFlow<()>, PlanarizeError> {
        let empty = Queue { next_length: FIRST_QUEUE, ..Queue::default() };
        let mut queues = Table::filled(vertices.len(), empty);
        let mut heap = BinaryHeap::new();
        for &row in vertices {
            let first = self.next_of_row(rows, row, &mut queues[row], watch)?;
            heap.extend(first.map(|rank| Reverse((rank, row))));
        }
        for _ in 0..=tests {
            let Some(mut top) = heap.peek_mut() else { return Ok(ControlFlow::Break(())) };
            let Reverse((rank, row)) = *top;
            watch.spend(EDGE_TEST)?;
            self.list.after = Some(rank);
            if self.reach.try_insert(rows.ends(rank.place)) {
                self.kept.push(rank.place);
            } else {
                self.note_refusal(rows, row, &mut queues[row]);
            }
            match self.next_of_row(rows, row, &mut queues[row], watch)? {
                Some(next) => *top = Reverse((next, row)),
                None => _ = PeekMut::pop(top),
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// After a few refusals, removes from the queue the pairs that can no longer be added.
    fn note_refusal(&mut self, rows: &impl Rows, row: VertexId, queue: &mut Queue) {
        queue.refusals += 1;
        if queue.refusals == REFUSALS_BEFORE_FILTERING {
            self.reach.flood(row, FLOOD_STEPS_PER_TEST * queue.ranks.len());
            let mut is_open = |end| self.reach.is_open(end);
            queue.ranks.retain(|rank| rows.ends(rank.place).into_iter().all(&mut is_open));
        }
    }

    fn next_of_row(
        &mut self,
        rows: &impl Rows,
        row: VertexId,
        queue: &mut Queue,
        watch: &mut Watch<'_>,
    ) -> Result<Option<Rank>, PlanarizeError> {
        if queue.ranks.is_empty() && queue.next_length > 0 {
            let (list, entries, length) = (&mut self.list, rows.length(row), queue.next_length);
            watch.spend(entries)?;
            (list.length, list.cutoff) = (length, None);
            self.reach.flood(row, entries / ENTRIES_PER_FLOOD_STEP + FLOOD_STEPS_PER_TEST * length);
            rows.offer(row, &mut self.reach, list);
            list.ranks.sort_unstable();
            queue.refusals = 0;
            queue.ranks = list.ranks.drain(..).rev().collect();
            let longer = (length + length / QUEUE_GROWTH_DIVISOR)
                .min((entries / ROW_ENTRIES_PER_QUEUE_ENTRY).max(FIRST_QUEUE));
            queue.next_length = if list.cutoff.is_some() { longer } else { 0 };
        }
        Ok(queue.ranks.pop())
    }
}
