//! JSON: NetworkX's node-link objects, or lists of edges, also as Python prints them.

mod edges;
pub(super) mod values;

use crate::advice::{Advice, Message};
use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::format::Content;
use crate::format::Format;
use crate::graph::builder::{Builder, Key};
use crate::graph::draft::Draft;
use crate::graph::edges::{find_parallel, oriented};
use crate::graph::labeled::LabeledGraph;
use crate::options::ReadOptions;
use crate::source::bytes::is_blank;
use crate::source::error::{Cause, ReadError, Result, ambiguous, malformed};
use crate::source::scanner::Scanner;
use crate::table::dialect::bracket_balance;
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;
use edges::{Keys, read_edge};
use values::Values;

pub(super) const CODEC: Codec = Codec::new(recognize, |_| text::parser(read), write).never_copied();

/// Passes comments and a name such as `EdgeView(`, and returns the first two signs after them.
fn opening(scanner: &mut Scanner) -> Result<[Option<u8>; 2]> {
    while scanner.skip_while(is_blank)? == Some(b'/') && scanner.peek_at(1)? == Some(b'/') {
        scanner.skip_line()?;
    }
    let len = scanner.span(0, |byte| byte.is_ascii_alphabetic())?;
    if scanner.rest()[..len].ends_with(b"View") && scanner.peek_at(len)? == Some(b'(') {
        scanner.advance(len + 1);
    }
    let Some(first @ (b'[' | b'{')) = scanner.peek()? else { return Ok([scanner.peek()?, None]) };
    let second = scanner.span(1, is_blank)?;
    Ok([Some(first), scanner.peek_at(second)?])
}

/// Shows the keys of the first object to `judge`, until it answers or the object ends.
pub(crate) fn first_keys<T>(
    scanner: &mut Scanner,
    mut judge: impl FnMut(&[u8]) -> Option<T>,
) -> Result<Option<T>> {
    if opening(scanner)? == [Some(b'['), Some(b'{')] {
        scanner.advance(1);
    }
    let mut values = Values::new(scanner);
    values.enter(b'{', "an object")?;
    while values.has_member()? {
        if let Some(answer) = judge(&values.text) {
            return Ok(Some(answer));
        }
        values.skip_value()?;
    }
    Ok(None)
}

fn recognize(sample: &Sample) -> Verdict {
    match sample.scan(opening) {
        _ if super::elk::is_elk(sample) => Verdict::No,
        Ok([Some(b'{'), Some(b'"')] | [Some(b'['), Some(b'{')]) => {
            // Until its keys are seen, the object may be a polyhedron.
            let is_graph = |key: &[u8]| matches!(key, b"nodes" | b"links").then_some(());
            let is_seen =
                sample.is_final || sample.scan(|scanner| first_keys(scanner, is_graph)).is_ok();
            if is_seen { Verdict::Marked } else { Verdict::Wait }
        }
        Ok([Some(b'[' | b'{'), Some(b'[' | b'(')]) if sample.is_final => {
            let other = sample.scan(|scanner| edges::other_reading(&mut Values::new(scanner)));
            let is_one_line = sample.lines(b"").nth(1).is_none();
            if let Some(other) = other.filter(|_| is_one_line) {
                return Verdict::Unfit(Some(
                    Cause::UnknownFormat(format!("this is {other}")).into(),
                ));
            }
            let is_two_pairs = |line: &[u8]| {
                bracket_balance(line) == 0
                    && line.iter().filter(|byte| b"[(".contains(byte)).count() == 3
            };
            if !is_one_line && sample.lines(b"").take(8).all(is_two_pairs) {
                let first = sample.lines(b"").next().unwrap_or_default();
                let fix = Message::new(
                    "for the first write tuples, as in `(0, 1) (0, 2)`, and for the second add {}",
                    [Advice::Format(Some(Format::Json))],
                );
                return Verdict::Unfit(Some(ambiguous(
                    1,
                    first,
                    "an edge between two points, or a graph of two edges",
                    fix,
                )));
            }
            // numpy prints no commas, and its rows are a table.
            let reads_first_pair = |scanner: &mut Scanner| {
                opening(scanner)?;
                let mut values = Values::new(scanner);
                values.set_depth = 1;
                values.enter_any("").and_then(|()| values.has_member())?;
                values.skip_value().and_then(|()| values.has_member())
            };
            Verdict::fits_if(
                other.is_none() && sample.scan(reads_first_pair).is_ok(),
                Strength::Likely,
            )
        }
        _ => Verdict::No,
    }
}

