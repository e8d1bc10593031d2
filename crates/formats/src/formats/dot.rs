//! DOT, the language of Graphviz. Labels are the nodes' names.
//!
//! Plain reading skips all attributes. For weights, captions or a diagram, the parser also records the
//! statements, which are then replayed to find the attributes in force for each node and edge.

mod attributes;
mod document;
mod listing;
mod look;
mod names;
mod outline;
mod parser;
mod placed;
mod sizes;
mod statements;
mod subgraphs;
mod tokens;
mod write;

pub use document::DotDocument;

use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::graph::declared::wants_look;
use crate::graph::draft::Draft;
use crate::options::{ReadOptions, Weights};
use crate::source::encoding::decoded;
use crate::source::error::Result;
use crate::source::scanner::Scanner;
use document::Header;
use listing::Listing;
use tokens::{Token, Tokens};

pub(super) const CODEC: Codec = Codec::new(recognize, |_| text::parser(read), write::write);

/// Reads `strict graph name {`, unless the input has ended.
fn open_graph(tokens: &mut Tokens) -> Result<Option<Header>> {
    while tokens.eat(b';')? {}
    let mut token = tokens.next()?;
    let is_strict = token == Token::Strict;
    match token {
        Token::End => return Ok(None),
        Token::Strict => token = tokens.next()?,
        _ => {}
    }
    if token != Token::Graph {
        return Err(tokens.unexpected(token, "`graph` or `digraph`"));
    }
    let (is_directed, mut name) = (tokens.name.eq_ignore_ascii_case(b"digraph"), None);
    if !tokens.eat(b'{')? {
        tokens.expect_name()?;
        name = Some(decoded(&tokens.name).into());
        tokens.expect_brace()?;
    }
    Ok(Some(Header { is_strict, is_directed, name }))
}

fn recognize(sample: &Sample) -> Verdict {
    Verdict::marked_if(
        sample.scan(|scanner| matches!(open_graph(&mut Tokens::new(scanner)), Ok(Some(_)))),
    )
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    let mut tokens = Tokens::new(scanner);
    let Some(mut header) = open_graph(&mut tokens)? else { return Ok(None) };
    let (builder, mut recorder) = parser::parse(&mut tokens, options)?;
    let keys = recorder.as_mut().map(|recorder| std::mem::take(&mut recorder.keys));
    let (mut draft, mentions) = builder.finish_with(keys.unwrap_or_default())?;
    let spelled_names = draft.labels.clone();
    draft.labels = names::unescaped(draft.labels);
    draft.is_directed = tokens.has_arrows;
    // Graphviz refuses a link that contradicts the keyword, and we go by the links.
    header.is_directed = tokens.has_arrows || (header.is_directed && draft.ends.is_empty());

    // A strict graph keeps both `u -> v` and `v -> u` only for a caller who can tell them apart.
    let wants_weights = options.weights != Weights::Dropped;
    let keeps_arcs = draft.is_directed && (options.arrows || wants_weights);
    if recorder.is_none() && !(header.is_strict && keeps_arcs) {
        header.is_strict.then(|| draft.drop_repeats());
        return Ok(Some(draft));
    }
    let listing = Listing::new(&draft.ends, header.is_strict, keeps_arcs);
    draft.ends = listing.firsts.ids().map(|edge| listing.ends(edge)).collect();
    let Some(mut statements) = recorder.map(|recorder| recorder.statements) else {
        return Ok(Some(draft));
    };
    statements.mentions = mentions;
    if wants_weights {
        draft.weights = listing.weights(&statements)?;
    }
    if wants_look(options) {
        let document = DotDocument::new(header, statements, listing, spelled_names)?;
        draft.diagram = Some(look::diagram(document, options.limits.held_bytes())?);
    }
    // Graphviz draws `u -- v` and `v -- u` as two edges, and each may have its own attributes.
    draft.is_merged = options.diagram;
    Ok(Some(draft))
}
