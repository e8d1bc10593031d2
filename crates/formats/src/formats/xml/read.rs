//! Reads the nodes and edges of GraphML and GEXF. Nested graphs are flattened, and nothing is ever
//! fetched.

use super::Vocabulary;
use super::attributes::{attribute, optional, xml_error};
use super::look::Look;
use super::weights::Weights;
use crate::graph::builder::Builder;
use crate::graph::declared::wants_look;
use crate::graph::draft::Draft;
use crate::options::ReadOptions;
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::scanner::Scanner;
use crate::table::cells::trim;
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

/// What holds for all graphs of a file.
#[derive(Default)]
pub(in crate::formats) struct File {
    is_in_root: bool,
    weights: Weights,
    look: Look,
}

/// Reads the next `<graph>`.
pub(in crate::formats) fn read(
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
    let (mut is_directed, wants_look) = (false, wants_look(options));
    ids.weights.default = vocabulary.default_weight;
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(xml_error)?;
        if wants_look {
            file.look.follow(&event, skipped_depth == 0, options)?;
        }
        if ids.weights.is_wanted {
            file.weights.follow(&event, &mut ids)?;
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
                        if wants_look {
                            file.look.enter(&element, vocabulary.direction)?;
                        }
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
                        }
                        if wants_look {
                            file.look.enter(&element, vocabulary.direction)?;
                        }
                        reader.get_mut().note_progress();
                        graph_depth += 1;
                    }
                    _ => skipped_depth = 1,
                }
            }
            Event::End(_) if skipped_depth > 0 => skipped_depth -= 1,
            Event::End(_) if graph_depth > 1 => graph_depth -= 1,
            Event::End(_) if graph_depth == 1 => {
                let diagram = wants_look.then(|| file.look.finish(&ids, options)).transpose()?;
                let draft = ids.finish()?.check_declarations()?.relabeled(labels.finish()?);
                return Draft { is_directed, ..draft }.with_declared(diagram).map(Some);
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
