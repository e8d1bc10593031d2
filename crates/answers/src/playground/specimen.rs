//! The graph at hand, and the ways to get another from it.

use super::blocks::Blocks;
use crate::error::{Error, Result};
use crate::subject::{Subject, embedding};
use crate::{Host, LabeledGraph, Labels};
use orthohedra::{Rotation, Skeleton};
use orthohedra_generate::{Edit, Family};
use std::collections::HashSet;

/// The most vertices that a [`Specimen`] may have. A larger solid is too slow to turn in a page.
pub const MOST_VERTICES: usize = 200_000;

/// A labelled graph that has a plane embedding if it is planar. Edits keep that embedding.
#[derive(Clone, Debug)]
pub struct Specimen(pub(super) LabeledGraph);

impl Specimen {
    /// Embeds a graph, unless it has an embedding. It fails above [`MOST_VERTICES`].
    pub fn new(input: LabeledGraph, host: &mut dyn Host) -> Result<Self> {
        admit(input.graph().vertex_count())?;
        let labels = input.labels().clone();
        match embedding(&input, host) {
            Ok(embedding) => Self::plane(embedding.into_rotation(), labels),
            Err(_) => {
                let bare = LabeledGraph::new(input.graph().clone());
                bare.with_labels(labels).map(Self).map_err(Error::unsound)
            }
        }
    }

    /// A graph of a family. It fails above [`MOST_VERTICES`].
    pub fn generate(family: Family, vertices: usize, seed: u64) -> Result<Self> {
        admit(vertices)?;
        let sample = family.generate(vertices, seed).map_err(Error::misuse)?;
        let unembedded = || LabeledGraph::new(sample.graph().clone());
        Ok(Self(sample.rotation().cloned().map_or_else(unembedded, LabeledGraph::from_rotation)))
    }

    fn plane(rotation: Rotation, labels: Labels) -> Result<Self> {
        LabeledGraph::from_rotation(rotation).with_labels(labels).map(Self).map_err(Error::unsound)
    }

    fn rotation(&self) -> Result<&Rotation> {
        self.0.rotation().ok_or_else(|| Error::misuse("the graph is not planar"))
    }

    /// The graph.
    pub fn graph(&self) -> &LabeledGraph {
        &self.0
    }

    /// The dual. A graph that is not planar or not connected stays as it is, and is refused later.
    pub fn dual(self, host: &mut dyn Host) -> Result<Self> {
        let (subject, _) = Subject::new(self.0, true, host);
        let dual = LabeledGraph::new(subject.graph().clone()).with_labels(subject.labels().clone());
        Self::new(dual.map_err(Error::unsound)?, host)
    }

    /// The graph after an edit. Its new vertices are labelled with numbers that are not in use. It
    /// fails if the graph is not simple, cubic and planar, or if the edit does not fit it.
    pub fn edited(&self, edit: Edit) -> Result<Self> {
        let rotation = edit.apply(self.rotation()?).map_err(Error::misuse)?;
        let count = rotation.graph().vertex_count();
        admit(count)?;
        let old = Vec::from_iter(self.0.labels().iter().map(|label| label.to_string()));
        let taken = HashSet::<_>::from_iter(&old);
        let numbers = (old.len()..).map(|number| number.to_string());
        let labels = old.iter().cloned().chain(numbers.filter(|label| !taken.contains(label)));
        Self::plane(rotation, Labels::with_repeats(labels.take(count)))
    }

    /// One of the 4-connected blocks from which the polyhedron is glued, as a graph of its own. Its
    /// vertex 0 is its root. It fails if the graph has no polyhedron, or no block of this number.
    pub fn block(&self, number: usize) -> Result<Self> {
        let skeleton = Skeleton::from_rotation(self.rotation()?).map_err(Error::misuse)?;
        let (rotation, labels) = Blocks::new(&skeleton).graph(number, self.0.labels())?;
        Self::plane(rotation, labels)
    }
}

fn admit(vertices: usize) -> Result {
    if vertices <= MOST_VERTICES {
        return Ok(());
    }
    let limit = format!("the page takes at most {MOST_VERTICES}, and the program takes more");
    Err(Error::misuse(format!("the graph has {vertices} vertices; {limit}")))
}
