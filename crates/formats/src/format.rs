//! The formats, their names, and what each can hold.

use crate::UnknownName;
use std::fmt;
use std::path::Path;
use std::str::FromStr;

/// A format of graph files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// `planar_code`: plantri's binary lists of clockwise neighbours.
    PlanarCode,
    /// `edge_code`: plantri's binary lists of clockwise edges.
    EdgeCode,
    /// `ascii`: plantri's lines of letters, such as `3 bc,ac,ab`.
    Ascii,
    /// `graph6`: nauty's lines for simple graphs.
    Graph6,
    /// `sparse6`: nauty's lines for sparse multigraphs.
    Sparse6,
    /// `edgelist`: one edge a row, CSV included.
    EdgeList,
    /// `adjlist`: rows such as `1: 2 3 4`.
    AdjacencyList,
    /// `matrix`: rows of 0 and 1.
    Matrix,
    /// `dimacs`: a `p edge` line, then `e` lines.
    Dimacs,
    /// `graphml`: GraphML.
    GraphMl,
    /// `gml`: the Graph Modelling Language.
    Gml,
    /// `dot`: the language of Graphviz.
    Dot,
    /// `json`: NetworkX's node-link objects.
    Json,
}

impl Format {
    /// Every format.
    pub const ALL: &[Format] = &[
        Self::PlanarCode,
        Self::EdgeCode,
        Self::Ascii,
        Self::Graph6,
        Self::Sparse6,
        Self::EdgeList,
        Self::AdjacencyList,
        Self::Matrix,
        Self::Dimacs,
        Self::GraphMl,
        Self::Gml,
        Self::Dot,
        Self::Json,
    ];

    /// The name that [`FromStr`] takes and [`Display`](fmt::Display) gives.
    pub const fn name(self) -> &'static str {
        match self {
            Self::PlanarCode => "planar_code",
            Self::EdgeCode => "edge_code",
            Self::Ascii => "ascii",
            Self::Graph6 => "graph6",
            Self::Sparse6 => "sparse6",
            Self::EdgeList => "edgelist",
            Self::AdjacencyList => "adjlist",
            Self::Matrix => "matrix",
            Self::Dimacs => "dimacs",
            Self::GraphMl => "graphml",
            Self::Gml => "gml",
            Self::Dot => "dot",
            Self::Json => "json",
        }
    }

    /// The format that a file's ending stands for, in any letter case and before any `.gz`.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        Some(match ending(path.as_ref())?.as_str() {
            "pc" | "plc" | "planarcode" => Self::PlanarCode,
            "ec" | "edgecode" => Self::EdgeCode,
            "g6" => Self::Graph6,
            "s6" => Self::Sparse6,
            "edges" | "el" | "csv" | "tsv" => Self::EdgeList,
            "adj" | "lst" => Self::AdjacencyList,
            "mat" => Self::Matrix,
            "col" | "clq" => Self::Dimacs,
            "gv" => Self::Dot,
            "jsonl" | "ndjson" => Self::Json,
            name => return name.parse().ok(),
        })
    }

    /// Whether a [`Writer`](crate::Writer) puts more than one graph in a file.
    pub const fn holds_many(self) -> bool {
        !matches!(self, Self::EdgeList | Self::Dimacs | Self::GraphMl | Self::Gml)
    }

    /// Whether the format holds a rotation system, and so cannot be written without one.
    pub const fn needs_rotation(self) -> bool {
        matches!(self, Self::PlanarCode | Self::EdgeCode | Self::Ascii)
    }

    /// Whether the format holds bytes that are not text.
    pub const fn is_binary(self) -> bool {
        matches!(self, Self::PlanarCode | Self::EdgeCode)
    }
}

/// The ending of a file name in lower case, before any `.gz`.
pub(crate) fn ending(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    let (_, ending) = name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?;
    Some(ending.to_owned())
}

impl FromStr for Format {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let names = || Self::ALL.iter().map(|format| format.name());
        let known = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        known.copied().ok_or_else(|| UnknownName::new(name, Vec::from_iter(names()).join(", ")))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
