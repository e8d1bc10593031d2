//! What GraphML and GEXF share: `<graph>`, `<node id>` and `<edge source target>`.

#[cfg(feature = "xml")]
mod attributes;
#[cfg(feature = "xml")]
mod graphics;
#[cfg(feature = "xml")]
mod look;
#[cfg(feature = "xml")]
mod read;
#[cfg(feature = "xml")]
mod weights;

#[cfg(feature = "xml")]
pub(super) use read::read;

use crate::codec::sample::{Sample, Verdict};
use crate::format::Format;
use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_labels_without};
use memchr::memmem::find;

/// The names in which GraphML and GEXF differ.
#[cfg_attr(not(feature = "xml"), expect(dead_code))]
pub(super) struct Vocabulary {
    pub(super) name: &'static str,
    pub(super) root: &'static str,
    /// The elements that merely group nodes or edges.
    pub(super) groups: &'static [&'static str],
    /// The attribute that says whether a graph is directed.
    pub(super) direction: &'static str,
    /// The attribute with a node's label.
    pub(super) label: Option<&'static str>,
    /// The weight of an edge that states none.
    pub(super) default_weight: Option<f64>,
}

/// Stands in for the reader, which is never called while its feature is off.
#[cfg(not(feature = "xml"))]
pub(super) fn read(
    _: &mut crate::source::scanner::Scanner,
    _: &crate::options::ReadOptions,
    _: &Vocabulary,
    _: &mut (),
) -> Result<Option<crate::graph::draft::Draft>> {
    Ok(None)
}

/// Whether the first element has one of these names.
pub(super) fn recognize(sample: &Sample, roots: &[&str]) -> Verdict {
    let is_root = |name: &[u8]| roots.iter().any(|root| root.as_bytes() == name);
    Verdict::marked_if(first_element(sample.start()).is_some_and(is_root))
}

/// The name of the first element, without its prefix. This needs no XML parser, so that a build
/// without one still recognizes the formats.
fn first_element(text: &[u8]) -> Option<&[u8]> {
    let mut rest = text.strip_prefix(b"<")?;
    loop {
        // A declaration inside a DOCTYPE starts with `<!` too, and is passed in its turn.
        let skipped = match rest {
            [b'!', b'-', b'-', comment @ ..] => 3 + find(comment, b"-->")?,
            [b'?', ..] => find(rest, b"?>")?,
            [b'!', ..] => 0,
            _ => break,
        };
        rest = &rest[skipped..];
        rest = &rest[memchr::memchr(b'<', rest)? + 1..];
    }
    let tag = &rest[..memchr::memchr(b'>', rest)?];
    let name = tag.split(|&byte| byte.is_ascii_whitespace() || byte == b'/').next()?;
    name.rsplit(|&byte| byte == b':').next()
}

/// Writes the declaration, unless a label has a character that XML cannot spell.
pub(super) fn start(
    graph: &LabeledGraph,
    format: Format,
    out: &mut Output,
) -> Result<(), WriteError> {
    let is_banned = |c| (c < ' ' && !"\t\n\r".contains(c)) || matches!(c, '\u{fffe}' | '\u{ffff}');
    require_labels_without(graph, format, |label| label.contains(is_banned))?;
    out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    Ok(())
}

pub(super) fn escape(out: &mut Output, character: char) {
    match character {
        '&' | '<' | '>' | '"' | ..' ' | '\x7f'..='\u{9f}' => {
            out.text("&#").number(character as u32).byte(b';')
        }
        _ => out.character(character),
    };
}