/// Reads the next graph. `is_in_array` tells whether an array of objects is open.
fn read(
    scanner: &mut Scanner,
    options: &ReadOptions,
    is_in_array: &mut bool,
) -> Result<Option<Draft>> {
    loop {
        match (opening(scanner)?, *is_in_array) {
            ([None, _], false) => return Ok(None),
            ([Some(b'[' | b'{'), Some(b'[' | b'(')], false) => {
                let mut values = Values::new(scanner);
                values.set_depth = 1;
                values.enter_any("a list")?;
                let draft = edges::read_pairs(&mut values, options)?;
                return scanner.skip_while(|byte| byte == b')').map(|_| Some(draft));
            }
            ([Some(b'['), _], false) => *is_in_array = true,
            ([Some(b']'), _], true) => *is_in_array = false,
            ([Some(b','), _], true) => {}
            _ => return read_object(scanner, options, *is_in_array).map(Some),
        }
        scanner.advance(1);
    }
}

/// Reads a node-link object, or a record of one edge and all those that follow it.
fn read_object(scanner: &mut Scanner, options: &ReadOptions, is_in_array: bool) -> Result<Draft> {
    const MOST_FIELDS: usize = 256;
    let (mut builder, mut values, keys) =
        (Builder::new(options), Values::new(scanner), Keys::usual());
    let (mut has_nodes, mut has_links) = (false, false);
    // The keys that have plain values, and those values.
    let (mut names, mut fields) = (Vec::new(), Vec::new());
    values.enter(b'{', "an object with \"nodes\" and \"links\", or a list of edges")?;
    while values.has_member()? {
        let next = values.peek()?;
        let (seen, are_nodes) = match &values.text[..] {
            b"nodes" | b"vertices" => (&mut has_nodes, true),
            b"links" | b"edges" => (&mut has_links, false),
            b"faces" => return Err(Cause::NotAGraph(Content::Polyhedra).into()),
            b"elements" if !has_links => return Err(foreign("Cytoscape's JSON")),
            b"adjacency" if !has_links => return Err(foreign("NetworkX's adjacency JSON")),
            key if !matches!(next, b'{' | b'[') && names.len() < MOST_FIELDS => {
                names.push(key.to_vec());
                let field = values.read_name()?.to_vec();
                // `null` and `NaN` are no values.
                fields.push(Some(field).filter(|_| !matches!(next, b'n' | b'N')));
                continue;
            }
            _ => {
                values.skip_value()?;
                continue;
            }
        };
        if std::mem::replace(seen, true) {
            return Err(malformed!("the object has two lists of nodes, or of edges"));
        }
        values.enter(b'[', "an array")?;
        while values.has_member()? {
            match are_nodes {
                true => read_node(&mut values, &mut builder)?,
                false => _ = read_edge(&mut values, &keys, &mut builder)?,
            }
            values.scanner.note_progress();
        }
    }
    if !has_links {
        let keys = Keys::find(&names, options).filter(|_| !has_nodes).ok_or_else(|| {
            malformed!("the object has no \"links\" or \"edges\", so it is not node-link JSON")
                .advise(
                    "if it is an edge, name the keys of its ends with {}",
                    [Advice::Columns(None)],
                )
        })?;
        let field = |role| {
            names
                .iter()
                .position(|name| keys.role(name) == Some(role))
                .and_then(|at| fields[at].as_deref())
        };
        let (source, target) =
            field(0).zip(field(1)).ok_or_else(|| malformed!("an end of the edge is missing"))?;
        builder.add_named_edge(source, target)?;
        builder.weigh(field(2))?;
        return read_records(values, &keys, builder, is_in_array);
    }
    resolve_positions(&mut builder);
    let says = |key: &[u8]| {
        names
            .iter()
            .zip(&fields)
            .any(|(name, field)| name == key && field.as_deref() == Some(b"true"))
    };
    let mut draft = builder.finish()?;
    draft.is_directed = says(b"directed");
    draft.is_merged = says(b"multigraph") && !draft.is_directed;
    if has_nodes { draft.check_declarations() } else { Ok(draft) }
}

