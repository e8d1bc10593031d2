//! nauty's graph6 and sparse6: a graph a line, six bits a character. They may share a file.

mod graph6;
mod small;
mod sparse6;

use crate::codec::batch::Decode;
use crate::codec::framer::{Ahead, Code};
use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, framer};
use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::source::growth::try_extend;
use crate::source::limits::Limits;

pub(super) const GRAPH6: Codec = Codec {
    is_framed: true,
    ..Codec::new(|sample| recognize(sample, false), |_| framer::parser::<Lines>(), graph6::write)
};

pub(super) const SPARSE6: Codec = Codec {
    is_framed: true,
    ..Codec::new(|sample| recognize(sample, true), |_| framer::parser::<Lines>(), sparse6::write)
};

/// The first line decides which of the two formats a file has.
fn recognize(sample: &Sample, is_sparse: bool) -> Verdict {
    if framer::has_header::<Lines>(sample.start()) {
        return Verdict::marked_if(sample.start().starts_with(b">>sparse6") == is_sparse);
    }
    let mut lines = sample.lines(b"#");
    let Some(first) = lines.next() else {
        return Verdict::marked_if(sample.is_whole && sample.start().is_empty());
    };
    if matches!(first[0], b':' | b';') != is_sparse || !has_only_digits(first) {
        return Verdict::No;
    }
    let is_graph = |line: &[u8]| {
        graph6::is_line(line) || (matches!(line, [b':' | b';', _, ..]) && has_only_digits(line))
    };
    let fills_sample = !sample.is_whole && sample.is_final && 2 * first.len() > sample.bytes.len();
    if first[0] == b';' || !(fills_sample || is_graph(first)) {
        // The reader will say what is wrong with it, unless this is rather one column of words.
        let is_column = first.iter().all(|&byte| byte.is_ascii_alphabetic() || byte == b'_')
            && lines.clone().next().is_some_and(|second| !is_graph(second));
        let may_be_damaged = sample.is_final && !is_column && lines.all(has_only_digits);
        return Verdict::fits_if(may_be_damaged, Strength::Possible);
    }
    // A title such as `Graphs` is valid graph6, but the table below it is not.
    let is_word = first.len() > 2
        && (first[1..].iter().all(u8::is_ascii_lowercase)
            || first.iter().all(u8::is_ascii_uppercase));
    let is_row = |line: &[u8]| !is_graph(line) && line.iter().any(|byte| b" \t,;|".contains(byte));
    Verdict::marked_if(!(is_word && lines.next().map_or(!sample.is_final, is_row)))
}

/// Whether a line has only the characters of graph6, sparse6 or digraph6.
fn has_only_digits(line: &[u8]) -> bool {
    let body = if matches!(line, [b':' | b';' | b'&', ..]) { &line[1..] } else { line };
    body.iter().all(graph6::is_digit)
}

fn decode(line: &[u8], limits: &Limits) -> Result<LabeledGraph> {
    match line.strip_suffix(b"\n").and_then(|line| small::decode(line, limits)) {
        Some(graph) => Ok(LabeledGraph::new(graph)),
        None => sparse6::decode_either(line.trim_ascii_end(), line.ends_with(b"\n"), limits),
    }
}

#[derive(Default)]
struct Lines {
    /// The last line, which a `;` line changes.
    previous: Vec<u8>,
}

impl Code for Lines {
    const IS_TEXT: bool = true;
    const HEADERS: &[&str] = &[">>graph6<<", ">>sparse6<<"];

    #[inline]
    fn frame(&mut self, ahead: &mut Ahead) -> Result<(usize, Decode)> {
        Ok((ahead.line()?, decode))
    }

    /// A line that starts with a character of graph6 or with `:`, and ends in a bare line feed.
    #[inline]
    fn frame_plain(bytes: &[u8]) -> Option<(usize, Decode)> {
        const ONES: u64 = u64::MAX / 255;
        bytes.first().filter(|&first| graph6::is_digit(first) || *first == b':')?;
        for (index, word) in bytes.as_chunks().0.iter().enumerate() {
            // The lowest flag marks the first byte that is a space or below.
            let word = u64::from_le_bytes(*word);
            let flags = word.wrapping_sub(0x21 * ONES) & !word & (0x80 * ONES);
            if flags != 0 {
                let len = 8 * index + flags.trailing_zeros() as usize / 8;
                return (bytes[len] == b'\n').then_some((len + 1, decode));
            }
        }
        None
    }

    #[inline]
    fn complete<'a>(
        &'a mut self,
        line: &'a [u8],
        has_line_end: bool,
        limits: &Limits,
    ) -> Result<&'a [u8]> {
        if let [b';', changes @ ..] = line.trim_ascii_end() {
            self.previous = sparse6::apply_changes(&self.previous, changes, has_line_end, limits)?;
        } else {
            self.previous.clear();
            try_extend(&mut self.previous, line.trim_ascii_end())?;
        }
        Ok(&self.previous)
    }
}
