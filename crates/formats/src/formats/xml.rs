//! What GraphML and GEXF share: `<graph>`, `<node id>` and `<edge source target>`. Nested graphs
//! are flattened, and nothing is ever fetched.

mod captions;

use crate::advice::Advice;
use crate::codec::sample::{Sample, Verdict};
use crate::format::Format;
use crate::graph::builder::Builder;
use crate::graph::draft::Draft;
use crate::graph::labeled::LabeledGraph;
use crate::options::ReadOptions;
use crate::source::error::{Cause, IntoReadError, ReadError, Result, excerpt, malformed};
use crate::source::scanner::Scanner;
use crate::table::cells::trim;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_labels_without};
use captions::Captions;
use quick_xml::XmlVersion;
use quick_xml::errors::{Error, SyntaxError};
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;

pub(super) struct Vocabulary {
    pub(super) name: &'static str,
    pub(super) root: &'static str,
    /// The elements that merely group nodes or edges.
    pub(super) groups: &'static [&'static str],
    /// The attribute that says whether a graph is directed.
    pub(super) direction: &'static str,
    /// The attribute with a node's label.
    pub(super) label: Option<&'static str>,
}

/// Whether the first element has one of these names.
pub(super) fn recognize(sample: &Sample, roots: &[&str]) -> Verdict {
    let mut reader = quick_xml::Reader::from_reader(sample.start());
    while sample.start().starts_with(b"<") {
        match reader.read_event() {
            Ok(Event::Start(root) | Event::Empty(root)) => {
                return Verdict::marked_if(roots.contains(&root.local_name().into_inner()));
            }
            Ok(Event::Eof) | Err(_) => break,
            Ok(_) => {}
        }
    }
    Verdict::No
}

/// What holds for all graphs of a file.
#[derive(Default)]
pub(super) struct File {
    is_in_root: bool,
    /// The ids that GraphML's `<key>` elements give to the weights of edges.
    weight_keys: Vec<String>,
    default_weight: Option<String>,
    captions: Captions,
}

/// Reads the next `<graph>`.
pub(super) fn read(
    scanner: &mut Scanner,
    options: &ReadOptions,
    vocabulary: &Vocabulary,
    file: &mut File,
) -> Result<Option<Draft>> {
    let mut reader = quick_xml::Reader::from_reader(scanner);
    // The root may have been opened while an earlier graph was read.
    reader.config_mut().allow_unmatched_ends = true;
    reader.config_mut().expand_empty_elements = true;
    let (mut ids, mut labels) = (Builder::new(options), Builder::new(options));
    let mut buffer = Vec::new();
    // The open elements below the root: those of the graph, then those inside data or keys.
    let (mut graph_depth, mut skipped_depth) = (0, 0);
    let (mut is_directed, mut is_in_weight, mut weight) = (false, false, None);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(xml_error)?;
        if options.captions {
            file.captions.follow(&event, &mut ids)?;
        }
        match event {
            Event::Start(element) => {
                options.limits.check_nesting(graph_depth + skipped_depth + 2)?;
                match element.local_name().into_inner() {
                    _ if skipped_depth > 0 => skipped_depth += 1,
                    name if !file.is_in_root && name == vocabulary.root => file.is_in_root = true,
                    "graph" => {
                        let default = optional(&element, vocabulary.direction)?;
                        is_directed |=
                            graph_depth == 0 && default.is_some_and(|it| it == "directed");
                        graph_depth += 1;
                    }
                    name if !file.is_in_root && graph_depth == 0 => {
                        return Err(malformed!(
                            "this XML is {}, not {}",
                            excerpt(name),
                            vocabulary.name
                        ));
                    }
                    name if graph_depth > 0 && vocabulary.groups.contains(&name) => {
                        graph_depth += 1
                    }
                    name @ ("node" | "edge" | "hyperedge" | "locator") => {
                        add(name, &element, graph_depth, &mut ids)?;
                        if let Some(label) = vocabulary.label.filter(|_| name == "node") {
                            optional(&element, label)?
                                .map(|label| labels.declare_name(label.as_bytes()))
                                .transpose()?;
                        } else if ids.weights.is_wanted {
                            weight = optional(&element, "weight")?.map(Cow::into_owned);
                        }
                        reader.get_mut().note_progress();
                        graph_depth += 1;
                    }
                    _ => {
                        is_in_weight = ids.weights.is_wanted && file.holds_weight(&element)?;
                        skipped_depth = 1;
                    }
                }
            }
            Event::Text(text) if is_in_weight && !text.trim().is_empty() => {
                *(if graph_depth == 0 { &mut file.default_weight } else { &mut weight }) =
                    Some(text.trim().to_owned());
            }
            Event::End(_) if skipped_depth > 0 => {
                skipped_depth -= 1;
                is_in_weight &= skipped_depth > 0;
            }
            Event::End(_) if graph_depth > 1 => {
                if ids.weights.is_wanted {
                    ids.weigh(
                        weight
                            .take()
                            .as_ref()
                            .or(file.default_weight.as_ref())
                            .map(String::as_bytes),
                    )?;
                }
                graph_depth -= 1;
            }
            Event::End(_) if graph_depth == 1 => {
                let draft = ids.finish()?.check_declarations()?.relabeled(labels.finish()?);
                return Ok(Some(Draft { is_directed, ..draft }));
            }
            Event::End(_) => file.is_in_root = false,
            Event::DocType(declaration) if declaration.contains("<!ENTITY") => {
                return Err(malformed!("the DOCTYPE declares entities, which are never expanded"));
            }
            Event::Text(text)
                if !file.is_in_root && graph_depth == 0 && !trim(text.as_bytes()).is_empty() =>
            {
                return Err(malformed!("{} is not {}", excerpt(text.trim()), vocabulary.name));
            }
            Event::Eof if file.is_in_root || graph_depth > 0 => return Err(Cause::Truncated.into()),
            Event::Eof => return Ok(None),
            _ => {}
        }
    }
}

