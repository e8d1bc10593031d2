//! The rules that say how much room a text needs.
//!
//! Each set of rules is a type of its own, so that a program links only those that it uses. The rules
//! for DOT include the table of HTML entities.

use super::Content;
use crate::{To, VertexId};
use orthohedra_formats::diagram::{Diagram, DotDocument, ElkDocument, Node};
use orthohedra_graph::EdgeId;
use orthohedra_picture::BoxFigure;
use orthohedra_picture::toolkit::text::width;

pub(super) trait Ruler {
    /// The least size of a box that is no container.
    fn box_size(&self, content: &Content, vertex: VertexId) -> [u32; 2];

    fn title_size(&self, content: &Content, container: VertexId) -> Option<[u32; 2]>;

    fn label_size(&self, content: &Content, edge: EdgeId) -> Option<[u32; 2]>;
}

/// The rules for a diagram that will be written in this format.
pub(super) fn ruler(diagram: &Diagram, to: Option<To>) -> &dyn Ruler {
    match (DotDocument::of(diagram), ElkDocument::of(diagram)) {
        (Some(document), _) if to == Some(To::Dot) => document,
        (_, Some(document)) => document,
        _ => &OwnPictures,
    }
}

pub(super) fn text_size(text: &str) -> [u32; 2] {
    BoxFigure::text_size(text)
}

/// A stated side counts unless `is_fitted` says so. It grows to `fitting` unless it is fixed.
fn stated_or_fitting(node: &Node, fitting: [u32; 2], is_fitted: [bool; 2]) -> [u32; 2] {
    [0, 1].map(|axis| match node.size[axis].filter(|_| !is_fitted[axis]) {
        Some(side) if node.has_fixed_size => side,
        stated => stated.unwrap_or(0).max(fitting[axis]),
    })
}

fn label(content: &Content, edge: EdgeId) -> Option<&str> {
    content.edge(edge).text.as_deref().filter(|text| !text.is_empty())
}

struct OwnPictures;

impl Ruler for OwnPictures {
    fn box_size(&self, content: &Content, vertex: VertexId) -> [u32; 2] {
        let dot = DotDocument::of(&content.diagram);
        let is_fitted = dot.map_or([false; 2], |document| document.fitted_sides(vertex, &width));
        let fitting = BoxFigure::fitting_size(content.shown(vertex));
        stated_or_fitting(content.node(vertex), fitting, is_fitted)
    }

    fn title_size(&self, content: &Content, container: VertexId) -> Option<[u32; 2]> {
        Some(content.shown(container)).filter(|it| !it.is_empty()).map(|it| text_size(&it))
    }

    fn label_size(&self, content: &Content, edge: EdgeId) -> Option<[u32; 2]> {
        label(content, edge).map(text_size)
    }
}

/// Graphviz will draw the output, in the shapes and fonts of the input.
impl Ruler for DotDocument {
    fn box_size(&self, _: &Content, vertex: VertexId) -> [u32; 2] {
        self.node_size(vertex, &width)
    }

    fn title_size(&self, _: &Content, container: VertexId) -> Option<[u32; 2]> {
        DotDocument::title_size(self, container, &width)
    }

    fn label_size(&self, content: &Content, edge: EdgeId) -> Option<[u32; 2]> {
        label(content, edge).and_then(|_| DotDocument::label_size(self, edge, &width))
    }
}

/// The input may state the sizes of its labels.
impl Ruler for ElkDocument {
    fn box_size(&self, content: &Content, vertex: VertexId) -> [u32; 2] {
        let text = BoxFigure::fitting_size(content.shown(vertex));
        let labels = Ruler::title_size(self, content, vertex).unwrap_or_default();
        let fitting = [0, 1].map(|axis| text[axis].max(labels[axis]));
        stated_or_fitting(content.node(vertex), fitting, [false; 2])
    }

    fn title_size(&self, _: &Content, container: VertexId) -> Option<[u32; 2]> {
        ElkDocument::title_size(self, container, &text_size)
    }

    fn label_size(&self, _: &Content, edge: EdgeId) -> Option<[u32; 2]> {
        ElkDocument::label_size(self, edge, &text_size)
    }
}
