//! GML: nested lists of keys and values. Labels are the nodes' own if all differ, or else ids.

mod items;
mod look;

use super::entities::{self, unescaped};
use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::graph::builder::{Builder, Key};
use crate::graph::declared::wants_look;
use crate::graph::draft::Draft;
use crate::graph::edges::{find_parallel, oriented};
use crate::graph::labeled::LabeledGraph;
use crate::options::ReadOptions;
use crate::source::encoding::UTF8_MARK;
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::scanner::{Scanner, scan};
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;
use items::{Item, Items};
use look::Look;

pub(super) const CODEC: Codec =
    Codec::new(recognize, |_| text::parser(read), write).copied_as_it_came();

/// A few keys such as `Creator` may stand above `graph [`.
fn recognize(sample: &Sample) -> Verdict {
    let start = &sample.bytes[..sample.bytes.len().min(1 << 16)];
    let has_list = memchr::memchr(b'[', start).is_some();
    Verdict::marked_if(
        has_list
            && scan(start, false, |scanner| matches!(Items::new(scanner).open_graph(), Ok(true))),
    )
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    let (mut ids, mut labels) = (Builder::new(options), Builder::new(options));
    let (mut is_directed, mut is_multigraph) = (false, false);
    let is_first = scanner.offset() <= UTF8_MARK.len() as u64;
    let (mut items, mut look) = (Items::new(scanner), wants_look(options).then(Look::default));
    if !items.open_graph()? {
        let has_text = is_first && !items.key.is_empty();
        return if has_text { Err(malformed!("the file has no `graph [`")) } else { Ok(None) };
    }
    loop {
        match items.next()? {
            Item::List if items.key == b"node" => {
                read_node(&mut items, &mut ids, &mut labels, &mut look)?
            }
            Item::List if items.key == b"edge" => read_edge(&mut items, &mut ids, &mut look)?,
            Item::List => items.skip_list(1)?,
            Item::Value if items.key == b"directed" => is_directed = items.value == b"1",
            Item::Value if items.key == b"multigraph" => is_multigraph = items.value == b"1",
            Item::Value if items.key == b"hierarchic" => {
                look.iter_mut().for_each(|it| it.is_from_yed = true)
            }
            Item::Value => {}
            Item::Close => break,
            Item::End => return Err(Cause::Truncated.into()),
        }
    }
    let diagram = look.map(|look| look.finish(&ids, is_directed));
    let mut draft = ids.finish()?.check_declarations()?.relabeled(labels.finish()?);
    (draft.is_merged, draft.is_directed) = (is_multigraph && !is_directed, is_directed);
    draft.with_declared(diagram).map(Some)
}

fn set_once(slot: &mut Option<Key>, name: &[u8], key: Key) -> Result<()> {
    match slot.replace(key) {
        None => Ok(()),
        Some(_) => Err(malformed!("the key {} is given twice", excerpt(name))),
    }
}

/// Reads the rest of a node or an edge, and visits its plain values. `look` gets those too, and the
/// values of the lists directly inside.
#[inline]
fn visit_values(
    items: &mut Items,
    look: &mut Option<Look>,
    mut visit: impl FnMut(&[u8], &[u8]) -> Result<()>,
) -> Result<()> {
    let mut list = Vec::new();
    loop {
        match (items.next()?, &mut *look) {
            (Item::Value, None) => visit(&items.key, &items.value)?,
            (Item::Value, Some(look)) => {
                list.is_empty().then(|| visit(&items.key, &items.value)).transpose()?;
                look.add_value(&list, &items.key, &items.value);
            }
            (Item::List, Some(_)) if list.is_empty() => list.clone_from(&items.key),
            (Item::List, _) => items.skip_list(2 + usize::from(!list.is_empty()))?,
            (Item::Close, _) if !list.is_empty() => list.clear(),
            (Item::Close, _) => {
                items.scanner.note_progress();
                return Ok(());
            }
            (Item::End, _) => return Err(Cause::Truncated.into()),
        }
    }
}

fn read_node(
    items: &mut Items,
    ids: &mut Builder,
    labels: &mut Builder,
    look: &mut Option<Look>,
) -> Result<()> {
    let (mut id, mut label) = (None, None);
    visit_values(items, look, |key, value| {
        match key {
            b"id" => set_once(&mut id, key, ids.key(value)?)?,
            b"label" if !value.is_empty() || label.is_none() => label = Some(unescaped(value)),
            // igraph keeps its labels here.
            b"name" if label.is_none() => label = Some(unescaped(value)),
            _ => {}
        }
        Ok(())
    })?;
    // GML lets a node without edges go without an id.
    let place = ids.declared().len() + 1;
    let id = id.map_or_else(|| ids.key(format!("node {place}").as_bytes()), Ok)?;
    ids.declare(id)?;
    look.iter_mut().for_each(Look::end_node);
    label.map_or(Ok(()), |label| labels.declare_name(&label).map(drop))
}

fn read_edge(items: &mut Items, ids: &mut Builder, look: &mut Option<Look>) -> Result<()> {
    let (mut source, mut target, mut weight) = (None, None, None);
    visit_values(items, look, |key, value| match key {
        b"source" => set_once(&mut source, key, ids.key(value)?),
        b"target" => set_once(&mut target, key, ids.key(value)?),
        b"weight" | b"value" if ids.weights.is_wanted && (key == b"weight" || weight.is_none()) => {
            weight = Some(value.to_vec());
            Ok(())
        }
        _ => Ok(()),
    })?;
    let ends =
        source.zip(target).ok_or_else(|| malformed!("the edge lacks its `source` or `target`"))?;
    ids.add_edge(ends.into())?;
    look.iter_mut().for_each(Look::end_edge);
    ids.weigh(weight.as_deref())
}

fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    // NetworkX reads only ASCII, as GML demands.
    let escape = |out: &mut Output, character: char| match character.is_ascii() {
        true => entities::escape(out, character),
        false => _ = out.text("&#").number(character as u32).byte(b';'),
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
