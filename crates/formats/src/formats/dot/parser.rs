//! Parses the statements of a graph, with a stack in place of recursion.

use super::statements::{Recorder, Target};
use super::subgraphs::{Members, Scope};
use super::tokens::{Token, Tokens};
use crate::graph::builder::{Builder, Key};
use crate::graph::declared::wants_look;
use crate::options::{ReadOptions, Weights};
use crate::source::error::{Cause, Result};
use crate::source::growth::try_push;
use hashbrown::HashSet;
use std::ops::Range;

/// Reads from after a graph's opening brace up to its closing one. The statements are recorded if
/// the options ask for anything that attributes give.
pub(super) fn parse(
    tokens: &mut Tokens,
    options: &ReadOptions,
) -> Result<(Builder, Option<Recorder>)> {
    let wants_attributes = wants_look(options) || options.weights != Weights::Dropped;
    let mut body = Body {
        tokens,
        builder: Builder::new(options),
        members: Members::new(options),
        mentions: Vec::new(),
        subgraphs: Vec::new(),
        tails: None,
        recorder: wants_attributes.then(|| Recorder::new(options)),
    };
    body.read()?;
    Ok((body.builder, body.recorder))
}

struct Body<'t, 'a, 'r> {
    tokens: &'t mut Tokens<'a, 'r>,
    builder: Builder,
    members: Members,
    /// The nodes named in the current top-level statement. Each side of an edge is a range.
    mentions: Vec<Key>,
    subgraphs: Vec<Subgraph>,
    /// The nodes before a link that waits for its other side.
    tails: Option<Side>,
    recorder: Option<Recorder>,
}

/// One side of an edge statement.
struct Side {
    mentions: Range<usize>,
    /// For a list of nodes, the place of its first one among the recorder's mentions. Otherwise the
    /// side is a subgraph, which has each node once however often it names it.
    first_node: Option<usize>,
}

struct Subgraph {
    first_mention: usize,
    outer_tails: Option<Side>,
    scope: Scope,
}

