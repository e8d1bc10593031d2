//! DOT with positions. Graphviz counts places in points and sizes in inches, and its y runs up.

use super::figure::{BoxFigure, OUTLINE, fill};
use crate::number::Number;
use crate::toolkit::canvas::Place;
use std::io::{self, BufWriter, Write};

const POINTS_PER_INCH: f64 = 72.0;

impl BoxFigure<'_> {
    /// Writes DOT with the places of all nodes and edges, which `neato -n2` draws as they are.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_dot(&self, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        let (keyword, link) = if self.is_directed() { ("digraph", "->") } else { ("graph", "--") };
        let point = |[x, y]: Place| format!("{},{}", Number(x), Number(-y));
        let names = self.ids();
        writeln!(out, "{keyword} {{")?;
        writeln!(
            out,
            "  node [shape=box, fixedsize=true, style=filled, color=\"{OUTLINE}\", fillcolor=\"{}\", \
             fontname=\"DejaVu Sans\"];\n  edge [arrowsize=0.7];",
            fill()
        )?;
        for (vertex, frame) in self.boxes.iter() {
            let (lines, size) =
                frame.fit(self.labels.get(vertex.index()).map_or("", String::as_str));
            let lines =
                Vec::from_iter(lines.iter().map(|line| escaped(line).replace('&', "&amp;")));
            let [width, height] = frame.size.map(|side| side / POINTS_PER_INCH);
            writeln!(
                out,
                "  \"{}\" [label=\"{}\", fontsize={}, pos=\"{}\", width={width:.5}, height={height:.5}];",
                escaped(&names[vertex]),
                lines.join("\\n"),
                Number(size),
                point(frame.center),
            )?;
        }
        for (edge, ends) in self.graph.edges() {
            let [tail, head] = ends.map(|end| escaped(&names[end]));
            let tips = self.arrowheads(edge).into_iter().zip(["s", "e"]);
            let tips =
                tips.filter_map(|(arrowhead, end)| Some(format!("{end},{}", point(arrowhead?[0]))));
            // A straight leg is a Bézier curve whose control points are its ends.
            let shaft = self.shaft(edge);
            let legs = shaft.windows(2).flat_map(|leg| [leg[0], leg[1], leg[1]]);
            let spline = Vec::from_iter(tips.chain([shaft[0]].into_iter().chain(legs).map(point)));
            let direction = match self.heads[edge] {
                [false, false] => "none",
                [false, true] => "forward",
                [true, false] => "back",
                [true, true] => "both",
            };
            writeln!(
                out,
                "  \"{tail}\" {link} \"{head}\" [dir={direction}, pos=\"{}\"];",
                spline.join(" ")
            )?;
        }
        writeln!(out, "}}")?;
        out.flush()
    }
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
