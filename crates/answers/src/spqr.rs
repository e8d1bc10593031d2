//! The SPQR tree of each block of a graph.

mod skeletons;

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::{Object, Value, array, object};
use crate::names::Names;
use crate::text::{abridged, counted, indented};
use crate::{Answer, Heading, Host, LabeledGraph, To};
use orthohedra_picture::{Picture, TreeFigure};
use orthohedra_spqr::{Node, NodeKind, SkeletonEdge, SpqrForest, check_spqr_forest};
use std::io::{self, Write};

/// The most vertices that the caption of a node names.
const CAPTION_VERTICES: usize = 12;

/// The decomposition of each block into cycles (S), bonds (P) and 3-connected components (R).
pub struct Decomposition {
    input: LabeledGraph,
    forest: SpqrForest,
}

impl Decomposition {
    /// Decomposes any multigraph in linear time.
    #[cfg_attr(not(feature = "threads"), expect(unused_variables))]
    pub fn new(input: LabeledGraph, host: &mut dyn Host) -> Self {
        #[cfg(feature = "threads")]
        let forest = SpqrForest::with_threads(input.graph(), host.threads());
        #[cfg(not(feature = "threads"))]
        let forest = SpqrForest::new(input.graph());
        Self { input, forest }
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(input: LabeledGraph, forest: SpqrForest) -> Self {
        Self { input, forest }
    }

    /// The trees.
    pub fn forest(&self) -> &SpqrForest {
        &self.forest
    }

    fn verdict(&self) -> &'static str {
        match (self.forest.is_biconnected(), self.forest.is_triconnected()) {
            (_, true) => "triconnected",
            (true, _) => "biconnected",
            _ => "not biconnected",
        }
    }

    fn write_dot(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let names = Names::of(&self.input);
        // Graphviz reads escapes and entities in a label.
        let escaped =
            |text: String| text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
        writeln!(out, "graph spqr {{\n  node [shape=box, style=rounded];")?;
        for node in self.forest.nodes() {
            let (id, letter, caption) = (node.id(), node.kind(), escaped(caption(node, names)));
            writeln!(out, "  {id} [label=\"{letter}\\n{caption}\"];")?;
            for edge in node.edges() {
                if let Some(child) = edge.across().map(Node::id).filter(|&other| other < id) {
                    let pair = escaped(names.list(edge.ends()));
                    writeln!(out, "  {id} -- {child} [label=\"{pair}\"];")?;
                }
            }
        }
        writeln!(out, "}}")
    }
}

impl Answer for Decomposition {
    fn verify(&self, _: &mut dyn Host) -> Result {
        check_spqr_forest(self.input.graph(), &self.forest).map_err(Error::unsound)
    }

    fn put_json(&self, out: &mut Object) {
        out.put("biconnected", self.forest.is_biconnected());
        out.put("triconnected", self.forest.is_triconnected());
        out.put("labels", self.input.labels());
        out.put("nodes", array(self.forest.nodes().map(node_json)));
    }

    fn text(&self) -> String {
        let (forest, names) = (&self.forest, Names::of(&self.input));
        let count = |kind| forest.nodes().filter(|node| node.kind() == kind).count();
        let [s, p, r] = [NodeKind::Series, NodeKind::Parallel, NodeKind::Rigid].map(count);
        let blocks = counted(forest.blocks().count(), "block", "blocks");
        let edge = |edge: SkeletonEdge| match edge.across() {
            Some(twin) => format!("({}) to node {}", names.list(edge.ends()), twin.id()),
            None => format!("({})", names.list(edge.ends())),
        };
        let lines = indented(forest.nodes().map(|node| {
            format!(
                "node {}, {}: {}",
                node.id(),
                node.kind(),
                abridged(node.edges().map(edge), ", ")
            )
        }));
        format!("{}; {blocks}, with {s} S, {p} P and {r} R nodes{lines}", self.verdict())
    }

    fn picture(&self, _: Option<u32>, _: &mut dyn Host) -> Result<(Picture, String)> {
        let (mut figure, names) = (TreeFigure::new(), Names::of(&self.input));
        for node in self.forest.nodes() {
            let parent = node.parent().map(|parent| parent.id().index());
            match skeletons::picture(&self.forest, node, names) {
                Some(picture) => figure.push_picture(parent, node.kind(), picture),
                None => figure.push(parent, node.kind(), caption(node, names)),
            };
        }
        Ok((figure.draw().map_err(Error::misuse)?, self.verdict().into()))
    }

    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        match to {
            To::Dot => self.write_dot(out).map_err(Error::misuse),
            _ => write_common(self, to, heading, host, out),
        }
    }
}

fn caption(node: Node, names: Names) -> String {
    let mut vertices = Vec::from_iter(node.edges().flat_map(SkeletonEdge::ends));
    vertices.sort_unstable();
    vertices.dedup();
    match vertices.len() {
        ..=CAPTION_VERTICES => names.list(vertices),
        count => format!("{count} vertices"),
    }
}

fn node_json(node: Node) -> impl Value {
    let edges = node.edges().map(|edge| {
        object(move |out| {
            out.put("ends", edge.ends());
            match edge.across() {
                Some(twin) => out.put("twin", twin.id().get()),
                None => out.put("real", true),
            };
        })
    });
    object(move |out| _ = out.put("kind", node.kind().name()).put("edges", array(edges)))
}
