//! DIMACS: `c` comments, `p edge n m`, then `e u v` for each edge. Ids count from 1, or from 0.

use super::draft::Draft;
use super::fields::{self, Delimiter};
use crate::edges::oriented;
use crate::error::{Result, excerpt, malformed};
use crate::output::Output;
use crate::scanner::{Scanner, is_blank, is_line_end};
use crate::{LabeledGraph, Labels, Limits, Warning, WriteError};
use orthohedra_graph::VertexId;

/// One line of a file.
pub(crate) enum Line {
    Ignored,
    Problem { vertex_count: Option<u64>, edge_count: Option<u64> },
    Edge([u64; 2]),
}

impl Line {
    pub(crate) fn parse(text: &[u8]) -> Option<Self> {
        let mut words = fields::split(text, Delimiter::Blanks);
        let Some(first) = words.next() else { return Some(Self::Ignored) };
        Some(match *first {
            [b'e' | b'a'] => Self::Edge([number(&words.next()?)?, number(&words.next()?)?]),
            // The PACE challenges leave out the `e`.
            [b'0'..=b'9', ..] => Self::Edge([number(&first)?, number(&words.next()?)?]),
            [b'p'] => {
                let mut counts =
                    words.skip_while(|word| number(word).is_none()).map(|word| number(&word));
                Self::Problem {
                    vertex_count: counts.next().flatten(),
                    edge_count: counts.next().flatten(),
                }
            }
            [b'c' | b'#' | b'%', ..] | [b'n' | b'v' | b'd' | b'x'] => Self::Ignored,
            _ => return None,
        })
    }
}

#[inline]
fn number(word: &[u8]) -> Option<u64> {
    let digit = |byte: &u8| byte.is_ascii_digit().then(|| u64::from(byte - b'0'));
    let first = digit(word.first()?)?;
    word[1..].iter().try_fold(first, |number, byte| {
        Some(number.saturating_mul(10).saturating_add(digit(byte)?))
    })
}

/// A second `p` line starts the next graph.
pub(super) fn read(scanner: &mut Scanner) -> Result<Option<Draft>> {
    let limits = scanner.limits;
    let mut ids = Ids::default();
    let (mut ends, mut stated_edge_count, mut has_problem) = (Vec::new(), None, false);
    while scanner.skip_while(is_blank)?.is_some() {
        let len = scanner.span(0, |byte| !is_line_end(byte))?;
        let text = &scanner.rest()[..len];
        match Line::parse(text) {
            None => return Err(malformed!("{} is not a `c`, `p` or `e` line", excerpt(text))),
            Some(Line::Ignored) => {}
            Some(Line::Problem { .. }) if has_problem => break,
            Some(Line::Problem { vertex_count, edge_count }) => {
                ids.stated_count =
                    vertex_count.map(|count| limits.check_vertices(count)).transpose()?;
                limits.check_edges(edge_count.unwrap_or(0).try_into().unwrap_or(usize::MAX))?;
                ids.check()?;
                (stated_edge_count, has_problem) = (edge_count, true);
            }
            Some(Line::Edge([u, v])) => {
                limits.push_edge(&mut ends, [ids.note(u, &limits)?, ids.note(v, &limits)?])?;
                scanner.note_progress();
            }
        }
        scanner.advance(len);
    }
    if !has_problem && ends.is_empty() {
        return Ok(None);
    }
    let first = u32::from(!ids.has_zero);
    ends.as_flattened_mut().iter_mut().for_each(|id| *id = VertexId::new(id.get() - first));
    let vertex_count =
        limits.check_vertices(ids.stated_count.map_or(ids.needed_count(), |count| count as u64))?;
    let mut draft = Draft::new(ends, Labels::counted_from(first, vertex_count));
    draft.stated_edge_count = stated_edge_count;
    draft.warnings.extend(stated_edge_count.is_none().then_some(Warning::IncompleteProblemLine));
    Ok(Some(draft))
}

/// The range of the ids so far. They count from 0 if 0 is among them.
#[derive(Default)]
struct Ids {
    stated_count: Option<usize>,
    highest: u64,
    has_zero: bool,
}

impl Ids {
    #[inline]
    fn note(&mut self, id: u64, limits: &Limits) -> Result<VertexId> {
        self.highest = self.highest.max(id);
        self.has_zero |= id == 0;
        self.check()?;
        limits.check_vertices(id).map(|id| VertexId::new(id as u32))
    }

    fn needed_count(&self) -> u64 {
        self.highest.saturating_add(self.has_zero.into())
    }

    #[inline]
    fn check(&self) -> Result<()> {
        match self.stated_count {
            Some(stated) if self.needed_count() > stated as u64 => Err(malformed!(
                "the ids run from {} to {}, but the `p` line states {stated} vertices",
                u8::from(!self.has_zero),
                self.highest
            )),
            _ => Ok(()),
        }
    }
}

pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let graph = graph.graph();
    out.text("p edge ")
        .number(graph.vertex_count())
        .byte(b' ')
        .number(graph.edge_count())
        .byte(b'\n');
    for [low, high] in oriented(graph) {
        out.text("e ").number(low.get() + 1).byte(b' ').number(high.get() + 1).byte(b'\n');
    }
    Ok(())
}
