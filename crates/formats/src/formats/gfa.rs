//! GFA 1: segments are the vertices, and links the edges. Paths, walks, jumps and containments add
//! none, and are passed over.

use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::graph::builder::Builder;
use crate::graph::draft::{Draft, opposites};
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Label;
use crate::options::ReadOptions;
use crate::source::bytes::{is_blank, words};
use crate::source::error::{Result, excerpt, malformed};
use crate::source::growth::try_push;
use crate::source::scanner::Scanner;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_labels_without};
use orthohedra_graph::VertexId;

pub(super) const CODEC: Codec = Codec::new(recognize, |_| text::parser(read), write);

fn is_sign(field: &[u8]) -> bool {
    matches!(field, b"+" | b"-")
}

/// How much a line says for GFA.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    Against,
    /// A record of a tool's own, such as miniasm's `a` and `x`. A row of a table may look the same.
    Extension,
    /// A record of the standard that adds nothing to the graph.
    Standard,
    /// A segment that could also be a row of a table, such as `S a C`.
    Segment,
    /// A link, or a segment with a tag or a long sequence.
    Unmistakable,
}

fn evidence(line: &[u8]) -> Evidence {
    const LONG_SEQUENCE: usize = 32;
    let is_tag = |field: &[u8]| matches!(field, [_, _, b':', _, b':', ..]);
    let spells = |sequence: &[u8], letters: &[u8]| {
        sequence.iter().take(100).all(|byte| letters.contains(&byte.to_ascii_uppercase()))
    };
    match Vec::from_iter(words(line).take(5))[..] {
        [b"S", _, _, tag, ..] if is_tag(tag) => Evidence::Unmistakable,
        [b"S", _, bases, ..] if bases.len() >= LONG_SEQUENCE => {
            if spells(bases, b"ACGTUNRYSWKMBDHV=.") {
                Evidence::Unmistakable
            } else {
                Evidence::Against
            }
        }
        [b"S", _, bases, ..] if spells(bases, b"ACGTUN*") => Evidence::Segment,
        [b"L", _, one, _, other] if is_sign(one) && is_sign(other) => Evidence::Unmistakable,
        [b"C" | b"J", _, one, _, other] if is_sign(one) && is_sign(other) => Evidence::Standard,
        [b"H"] | [b"H", [_, _, b':', ..], ..] | [b"P" | b"W" | b"A", _, _, ..] => {
            Evidence::Standard
        }
        // A segment whose sequence has ambiguity codes lands here too.
        [[kind], _, ..] if kind.is_ascii_alphabetic() && *kind != b'L' => Evidence::Extension,
        _ => Evidence::Against,
    }
}

fn recognize(sample: &Sample) -> Verdict {
    const LINES_LOOKED_AT: usize = 200;
    let lines = sample.lines(b"#");
    if lines.clone().next().is_some_and(|first| first.starts_with(b"H\tVN:Z:")) {
        return Verdict::Marked;
    } else if !sample.is_final {
        return Verdict::No;
    }
    let mut evidence = lines.map(evidence);
    let fits = match evidence.clone().take(LINES_LOOKED_AT).min() {
        None | Some(Evidence::Against) => false,
        Some(Evidence::Extension) => evidence.any(|line| line == Evidence::Unmistakable),
        Some(_) => evidence.take(LINES_LOOKED_AT).any(|line| line >= Evidence::Segment),
    };
    Verdict::fits_if(fits, Strength::Certain)
}

/// The next field of a line. Sequences are never taken, so they are never held.
fn field<'a>(scanner: &'a mut Scanner) -> Result<&'a [u8]> {
    scanner.skip_while(|byte| byte == b'\t' || byte == b' ')?;
    let len = scanner.span(0, |byte| !is_blank(byte))?;
    Some(scanner.take_bytes(len))
        .filter(|field| !field.is_empty())
        .ok_or_else(|| malformed!("the line lacks a field"))
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    // For each link, whether it leaves its first segment at the end, and enters its second there.
    let (mut builder, mut sides) = (Builder::new(options), Vec::new());
    if scanner.skip_while(is_blank)?.is_none() {
        return Ok(None);
    }
    while scanner.skip_while(is_blank)?.is_some() {
        match field(scanner)? {
            b"S" => builder.declare_name(field(scanner)?).map(|_| scanner.note_progress())?,
            b"L" => {
                let mut end = || match (builder.key(field(scanner)?)?, field(scanner)?) {
                    (key, sign) if is_sign(sign) => Ok((key, sign == b"+")),
                    (_, sign) => Err(malformed!("{} is neither + nor -", excerpt(sign))),
                };
                let [(from, is_forward), (to, goes_forward)] = [end()?, end()?];
                builder.add_edge([from, to])?;
                try_push(&mut sides, [is_forward, !goes_forward])?;
                scanner.note_progress();
            }
            b"E" | b"F" | b"G" | b"O" | b"U" => {
                return Err(malformed!("this is GFA 2, which is not read"));
            }
            // The paths of a pangenome can be longer than the limit on text without a vertex.
            b"P" | b"W" => scanner.note_progress(),
            [b'#', ..] | [b'A'..=b'Z' | b'a'..=b'z'] => {}
            other => return Err(malformed!("{} is no kind of record in GFA", excerpt(other))),
        }
        scanner.skip_line()?;
    }
    let mut draft = builder.finish()?.check_declarations()?;
    // A link may be listed again as its reverse complement. It then joins the same two sides, while
    // links between other sides of the same segments are parallel edges.
    let side = |(ends, sides): (&[VertexId; 2], &[bool; 2])| {
        [0, 1].map(|end| VertexId::new(2 * ends[end].get() + u32::from(sides[end])))
    };
    let side_ends = Vec::from_iter(draft.ends.iter().zip(&sides).map(side));
    if !options.multigraph {
        draft.remove(opposites(2 * draft.labels.len(), &side_ends));
    }
    draft.is_merged = true;
    Ok(Some(draft))
}

fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let labels = labeled.labels();
    require_labels_without(labeled, Format::Gfa, |label| label.contains(char::is_control))?;
    // A name is one word, so a graph with any other label is written with numbers.
    let has_names = labels
        .iter()
        .all(|label| !matches!(label, Label::Text(text) if text.is_empty() || text.contains(' ')));
    let name = |out: &mut Output, vertex: VertexId| match labels.get(vertex) {
        _ if !has_names => _ = out.number(vertex.get()),
        Label::Number(number) => _ = out.number(number),
        Label::Text(text) => _ = out.text(text),
    };
    out.text("H\tVN:Z:1.0\n");
    for vertex in labeled.graph().vertices() {
        name(out.text("S\t"), vertex);
        out.text("\t*\n");
    }
    for [low, high] in oriented(labeled.graph()) {
        name(out.text("L\t"), low);
        name(out.text("\t+\t"), high);
        out.text("\t+\t*\n");
    }
    Ok(())
}
