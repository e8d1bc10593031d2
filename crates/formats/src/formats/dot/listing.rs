//! The edges as a file lists them. A strict graph may list one edge several times.

use super::attributes::{Known, Settings};
use super::statements::{Statements, Subject};
use crate::graph::weights::weight;
use crate::source::error::Result;
use hashbrown::HashMap;
use orthohedra_graph::{EdgeId, Table, VertexId};

#[derive(Debug)]
pub(super) struct Listing {
    /// The ends of each listed edge, and the edge of the graph that it is.
    pub(super) listed: Vec<([VertexId; 2], EdgeId)>,
    /// The place of the first listing of each edge.
    pub(super) firsts: Table<EdgeId, usize>,
}

impl Listing {
    pub(super) fn new(ends: &[[VertexId; 2]], is_strict: bool, is_directed: bool) -> Self {
        let (mut firsts, mut known) = (Table::default(), HashMap::new());
        let list = |(at, &[tail, head]): (usize, &[VertexId; 2])| {
            let pair = if is_directed { [tail, head] } else { [tail.min(head), tail.max(head)] };
            let mut new_edge = || firsts.push(at);
            let edge =
                if is_strict { *known.entry(pair).or_insert_with(new_edge) } else { new_edge() };
            ([tail, head], edge)
        };
        Self { listed: ends.iter().enumerate().map(list).collect(), firsts }
    }

    pub(super) fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        self.listed[self.firsts[edge]].0
    }

    /// The edge of a listing, and the attributes that the listing sets on it. As in Graphviz, the
    /// defaults apply only when an edge is made.
    pub(super) fn settings(
        &self,
        at: usize,
        defaults: &Settings,
        stated: &Settings,
    ) -> (EdgeId, Settings) {
        let edge = self.listed[at].1;
        let mut settings = if self.firsts[edge] == at { *defaults } else { Settings::NONE };
        settings.overwrite(stated);
        (edge, settings)
    }

    /// A weight for each edge, or none at all if no edge has one.
    pub(super) fn weights(&self, statements: &Statements) -> Result<Vec<f64>> {
        const DEFAULT: f64 = 1.0;
        let (mut weights, mut has_any) = (Table::filled(self.firsts.len(), DEFAULT), false);
        // Many edges may share one long value, which is then parsed once.
        let mut last = ("", None);
        statements.replay(|subject, defaults, stated| {
            let Subject::Edge(at) = subject else { return Ok(()) };
            let (edge, settings) = self.settings(at, defaults, stated);
            if let Some(text) = statements.attributes.value(&settings, Known::Weight) {
                if !std::ptr::eq(text, last.0) {
                    last = (text, weight(text.as_bytes())?);
                }
                weights[edge] = last.1.unwrap_or(DEFAULT);
                has_any |= last.1.is_some();
            }
            Ok(())
        })?;
        Ok(if has_any { weights.into_vec() } else { Vec::new() })
    }
}
