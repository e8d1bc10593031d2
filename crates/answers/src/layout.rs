//! A drawing of any graph with boxes and axis-parallel edges.

mod content;
mod losses;
mod output;
mod problem;
mod ruler;

pub use content::Content;
pub use orthohedra_formats::diagram::{Arrowhead, Diagram, Direction, Edge, Node, Stroke, Style};

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::Object;
use crate::text::{Name, counted, indented};
use crate::{Advice, Answer, Heading, Host, LabeledGraph, Message, To, VertexId};
use orthohedra_formats::diagram::{DotDocument, ElkDocument};
use orthohedra_formats::{Format, Label};
use orthohedra_layout::{
    DiagramLayout, LayoutError, Options as Search, Progress, Rect, check_diagram,
    layout_diagram_with,
};
use orthohedra_picture::Picture;
use orthohedra_picture::toolkit::text::width;
use problem::Problem;
use ruler::{Ruler, ruler, text_size};

/// The least width and height of a container, so that an empty one can be seen.
const LEAST_CONTAINER_SIDE: u32 = 24;

/// How to draw. `None` stands for the default of [`orthohedra_layout::Options`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The least width and height of every box. By default each box fits its text, and has at least
    /// the size that the diagram states.
    pub size: Option<[u32; 2]>,
    /// The least distance between two boxes.
    pub gap: Option<u32>,
    /// How hard to search for fewer crossings and bends.
    pub effort: Option<u64>,
    /// Another seed gives another drawing.
    pub seed: u64,
    /// The most crossings that a drawing may have.
    pub max_crossings: Option<usize>,
    /// The format in which the drawing will be written, if that is known. It decides which losses are
    /// reported, and DOT that is written back as DOT gets the room that Graphviz needs.
    pub to: Option<To>,
}

impl Options {
    fn gap(&self) -> u32 {
        self.gap.unwrap_or(Search::DEFAULT_GAP)
    }

    fn problem(&self, content: &Content, ruler: &dyn Ruler) -> Result<Problem> {
        Problem::new(content, ruler, |node, is_container| match content.sizes.get(&node) {
            Some(&size) => size,
            None if is_container => {
                content.node(node).size.map(|side| side.unwrap_or(LEAST_CONTAINER_SIDE))
            }
            None => self.size.unwrap_or_else(|| ruler.box_size(content, node)),
        })
    }
}

/// Lays out one graph in ELK JSON, and returns that JSON with the drawing written into it.
///
/// The result is that of [`Drawing::new`] and [`Answer::write`], but this function links no other
/// format into a program.
pub fn elk(json: &str, options: &Options, host: &mut dyn Host) -> Result<String> {
    let content = Content::new(&ElkDocument::parse(json).map_err(Error::misuse)?)?;
    let problem = options.problem(&content, elk_document(&content)?)?;
    let drawing = Drawing::solve(content, problem, options, host)?;
    drawing.write_into(elk_document(&drawing.content)?)
}

fn elk_document(content: &Content) -> Result<&ElkDocument> {
    ElkDocument::of(&content.diagram).ok_or_else(|| Error::misuse("the input is not ELK JSON"))
}

/// A box for each node, a route for each visible edge, and a place for each label and title.
pub struct Drawing {
    content: Content,
    problem: Problem,
    layout: DiagramLayout,
    /// The least distance between two boxes, which the checker needs.
    gap: u32,
}

impl Drawing {
    /// Lays a graph out. It fails if the graph is too large or needs too many crossings, or if its
    /// containers are nested in a circle or more than 64 deep.
    pub fn new(content: Content, options: &Options, host: &mut dyn Host) -> Result<Self> {
        let problem = options.problem(&content, ruler(&content.diagram, options.to))?;
        Self::solve(content, problem, options, host)
    }

    fn solve(
        content: Content,
        problem: Problem,
        options: &Options,
        host: &mut dyn Host,
    ) -> Result<Self> {
        let gap = options.gap();
        let search = Search::new().gap(gap).seed(options.seed);
        let search = options.effort.into_iter().fold(search, Search::effort);
        let search = options.max_crossings.into_iter().fold(search, Search::max_crossings);
        let watch = |progress: Progress| host.proceed(format_args!("{}", progress.phase));
        let layout = layout_diagram_with(&problem.diagram, search, watch);
        let layout = layout.map_err(|error| refusal(error, &content))?;
        losses::report(&content.diagram, options.to, host);
        Ok(Self { content, problem, layout, gap })
    }

