//! What the placement minimizes. The weights estimate what routing and compaction will make of it.

/// Each cell that an edge is long.
pub(super) const LENGTH: i64 = 8;

pub(super) const BEND: i64 = 14;

pub(super) const CROSSING: i64 = 70;

/// Each cell of another box on an edge's way. The detour takes up to two bends.
pub(super) const BLOCKED: i64 = 34;

/// An edge that turns where another one comes the opposite way. Two of these mean an even chance of
/// a crossing.
pub(super) const HEAD_ON: i64 = CROSSING / 4;

/// One unit of the prices for a directed edge that does not point forwards.
pub(super) const PRICE_UNIT: i64 = 4;

/// Each row and each column of the rectangle around the items.
pub(super) const FRAME: i64 = 6;
