//! Gives each pair one weight where a file has two, and tells rounding from a real difference.

use crate::graph::draft::Draft;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Labels;
use crate::graph::warning::Warning;
use crate::options::{ReadOptions, Weights};
use crate::source::error::{Cause, Result, excerpt, malformed};
use hashbrown::{HashMap, HashSet};
use orthohedra_graph::{Id, VertexId};

/// How far a square matrix was from being symmetric. Rows and columns count from 0.
///
/// Two mirrored entries count as equal if they differ by a small fraction of the largest entry off
/// the diagonal: 1.5 × 10⁻⁸, or 5 × 10⁻⁵ if the entries have no more digits than an `f32`. They may
/// also differ by one unit of the last digit that was written, up to a twentieth of that largest
/// entry, unless all entries are whole numbers.
///
/// ```
/// use orthohedra_formats::Symmetry;
/// let mut entries = [1.0, 0.41, 0.41000003, 1.0];
/// assert_eq!(Symmetry::restore(&mut entries, 2), Symmetry::Holds);
/// assert_eq!(entries, [1.0, 0.41, 0.41, 1.0]);
/// assert_eq!(Symmetry::restore(&mut [1.0, 0.41, 0.45, 1.0], 2), Symmetry::Fails([0, 1]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symmetry {
    /// The matrix was symmetric up to rounding, or had only one triangle.
    Holds,
    /// The same, but at this row and column the last digit differed by more than a thousandth of the
    /// largest entry. The difference may be real.
    HoldsRoughly([usize; 2]),
    /// The entry at this row and column is NaN, or really differs from its mirror image.
    Fails([usize; 2]),
}

impl Symmetry {
    /// Makes a matrix symmetric, and ignores its diagonal. O(n²).
    ///
    /// The entries lie row by row. If the matrix has three rows or more, and one triangle is all
    /// zeros or all NaN, the other triangle replaces it. Otherwise the upper triangle replaces the
    /// lower one, up to the first pair that [fails](Self::Fails).
    ///
    /// # Panics
    /// If there are fewer than `side * side` entries.
    pub fn restore(entries: &mut [f64], side: usize) -> Self {
        let pairs = || (0..side).flat_map(|row| (row + 1..side).map(move |column| [row, column]));
        let index = |[row, column]: [usize; 2]| row * side + column;
        let upper = pairs().map(|pair| entries[index(pair)]);
        let lower = pairs().map(|[row, column]| entries[index([column, row])]);
        let rounding = Rounding::of(upper.clone());
        let is_lower_blank = side > 2 && is_blank(lower);
        let is_upper_blank = side > 2 && is_blank(upper) && !entries[side].is_nan();
        let mut symmetry = Self::Holds;
        for pair @ [row, column] in pairs() {
            let [kept, other] =
                if is_upper_blank { [[column, row], pair] } else { [pair, [column, row]] };
            let [weight, mirrored] = [kept, other].map(|place| entries[index(place)]);
            if weight.is_nan() {
                return Self::Fails(kept);
            } else if !is_lower_blank && !is_upper_blank {
                match rounding.compare(weight, mirrored) {
                    Difference::Real => {
                        return Self::Fails(if mirrored.is_nan() { other } else { kept });
                    }
                    Difference::Visible if symmetry == Self::Holds => {
                        symmetry = Self::HoldsRoughly(pair)
                    }
                    _ => {}
                }
            }
            entries[index(other)] = weight;
        }
        symmetry
    }
}

fn is_blank(mut triangle: impl Iterator<Item = f64> + Clone) -> bool {
    triangle.clone().all(f64::is_nan) || triangle.all(|entry| entry == 0.0)
}

enum Difference {
    Negligible,
    /// Rounding to a few digits can explain it.
    Visible,
    Real,
}

/// How much the weights of one file can have been changed by rounding.
struct Rounding {
    largest: f64,
    /// The difference that arithmetic can make, as in inverting a matrix.
    noise: f64,
    /// The most significant digits that a weight has.
    digit_count: i32,
    /// The power of ten of the finest digit that a weight has.
    last_place: i32,
}

