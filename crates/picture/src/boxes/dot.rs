//! DOT with positions. Graphviz counts places in points and sizes in inches, and its y runs up.

use super::figure::{BoxFigure, OUTLINE, Step, box_fill};
use super::frame::Lettering;
use super::style::{Arrowhead, Stroke, Style, head_length};
use crate::number::Number;
use crate::toolkit::canvas::Place;
use orthohedra_graph::{EdgeId, Table, VertexId};
use std::io::{self, BufWriter, Write};

const POINTS_PER_INCH: f64 = 72.0;

impl BoxFigure<'_> {
    /// Writes DOT with the positions of all nodes, edges, labels and clusters, which `neato -n2`
    /// draws as they are.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_dot(&self, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        let (keyword, link) = if self.is_directed() { ("digraph", "->") } else { ("graph", "--") };
        let names: Table<VertexId, _> =
            self.ids().values().iter().map(|name| escaped(name)).collect();
        // Graphviz draws only the subgraphs whose names start with this word.
        let mut containers = self.boxes.ids().filter(|&vertex| self.is_container(vertex));
        let prefix =
            if containers.all(|it| names[it].starts_with("cluster")) { "" } else { "cluster_" };
        writeln!(
            out,
            "{keyword} {{\n  node [shape=box, fixedsize=true, style=filled, color=\"{OUTLINE}\", \
             fillcolor=\"{}\", fontname=\"DejaVu Sans\"];\n  edge [arrowsize=0.7];",
            box_fill()
        )?;
        if self.graph.all_ends().as_flattened().iter().any(|&end| self.is_container(end)) {
            writeln!(out, "  compound=true;")?;
        }
        // An edge cannot end at a cluster, so it names the last node that the cluster holds.
        let mut anchors: Table<VertexId, _> = self.boxes.ids().collect();
        let mut last_node = None;
        for step in self.steps() {
            match step {
                Step::Box(vertex) => {
                    writeln!(out, "  \"{}\" [{}];", names[vertex], self.node_attributes(vertex))?;
                    last_node = Some(vertex);
                }
                Step::Enter(cluster) => {
                    writeln!(out, "  subgraph \"{prefix}{}\" {{", names[cluster])?;
                    writeln!(out, "  graph [{}];", self.cluster_attributes(cluster))?;
                    last_node = None;
                }
                Step::Leave(cluster) => {
                    if last_node.is_none() {
                        let (name, at) = (&names[cluster], point(self.boxes[cluster].center));
                        writeln!(out, "  \"{name}\" [shape=point, style=invis, pos=\"{at}\"];")?;
                    }
                    anchors[cluster] = *last_node.get_or_insert(cluster);
                    writeln!(out, "  }}")?;
                }
            }
        }
        for (edge, ends) in self.graph.edges() {
            let [tail, head] = ends.map(|end| &names[anchors[end]]);
            write!(out, "  \"{tail}\" {link} \"{head}\" [{}", self.edge_attributes(edge))?;
            for (key, end) in ["ltail", "lhead"].into_iter().zip(ends) {
                if self.is_container(end) {
                    write!(out, ", {key}=\"{prefix}{}\"", names[end])?;
                }
            }
            writeln!(out, "];")?;
        }
        writeln!(out, "}}")?;
        out.flush()
    }

    fn node_attributes(&self, vertex: VertexId) -> String {
        let (frame, label) = (self.boxes[vertex], label(&self.lettering(vertex)));
        let [width, height] = frame.size.map(|side| side / POINTS_PER_INCH);
        let is_plain = self.vertex_style(vertex) == Style::default();
        let paint = if is_plain { String::new() } else { self.paint(vertex) };
        format!(
            "{label}, pos=\"{}\", width={width:.5}, height={height:.5}{paint}",
            point(frame.center)
        )
    }

    /// A cluster inherits from the one around it, so each states all its attributes.
    fn cluster_attributes(&self, cluster: VertexId) -> String {
        let (title, paint) = (self.lettering(cluster), self.paint(cluster));
        let [_, top_right, _, bottom_left] = self.boxes[cluster].corners().map(point);
        let (label, at) = (label(&title), point(title.frame.center));
        format!(
            "{label}, lp=\"{at}\", bb=\"{bottom_left},{top_right}\", fontname=\"DejaVu Sans\"{paint}"
        )
    }

    fn paint(&self, vertex: VertexId) -> String {
        let [fill, line, text] = self.colors(vertex);
        let style = style_name(self.vertex_style(vertex).stroke);
        format!(
            ", style=\"filled,{style}\", color=\"{line}\", fillcolor=\"{fill}\", fontcolor=\"{text}\""
        )
    }

    fn edge_attributes(&self, edge: EdgeId) -> String {
        let tips = self.placed_heads(edge).into_iter().zip(["s", "e"]);
        let tips = tips.filter_map(|(head, end)| Some(format!("{end},{}", point(head?.1[0]))));
        // A straight segment is a Bézier curve whose control points are its ends.
        let shaft = self.shaft(edge);
        let controls = shaft.windows(2).flat_map(|ends| [ends[0], ends[1], ends[1]]);
        let spline = Vec::from_iter(tips.chain([shaft[0]].into_iter().chain(controls).map(point)));
        let direction = match self.heads[edge] {
            [None, None] => "none",
            [None, _] => "forward",
            [_, None] => "back",
            _ => "both",
        };
        let mut all = vec![format!("dir={direction}, pos=\"{}\"", spline.join(" "))];
        for (key, head) in ["arrowtail", "arrowhead"].into_iter().zip(self.heads[edge]) {
            all.extend(
                head.filter(|&it| it != Arrowhead::Triangle)
                    .map(|it| format!("{key}={}", it.names()[0])),
            );
        }
        let is_long = |head: &Arrowhead| head_length(*head) > head_length(Arrowhead::Triangle);
        all.extend(self.heads[edge].iter().flatten().any(is_long).then(|| "arrowsize=1".into()));
        all.extend(self.edge_lettering(edge).map(|text| {
            format!(
                "{}, lp=\"{}\", fontname=\"DejaVu Sans\"",
                label(&text),
                point(text.frame.center)
            )
        }));
        let Style { line, text, stroke, .. } = self.edge_style(edge);
        all.extend(line.map(|color| format!("color=\"{color}\"")));
        all.extend(text.map(|color| format!("fontcolor=\"{color}\"")));
        all.extend((stroke != Stroke::Solid).then(|| format!("style={}", style_name(stroke))));
        all.join(", ")
    }
}

fn point([x, y]: Place) -> String {
    format!("{},{}", Number(x), Number(-y))
}

/// Graphviz reads entities in a label.
fn label(Lettering { lines, font_size, .. }: &Lettering) -> String {
    let lines = Vec::from_iter(lines.iter().map(|line| escaped(line).replace('&', "&amp;")));
    format!("label=\"{}\", fontsize={}", lines.join("\\n"), Number(*font_size))
}

fn style_name(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Solid => "solid",
        Stroke::Dashed => "dashed",
        Stroke::Dotted => "dotted",
        Stroke::Invisible => "invis",
    }
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
