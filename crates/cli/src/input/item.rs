//! One graph or shape of the input, and how messages and results refer to it.

use super::Shape;
use super::shape::Defect;
use crate::failure::{Failure, Result};
use crate::output::text::Reading;
use crate::output::{Outbox, Parcel, RecordHandle};
use orthohedra_answers::Heading;
use orthohedra_formats::{Batch, LabeledGraph};
use std::fmt::{self, Display};
use std::sync::Arc;

/// Consecutive items of one input: the work of one thread at a time.
pub(crate) struct Delivery {
    pub(super) origin: Arc<Origin>,
    pub(super) first_index: u64,
    pub(super) load: Load,
}

pub(super) struct Origin {
    pub(super) name: String,
    pub(super) is_one_of_many: bool,
}

pub(super) enum Load {
    Graphs(Arc<Batch>),
    Shape(Box<Shape>),
}

impl Delivery {
    pub(super) fn len(&self) -> usize {
        match &self.load {
            Load::Graphs(batch) => batch.len(),
            Load::Shape(_) => 1,
        }
    }

    /// A refusal in our own JSON takes up an index, but is no item.
    pub(crate) fn items(&self) -> impl Iterator<Item = Item<'_>> {
        let is_refusal = matches!(&self.load, Load::Shape(shape) if shape.is_refusal());
        let count = if is_refusal { 0 } else { self.len() };
        (0..count).map(|position| Item { delivery: self, position })
    }
}

/// It displays as `graph 3`, or as `a.g6, graph 3` among several files.
pub(crate) struct Item<'a> {
    delivery: &'a Delivery,
    position: usize,
}

impl Item<'_> {
    pub(crate) fn index(&self) -> u64 {
        self.delivery.first_index + self.position as u64
    }

    pub(crate) fn shape(&self) -> Option<&Shape> {
        match &self.delivery.load {
            Load::Graphs(_) => None,
            Load::Shape(shape) => Some(shape),
        }
    }

    pub(crate) fn handle(&self) -> Option<RecordHandle> {
        let Load::Graphs(batch) = &self.delivery.load else { return None };
        Some(RecordHandle { batch: batch.clone(), position: self.position })
    }

    /// The graph, or the skeleton of the shape. What was read, and what the reader had to assume,
    /// goes to `outbox`.
    pub(crate) fn graph(&self, outbox: &mut Outbox) -> Result<LabeledGraph> {
        let name = &self.delivery.origin.name;
        let (graph, format) = match &self.delivery.load {
            Load::Graphs(batch) => {
                let record = batch.get(self.position).expect("an item lies in its batch");
                let graph =
                    record.decode().map_err(|error| Failure::reading_graphs(name, error))?;
                (graph, record.format().name())
            }
            Load::Shape(shape) => {
                let unreadable = |defect: Defect| Failure::reading(self.place(), defect.message);
                (shape.skeleton().map_err(unreadable)?, "the skeleton of a shape")
            }
        };
        let (vertices, edges) = (graph.graph().vertex_count(), graph.graph().edge_count());
        let note = graph.note().map(str::to_owned);
        outbox.set_reading(Reading { format, vertices, edges, note });
        graph.warnings().iter().for_each(|warning| self.warn(outbox, warning));
        Ok(graph)
    }

    pub(crate) fn warn(&self, outbox: &mut Outbox, warning: impl Display) {
        outbox.push(Parcel::Warning(format!("{}: {warning}", self.place())));
    }

    /// The request does not fit this item.
    pub(crate) fn misuse(&self, cause: impl Display) -> Failure {
        Failure::Usage(format!("{}: {cause}", self.place()))
    }

    /// A checker has rejected our own answer for this item.
    pub(crate) fn unsound(&self, flaw: impl Display) -> Failure {
        Failure::Unsound(format!("{}: the result fails its check: {flaw}", self.place()))
    }

    pub(crate) fn heading(&self) -> Heading<'_> {
        let (mut heading, origin) = (Heading::default(), &self.delivery.origin);
        (heading.index, heading.is_shape) = (self.index(), self.shape().is_some());
        heading.file = origin.is_one_of_many.then_some(origin.name.as_str());
        heading
    }

    fn place(&self) -> String {
        let noun = if self.shape().is_some() { "shape" } else { "graph" };
        format!("{}, {noun} {}", self.delivery.origin.name, self.index())
    }
}

impl Display for Item<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.heading().fmt(formatter)
    }
}
