//! What a caller can tell a reader about the input.

use crate::format::Format;
pub(crate) use crate::settings::{Columns, Delimiter, Encoding, FirstRow};
use crate::source::limits::Limits;
use std::path::PathBuf;

/// The options of a reader. By default it detects everything from the content.
///
/// When an option would settle a doubt, the error or warning names it as an
/// [`Advice`](crate::Advice).
///
/// ```
/// use orthohedra_formats::{ReadOptions, Reader, Weights};
/// let mut options = ReadOptions::default();
/// options.columns = Some("buyer,seller,price".parse()?);
/// options.weights = Weights::OfEdges;
/// let table = "day;price;buyer;seller\nMon;2,5;Ann;Bob\nTue;4;Bob;Cy\n";
/// let graph = Reader::new(table.as_bytes(), &options)?.next().unwrap()?;
/// assert_eq!(graph.weights(), Some(&[2.5, 4.0][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format. If it is given, the reader does not try to detect one.
    pub format: Option<Format>,
    /// The file's name, whose ending decides the format if the content fits several.
    pub file_name: Option<PathBuf>,
    /// Keeps `u v` and `v u` as two edges.
    pub multigraph: bool,
    /// What the first row of an edge list is.
    pub first_row: Option<FirstRow>,
    /// The encoding of text that has no byte-order mark.
    pub encoding: Option<Encoding>,
    /// The limits on the size of each graph. [`Limits::for_size`] scales them all together.
    pub limits: Limits,
    /// The delimiter between the cells of a table.
    pub delimiter: Option<Delimiter>,
    /// The columns of a table, or the keys of JSON records, that hold the edges.
    pub columns: Option<Columns>,
    /// Whether `#`, `%` and `//` start comments in a table.
    pub comments: Option<bool>,
    /// Which weights to keep.
    pub weights: Weights,
    /// Keeps the directions of a directed graph, as [`LabeledGraph::arrows`](crate::LabeledGraph::arrows).
    pub arrows: bool,
    /// Keeps the text that a file shows in its nodes, as [`LabeledGraph::caption`](crate::LabeledGraph::caption).
    pub captions: bool,
    /// Keeps what a file says about drawing its graph, as [`LabeledGraph::diagram`](crate::LabeledGraph::diagram).
    /// This implies `arrows` and `captions`, and the arcs `u v` and `v u` then stay two edges.
    pub diagram: bool,
    /// Keeps a note on how a table was read, as [`LabeledGraph::note`](crate::LabeledGraph::note).
    pub note: bool,
}

/// Which weights a reader keeps. Where it keeps any, a missing or unreadable one is an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weights {
    /// No weights are kept.
    #[default]
    Dropped,
    /// The weights of the edges are kept, as [`LabeledGraph::weights`](crate::LabeledGraph::weights).
    OfEdges,
    /// The same, but a dense matrix is kept whole, as
    /// [`LabeledGraph::matrix`](crate::LabeledGraph::matrix), and gives no edges.
    OfPairs,
    /// Like `OfPairs`, for a caller that wants one weight for each pair of different vertices, and
    /// takes the heaviest pairs first.
    ///
    /// A matrix need not have a diagonal. It is made symmetric as [`Symmetry`](crate::Symmetry)
    /// describes, or else refused. Weights that look like distances get a warning.
    OfSimilarities,
    /// Like `OfSimilarities`, for a caller that takes the lightest pairs first. It gets no such
    /// warning.
    OfDistances,
}

impl Weights {
    pub(crate) fn is_symmetric(self) -> bool {
        matches!(self, Self::OfSimilarities | Self::OfDistances)
    }

    pub(crate) fn keeps_matrix(self) -> bool {
        self == Self::OfPairs || self.is_symmetric()
    }
}