    /// An answer that was found earlier, with its [`minimums`](Self::minimums). Only
    /// [`Answer::verify`] checks it. It fails if the diagram names a node that does not exist.
    pub fn from_parts(
        content: Content,
        layout: DiagramLayout,
        sizes: &[[u32; 2]],
        gap: u32,
    ) -> Result<Self> {
        let size = |node: VertexId, _| sizes.get(node.index()).copied().unwrap_or_default();
        let problem = Problem::new(&content, ruler(&content.diagram, None), size)?;
        Ok(Self { content, problem, layout, gap })
    }

    /// An answer that was found earlier with these options. Only [`Answer::verify`] checks it.
    /// It fails if the diagram names a node that does not exist.
    pub fn from_layout(content: Content, options: &Options, layout: DiagramLayout) -> Result<Self> {
        let problem = options.problem(&content, ruler(&content.diagram, options.to))?;
        Ok(Self { content, problem, layout, gap: options.gap() })
    }

    /// The boxes of the vertices and then of the other containers, and the routes of the visible edges.
    pub fn layout(&self) -> &DiagramLayout {
        &self.layout
    }

    /// The least size that was asked for each box, and the least distance between two boxes.
    pub fn minimums(&self) -> (Vec<[u32; 2]>, u32) {
        (self.content.nodes().map(|node| self.problem.diagram.size(node)).collect(), self.gap)
    }

    /// The drawing as ELK JSON: the input with the drawing written into it, or else a new document.
    fn elk(&self) -> Result<String> {
        let Content { graph, labels, diagram, .. } = &self.content;
        if let Some(document) = ElkDocument::of(diagram) {
            return self.write_into(document);
        }
        let graph =
            LabeledGraph::new(graph.clone()).with_labels(labels.clone()).map_err(Error::misuse)?;
        self.write_into(&ElkDocument::new(&graph, diagram).map_err(Error::misuse)?)
    }

    fn write_into(&self, document: &ElkDocument) -> Result<String> {
        document.write(&self.placement(), &text_size).map_err(Error::unsound)
    }

    fn summary(&self) -> String {
        let crossings = counted(self.layout.crossing_count(), "crossing", "crossings");
        format!("{crossings} and {}", counted(self.layout.bend_count(), "bend", "bends"))
    }
}

/// Words an error of the layout library with the input's own names.
fn refusal(error: LayoutError, content: &Content) -> Error {
    let name = |node| Name(Label::Text(&content.name(node))).to_string();
    match error {
        LayoutError::TooDense { .. } => {
            Error::Misuse(Message::advising(error, Advice::AllowCrossings))
        }
        LayoutError::NestingCycle(node) => Error::misuse(format_args!(
            "the containers are nested in a circle: {} lies inside itself",
            name(node)
        )),
        LayoutError::NestingTooDeep(node) => Error::misuse(format_args!(
            "the containers around {} are nested past the limit of {} levels",
            name(node),
            orthohedra_layout::Diagram::MAX_DEPTH
        )),
        _ => Error::misuse(error),
    }
}

impl Answer for Drawing {
    fn verify(&self, _: &mut dyn Host) -> Result {
        check_diagram(&self.problem.diagram, &self.layout, self.gap).map_err(Error::unsound)
    }

    fn put_json(&self, out: &mut Object) {
        self.put_members(out);
    }

    fn text(&self) -> String {
        let line = |(label, Rect { x, y, width, height }): (_, &Rect)| {
            format!("{}: {width} x {height} at ({x}, {y})", Name(label))
        };
        let lines = indented(self.content.labels.iter().zip(self.layout.boxes()).map(line));
        let [width, height] = self.layout.size();
        format!("{}, in {width} x {height}{lines}", self.summary())
    }

    fn picture(&self, _: Option<u32>, _: &mut dyn Host) -> Result<(Picture, String)> {
        Ok((self.figure()?.draw(), self.summary()))
    }

    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        let text = match (to, DotDocument::of(&self.content.diagram)) {
            (To::Dot, Some(document)) => {
                document.write(&self.placement(), &width).map_err(Error::unsound)?
            }
            (To::Graphs(Format::Elk), _) => self.elk()?,
            (To::Dot, None) => return self.figure()?.write_dot(out).map_err(Error::misuse),
            (To::Graphs(Format::GraphMl), _) => {
                return self.figure()?.write_graphml(out).map_err(Error::misuse);
            }
            _ => return write_common(self, to, heading, host, out),
        };
        out.extend_from_slice(text.as_bytes());
        Ok(())
    }
}
