//! GraphML with positions, in the elements that yEd adds to it.

use super::figure::{BoxFigure, Step};
use super::frame::{Frame, Lettering};
use super::style::{Stroke, Style};
use crate::number::Number;
use crate::toolkit::text::Escaped;
use crate::{Color, EdgeId, VertexId};
use std::io::{self, BufWriter, Write};

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns http://www.yworks.com/xml/schema/graphml/1.1/ygraphml.xsd">
  <key id="box" for="node" yfiles.type="nodegraphics"/>
  <key id="route" for="edge" yfiles.type="edgegraphics"/>"#;

impl BoxFigure<'_> {
    /// Writes GraphML with the places of all nodes and edges, in the elements of yEd.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_graphml(&self, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        let names = self.ids();
        let id = |vertex| Escaped(&names[vertex]).to_string().replace('"', "&quot;");
        let kind = if self.is_directed() { "directed" } else { "undirected" };
        writeln!(out, "{START}\n  <graph edgedefault=\"{kind}\">")?;
        for step in self.steps() {
            match step {
                Step::Box(vertex) => writeln!(
                    out,
                    "    <node id=\"{}\"><data key=\"box\"><y:ShapeNode>{}</y:ShapeNode></data></node>",
                    id(vertex),
                    self.node_elements(vertex, "c"),
                ),
                Step::Enter(group) => writeln!(
                    out,
                    "    <node id=\"{}\" yfiles.foldertype=\"group\"><data key=\"box\">\
                     <y:ProxyAutoBoundsNode><y:Realizers active=\"0\"><y:GroupNode>{}\
                     <y:State closed=\"false\"/></y:GroupNode></y:Realizers></y:ProxyAutoBoundsNode>\
                     </data><graph edgedefault=\"{kind}\">",
                    id(group),
                    self.node_elements(group, "t"),
                ),
                Step::Leave(_) => writeln!(out, "    </graph></node>"),
            }?;
        }
        for (edge, ends) in self.graph.edges() {
            let [source, target] = ends.map(id);
            write!(
                out,
                "    <edge source=\"{source}\" target=\"{target}\"><data key=\"route\"><y:PolyLineEdge>"
            )?;
            self.write_edge_elements(&mut out, edge)?;
            writeln!(out, "</y:PolyLineEdge></data></edge>")?;
        }
        writeln!(out, "  </graph>\n</graphml>")?;
        out.flush()
    }

    /// `position` is that of the label: `c` for the centre, or `t` for the top.
    fn node_elements(&self, vertex: VertexId, position: &str) -> String {
        let ([fill, line, text], style) = (self.colors(vertex), self.vertex_style(vertex));
        let paint = match style.stroke {
            Stroke::Invisible => {
                "<y:Fill hasColor=\"false\"/><y:BorderStyle hasColor=\"false\"/>".into()
            }
            stroke => format!(
                "<y:Fill color=\"{fill}\"/><y:BorderStyle color=\"{line}\"{}/>",
                pattern(stroke)
            ),
        };
        let style = Style { text: Some(text).filter(|&text| text != Color::INK), ..style };
        format!(
            "<y:Geometry {}/>{paint}<y:NodeLabel modelName=\"internal\" modelPosition=\"{position}\" \
             {}</y:NodeLabel><y:Shape type=\"rectangle\"/>",
            geometry(self.boxes[vertex], [0, 0]),
            label(self.lettering(vertex), style),
        )
    }

    fn write_edge_elements(&self, out: &mut impl Write, edge: EdgeId) -> io::Result<()> {
        let (route, ends, style) =
            (self.routes[edge], self.graph.ends(edge), self.edge_style(edge));
        // A port is given from the centre of its box.
        let port = |end: usize, point: [u32; 2]| {
            [0, 1].map(|i| Number(f64::from(point[i]) - self.boxes[ends[end]].center[i]))
        };
        let ([sx, sy], [tx, ty]) = (port(0, route[0]), port(1, route[route.len() - 1]));
        write!(out, "<y:Path sx=\"{sx}\" sy=\"{sy}\" tx=\"{tx}\" ty=\"{ty}\">")?;
        for [x, y] in &route[1..route.len() - 1] {
            write!(out, "<y:Point x=\"{x}\" y=\"{y}\"/>")?;
        }
        write!(out, "</y:Path>")?;
        match (style.stroke, style.line.unwrap_or(Color::INK)) {
            (Stroke::Solid, Color::INK) => {}
            (Stroke::Invisible, _) => write!(out, "<y:LineStyle hasColor=\"false\"/>")?,
            (stroke, color) => write!(out, "<y:LineStyle color=\"{color}\"{}/>", pattern(stroke))?,
        }
        let [source, target] = self.heads[edge].map(|head| head.map_or("none", |it| it.names()[1]));
        write!(out, "<y:Arrows source=\"{source}\" target=\"{target}\"/>")?;
        let Some(text) = self.edge_lettering(edge) else { return Ok(()) };
        // A label is given from the start of its edge.
        let (place, text) = (geometry(text.frame, route[0]), label(text, style));
        write!(
            out,
            "<y:EdgeLabel modelName=\"free\" modelPosition=\"anywhere\" {place} {text}</y:EdgeLabel>"
        )
    }
}

fn geometry(frame: Frame, origin: [u32; 2]) -> String {
    let [x, y] = [0, 1].map(|i| Number(frame.corners()[0][i] - f64::from(origin[i])));
    let [width, height] = frame.size.map(Number);
    format!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"")
}

fn pattern(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Dashed => " type=\"dashed\"",
        Stroke::Dotted => " type=\"dotted\"",
        Stroke::Solid | Stroke::Invisible => "",
    }
}

/// The last attributes of a label, the end of its start tag, and its text.
fn label(Lettering { lines, font_size, .. }: Lettering, style: Style) -> String {
    let mut text = lines.join("\n");
    // yEd renders such a label as HTML, so it must become HTML that shows the text as it is.
    if text.trim_start().get(..5).is_some_and(|start| start.eq_ignore_ascii_case("<html")) {
        text = format!("<html>{}", Escaped(&text)).replace('\n', "<br>");
    }
    let color = style.text.map(|color| format!(" textColor=\"{color}\"")).unwrap_or_default();
    let hidden = if style.stroke == Stroke::Invisible { " visible=\"false\"" } else { "" };
    let size = font_size.max(1.0) as u32;
    format!("alignment=\"center\" fontSize=\"{size}\"{color}{hidden}>{}", Escaped(&text))
}
