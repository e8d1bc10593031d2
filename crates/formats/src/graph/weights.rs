//! The weights of edges, for callers who ask for them.

use crate::options::{ReadOptions, Weights};
use crate::source::error::{Result, excerpt, malformed};
use crate::source::growth::try_push;

/// The value of a number, which may have a decimal comma.
pub(crate) fn decimal(text: &[u8]) -> Option<f64> {
    let text = str::from_utf8(text).ok()?;
    text.parse().or_else(|_| text.replacen(',', ".", 1).parse()).ok().filter(|x: &f64| !x.is_nan())
}

/// The weight that a text spells. An empty text spells none.
pub(crate) fn weight(text: &[u8]) -> Result<Option<f64>> {
    let parse = |text| decimal(text).ok_or_else(|| malformed!("{} is no weight", excerpt(text)));
    Some(text.trim_ascii()).filter(|text| !text.is_empty()).map(parse).transpose()
}

/// Collects a weight for each edge, or none for any.
pub(crate) struct WeightList {
    pub(crate) is_wanted: bool,
    /// The weight that the format gives to an edge without one. It is used only if some edge has a
    /// weight, so that a file without any still counts as unweighted.
    pub(crate) default: Option<f64>,
    pub(crate) values: Vec<f64>,
    edge_count: usize,
}

impl WeightList {
    pub(crate) fn new(options: &ReadOptions) -> Self {
        let is_wanted = options.weights != Weights::Dropped;
        Self { is_wanted, default: None, values: Vec::new(), edge_count: 0 }
    }

    /// Gives this weight, or none, to the new ones among so many edges.
    #[inline]
    pub(crate) fn fill(&mut self, edge_count: usize, text: Option<&[u8]>) -> Result<()> {
        if !self.is_wanted || edge_count == self.edge_count {
            return Ok(());
        }
        self.fill_with(edge_count, text.map_or(Ok(None), weight)?)
    }

    pub(crate) fn fill_with(&mut self, edge_count: usize, weight: Option<f64>) -> Result<()> {
        let before = std::mem::replace(&mut self.edge_count, edge_count);
        if !self.is_wanted || (weight.is_none() && self.values.is_empty()) {
            return Ok(());
        }
        for edge in self.values.len()..edge_count {
            let value = weight.filter(|_| edge >= before).or(self.default);
            let value = value.ok_or_else(|| match weight {
                None => malformed!("this edge has no weight, and those before it have one"),
                Some(_) => malformed!("this edge has a weight, and those before it have none"),
            })?;
            try_push(&mut self.values, value)?;
        }
        Ok(())
    }
}
