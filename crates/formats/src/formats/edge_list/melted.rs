//! A matrix that pandas or R has melted into pairs, with a row for each entry.
//!
//! Its diagonal is a loop at every vertex. If it was a triangle, or had no diagonal, some of its rows
//! have no weight.

use crate::graph::builder::Builder;
use crate::graph::draft::Draft;
use crate::graph::symmetry::are_distances;
use crate::graph::warning::Warning;
use crate::options::ReadOptions;
use crate::source::error::{Place, Result, excerpt, malformed};
use crate::source::growth::try_push;
use hashbrown::HashSet;
use orthohedra_graph::VertexId;

/// The rows that have no weight. Until the end of the file, their edges weigh NaN.
#[derive(Default)]
pub(super) struct Gaps {
    lines: Vec<u64>,
    /// What the last of them has in the place of its weight, such as `NA`.
    pub(super) mark: Vec<u8>,
}

impl Gaps {
    /// Notes that the builder's last edge has no weight.
    pub(super) fn add(&mut self, line: u64, builder: &mut Builder) -> Result<()> {
        builder.weights.fill_with(builder.edges().len(), Some(f64::NAN))?;
        try_push(&mut self.lines, line)
    }
}

/// Removes the rows that stand for no pair, and refuses a pair that has no weight either way.
pub(super) fn settle(draft: &mut Draft, gaps: &Gaps, options: &ReadOptions) -> Result<()> {
    if draft.weights.is_empty() || (gaps.lines.len() == draft.ends.len() && gaps.mark.is_empty()) {
        draft.weights.clear();
        return Ok(());
    }
    let edges = || draft.ends.iter().copied().zip(draft.weights.iter().copied());
    let loops = || edges().filter(|([u, v], _)| u == v);
    let side = draft.labels.len();
    let has_diagonal = side > 2
        && loops().count() == side
        && HashSet::<_>::from_iter(loops().map(|([vertex, _], _)| vertex)).len() == side;
    if !has_diagonal && gaps.lines.is_empty() {
        return Ok(());
    }
    let weighed = edges().take_while(|_| !gaps.lines.is_empty()).filter(|edge| !edge.1.is_nan());
    let weighed = HashSet::<_>::from_iter(weighed.map(|(ends, _)| ends));
    let is_covered =
        |[u, v]: [VertexId; 2]| if u == v { has_diagonal } else { weighed.contains(&[v, u]) };
    let mut open = edges().filter(|edge| edge.1.is_nan()).zip(&gaps.lines);
    if let Some((_, &line)) = open.find(|((ends, _), _)| !is_covered(*ends)) {
        let error = match &gaps.mark[..] {
            [] => malformed!("this edge has no weight, and others have one"),
            mark => malformed!("{} is no weight", excerpt(mark)),
        };
        return Err(error.at(Place::Line(line)));
    }
    let has_loops = has_diagonal && loops().any(|edge| !edge.1.is_nan());
    let is_whole = draft.ends.len() as u64 >= side as u64 * (side as u64 + 1) / 2;
    let drops_loops = has_loops && is_whole && options.weights.is_symmetric();
    let pairs = edges().filter(|([u, v], weight)| u != v && !weight.is_nan()).map(|edge| edge.1);
    let has_distances = has_loops && are_distances(side, loops().map(|edge| edge.1), pairs);
    let is_removed = edges().map(|([u, v], weight)| weight.is_nan() || (drops_loops && u == v));
    draft.remove(is_removed.collect());
    draft
        .warnings
        .extend(has_loops.then_some(Warning::LoopAtEveryVertex { are_kept: !drops_loops }));
    if has_distances {
        draft.suspect_distances(options);
    }
    Ok(())
}