impl File {
    /// Whether an element is the `<key>` of the weights, which is noted, or a `<data>` with one.
    fn holds_weight(&mut self, element: &BytesStart) -> Result<bool> {
        const MOST_KEYS: usize = 8;
        let is_key = element.local_name().into_inner() == "key"
            && optional(element, "attr.name")?
                .is_some_and(|name| name.eq_ignore_ascii_case("weight"))
            && optional(element, "for")?.is_none_or(|kind| kind != "node" && kind != "graph");
        if is_key && self.weight_keys.len() < MOST_KEYS {
            self.weight_keys.push(attribute(element, "id")?.into_owned());
        }
        Ok(is_key
            || optional(element, "key")?
                .is_some_and(|key| self.weight_keys.iter().any(|id| *id == key)))
    }
}

fn add(name: &str, element: &BytesStart, graph_depth: usize, builder: &mut Builder) -> Result<()> {
    match name {
        _ if graph_depth == 0 => Err(malformed!("<{name}> is outside any <graph>")),
        "node" => builder.declare_name(attribute(element, "id")?.as_bytes()).map(drop),
        "edge" => {
            let mut ends = [None; 2];
            for found in element.attributes().with_checks(false) {
                let found = found.map_err(|error| xml_error(error.into()))?;
                let end =
                    ["source", "target"].iter().position(|&key| key == found.key.into_inner());
                if let Some(end) = end.filter(|&end| ends[end].is_none()) {
                    let name =
                        found.normalized_value(XmlVersion::Implicit1_0).map_err(xml_error)?;
                    ends[end] = Some(builder.key(name.as_bytes())?);
                }
                if let [Some(source), Some(target)] = ends {
                    return builder.add_edge([source, target]);
                }
            }
            Err(malformed!(
                "<edge> has no `{}`",
                if ends[0].is_none() { "source" } else { "target" }
            ))
        }
        _ => Err(malformed!("<{name}> is not supported")),
    }
}

#[inline]
fn optional<'a>(element: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    let found = element.try_get_attribute(name).map_err(|error| xml_error(error.into()))?;
    found
        .map(|found| found.normalized_value(XmlVersion::Implicit1_0).map_err(xml_error))
        .transpose()
}

fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    let missing = || malformed!("<{}> has no `{name}`", element.local_name().into_inner());
    optional(element, name)?.ok_or_else(missing)
}

fn xml_error(error: Error) -> ReadError {
    match error {
        Error::Io(error) => match std::sync::Arc::try_unwrap(error) {
            Ok(error) => error.into_read_error(),
            Err(error) => malformed!("{error}"),
        },
        Error::Syntax(SyntaxError::UnclosedTag) => Cause::Truncated.into(),
        Error::Encoding(_) => malformed!("the XML is not UTF-8")
            .advise("name its encoding with {}", [Advice::Encoding]),
        error => {
            let message = String::from_iter(error.to_string().chars().take(200));
            malformed!("{}", message.replace(char::is_control, " "))
        }
    }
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
