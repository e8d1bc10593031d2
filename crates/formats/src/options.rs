//! What a caller can tell a reader about the input.

use crate::{Format, Limits, UnknownName};
use std::path::PathBuf;
use std::str::FromStr;

/// How to read. By default everything is found from the content.
///
/// Messages name these options as the `orthohedra` program spells them.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, whatever the content looks like (`--from`).
    pub format: Option<Format>,
    /// The file's name, whose ending settles the format where the content does not.
    pub file_name: Option<PathBuf>,
    /// Keeps `u v` and `v u` as two edges (`--multigraph`).
    pub multigraph: bool,
    /// What the first row of an edge list is (`--first-row`).
    pub first_row: Option<FirstRow>,
    /// The encoding of text that has no byte-order mark (`--encoding`).
    pub encoding: Option<Encoding>,
    /// Bounds on each graph (`--max-size` is [`Limits::for_size`]).
    pub limits: Limits,
}

/// What the first row of an edge list is, comments aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FirstRow {
    /// `edge`: an edge like the others.
    Edge,
    /// `header`: a title, or the names of the columns.
    Header,
    /// `counts`: the numbers of vertices and edges.
    Counts,
}

impl FromStr for FirstRow {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        match name {
            "edge" => Ok(Self::Edge),
            "header" => Ok(Self::Header),
            "counts" => Ok(Self::Counts),
            _ => Err(UnknownName::new(name, "edge, header or counts")),
        }
    }
}

/// A text encoding, parsed from a name such as `latin1`, `windows-1251` or `shift_jis`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let known = encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        known.map(Self).ok_or_else(|| UnknownName::new(name, "an encoding such as windows-1251"))
    }
}
