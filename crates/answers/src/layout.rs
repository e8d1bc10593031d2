//! A drawing of any graph with boxes and axis-parallel edges.

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::{Object, array, object};
use crate::text::{Name, counted, indented};
use crate::{Advice, Answer, Graph, Heading, Host, LabeledGraph, Labels, Message, To, VertexId};
use orthohedra_formats::Format;
use orthohedra_graph::DartId;
use orthohedra_layout::{
    Layout, LayoutError, Progress, Rect, check_layout, check_size, layout_with,
};
use orthohedra_picture::{BoxFigure, Picture};
use std::collections::BTreeMap;

/// What to draw.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Content {
    /// The graph, which has an edge for each route.
    pub graph: Graph,
    /// The name of each vertex.
    pub labels: Labels,
    /// The darts that have an arrowhead.
    pub arrows: Vec<DartId>,
    /// The text of each box that does not show the name of its vertex.
    pub captions: BTreeMap<VertexId, String>,
    /// The least width and height of each box that has a size of its own.
    pub sizes: BTreeMap<VertexId, [u32; 2]>,
}

impl Content {
    /// What a file says to draw. An arc and its reverse, which are one edge of the input, each get
    /// an edge here. It fails at once if the graph is above the limits of [`check_size`].
    pub fn new(input: &LabeledGraph) -> Result<Self> {
        let (mut graph, mut arrows) = (input.graph().clone(), Vec::new());
        check_size(graph.vertex_count(), graph.edge_count()).map_err(Error::misuse)?;
        let caption = |vertex| Some((vertex, input.caption(vertex)?.to_owned()));
        let captions = graph.vertices().filter_map(caption).collect();
        if !input.arrows().is_empty() {
            let arcs = input.arrows().iter().map(|&dart| [graph.tail(dart), graph.head(dart)]);
            graph =
                Graph::from_ends(graph.vertex_count(), arcs.collect()).map_err(Error::misuse)?;
            arrows.extend(graph.edges().map(|(edge, _)| edge.forward()));
        }
        Ok(Self { graph, labels: input.labels().clone(), arrows, captions, sizes: BTreeMap::new() })
    }

    fn shown(&self, vertex: VertexId) -> String {
        self.captions.get(&vertex).cloned().unwrap_or_else(|| self.labels.get(vertex).to_string())
    }
}

/// How to draw. `None` stands for the default of [`orthohedra_layout::Options`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The least width and height of a box. By default each box fits its text.
    pub size: Option<[u32; 2]>,
    /// The least distance between two boxes.
    pub gap: Option<u32>,
    /// How hard to search for fewer crossings and bends.
    pub effort: Option<u64>,
    /// Another seed gives another drawing.
    pub seed: u64,
    /// The most crossings that a drawing may have.
    pub max_crossings: Option<usize>,
}

/// A box for each vertex and a route for each edge.
pub struct Drawing {
    content: Content,
    layout: Layout,
    /// The least size of each box, and the least distance between two, which the checker needs.
    sizes: Vec<[u32; 2]>,
    gap: u32,
}

impl Drawing {
    /// Lays a graph out. It fails if the graph is too large or needs too many crossings.
    pub fn new(content: Content, options: &Options, host: &mut dyn Host) -> Result<Self> {
        use orthohedra_layout::Options as Search;
        let size = |vertex| {
            let given = content.sizes.get(&vertex).copied().or(options.size);
            given.unwrap_or_else(|| BoxFigure::fitting_size(content.shown(vertex)))
        };
        let sizes = Vec::from_iter(content.graph.vertices().map(size));
        let gap = options.gap.unwrap_or(Search::DEFAULT_GAP);
        let search = Search::new().gap(gap).seed(options.seed);
        let search = options.effort.into_iter().fold(search, Search::effort);
        let search = options.max_crossings.into_iter().fold(search, Search::max_crossings);
        let watch = |progress: Progress| host.proceed(format_args!("{}", progress.phase));
        match layout_with(&content.graph, |vertex: VertexId| sizes[vertex.index()], search, watch) {
            Ok(layout) => Ok(Self { content, layout, sizes, gap }),
            Err(error @ LayoutError::TooDense { .. }) => {
                Err(Error::Misuse(Message::advising(error, Advice::AllowCrossings)))
            }
            Err(error) => Err(Error::misuse(error)),
        }
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(content: Content, layout: Layout, sizes: Vec<[u32; 2]>, gap: u32) -> Self {
        Self { content, layout, sizes, gap }
    }

    /// The boxes and the routes.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The least size that was asked for each box, and the least distance between two boxes.
    pub fn minimums(&self) -> (&[[u32; 2]], u32) {
        (&self.sizes, self.gap)
    }

    fn boxes(&self) -> impl Iterator<Item = [u32; 4]> {
        self.layout.boxes().iter().map(|rect| [rect.x, rect.y, rect.width, rect.height])
    }

    fn figure(&self) -> Result<BoxFigure<'_>> {
        let Content { graph, labels, arrows, .. } = &self.content;
        let figure = BoxFigure::new(graph, self.boxes(), self.layout.routes());
        let shown = graph.vertices().map(|vertex| self.content.shown(vertex));
        let figure = figure.map_err(Error::unsound)?.labels(shown).names(labels.iter());
        Ok(figure.arrows(arrows.iter().copied()))
    }

    fn summary(&self) -> String {
        let crossings = counted(self.layout.crossing_count(), "crossing", "crossings");
        format!("{crossings} and {}", counted(self.layout.bend_count(), "bend", "bends"))
    }
}

impl Answer for Drawing {
    fn verify(&self, _: &mut dyn Host) -> Result {
        let size = |vertex: VertexId| self.sizes.get(vertex.index()).copied().unwrap_or_default();
        check_layout(&self.content.graph, &self.layout, size, self.gap).map_err(Error::unsound)
    }

    fn put_json(&self, out: &mut Object) {
        let Self { content, layout, .. } = self;
        let routes = content.graph.all_ends().iter().zip(layout.routes());
        let routes = routes.map(|(&ends, points)| {
            object(move |out| _ = out.put("ends", ends).put("points", points))
        });
        out.put("labels", &content.labels).put("boxes", array(self.boxes()));
        out.put("routes", array(routes));
        out.put("crossings", layout.crossing_count()).put("bends", layout.bend_count());
        if !content.arrows.is_empty() {
            let arrow = |dart: &DartId| [dart.edge().get(), u32::from(dart.is_forward())];
            out.put("arrows", array(content.arrows.iter().map(arrow)));
        }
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
        match to {
            To::Dot => self.figure()?.write_dot(out).map_err(Error::misuse),
            To::Graphs(Format::GraphMl) => self.figure()?.write_graphml(out).map_err(Error::misuse),
            _ => write_common(self, to, heading, host, out),
        }
    }
}
