//! The statements of a graph, recorded for callers who want more than its edges.
//!
//! An edge statement is recorded as the edges that it makes, after the subgraphs at its ends. That
//! keeps its meaning, and lets each edge get a position of its own when the file is written again.

use super::attributes::{Attributes, List, Settings};
use super::subgraphs::Scope;
use crate::graph::builder::Key;
use crate::graph::declared::wants_look;
use crate::options::ReadOptions;
use crate::source::encoding::decoded;
use crate::source::error::Result;
use crate::source::growth::try_push;
use hashbrown::HashMap;
use orthohedra_graph::{Table, VertexId, define_id};
use std::ops::Range;

define_id! {
    /// A subgraph, which may be opened several times.
    pub(super) struct SubgraphId;
}

/// What a list of defaults applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Graph,
    Node,
    Edge,
}

#[derive(Debug)]
pub(super) enum Statement {
    Open(SubgraphId),
    Close(SubgraphId),
    Defaults(Target, List),
    /// A node statement, for a range of [`Statements::mentions`].
    Nodes(Range<usize>, List),
    /// Such a range at one side of an edge statement.
    Ends(Range<usize>),
    /// A range of the edges, as they are listed.
    Edges(Range<usize>, List),
}

#[derive(Debug)]
pub(super) struct Subgraph {
    pub(super) name: Option<String>,
    pub(super) parent: Option<SubgraphId>,
}

#[derive(Debug, Default)]
pub(super) struct Statements {
    pub(super) list: Vec<Statement>,
    pub(super) attributes: Attributes,
    pub(super) subgraphs: Table<SubgraphId, Subgraph>,
    /// The node for each name in a statement.
    pub(super) mentions: Vec<VertexId>,
    /// The port and compass point after a mention, if it has any.
    pub(super) ports: HashMap<usize, Vec<String>>,
    /// For a listed edge with a port, the mention at each end.
    pub(super) edge_mentions: HashMap<usize, [Option<usize>; 2]>,
}

/// Takes down what the parser passes.
pub(super) struct Recorder {
    pub(super) statements: Statements,
    /// The mentions, until the vertices are numbered.
    pub(super) keys: Vec<Key>,
    /// Whether more than the weights is wanted.
    wants_all: bool,
    most_bytes: u64,
    ids: HashMap<Scope, SubgraphId>,
    /// The edges of the unfinished edge statements, which still wait for their attributes.
    waiting: Vec<Range<usize>>,
    /// The open subgraphs, each with the number of waiting ranges outside it.
    open: Vec<(SubgraphId, usize)>,
    /// The first attribute that no statement has taken yet.
    list_start: u32,
}

impl Recorder {
    pub(super) fn new(options: &ReadOptions) -> Self {
        let (statements, keys, ids, waiting, open) = Default::default();
        let (wants_all, most_bytes) = (wants_look(options), options.limits.held_bytes());
        Self { statements, keys, wants_all, most_bytes, ids, waiting, open, list_start: 0 }
    }

    fn push(&mut self, statement: Statement) -> Result<()> {
        try_push(&mut self.statements.list, statement)
    }

    fn take_list(&mut self) -> List {
        let end = self.statements.attributes.len();
        std::mem::replace(&mut self.list_start, end)..end
    }

    pub(super) fn attribute(&mut self, name: &[u8], value: &[u8], is_html: bool) -> Result<()> {
        if !self.wants_all && name != b"weight" {
            return Ok(());
        }
        self.statements.attributes.push(name, value, is_html, self.most_bytes)
    }

    pub(super) fn mention(&mut self, key: Key) -> Result<()> {
        if self.wants_all { try_push(&mut self.keys, key) } else { Ok(()) }
    }

    /// Adds a part of the port of the last mention.
    pub(super) fn port(&mut self, part: &[u8]) {
        if let Some(mention) = self.keys.len().checked_sub(1) {
            self.statements.ports.entry(mention).or_default().push(decoded(part).into());
        }
    }

    pub(super) fn defaults(&mut self, target: Target) -> Result<()> {
        let list = self.take_list();
        self.push(Statement::Defaults(target, list))
    }

    pub(super) fn open(&mut self, scope: Scope, name: Option<&[u8]>) -> Result<()> {
        let parent = self.open.last().map(|outer| outer.0);
        let subgraph = || Subgraph { name: name.map(|name| decoded(name).into()), parent };
        let id =
            *self.ids.entry(scope).or_insert_with(|| self.statements.subgraphs.push(subgraph()));
        self.open.push((id, self.waiting.len()));
        self.push(Statement::Open(id))
    }

    pub(super) fn close(&mut self) -> Result<()> {
        self.open.pop().map_or(Ok(()), |(id, _)| self.push(Statement::Close(id)))
    }

    /// Notes that the mentions from `first` on are one side of an edge statement.
    pub(super) fn ends(&mut self, first: usize) -> Result<()> {
        if self.wants_all { self.push(Statement::Ends(first..self.keys.len())) } else { Ok(()) }
    }

