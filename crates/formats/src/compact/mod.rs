//! plantri's and nauty's formats, whose records can be cut from a stream without decoding them.

pub(crate) mod ascii;
pub(crate) mod edge_code;
mod framer;
pub(crate) mod graph6;
mod pairing;
pub(crate) mod planar_code;
mod small;
pub(crate) mod sparse6;

pub(crate) use framer::{Ahead, Framer, HEADERS};

use crate::error::Result;
use crate::{LabeledGraph, Labels, Limits};
use planar_code::ByteOrder;

/// How the bytes of one record are to be decoded.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Coding {
    PlanarCode(ByteOrder),
    EdgeCode,
    Ascii {
        has_line_end: bool,
    },
    /// A line of graph6 or of sparse6, which nauty lets share a file.
    Nauty {
        has_line_end: bool,
    },
}

impl Coding {
    pub(crate) fn decode(self, record: &[u8], limits: &Limits) -> Result<LabeledGraph> {
        let rotation = match self {
            Self::PlanarCode(order) => planar_code::decode(record, order, limits)?,
            Self::EdgeCode => edge_code::decode(record, limits)?,
            Self::Ascii { has_line_end } => {
                return ascii::decode(record.trim_ascii_end(), has_line_end, limits);
            }
            Self::Nauty { has_line_end } => {
                return match record.trim_ascii_end() {
                    [b':', line @ ..] => sparse6::decode(line, has_line_end, limits),
                    line => graph6::decode(line, has_line_end, limits),
                };
            }
        };
        let labels = Labels::from_one(rotation.graph().vertex_count());
        Ok(LabeledGraph::embedded(rotation, labels))
    }
}

/// The number in these bytes, highest first, or `u64::MAX` if it is larger.
#[inline]
fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number: u64, &byte| number.saturating_mul(256) | u64::from(byte))
}
