//! GraphML. Labels are the nodes' ids, and nested graphs are flattened. Nothing is ever fetched.

use super::builder::Builder;
use super::draft::Draft;
use crate::edges::oriented;
use crate::error::{IntoReadError, Result, excerpt, malformed};
use crate::output::Output;
use crate::refusal::require_labels_without;
use crate::scanner::Scanner;
use crate::{Cause, Format, LabeledGraph, ReadError, WriteError};
use quick_xml::XmlVersion;
use quick_xml::errors::{Error, SyntaxError};
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;

/// Reads the next `<graph>`. `is_in_root` tells whether `<graphml>` is open.
pub(super) fn read(scanner: &mut Scanner, is_in_root: &mut bool) -> Result<Option<Draft>> {
    let limits = scanner.limits;
    let mut reader = quick_xml::Reader::from_reader(scanner);
    // The root may have been opened while an earlier graph was read.
    reader.config_mut().allow_unmatched_ends = true;
    reader.config_mut().expand_empty_elements = true;
    let mut builder = Builder::new(limits);
    let mut buffer = Vec::new();
    // The open elements below the root: those of the graph, then those inside data or keys.
    let (mut graph_depth, mut skipped_depth) = (0, 0);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(xml_error)? {
            Event::Start(element) => {
                limits.check_nesting(graph_depth + skipped_depth + 2)?;
                match element.local_name().into_inner() {
                    _ if skipped_depth > 0 => skipped_depth += 1,
                    "graphml" if !*is_in_root => *is_in_root = true,
                    "graph" => graph_depth += 1,
                    name if !*is_in_root && graph_depth == 0 => {
                        return Err(malformed!("this XML is {}, not GraphML", excerpt(name)));
                    }
                    name @ ("node" | "edge" | "hyperedge" | "locator") => {
                        add(name, &element, graph_depth, &mut builder)?;
                        reader.get_mut().note_progress();
                        graph_depth += 1;
                    }
                    _ => skipped_depth = 1,
                }
            }
            Event::End(_) if skipped_depth > 0 => skipped_depth -= 1,
            Event::End(_) if graph_depth > 1 => graph_depth -= 1,
            Event::End(_) if graph_depth == 1 => {
                return builder.finish()?.check_declarations().map(Some);
            }
            Event::End(_) => *is_in_root = false,
            Event::DocType(declaration) if declaration.contains("<!ENTITY") => {
                return Err(malformed!("the DOCTYPE declares entities, which are never expanded"));
            }
            Event::Text(text)
                if !*is_in_root
                    && graph_depth == 0
                    && !super::fields::trim(text.as_bytes()).is_empty() =>
            {
                return Err(malformed!("{} is not GraphML", excerpt(text.trim())));
            }
            Event::Eof if *is_in_root || graph_depth > 0 => return Err(Cause::Truncated.into()),
            Event::Eof => return Ok(None),
            _ => {}
        }
    }
}

fn add(name: &str, element: &BytesStart, graph_depth: usize, builder: &mut Builder) -> Result<()> {
    match name {
        _ if graph_depth == 0 => Err(malformed!("<{name}> is outside any <graph>")),
        "node" => builder.declare_name(attribute(element, "id")?.as_bytes()).map(drop),
        "edge" => {
            let (source, target) = (attribute(element, "source")?, attribute(element, "target")?);
            builder.add_named_edge(source.as_bytes(), target.as_bytes())
        }
        _ => Err(malformed!("<{name}> is not supported")),
    }
}

fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    match element.try_get_attribute(name).map_err(|error| xml_error(error.into()))? {
        Some(found) => found.normalized_value(XmlVersion::Implicit1_0).map_err(xml_error),
        None => Err(malformed!("<{}> has no `{name}`", element.local_name().into_inner())),
    }
}

fn xml_error(error: Error) -> ReadError {
    match error {
        Error::Io(error) => match std::sync::Arc::try_unwrap(error) {
            Ok(error) => error.into_read_error(),
            Err(error) => malformed!("{error}"),
        },
        Error::Syntax(SyntaxError::UnclosedTag) => Cause::Truncated.into(),
        Error::Encoding(_) => malformed!("the XML is not UTF-8; name its encoding with --encoding"),
        error => {
            let message = String::from_iter(error.to_string().chars().take(200));
            malformed!("{}", message.replace(char::is_control, " "))
        }
    }
}

pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let is_banned = |c| (c < ' ' && !"\t\n\r".contains(c)) || matches!(c, '\u{fffe}' | '\u{ffff}');
    require_labels_without(graph, Format::GraphMl, is_banned)?;
    let escape = |out: &mut Output, character| match character {
        '&' | '<' | '>' | '"' | ..' ' => _ = out.text("&#").number(character as u32).byte(b';'),
        _ => _ = out.character(character),
    };
    let labels = graph.labels();
    out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.text("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    out.text("  <graph edgedefault=\"undirected\">\n");
    for label in labels.iter() {
        out.text("    <node id=").quoted(label, escape).text("/>\n");
    }
    for [low, high] in oriented(graph.graph()) {
        out.text("    <edge source=").quoted(labels.get(low), escape);
        out.text(" target=").quoted(labels.get(high), escape).text("/>\n");
    }
    out.text("  </graph>\n</graphml>\n");
    Ok(())
}
