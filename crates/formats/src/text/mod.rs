//! The formats of text, which are parsed as they stream by, one graph at a time.

pub(crate) mod adjacency_list;
mod builder;
pub(crate) mod dimacs;
pub(crate) mod dot;
mod draft;
pub(crate) mod edge_list;
pub(crate) mod fields;
pub(crate) mod gml;
pub(crate) mod graphml;
pub(crate) mod json;
pub(crate) mod matrix;
mod ranks;
pub(crate) mod rows;

use crate::error::Result;
use crate::scanner::{Scanner, is_line_end};
use crate::{Batch, Format, ReadOptions};

pub(crate) const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

pub(crate) struct Parser {
    format: Format,
    options: ReadOptions,
    /// Whether the next graph is inside the top-level element of GraphML, or array of JSON.
    is_enclosed: bool,
    has_pairs: bool,
    lists: adjacency_list::Style,
}

impl Parser {
    pub(crate) fn new(format: Format, options: &ReadOptions) -> Self {
        Self {
            format,
            options: options.clone(),
            is_enclosed: false,
            has_pairs: false,
            lists: Default::default(),
        }
    }

    /// Adds the next graph to an empty batch, if there is one.
    pub(crate) fn fill(&mut self, scanner: &mut Scanner, batch: &mut Batch) -> Result<()> {
        self.parse(scanner, batch).map_err(|error| error.at(scanner.place()))
    }

    fn parse(&mut self, scanner: &mut Scanner, batch: &mut Batch) -> Result<()> {
        scanner.start_graph();
        if scanner.skip_while(is_line_end)? == Some(UTF8_MARK[0]) {
            scanner.peek_at(2)?;
            scanner.advance(if scanner.rest().starts_with(UTF8_MARK) { 3 } else { 0 });
        }
        scanner.start_graph();
        let place = scanner.place();
        let multigraph = self.options.multigraph;
        let draft = match self.format {
            Format::AdjacencyList => adjacency_list::read(scanner, &mut self.lists),
            Format::Matrix => matrix::read(scanner, multigraph),
            Format::Dimacs => dimacs::read(scanner),
            Format::GraphMl => graphml::read(scanner, &mut self.is_enclosed),
            Format::Gml => gml::read(scanner),
            Format::Dot => dot::read(scanner),
            Format::Json => json::read(scanner, &mut self.is_enclosed),
            _ => edge_list::read(scanner, self.options.first_row, &mut self.has_pairs),
        };
        if let Some(draft) = draft? {
            let stands_alone = !matches!(self.format, Format::GraphMl | Format::Json);
            let text = scanner.end_graph()?.filter(|_| stands_alone);
            batch.set_parsed(draft.finish(multigraph)?, text.unwrap_or_default(), place);
        }
        Ok(())
    }
}
