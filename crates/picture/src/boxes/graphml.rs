//! GraphML with positions, in the elements that yEd adds to it.

use super::figure::{BoxFigure, OUTLINE, fill};
use crate::number::Number;
use crate::toolkit::text::Escaped;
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
        for (vertex, frame) in self.boxes.iter() {
            let (lines, size) =
                frame.fit(self.labels.get(vertex.index()).map_or("", String::as_str));
            let [x, y] = [0, 1].map(|i| Number(frame.center[i] - frame.size[i] / 2.0));
            let [width, height] = frame.size.map(Number);
            writeln!(
                out,
                "    <node id=\"{}\"><data key=\"box\"><y:ShapeNode>\
                 <y:Geometry x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\
                 <y:Fill color=\"{}\"/><y:BorderStyle color=\"{OUTLINE}\"/>\
                 <y:NodeLabel modelName=\"internal\" modelPosition=\"c\" alignment=\"center\" \
                 fontSize=\"{}\">{}</y:NodeLabel><y:Shape type=\"rectangle\"/>\
                 </y:ShapeNode></data></node>",
                id(vertex),
                fill(),
                size.max(1.0) as u32,
                Escaped(&lines.join("\n")),
            )?;
        }
        for (edge, ends) in self.graph.edges() {
            let route = self.routes[edge];
            // A port is given from the centre of its box.
            let port = |end: usize, point: [u32; 2]| {
                [0, 1].map(|i| Number(f64::from(point[i]) - self.boxes[ends[end]].center[i]))
            };
            let ([sx, sy], [tx, ty]) = (port(0, route[0]), port(1, route[route.len() - 1]));
            let [source, target] = ends.map(id);
            write!(
                out,
                "    <edge source=\"{source}\" target=\"{target}\"><data key=\"route\"><y:PolyLineEdge>\
                 <y:Path sx=\"{sx}\" sy=\"{sy}\" tx=\"{tx}\" ty=\"{ty}\">"
            )?;
            for [x, y] in &route[1..route.len() - 1] {
                write!(out, "<y:Point x=\"{x}\" y=\"{y}\"/>")?;
            }
            let [source, target] =
                self.heads[edge].map(|has_head| if has_head { "delta" } else { "none" });
            writeln!(
                out,
                "</y:Path><y:Arrows source=\"{source}\" target=\"{target}\"/></y:PolyLineEdge></data></edge>"
            )?;
        }
        writeln!(out, "  </graph>\n</graphml>")?;
        out.flush()
    }
}