    /// Notes the edges from each tail to each head. A side that is a list of nodes has the place of
    /// its first mention.
    pub(super) fn edges(
        &mut self,
        edges: Range<usize>,
        head_count: usize,
        firsts: [Option<usize>; 2],
    ) -> Result<()> {
        let Statements { ports, edge_mentions, .. } = &mut self.statements;
        for (count, edge) in edges.clone().enumerate().take_while(|_| !ports.is_empty()) {
            let offsets = [count / head_count, count % head_count];
            let mention =
                |end: usize| Some(firsts[end]? + offsets[end]).filter(|it| ports.contains_key(it));
            let mentions = [0, 1].map(mention);
            edge_mentions.extend((mentions != [None; 2]).then_some((edge, mentions)));
        }
        try_push(&mut self.waiting, edges)
    }

    /// Ends a statement after its attributes. A node statement has the place of its first mention.
    pub(super) fn end_statement(&mut self, first_node: Option<usize>) -> Result<()> {
        let list = self.take_list();
        if let Some(first) = first_node {
            return self.push(Statement::Nodes(first..self.keys.len(), list));
        }
        let outer_count = self.open.last().map_or(0, |inner| inner.1);
        if let Some(Statement::Ends(mentions)) = self.statements.list.last()
            && self.waiting.len() == outer_count
        {
            // `{} -> a` makes no edge, but it makes the node.
            return self.push(Statement::Nodes(mentions.clone(), 0..0));
        }
        for edges in self.waiting.drain(outer_count..) {
            try_push(&mut self.statements.list, Statement::Edges(edges, list.clone()))?;
        }
        Ok(())
    }
}

/// A node, an edge or a subgraph, as a statement names it.
pub(super) enum Subject {
    /// With the subgraph in which the statement stands.
    Node(VertexId, Option<SubgraphId>),
    /// With its place among the listed edges.
    Edge(usize),
    /// A subgraph at its closing brace, or else the graph at its end.
    Graph(Option<SubgraphId>),
}

impl Statements {
    /// The bytes of all attributes, if each node and each edge had a statement of its own.
    pub(super) fn repeated_bytes(&self) -> usize {
        let bytes = self.list.iter().map(|statement| match statement {
            Statement::Nodes(subjects, list) | Statement::Edges(subjects, list) => {
                subjects.len().saturating_mul(self.attributes.bytes(list))
            }
            _ => 0,
        });
        bytes.fold(0, usize::saturating_add)
    }

    /// Shows each subject to `visit`, with the defaults in scope and the attributes stated for it.
    pub(super) fn replay(
        &self,
        mut visit: impl FnMut(Subject, &Settings, &Settings) -> Result<()>,
    ) -> Result<()> {
        /// For each target, the defaults in scope, and those among them that the subgraph sets.
        #[derive(Clone, Copy)]
        struct Frame {
            id: Option<SubgraphId>,
            in_scope: [Settings; 3],
            own: [Settings; 3],
        }
        const NONE: [Settings; 3] = [Settings::NONE; 3];
        let [graph, node, edge] = [Target::Graph, Target::Node, Target::Edge].map(|it| it as usize);
        let mut frame = Frame { id: None, in_scope: NONE, own: NONE };
        // A named subgraph that is opened again still has the defaults that it set before.
        let (mut outer_frames, mut closed) = (Vec::new(), HashMap::new());
        // The links of a chain share one list, which is read once.
        let mut chain = (0..0, Settings::NONE);
        for statement in &self.list {
            let mut visit_nodes = |mentions: &Range<usize>, stated| {
                self.mentions[mentions.clone()].iter().try_for_each(|&vertex| {
                    visit(Subject::Node(vertex, frame.id), &frame.in_scope[node], &stated)
                })
            };
            match statement {
                Statement::Nodes(mentions, list) => {
                    visit_nodes(mentions, self.attributes.settings(list))?
                }
                Statement::Ends(mentions) => visit_nodes(mentions, Settings::NONE)?,
                Statement::Edges(edges, list) => {
                    if *list != chain.0 {
                        chain = (list.clone(), self.attributes.settings(list));
                    }
                    let stated = chain.1;
                    edges.clone().try_for_each(|at| {
                        visit(Subject::Edge(at), &frame.in_scope[edge], &stated)
                    })?;
                }
                Statement::Defaults(target, list) => {
                    let stated = self.attributes.settings(list);
                    frame.in_scope[*target as usize].overwrite(&stated);
                    frame.own[*target as usize].overwrite(&stated);
                }
                Statement::Open(id) => {
                    outer_frames.push(frame);
                    (frame.id, frame.own) = (Some(*id), closed.remove(id).unwrap_or(NONE));
                    frame
                        .in_scope
                        .iter_mut()
                        .zip(&frame.own)
                        .for_each(|(all, own)| all.overwrite(own));
                }
                Statement::Close(id) => {
                    visit(Subject::Graph(frame.id), &frame.in_scope[graph], &frame.own[graph])?;
                    closed.extend(self.subgraphs[*id].name.is_some().then_some((*id, frame.own)));
                    frame = outer_frames.pop().unwrap_or(frame);
                }
            }
        }
        visit(Subject::Graph(None), &frame.in_scope[graph], &frame.own[graph])
    }
}
