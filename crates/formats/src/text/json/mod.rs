//! NetworkX's node-link JSON: one object, one a line, or an array of them.

mod values;

use super::builder::{Builder, Key};
use super::draft::Draft;
use crate::edges::{find_parallel, oriented};
use crate::error::{Result, malformed};
use crate::output::Output;
use crate::scanner::{Scanner, is_blank};
use crate::{Cause, Content, Format, LabeledGraph, WriteError};
use values::Values;

/// Tells graphs from polyhedra by the keys of the first object, as far as they can be seen.
pub(crate) fn content(scanner: &mut Scanner, is_final: bool) -> Option<Content> {
    let mut values = Values::new(scanner);
    let mut likely = Content::Graphs(Format::Json);
    let mut look = || -> Result<Content> {
        if values.peek()? == b'[' {
            values.scanner.advance(1);
        }
        values.enter(b'{', "")?;
        while values.has_member()? {
            match &values.text[..] {
                b"faces" => return Ok(Content::Polyhedra),
                b"nodes" | b"links" => return Ok(Content::Graphs(Format::Json)),
                b"edges" => likely = Content::Graphs(Format::Json),
                b"class" | b"vertices" => likely = Content::Polyhedra,
                _ => {}
            }
            values.skip_value()?;
        }
        Ok(likely)
    };
    look().ok().or(is_final.then_some(likely))
}

/// Reads the next object. `is_in_array` tells whether an array of graphs is open.
pub(super) fn read(scanner: &mut Scanner, is_in_array: &mut bool) -> Result<Option<Draft>> {
    loop {
        match (scanner.skip_while(is_blank)?, *is_in_array) {
            (None, false) => return Ok(None),
            (Some(b'['), false) => *is_in_array = true,
            (Some(b']'), true) => *is_in_array = false,
            (Some(b','), true) => {}
            _ => break,
        }
        scanner.advance(1);
    }
    let mut builder = Builder::new(scanner.limits);
    let mut values = Values::new(scanner);
    let (mut has_nodes, mut has_links) = (false, false);
    values.enter(b'{', "an object with \"nodes\" and \"links\"")?;
    while values.has_member()? {
        let (seen, read_item): (_, fn(&mut Values, &mut Builder) -> Result<()>) =
            match &values.text[..] {
                b"nodes" | b"vertices" => (&mut has_nodes, read_node),
                b"links" | b"edges" => (&mut has_links, read_link),
                b"faces" => return Err(Cause::NotAGraph(Content::Polyhedra).into()),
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
            read_item(&mut values, &mut builder)?;
            values.scanner.note_progress();
        }
    }
    if !has_links {
        return Err(malformed!(
            "the object has no \"links\" or \"edges\", so it is not node-link JSON"
        ));
    }
    resolve_positions(&mut builder);
    let draft = builder.finish()?;
    if has_nodes { draft.check_declarations().map(Some) } else { Ok(Some(draft)) }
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

/// A link is an object with `source` and `target`, or an array that starts with them.
fn read_link(values: &mut Values, builder: &mut Builder) -> Result<()> {
    let is_array = values.peek()? == b'[';
    values.enter(if is_array { b'[' } else { b'{' }, "an edge")?;
    let mut ends = [None; 2];
    while values.has_member()? {
        let end = match &values.text[..] {
            _ if is_array => ends.iter().position(Option::is_none),
            b"source" => Some(0),
            b"target" => Some(1),
            _ => None,
        };
        match end.filter(|&end| ends[end].is_none()) {
            Some(end) => ends[end] = Some(builder.key(values.read_name()?)?),
            None => values.skip_value()?,
        }
    }
    match ends {
        [Some(source), Some(target)] => builder.add_edge([source, target]),
        _ => Err(malformed!("the edge lacks its \"source\" or \"target\"")),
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

pub(crate) fn write(graph: &LabeledGraph, index: u64, out: &mut Output) -> Result<(), WriteError> {
    let escape = |out: &mut Output, character| match character {
        '"' | '\\' => _ = out.byte(b'\\').character(character),
        ..' ' => _ = out.text(&format!("\\u{:04x}", character as u32)),
        _ => _ = out.character(character),
    };
    let labels = graph.labels();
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