/// Reads records up to the end of their array, or of the input if they are one a line.
fn read_records(
    mut values: Values,
    keys: &Keys,
    mut builder: Builder,
    is_in_array: bool,
) -> Result<Draft> {
    loop {
        match (values.scanner.skip_while(is_blank)?, is_in_array) {
            (None, false) | (Some(b']'), true) => return builder.finish(),
            (Some(b','), true) => values.scanner.advance(1),
            _ => {}
        }
        read_edge(&mut values, keys, &mut builder)?;
        values.scanner.note_progress();
    }
}

fn foreign(name: &str) -> ReadError {
    Cause::UnknownFormat(format!("this is {name}, which is not read; node-link JSON is")).into()
}

/// A node is known by its `id`, or else its `name`, or else its position.
fn read_node(values: &mut Values, builder: &mut Builder) -> Result<()> {
    if values.peek()? != b'{' {
        return builder.declare_name(values.read_name()?).map(drop);
    }
    let (mut id, mut name) = (None, None);
    values.enter(b'{', "a node")?;
    while values.has_member()? {
        let is_name = values.text == b"name" && values.peek()? == b'"';
        match &values.text[..] {
            b"id" if id.is_none() => id = Some(builder.key(values.read_name()?)?),
            _ if is_name && id.is_none() => name = Some(values.read_name()?.to_vec()),
            _ => values.skip_value()?,
        }
    }
    match (id, name) {
        (Some(id), _) => builder.declare(id),
        (None, Some(name)) => builder.declare_name(&name).map(drop),
        (None, None) => builder.declare(Key::from_number(builder.declared().len() as u32)),
    }
}

/// D3 and early NetworkX name the nodes, but give the ends of links as positions among them.
fn resolve_positions(builder: &mut Builder) {
    let nodes = builder.declared();
    let is_position =
        |key: &Key| key.number().is_some_and(|number| (number as usize) < nodes.len());
    if nodes.iter().all(|key| key.number().is_none())
        && builder.edges().as_flattened().iter().all(is_position)
    {
        let nodes = nodes.to_vec();
        for end in builder.edges_mut().as_flattened_mut() {
            *end = end.number().map_or(*end, |position| nodes[position as usize]);
        }
    }
}

fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let escape = |out: &mut Output, character| match character {
        '"' | '\\' => _ = out.byte(b'\\').character(character),
        ..' ' | '\x7f'..='\u{9f}' => _ = out.text(&format!("\\u{:04x}", character as u32)),
        _ => _ = out.character(character),
    };
    let (labels, index) = (graph.labels(), out.graph_index);
    out.text("{\"index\":").number(index).text(",\"directed\":false,\"multigraph\":");
    out.text(if find_parallel(graph.graph()).is_some() { "true" } else { "false" });
    out.text(",\"graph\":{},\"nodes\":[");
    for (position, label) in labels.iter().enumerate() {
        out.text(if position == 0 { "{\"id\":" } else { ",{\"id\":" })
            .label(label, escape)
            .byte(b'}');
    }
    out.text("],\"edges\":[");
    for (position, [low, high]) in oriented(graph.graph()).enumerate() {
        out.text(if position == 0 { "{\"source\":" } else { ",{\"source\":" })
            .label(labels.get(low), escape);
        out.text(",\"target\":").label(labels.get(high), escape).byte(b'}');
    }
    out.text("]}\n");
    Ok(())
}
