//! GML: nested lists of keys and values. Labels are the nodes' own if all differ, or else ids.

use super::builder::{Builder, Key};
use super::draft::Draft;
use crate::error::{Result, excerpt, malformed};
use crate::limits::try_extend;
use crate::output::{Output, find_parallel, oriented};
use crate::scanner::{Scanner, is_blank};
use crate::{Cause, LabeledGraph, WriteError};
use orthohedra_graph::{Table, VertexId};

/// The next thing in a list.
#[derive(PartialEq, Eq)]
enum Item {
    Value,
    List,
    Close,
    End,
}

struct Items<'a, 'r> {
    scanner: &'a mut Scanner<'r>,
    key: Vec<u8>,
    value: Vec<u8>,
}

impl<'a, 'r> Items<'a, 'r> {
    fn new(scanner: &'a mut Scanner<'r>) -> Self {
        Self { scanner, key: Vec::new(), value: Vec::new() }
    }

    #[inline]
    fn skip_comments(&mut self) -> Result<Option<u8>> {
        loop {
            match self.scanner.skip_while(is_blank)? {
                Some(b'#') => self.scanner.skip_line()?,
                next => return Ok(next),
            }
        }
    }

    #[inline]
    fn word_len(&mut self) -> Result<usize> {
        self.scanner.span(0, |byte| !is_blank(byte) && !matches!(byte, b'[' | b']' | b'"'))
    }

    fn next(&mut self) -> Result<Item> {
        match self.skip_comments()? {
            None => return Ok(Item::End),
            Some(b']') => {
                self.scanner.advance(1);
                return Ok(Item::Close);
            }
            Some(byte) if byte.is_ascii_alphabetic() || byte == b'_' => {}
            Some(_) => {
                let len = self.word_len()?.max(1);
                return Err(malformed!("{} is not a key", excerpt(&self.scanner.rest()[..len])));
            }
        }
        let len = self.word_len()?;
        self.key.clear();
        self.value.clear();
        try_extend(&mut self.key, self.scanner.take_bytes(len))?;
        match self.skip_comments()?.ok_or(Cause::Truncated)? {
            b'[' => {
                self.scanner.advance(1);
                return Ok(Item::List);
            }
            b']' => return Err(malformed!("the key {} has no value", excerpt(&self.key))),
            b'"' => {
                let end = self.scanner.span(1, |byte| byte != b'"')?;
                self.scanner.peek_at(end)?.ok_or(Cause::Truncated)?;
                try_extend(&mut self.value, &self.scanner.take_bytes(end + 1)[1..end])?;
            }
            _ => {
                let len = self.word_len()?;
                try_extend(&mut self.value, self.scanner.take_bytes(len))?;
            }
        }
        Ok(Item::Value)
    }

    /// Passes the rest of a list that is open at this depth.
    fn skip_list(&mut self, outer_depth: usize) -> Result<()> {
        let mut depth = 1;
        while depth > 0 {
            self.scanner.limits.check_nesting(outer_depth + depth)?;
            match self.next()? {
                Item::Value => {}
                Item::List => depth += 1,
                Item::Close => depth -= 1,
                Item::End => return Err(Cause::Truncated.into()),
            }
        }
        Ok(())
    }

    /// Passes all up to and including `graph [`, and tells whether there was one.
    fn open_graph(&mut self) -> Result<bool> {
        loop {
            match self.next()? {
                Item::List if self.key.eq_ignore_ascii_case(b"graph") => return Ok(true),
                Item::List => self.skip_list(0)?,
                Item::Value => {}
                Item::Close => return Err(malformed!("this `]` closes nothing")),
                Item::End => return Ok(false),
            }
        }
    }

    /// Reads the rest of a node or an edge, and visits its plain values.
    fn visit_values(&mut self, mut visit: impl FnMut(&[u8], &[u8]) -> Result<()>) -> Result<()> {
        loop {
            match self.next()? {
                Item::Value => visit(&self.key, &self.value)?,
                Item::List => self.skip_list(2)?,
                Item::Close => {
                    self.scanner.note_progress();
                    return Ok(());
                }
                Item::End => return Err(Cause::Truncated.into()),
            }
        }
    }
}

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
