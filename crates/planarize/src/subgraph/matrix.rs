//! The planar maximally filtered graph of a matrix.

use super::heaviest::{Preference, Rank, Rows, Shortlist, keep_heaviest};
use super::symmetry::Survey;
use crate::error::PlanarizeError;
use crate::incremental::Reach;
use crate::watch::{Watch, never_stop};
use alloc::vec::Vec;
use core::fmt;
use core::ops::ControlFlow;
use orthohedra_graph::{Graph, Id, Table, VertexId};

/// A row is filtered in chunks of this many entries, one for each bit of a mask.
const CHUNK: usize = u64::BITS as usize;

/// The type of a matrix's entries: `f32` or `f64`.
pub trait Weight: Copy + Into<f64> + sealed::Rounded {}

mod sealed {
    pub trait Rounded {
        const MACHINE_EPSILON: f64;
        /// The relative difference of two numbers that agree in half of their digits.
        const SQRT_EPSILON: f64;
    }
}

impl Weight for f32 {}
impl Weight for f64 {}

impl sealed::Rounded for f32 {
    const MACHINE_EPSILON: f64 = f32::EPSILON as f64;
    const SQRT_EPSILON: f64 = 3.5e-4;
}

impl sealed::Rounded for f64 {
    const MACHINE_EPSILON: f64 = f64::EPSILON;
    const SQRT_EPSILON: f64 = 1.5e-8;
}

/// A borrowed square matrix, with the weight of each pair of vertices.
///
/// The weights are the entries above the diagonal, and the diagonal is ignored. An entry below the
/// diagonal may differ from its mirror image by rounding, which is measured against the largest
/// finite magnitude above the diagonal:
///
/// - Any pair may differ by 64 machine epsilons of `T`, times that magnitude.
/// - If at least a quarter of the pairs differ, as they do after a matrix inversion, the factor is
///   the square root of the machine epsilon: 1.5 × 10⁻⁸ for `f64`, and 3.5 × 10⁻⁴ for `f32`.
#[derive(Clone)]
pub struct Similarities<'a, T = f64> {
    rows: Vec<&'a [T]>,
    preference: Preference,
}

impl<'a, T: Weight> Similarities<'a, T> {
    /// Borrows a matrix of `side` rows that are stored one after another. This takes O(n) time.
    ///
    /// # Errors
    /// [`NotSquare`](PlanarizeError::NotSquare) if a row does not have one entry for each row.
    pub fn new(entries: &'a [T], side: usize) -> Result<Self, PlanarizeError> {
        if side.checked_mul(side) == Some(entries.len()) {
            return Self::from_rows(entries.chunks(side.max(1)));
        }
        // If there are too few entries, the row in which they end is reported, and otherwise the
        // last.
        let row = (entries.len() / side.max(1)).min(side.saturating_sub(1));
        Err(PlanarizeError::NotSquare { rows: side, row, entries: entries.len() - row * side })
    }

    /// Borrows a matrix that is given as a list of rows. This takes O(n) time.
    ///
    /// # Errors
    /// [`NotSquare`](PlanarizeError::NotSquare) if a row does not have one entry for each row.
    pub fn from_rows<R: AsRef<[T]> + ?Sized + 'a>(
        rows: impl IntoIterator<Item = &'a R>,
    ) -> Result<Self, PlanarizeError> {
        let rows: Vec<_> = rows.into_iter().map(AsRef::as_ref).collect();
        match rows.iter().position(|row| row.len() != rows.len()) {
            Some(row) => {
                Err(PlanarizeError::NotSquare { rows: rows.len(), row, entries: rows[row].len() })
            }
            None => Ok(Self { rows, preference: Preference::Heaviest }),
        }
    }

    /// Treats the entries as distances: [`pmfg`] and the checkers then take the pairs by increasing
    /// weight. Ties are still broken by row and then by column.
    ///
    /// ```
    /// use orthohedra_planarize::{Similarities, check_greedy_pmfg, pmfg};
    ///
    /// let entries: Vec<f64> = (0..25).map(|at| f64::from(at / 5 - at % 5).abs()).collect();
    /// let distances = Similarities::new(&entries, 5)?.lightest_first();
    /// let graph = pmfg(&distances)?;
    /// check_greedy_pmfg(&distances, &graph)?;
    /// assert!(graph.edges().all(|(_, [u, v])| distances.weight(u, v) < 4.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn lightest_first(self) -> Self {
        Self { preference: Preference::Lightest, ..self }
    }

    /// The number of rows.
    pub fn vertex_count(&self) -> usize {
        self.rows.len()
    }

    /// The weight of a pair.
    ///
    /// # Panics
    /// If the matrix has no row for one of them.
    #[inline]
    pub fn weight(&self, u: VertexId, v: VertexId) -> f64 {
        self.rows[u.min(v).index()][u.max(v).index()].into()
    }

    /// Pairs are taken in increasing order of this key.
    pub(super) fn sort_key(&self, [u, v]: [VertexId; 2]) -> (f64, VertexId, VertexId) {
        (-self.preference.score(self.weight(u, v)), u.min(v), u.max(v))
    }
}