impl Body<'_, '_, '_> {
    fn read(&mut self) -> Result<()> {
        loop {
            let is_statement = self.tails.is_none();
            if is_statement && self.subgraphs.is_empty() {
                self.mentions.clear();
            }
            match self.tokens.next()? {
                Token::Name if is_statement && self.tokens.eat(b'=')? => {
                    self.read_value()?;
                    self.record(|recorder| recorder.defaults(Target::Graph))?;
                }
                Token::Name => self.read_nodes()?,
                Token::Sign(b'{') => self.open_subgraph(None)?,
                Token::Subgraph => self.read_subgraph_name()?,
                token if !is_statement => {
                    return Err(self.tokens.unexpected(token, "a node or a subgraph"));
                }
                Token::Sign(b';') => {}
                Token::Graph | Token::Defaults if self.tokens.peek()? == Some(b'[') => {
                    let target = match self.tokens.name[0].to_ascii_lowercase() {
                        b'n' => Target::Node,
                        b'e' => Target::Edge,
                        _ => Target::Graph,
                    };
                    self.read_attributes()?;
                    self.record(|recorder| recorder.defaults(target))?;
                }
                Token::Sign(b'}') => match self.subgraphs.pop() {
                    Some(subgraph) => self.close_subgraph(subgraph)?,
                    None => return Ok(()),
                },
                token => return Err(self.tokens.unexpected(token, "a statement")),
            }
        }
    }

    #[inline]
    fn record(&mut self, note: impl FnOnce(&mut Recorder) -> Result<()>) -> Result<()> {
        self.recorder.as_mut().map_or(Ok(()), note)
    }

    /// Reads `a:port, b`, from after the first name.
    fn read_nodes(&mut self) -> Result<()> {
        let start = self.mentions.len();
        let first_node = Some(self.recorder.as_ref().map_or(0, |recorder| recorder.keys.len()));
        loop {
            let key = self.builder.key(&self.tokens.name)?;
            self.builder.limits().check_edges(self.mentions.len() / 3)?;
            try_push(&mut self.mentions, key)?;
            self.record(|recorder| recorder.mention(key))?;
            self.tokens.scanner.note_progress();
            while self.tokens.eat(b':')? {
                self.tokens.expect_name()?;
                self.recorder.iter_mut().for_each(|recorder| recorder.port(&self.tokens.name));
            }
            if !self.tokens.eat(b',')? {
                break;
            }
            self.tokens.expect_name()?;
        }
        let has_edges = self.end_side(Side { mentions: start..self.mentions.len(), first_node })?;
        if !has_edges && self.tails.is_none() {
            self.declare(start..self.mentions.len())?;
        }
        Ok(())
    }

    fn declare(&mut self, mentions: Range<usize>) -> Result<()> {
        self.mentions[mentions].iter().try_for_each(|&key| self.builder.declare(key))
    }

    fn read_subgraph_name(&mut self) -> Result<()> {
        if self.tokens.eat(b'{')? {
            return self.open_subgraph(None);
        }
        self.tokens.expect_name()?;
        let name = self.tokens.name.clone();
        self.tokens.expect_brace()?;
        self.open_subgraph(Some(&name))
    }

    fn open_subgraph(&mut self, name: Option<&[u8]>) -> Result<()> {
        self.builder.limits().check_nesting(self.subgraphs.len() + 2)?;
        let scope = self.members.open(self.subgraphs.last().map(|outer| outer.scope), name)?;
        let (first_mention, outer_tails) = (self.mentions.len(), self.tails.take());
        self.subgraphs.push(Subgraph { first_mention, outer_tails, scope });
        self.record(|recorder| recorder.open(scope, name))
    }

    fn close_subgraph(
        &mut self,
        Subgraph { first_mention, outer_tails, scope }: Subgraph,
    ) -> Result<()> {
        self.tails = outer_tails;
        self.record(Recorder::close)?;
        let has_edges = self.tails.is_some() || self.tokens.peek()? == Some(b'-');
        self.members.close(scope, &mut self.mentions, first_mention, has_edges)?;
        self.end_side(Side { mentions: first_mention..self.mentions.len(), first_node: None })
            .map(drop)
    }

    /// Joins a side to the one before it, and sees whether a link follows. Tells if edges came.
    fn end_side(&mut self, mut side: Side) -> Result<bool> {
        if let Some(recorder) = &mut self.recorder
            && let Some(first) = side.first_node
            && (self.tails.is_some() || self.tokens.is_at_link()?)
        {
            recorder.ends(first)?;
        }
        let lone_nodes = side.first_node.filter(|_| self.tails.is_none());
        let has_edges = match self.tails.take() {
            Some(tails) if side.mentions.is_empty() && tails.first_node.is_some() => {
                self.declare(tails.mentions).map(|()| false)?
            }
            Some(tails) if !tails.mentions.is_empty() && !side.mentions.is_empty() => {
                self.join(tails, &mut side).map(|()| true)?
            }
            _ => false,
        };
        if self.tokens.eat_link()? {
            self.tails = Some(side);
        } else {
            self.read_attributes()?;
            self.record(|recorder| recorder.end_statement(lone_nodes))?;
        }
        Ok(has_edges)
    }

    fn join(&mut self, mut tails: Side, heads: &mut Side) -> Result<()> {
        self.keep_distinct(&mut tails)?;
        self.keep_distinct(heads)?;
        // Dropping the repeats keeps an enclosing subgraph from searching them again.
        self.mentions.copy_within(heads.mentions.clone(), tails.mentions.end);
        heads.mentions = tails.mentions.end..tails.mentions.end + heads.mentions.len();
        self.mentions.truncate(heads.mentions.end);
        let added = tails.mentions.len().saturating_mul(heads.mentions.len());
        self.builder.limits().check_edges(self.builder.edges().len().saturating_add(added))?;
        if let Some(recorder) = &mut self.recorder {
            let first = self.builder.edges().len();
            recorder.edges(
                first..first + added,
                heads.mentions.len(),
                [tails.first_node, heads.first_node],
            )?;
        }
        for &tail in &self.mentions[tails.mentions] {
            for &head in &self.mentions[heads.mentions.clone()] {
                self.builder.add_edge([tail, head])?;
            }
        }
        Ok(())
    }

    /// Shrinks a subgraph's range to its distinct nodes.
    fn keep_distinct(&mut self, side: &mut Side) -> Result<()> {
        if side.first_node.is_none() {
            let (mut seen, mut end) = (HashSet::new(), side.mentions.start);
            for index in side.mentions.clone() {
                seen.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
                self.mentions[end] = self.mentions[index];
                end += usize::from(seen.insert(self.mentions[end]));
            }
            side.mentions.end = end;
        }
        Ok(())
    }

    /// Passes any lists of attributes.
    #[inline]
    fn read_attributes(&mut self) -> Result<()> {
        while self.tokens.eat(b'[')? {
            loop {
                match self.tokens.next()? {
                    Token::Sign(b']') => break,
                    Token::Name if self.recorder.is_some() && self.tokens.eat(b'=')? => {
                        self.read_value()?
                    }
                    Token::Name | Token::Sign(b'=' | b',' | b';') => {}
                    token => return Err(self.tokens.unexpected(token, "an attribute or `]`")),
                }
            }
        }
        Ok(())
    }

    /// Reads the value of an attribute, from after its `=`.
    fn read_value(&mut self) -> Result<()> {
        let Some(recorder) = &mut self.recorder else { return self.tokens.expect_name() };
        let (name, is_html) = (self.tokens.name.clone(), self.tokens.peek()? == Some(b'<'));
        self.tokens.expect_name()?;
        recorder.attribute(&name, &self.tokens.name, is_html)
    }
}
