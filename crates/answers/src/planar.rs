//! A planar embedding, or a Kuratowski subdivision.

mod pictures;

use crate::error::{Error, Result};
use crate::json::{Object, array};
use crate::names::Names;
use crate::subject::embedding;
use crate::text::{counted, indented};
use crate::{Answer, Host, LabeledGraph};
use orthohedra_formats::Format;
use orthohedra_picture::Picture;
use orthohedra_planar::{Embedding, Kuratowski, check_embedding, check_kuratowski};

/// Whether a graph is planar, with the evidence.
pub struct Planarity {
    input: LabeledGraph,
    found: Result<Embedding, Kuratowski>,
    checks_pictures: bool,
}

impl Planarity {
    /// Tests a graph in linear time. If the input has a plane embedding, the answer keeps it.
    pub fn new(input: LabeledGraph, host: &mut dyn Host) -> Self {
        let found = embedding(&input, host);
        Self::from_parts(input, found)
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(input: LabeledGraph, found: Result<Embedding, Kuratowski>) -> Self {
        Self { input, found, checks_pictures: false }
    }

    /// Says whether [`Answer::picture`] runs the checker on the drawing that it computes.
    #[must_use]
    pub fn checking_pictures(self, checks_pictures: bool) -> Self {
        Self { checks_pictures, ..self }
    }

    /// The embedding, or the subdivision that rules one out.
    pub fn found(&self) -> Result<&Embedding, &Kuratowski> {
        self.found.as_ref()
    }

    /// Whether the graph is planar.
    pub fn is_planar(&self) -> bool {
        self.found.is_ok()
    }
}

/// The graph, with an embedding if the format needs one. It fails if the graph has none.
pub fn suited(graph: LabeledGraph, format: Format, host: &mut dyn Host) -> Result<LabeledGraph> {
    if !format.needs_rotation() || graph.rotation().is_some() {
        return Ok(graph);
    }
    let embedding = embedding(&graph, host).map_err(|witness| {
        let found = Names::of(&graph).subdivision(&witness);
        Error::misuse(format!("{format} needs a planar graph, and this has {found}"))
    })?;
    let embedded = LabeledGraph::from_rotation(embedding.into_rotation());
    embedded.with_labels(graph.labels().clone()).map_err(Error::unsound)
}

impl Answer for Planarity {
    fn verify(&self, _: &mut dyn Host) -> Result {
        match &self.found {
            Ok(embedding) => check_embedding(self.input.graph(), embedding).map_err(Error::unsound),
            Err(witness) => check_kuratowski(self.input.graph(), witness).map_err(Error::unsound),
        }
    }

    fn put_json(&self, out: &mut Object) {
        let names = Names::of(&self.input);
        out.put("planar", self.is_planar()).put("labels", names.labels);
        match &self.found {
            Ok(embedding) => {
                let around = |vertex| array(embedding.rotation().neighbors(vertex));
                out.put("rotation", array(names.graph.vertices().map(around)))
            }
            Err(witness) => out.put("witness", names.subdivision_json(witness)),
        };
    }

    fn text(&self) -> String {
        let names = Names::of(&self.input);
        match &self.found {
            Ok(embedding) => {
                let faces = counted(embedding.faces().count(), "face", "faces");
                let around = |v| names.list(embedding.rotation().neighbors(v));
                let line = |v| format!("{}: {}", names.vertex(v), around(v));
                let lines = indented(names.graph.vertices().map(line));
                format!("planar, with {faces}; the neighbours run clockwise{lines}")
            }
            Err(witness) => {
                let line = |path| format!("path {}", names.list(names.path(path)));
                let lines = indented(witness.paths().map(line));
                format!("not planar: it has {}{lines}", names.subdivision(witness))
            }
        }
    }

    fn picture(&self, cell: Option<u32>, host: &mut dyn Host) -> Result<(Picture, String)> {
        let Self { input, checks_pictures, .. } = self;
        Ok(match &self.found {
            Ok(embedding) => (
                pictures::of_embedding(input, embedding, *checks_pictures, cell, host)?,
                "planar".into(),
            ),
            Err(witness) => {
                (pictures::of_witness(witness, Names::of(input)), witness.kind().to_string())
            }
        })
    }
}
