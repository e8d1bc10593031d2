//! The weights of edges in GraphML and GEXF.
//!
//! GraphML declares a `<key>` and gives the value in `<data>`. GEXF has the attribute `weight`, or
//! declares an `<attribute>` and gives the value in `<attvalue>`. A declaration may have a default.

use super::attributes::optional;
use crate::graph::builder::Builder;
use crate::graph::weights::weight;
use crate::source::error::{Result, malformed};
use crate::source::growth::try_extend;
use quick_xml::events::{BytesStart, Event};

/// Further declarations of a weight are ignored, so that looking one up takes constant time.
const MOST_KEYS: usize = 8;

/// The names of a weight. The later one is preferred.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Name {
    Value,
    Weight,
}

/// Follows the events of a file beside its reader.
#[derive(Default)]
pub(super) struct Weights {
    /// The ids of the declarations with the best name so far. NetworkX writes one for each type.
    keys: Vec<String>,
    name: Option<Name>,
    default: Option<f64>,
    /// Whether GEXF's open `<attributes>` element is for nodes.
    declares_for_nodes: bool,
    is_in_declaration: bool,
    is_in_edge: bool,
    /// The weight of the open edge.
    current: Option<f64>,
    /// The text so far of an open element that holds a weight or a default.
    text: Option<Vec<u8>>,
}

impl Weights {
    pub(super) fn follow(&mut self, event: &Event, builder: &mut Builder) -> Result<()> {
        match (event, &mut self.text) {
            (Event::Start(element), _) => self.open(element)?,
            (Event::Text(_) | Event::CData(_), Some(text)) => try_extend(text, event.as_bytes())?,
            (Event::End(element), _) => match element.local_name().into_inner() {
                "default" => self.default = self.take_text()?.or(self.default),
                "data" => self.current = self.take_text()?.or(self.current),
                "key" | "attribute" => self.is_in_declaration = false,
                "edge" => {
                    self.is_in_edge = false;
                    let weight = self.current.take().or(self.default);
                    builder.weights.fill_with(builder.edges().len(), weight)?;
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn take_text(&mut self) -> Result<Option<f64>> {
        self.text.take().map_or(Ok(None), |text| weight(&text))
    }

    fn open(&mut self, element: &BytesStart) -> Result<()> {
        let number = |name| optional(element, name)?.map_or(Ok(None), |it| weight(it.as_bytes()));
        match element.local_name().into_inner() {
            "key" if optional(element, "for")?.is_none_or(|it| it == "edge" || it == "all") => {
                self.declare(element, "attr.name")?
            }
            "attributes" => {
                self.declares_for_nodes = optional(element, "class")?.is_none_or(|it| it != "edge")
            }
            "attribute" if !self.declares_for_nodes => self.declare(element, "title")?,
            "default" if self.is_in_declaration => self.text = Some(Vec::new()),
            "edge" => (self.is_in_edge, self.current) = (true, number("weight")?),
            "data" if self.is_in_edge && self.is_weight(element, "key")? => {
                self.text = Some(Vec::new())
            }
            "attvalue" if self.is_in_edge && self.is_weight(element, "for")? => {
                // An attribute that is only called `value` yields to the edge's own `weight`.
                let (value, yields) = (number("value")?, self.name == Some(Name::Value));
                match self.current {
                    None => self.current = value,
                    Some(_) if yields || self.current == value => {}
                    Some(_) => return Err(malformed!("this edge has more than one weight")),
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn declare(&mut self, element: &BytesStart, title: &str) -> Result<()> {
        let name = match optional(element, title)?.map(|it| it.to_ascii_lowercase()).as_deref() {
            Some("weight") => Some(Name::Weight),
            Some("value") => Some(Name::Value),
            _ => return Ok(()),
        };
        if name > self.name {
            (self.name, self.keys, self.default) = (name, Vec::new(), None);
        }
        if name == self.name && self.keys.len() < MOST_KEYS {
            self.keys.extend(optional(element, "id")?.map(Into::into));
            self.is_in_declaration = true;
        }
        Ok(())
    }

    /// Whether an element refers to the weight. The id `weight` needs no declaration.
    fn is_weight(&self, element: &BytesStart, reference: &str) -> Result<bool> {
        let is_weight = |id: &str| id == "weight" || self.keys.iter().any(|key| key == id);
        Ok(optional(element, reference)?.is_some_and(|id| is_weight(&id)))
    }
}
