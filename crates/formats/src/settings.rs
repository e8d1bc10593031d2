//! The values of the options that say how a table or a text is written.

use crate::format::UnknownName;
use std::fmt;
use std::str::FromStr;

/// The delimiter between the cells of a row. It parses from an ASCII character, `tab` or `space`.
///
/// A space stands for any run of white space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delimiter(pub(crate) u8);

impl Delimiter {
    pub(crate) const BLANKS: Self = Self(b' ');
}

impl FromStr for Delimiter {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        match name.as_bytes() {
            b"tab" | b"\\t" => Ok(Self(b'\t')),
            b"space" => Ok(Self::BLANKS),
            &[byte] if !b"\"\r\n".contains(&byte) => Ok(Self(byte)),
            _ => Err(UnknownName::new(name, "tab, space, or one ASCII character but a quote")),
        }
    }
}

/// The columns of an edge's ends, and perhaps of its weight. It parses from `A,B` or `A,B,W`.
///
/// If all of them are positive whole numbers, they count the columns from 1. Otherwise they are
/// names in the header.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(pub(crate) Vec<String>);

impl Columns {
    /// The columns at these places, which count from 0.
    pub(crate) fn at(places: &[usize]) -> Self {
        Self(places.iter().map(|place| (place + 1).to_string()).collect())
    }

    /// The columns from 0, if they are given as numbers.
    pub(crate) fn numbers(&self) -> Option<Vec<usize>> {
        self.0.iter().map(|name| name.parse::<usize>().ok()?.checked_sub(1)).collect()
    }

    /// The columns from 0 in this header. Letter case counts only where it tells names apart.
    pub(crate) fn find(&self, header: &[Vec<u8>]) -> Option<Vec<usize>> {
        let find = |name: &[u8]| {
            let loosely = || header.iter().position(|cell| cell.eq_ignore_ascii_case(name));
            header.iter().position(|cell| cell == name).or_else(loosely)
        };
        self.0.iter().map(|name| find(name.as_bytes())).collect()
    }
}

impl FromStr for Columns {
    type Err = UnknownName;

    fn from_str(text: &str) -> Result<Self, UnknownName> {
        let names = Vec::from_iter(text.split(',').map(|name| name.trim().to_owned()));
        match &names[..] {
            [tail, head] | [tail, head, _] if tail != head => Ok(Self(names)),
            _ => Err(UnknownName::new(text, "two columns, such as 2,3 or from,to")),
        }
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.join(","))
    }
}

/// What the first row of an edge list is, not counting comments.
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

impl fmt::Display for FirstRow {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Edge => "edge",
            Self::Header => "header",
            Self::Counts => "counts",
        })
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