impl<T> fmt::Debug for Similarities<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Similarities").field("side", &self.rows.len()).finish()
    }
}

/// The rows of a matrix. The place of a pair has its lower vertex in the high 32 bits, and its
/// higher vertex in the low 32 bits.
struct MatrixRows<'a, T> {
    /// The greatest difference between an entry and its mirror image.
    asymmetry: f64,
    matrix: &'a Similarities<'a, T>,
    turns: Table<VertexId, u32>,
}

impl<T: Weight> Rows for MatrixRows<'_, T> {
    fn assign(&mut self, turns: Table<VertexId, u32>) {
        self.turns = turns;
    }

    fn ends(&self, place: u64) -> [VertexId; 2] {
        [place >> 32, place].map(|half| VertexId::new(half as u32))
    }

    fn length(&self, _: VertexId) -> usize {
        self.matrix.vertex_count()
    }

    fn offer(&self, row: VertexId, reach: &mut Reach, list: &mut Shortlist) {
        let (entries, own_turn) = (self.matrix.rows[row.index()], self.turns[row]);
        let (preference, is_exact) = (self.matrix.preference, self.asymmetry == 0.0);
        let mut least_score = f64::NEG_INFINITY;
        let chunks = entries.chunks(CHUNK).zip(self.turns.values().chunks(CHUNK));
        for ((entries, turns), start) in chunks.zip((0..).step_by(CHUNK)) {
            // Building a mask needs no branches, which the processor could not predict here.
            let mut mask = entries.iter().zip(turns).rev().fold(0u64, |mask, (&entry, &turn)| {
                mask << 1
                    | u64::from((preference.score(entry.into()) >= least_score) & (turn < own_turn))
            });
            while mask != 0 {
                let place = mask.trailing_zeros() as usize;
                mask &= mask - 1;
                let other = VertexId::from_index(start + place);
                if reach.is_open(other) {
                    // Reading a column is slow, and only needed if it can differ from the row.
                    let weight = match is_exact {
                        true => entries[place].into(),
                        false => self.matrix.weight(row, other),
                    };
                    let [low, high] = [row.min(other), row.max(other)];
                    list.offer(Rank::new(
                        preference.score(weight),
                        u64::from(low.get()) << 32 | u64::from(high.get()),
                    ));
                }
            }
            if let Some(cutoff) = list.cutoff.map(Rank::score) {
                // In a symmetric matrix a later column loses a tie. Otherwise an entry of this row may
                // be below the pair's weight, and the factor 2 covers the rounding of that difference.
                least_score =
                    if is_exact { cutoff.next_up() } else { cutoff - 2.0 * self.asymmetry };
            }
        }
    }
}

/// Computes the exact planar maximally filtered graph (PMFG) of Tumminello, Aste, Di Matteo and
/// Mantegna. All pairs are taken by decreasing weight, and each is kept if the graph stays planar.
/// [`Similarities::lightest_first`] takes them by increasing weight instead.
///
/// Ties are broken by row and then by column, above the diagonal. The edges are listed in the order
/// in which they were kept, each with its lower end first. For n ≥ 3 vertices there are 3n − 6
/// edges.
///
/// The function usually reads the matrix a few times, and tests few of the pairs. At worst it tests
/// and sorts them all, with 1/32 of them in memory at a time.
///
/// ```
/// use orthohedra_planarize::{Similarities, check_greedy_pmfg, pmfg};
///
/// let entries: Vec<f64> = (0..25).map(|at| f64::from(at / 5 + at % 5)).collect();
/// let matrix = Similarities::new(&entries, 5)?;
/// let graph = pmfg(&matrix)?;
/// check_greedy_pmfg(&matrix, &graph)?;
/// assert!(graph.edges().all(|(_, [u, v])| matrix.weight(u, v) > 1.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`NanEntry`](PlanarizeError::NanEntry) or [`NotSymmetric`](PlanarizeError::NotSymmetric) for the
/// first pair, row by row, that has a NaN or whose two entries differ by more than [`Similarities`]
/// allows.
pub fn pmfg<T: Weight>(matrix: &Similarities<'_, T>) -> Result<Graph, PlanarizeError> {
    pmfg_with(matrix, never_stop)
}

/// [`pmfg`] with a callback, which it calls every few milliseconds.
///
/// # Errors
/// The errors of [`pmfg`], and [`Stopped`](PlanarizeError::Stopped) if `watch` returns `Break`.
pub fn pmfg_with<T: Weight>(
    matrix: &Similarities<'_, T>,
    mut watch: impl FnMut() -> ControlFlow<()>,
) -> Result<Graph, PlanarizeError> {
    let watch = &mut Watch::new(&mut watch);
    let Survey { best_scores, asymmetry, .. } =
        Survey::new(&matrix.rows, matrix.preference, watch)?;
    let mut rows = MatrixRows { asymmetry, matrix, turns: Table::default() };
    let kept = keep_heaviest(&best_scores, &mut rows, watch)?;
    let ends = kept.into_iter().map(|place| rows.ends(place)).collect();
    Graph::from_ends(matrix.vertex_count(), ends).map_err(|_| PlanarizeError::TooManyEdges)
}