/// The number of digits in the shortest decimal form of a number, and the power of ten of the last.
fn digits(number: f64) -> (i32, i32) {
    let text = format!("{:e}", number.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
    let count = mantissa.bytes().filter(u8::is_ascii_digit).count() as i32;
    (count, exponent.parse().unwrap_or(0) + 1 - count)
}

impl Rounding {
    fn of(weights: impl Iterator<Item = f64> + Clone) -> Self {
        /// The number of weights whose digits are counted.
        const SAMPLE: usize = 256;
        const DOUBLE_NOISE: f64 = 1.5e-8;
        const SINGLE_NOISE: f64 = 5e-5;
        let weights = weights.filter(|weight| weight.is_normal());
        let largest = weights.clone().map(f64::abs).fold(0.0, f64::max);
        let (mut digit_count, mut last_place, mut are_singles) = (0, 0, true);
        for weight in weights.take(SAMPLE) {
            let (count, place) = digits(weight);
            (digit_count, last_place) = (digit_count.max(count), last_place.min(place));
            are_singles &= (f64::from(weight as f32) - weight).abs() <= 10f64.powi(place);
        }
        // Whole numbers, such as counts, are exact.
        let noise = if are_singles && last_place < 0 { SINGLE_NOISE } else { DOUBLE_NOISE };
        Self { largest, noise: noise * largest, digit_count, last_place }
    }

    fn compare(&self, one: f64, other: f64) -> Difference {
        const NEGLIGIBLE: f64 = 1e-3;
        const MOST_ROUNDING: f64 = 0.05;
        let difference = (one - other).abs();
        if one == other || difference <= self.noise {
            return Difference::Negligible;
        }
        // A file has a fixed number of decimal places, or of significant digits.
        let (count, place) = digits(one.abs().max(other.abs()));
        let usual = self.last_place.max(place + count - self.digit_count);
        let place = usual.min(digits(one).1).min(digits(other).1);
        // Half a unit more allows for the error of the subtraction.
        let is_last_digit = self.last_place < 0 && difference < 1.5 * 10f64.powi(place);
        match difference / self.largest {
            ..=NEGLIGIBLE if is_last_digit => Difference::Negligible,
            ..=MOST_ROUNDING if is_last_digit => Difference::Visible,
            _ => Difference::Real,
        }
    }
}

/// Whether a matrix has a diagonal of zeros, is positive in nine tenths of its other entries, and is
/// nowhere negative. Below five rows the order of the pairs does not matter.
pub(crate) fn are_distances(
    side: usize,
    mut diagonal: impl Iterator<Item = f64>,
    pairs: impl Iterator<Item = f64> + Clone,
) -> bool {
    /// The root of a rounding error in single precision, as in √(2 − 2r) for a correlation r of 1.
    const ALMOST_ZERO: f64 = 1e-3;
    let largest = pairs.clone().fold(0.0, f64::max);
    side > 4
        && diagonal.all(|entry| entry.abs() <= ALMOST_ZERO * largest)
        && pairs.clone().all(|entry| entry >= 0.0)
        && 10 * pairs.clone().filter(|&entry| entry == 0.0).count() <= pairs.count()
}

impl LabeledGraph {
    /// A graph without edges that has this [`matrix`](Self::matrix), which is given row by row. O(n²).
    ///
    /// The matrix is treated as one in a file is. With [`Weights::OfSimilarities`] or
    /// [`Weights::OfDistances`] it is made symmetric, and its doubts become
    /// [`warnings`](Self::warnings). NaN stands for an entry that is missing.
    ///
    /// ```
    /// use orthohedra_formats::{LabeledGraph, Labels, Weights};
    /// let lower = vec![1.0, 0.0, 0.0, 0.2, 1.0, 0.0, 0.9, 0.5, 1.0];
    /// let graph = LabeledGraph::from_matrix(Labels::from_zero(3), lower, Weights::OfSimilarities)?;
    /// assert_eq!(graph.matrix().unwrap()[..3], [1.0, 0.2, 0.9]);
    /// # Ok::<(), orthohedra_formats::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// If there are not n² entries, if the matrix is to be symmetric and is not, or if an entry is
    /// still missing.
    pub fn from_matrix(labels: Labels, entries: Vec<f64>, weights: Weights) -> Result<Self> {
        if labels.len().checked_pow(2) != Some(entries.len()) {
            return Err(malformed!("the matrix does not have a row and a column for each label"));
        }
        let draft = Draft { matrix: Some(entries), ..Draft::new(Vec::new(), labels) };
        let graph = draft.finish(&ReadOptions { weights, ..ReadOptions::default() })?;
        match graph.matrix().unwrap_or_default().iter().any(|entry| entry.is_nan()) {
            true => Err(malformed!("the matrix has a missing entry")),
            false => Ok(graph),
        }
    }
}

impl Draft {
    pub(crate) fn suspect_distances(&mut self, options: &ReadOptions) {
        if options.weights == Weights::OfSimilarities
            && !self.warnings.contains(&Warning::MayBeDistances)
        {
            self.warnings.push(Warning::MayBeDistances);
        }
    }

    /// Makes the matrix symmetric if the caller wants that. A missing diagonal, of NaN, becomes 0.
    pub(super) fn symmetrize(&mut self, options: &ReadOptions) -> Result<()> {
        let side = self.labels.len();
        let Some(entries) = self.matrix.as_mut().filter(|_| options.weights.is_symmetric()) else {
            return Ok(());
        };
        let label = |place| self.labels.get(VertexId::from_index(place)).to_string();
        match Symmetry::restore(entries, side) {
            Symmetry::Holds => {}
            Symmetry::HoldsRoughly([u, v]) => {
                self.warnings.push(Warning::LastDigitDiffers(label(u), label(v)))
            }
            Symmetry::Fails([row, column]) => {
                let [one, other] = [[row, column], [column, row]].map(|[row, column]| {
                    let [u, v] = [row, column].map(|place| label(place).escape_debug().to_string());
                    let value = entries[row * side + column];
                    format!(
                        "row {}, column {} (vertices {u:.60} and {v:.60}) has {value}",
                        row + 1,
                        column + 1
                    )
                });
                return Err(malformed!(
                    "the matrix is not symmetric: {one}, but {other}; to use their mean, average \
                     the matrix with its transpose, or else keep only one triangle"
                ));
            }
        }
        let pairs = (0..side).flat_map(|row| &entries[row * side..][..row]).copied();
        let has_distances = are_distances(side, entries.iter().step_by(side + 1).copied(), pairs);
        entries.iter_mut().step_by(side + 1).filter(|it| it.is_nan()).for_each(|it| *it = 0.0);
        if has_distances {
            self.suspect_distances(options);
        }
        Ok(())
    }

    /// An edge keeps one weight, so both of its directions must have the same, up to rounding.
    pub(super) fn compare_weights(&mut self, is_opposite: &[bool]) -> Result<()> {
        let edges = self.ends.iter().zip(&self.weights).zip(is_opposite);
        let (mut exact, mut inexact, mut warning) = (HashSet::new(), None, None);
        for ((&[u, v], &weight), &is_opposite) in edges.clone() {
            exact.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
            if !is_opposite {
                exact.insert((u, v, weight.to_bits()));
            } else if !exact.contains(&(v, u, weight.to_bits())) {
                let (rounding, kept) = inexact.get_or_insert_with(|| {
                    let kept = edges
                        .clone()
                        .filter(|((ends, _), is_opposite)| ends[0] != ends[1] && !**is_opposite);
                    let kept = kept.map(|((&ends, &weight), _)| (ends, weight));
                    (
                        Rounding::of(kept.clone().map(|edge| edge.1)),
                        HashMap::<_, _>::from_iter(kept),
                    )
                });
                let label = |end| self.labels.get(end).to_string();
                match kept.get(&[v, u]).map(|&kept| rounding.compare(kept, weight)) {
                    Some(Difference::Negligible) => {}
                    Some(Difference::Visible) => {
                        _ = warning
                            .get_or_insert_with(|| Warning::LastDigitDiffers(label(u), label(v)))
                    }
                    _ => {
                        let [u, v] = [u, v].map(label).map(excerpt);
                        return Err(malformed!(
                            "the edge between {u} and {v} has another weight each way; average the \
                             two, or keep only one direction"
                        ));
                    }
                }
            }
        }
        self.warnings.extend(warning);
        Ok(())
    }
}
