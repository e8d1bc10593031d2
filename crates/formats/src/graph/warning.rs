//! What a reader had to assume, for the caller to print.

use crate::advice::{Advice, Message};
use crate::source::error::excerpt;
use std::fmt;

/// An assumption that the reader made, or an oddity that it found, in a graph that it did read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// Some edges, but not all, are given in both directions.
    SomeEdgesDoubled {
        /// The edges given both ways, each read once.
        doubled: usize,
        /// The edges given one way.
        single: usize,
    },
    /// The file states one number of edges and has another.
    WrongEdgeCount {
        /// The number stated.
        stated: u64,
        /// The number found.
        found: usize,
    },
    /// A DIMACS file has no `p` line, or one that lacks a count.
    IncompleteProblemLine,
    /// A line was taken for a title or a header, and skipped.
    SkippedLine {
        /// Its number, from 1.
        line: u64,
        /// Its start.
        text: String,
    },
    /// The first row of an edge list was read as an edge, but may hold counts that are wrong.
    FirstRowMayBeCounts,
    /// An edge list has more columns than a header or a weight accounts for.
    IgnoredColumns,
    /// A matrix has only whole numbers, some above 1, which may count parallel edges.
    IgnoredWeights,
    /// Labels that are not UTF-8 were read as Windows-1252, which extends Latin-1.
    NotUtf8,
    /// Two labels spell one number in two ways, and were read as two vertices.
    SimilarLabels(String, String),
    /// Nearly all labels of an edge list are numbers, and this one is not.
    WordAmongNumbers(String),
    /// An edge ends at a vertex with this label, which the file does not declare.
    UndeclaredVertex(String),
    /// An empty line separates two adjacency lists that have no label in common. They were read as
    /// one graph.
    JoinedLists {
        /// The first line of the second list.
        line: u64,
    },
    /// The last line of a sparse6 file has no line end, so it may have been cut short.
    NoLineEnd,
    /// The first row of an edge list was read as an edge, but may name the columns.
    FirstRowMayBeHeader,
    /// A sparse Matrix Market file lists so many entries of value 0, and each was read as an edge.
    StoredZeros(usize),
    /// A Pajek file has a section of this name, which is unknown and was skipped.
    UnknownSection(String),
    /// This first row of an edge list has the shape of an edge, but was read as the numbers of
    /// vertices and edges.
    FirstRowTakenForCounts(String),
    /// This label, and the others in its column, were read without their `.0`.
    WholeFloats(String),
    /// A weighted graph has one loop at every vertex, like the diagonal of a correlation matrix.
    LoopAtEveryVertex {
        /// Whether the loops were read as edges. Otherwise they were left out.
        are_kept: bool,
    },
    /// The weights were asked for as similarities, but look like distances.
    MayBeDistances,
    /// The two weights of the pair with these labels differ by one unit of their last digit, and
    /// few digits were written. The first weight was kept.
    LastDigitDiffers(String, String),
}

impl Warning {
    pub(crate) fn skipped(line: u64, text: &[u8]) -> Self {
        let text = String::from_utf8_lossy(&text[..text.len().min(200)]).trim().to_owned();
        Self::SkippedLine { line, text }
    }

    /// The options that the message advises, in its order.
    pub fn advice(&self) -> Vec<Advice> {
        self.message().advice
    }

    /// The message that `Display` gives, with each advised option as `spell` words it.
    pub fn worded(&self, spell: impl Fn(&Advice) -> String) -> String {
        self.message().worded(spell)
    }

    fn message(&self) -> Message {
        let see =
            |text: &str, advice| Message::from(text).then(Message::new(" (see {})", [advice]));
        match self {
            Self::SomeEdgesDoubled { doubled, single } => see(
                &format!(
                    "only some edges are given in both directions ({doubled} of {}); each such \
                     pair was read as one edge",
                    doubled + single
                ),
                Advice::Multigraph,
            ),
            Self::WrongEdgeCount { stated, found } => {
                format!("the file states {stated} edges, but has {found}").into()
            }
            Self::IncompleteProblemLine => {
                "the `p edge VERTICES EDGES` line is missing or incomplete".into()
            }
            Self::SkippedLine { line, text } => {
                format!("line {line}, {}, was skipped as a title or header", excerpt(text)).into()
            }
            Self::FirstRowMayBeCounts => see(
                "the first row was read as an edge; if it counts vertices and edges, the file is \
                 incomplete",
                Advice::FirstRow(None),
            ),
            Self::FirstRowMayBeHeader => see(
                "the first row was read as an edge, but may name the columns",
                Advice::FirstRow(None),
            ),
            Self::FirstRowTakenForCounts(row) => see(
                &format!(
                    "the first row, {}, was read as the counts of vertices and edges, but may be \
                     an edge",
                    excerpt(row)
                ),
                Advice::FirstRow(None),
            ),
            Self::WholeFloats(label) => format!(
                "{} and the other labels of its column were read as whole numbers; to keep their \
                 `.0`, put only those labels in quotes",
                excerpt(label)
            )
            .into(),
            Self::LoopAtEveryVertex { are_kept } => format!(
                "every vertex has a loop, as on the diagonal of a matrix; the loops were {}",
                if *are_kept { "read as edges" } else { "left out" }
            )
            .into(),
            Self::MayBeDistances => Message::new(
                "the weights look like distances, but the heaviest pairs are taken first; to take \
                 the closest pairs first, add {}",
                [Advice::Distances],
            ),
            Self::LastDigitDiffers(u, v) => format!(
                "the two weights of {} and {} differ in their last digit; the first was kept",
                excerpt(u),
                excerpt(v)
            )
            .into(),
            Self::IgnoredColumns => see(
                "the first two columns were read as edges, and the others ignored",
                Advice::Columns(None),
            ),
            Self::IgnoredWeights => Message::new(
                "each entry other than 0 was read as one edge; {} reads it as a number of parallel \
                 edges",
                [Advice::Multigraph],
            ),
            Self::NotUtf8 => Message::new(
                "labels that are not UTF-8 were read as Windows-1252; {} names another",
                [Advice::Encoding],
            ),
            Self::SimilarLabels(one, other) => {
                format!("{} and {} were read as two vertices", excerpt(one), excerpt(other)).into()
            }
            Self::WordAmongNumbers(label) => {
                format!("{} was read as a vertex, though the others are numbers", excerpt(label))
                    .into()
            }
            Self::UndeclaredVertex(label) => {
                format!("an edge ends at {}, which is not a declared node", excerpt(label)).into()
            }
            Self::JoinedLists { line } => format!(
                "line {line} was read as part of the graph above it; a line `Graph 2` starts a \
                 new one"
            )
            .into(),
            Self::StoredZeros(count) => {
                format!("each stored entry was read as an edge, including {count} with the value 0")
                    .into()
            }
            Self::UnknownSection(name) => {
                format!("the unknown section {} was skipped, with any edges in it", excerpt(name))
                    .into()
            }
            Self::NoLineEnd => {
                "the last line has no line end, so its graph may have been cut short".into()
            }
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.worded(Advice::to_string))
    }
}
