//! GML: nested lists of keys and values. Labels are the nodes' own if all differ, or else ids.

mod items;

use super::builder::{Builder, Key};
use super::draft::Draft;
use crate::edges::{find_parallel, oriented};
use crate::error::{Result, excerpt, malformed};
use crate::output::Output;
use crate::scanner::Scanner;
use crate::{Cause, LabeledGraph, WriteError};
use items::{Item, Items};
use orthohedra_graph::{Table, VertexId};

pub(crate) fn opens_graph(scanner: &mut Scanner) -> bool {
    matches!(Items::new(scanner).open_graph(), Ok(true))
}

pub(super) fn read(scanner: &mut Scanner) -> Result<Option<Draft>> {
    let (mut ids, mut labels) = (Builder::new(scanner.limits), Builder::new(scanner.limits));
    let is_first = scanner.offset() <= super::UTF8_MARK.len() as u64;
    let mut items = Items::new(scanner);
    if !items.open_graph()? {
        let has_text = is_first && !items.key.is_empty();
        return if has_text { Err(malformed!("the file has no `graph [`")) } else { Ok(None) };
    }
    loop {
        match items.next()? {
            Item::List if items.key == b"node" => read_node(&mut items, &mut ids, &mut labels)?,
            Item::List if items.key == b"edge" => read_edge(&mut items, &mut ids)?,
            Item::List => items.skip_list(1)?,
            Item::Value => {}
            Item::Close => break,
            Item::End => return Err(Cause::Truncated.into()),
        }
    }
    Ok(Some(relabeled(ids.finish()?.check_declarations()?, labels.finish()?)))
}

fn set_once(slot: &mut Option<Key>, name: &[u8], key: Key) -> Result<()> {
    match slot.replace(key) {
        None => Ok(()),
        Some(_) => Err(malformed!("the key {} is given twice", excerpt(name))),
    }
}

fn read_node(items: &mut Items, ids: &mut Builder, labels: &mut Builder) -> Result<()> {
    let (mut id, mut label) = (None, None);
    items.visit_values(|key, value| {
        match key {
            b"id" => set_once(&mut id, key, ids.key(value)?)?,
            b"label" if !value.is_empty() || label.is_none() => label = Some(unescaped(value)),
            // igraph keeps its labels here.
            b"name" if label.is_none() => label = Some(unescaped(value)),
            _ => {}
        }
        Ok(())
    })?;
    ids.declare(id.ok_or_else(|| malformed!("the node has no `id`"))?)?;
    label.map_or(Ok(()), |label| labels.declare_name(&label).map(drop))
}

fn read_edge(items: &mut Items, ids: &mut Builder) -> Result<()> {
    let (mut source, mut target) = (None, None);
    items.visit_values(|key, value| match key {
        b"source" => set_once(&mut source, key, ids.key(value)?),
        b"target" => set_once(&mut target, key, ids.key(value)?),
        _ => Ok(()),
    })?;
    let ends =
        source.zip(target).ok_or_else(|| malformed!("the edge lacks its `source` or `target`"))?;
    ids.add_edge(ends.into())
}

/// The graph under its labels, if each vertex has one of its own.
fn relabeled(mut draft: Draft, mut named: Draft) -> Draft {
    let vertex_count = draft.labels.len();
    if named.labels.len() == vertex_count && draft.declared.len() == vertex_count {
        let mut renamed = Table::filled(vertex_count, VertexId::default());
        draft.declared.iter().zip(&named.declared).for_each(|(&old, &new)| renamed[old] = new);
        draft.ends.as_flattened_mut().iter_mut().for_each(|end| *end = renamed[*end]);
        draft.labels = named.labels;
        draft.warnings.append(&mut named.warnings);
    }
    draft
}

/// Replaces XML's entities and numbered characters. Anything else stays as it is.
fn unescaped(value: &[u8]) -> Vec<u8> {
    const LONGEST_ENTITY: usize = 10;
    let mut parts = value.split(|&byte| byte == b'&');
    let mut text = parts.next().unwrap_or_default().to_vec();
    for part in parts {
        let end = part.iter().take(LONGEST_ENTITY).position(|&byte| byte == b';');
        match end.and_then(|end| Some((entity(str::from_utf8(&part[..end]).ok()?)?, end))) {
            Some((character, end)) => {
                text.extend(character.encode_utf8(&mut [0; 4]).bytes());
                text.extend(&part[end + 1..]);
            }
            None => text.extend(b"&".iter().chain(part)),
        }
    }
    text
}

fn entity(name: &str) -> Option<char> {
    match name.strip_prefix('#') {
        None => quick_xml::escape::resolve_xml_entity(name)?.chars().next(),
        Some(number) => char::from_u32(match number.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => number.parse().ok()?,
        }),
    }
}

pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let escape = |out: &mut Output, character| match character {
        '&' | '"' | ..' ' | '\x7f'.. => _ = out.text("&#").number(character as u32).byte(b';'),
        _ => _ = out.character(character),
    };
    out.text("graph [\n  directed 0\n");
    if find_parallel(graph.graph()).is_some() {
        out.text("  multigraph 1\n");
    }
    for (id, label) in graph.labels().iter().enumerate() {
        out.text("  node [ id ").number(id).text(" label ").quoted(label, escape).text(" ]\n");
    }
    for [low, high] in oriented(graph.graph()) {
        out.text("  edge [ source ")
            .number(low.get())
            .text(" target ")
            .number(high.get())
            .text(" ]\n");
    }
    out.text("]\n");
    Ok(())
}
