//! The elements in which yEd and GEXF give the look of a node or an edge.

use super::attributes::optional;
use crate::formats::colors;
use crate::graph::diagram::{Edge, Names, Node, Stroke, points};
use quick_xml::events::BytesStart;

pub(super) enum Part<'a> {
    Node(&'a mut Node),
    Edge(&'a mut Edge),
}

/// Changes a node or an edge as an element inside it says, and notes what has no place there.
pub(super) fn apply(element: &BytesStart, part: Part, dropped: &mut Names) {
    let name = element.local_name().into_inner();
    let text = |name| optional(element, name).ok().flatten();
    let number = |name| text(name)?.trim().parse::<f64>().ok();
    let says = |name, value: &str| text(name).is_some_and(|text| text == value);
    let differs = |name, usual: &[&str]| text(name).is_some_and(|text| !usual.contains(&&*text));
    let is_clear = || says("hasColor", "false") || says("transparent", "true");
    let color = || if is_clear() { Some(colors::WHITE) } else { colors::parse(&text("color")?) };
    let viz_color = || {
        let channels = || Some([number("r")?, number("g")?, number("b")?].map(|it| it as u8));
        let color = text("hex").and_then(|hex| colors::parse(&hex)).or_else(channels)?;
        Some(colors::on_white(color, number("a").unwrap_or(1.0)))
    };
    let mut note = |is_lost: bool, name: &str| _ = is_lost.then(|| dropped.add(name));
    let (style, is_edge) = match (name, part) {
        ("Geometry" | "RectD", Part::Node(node)) => {
            node.size = [["width", "Width"], ["height", "Height"]]
                .map(|names| points(names.into_iter().find_map(number)?));
            return;
        }
        ("size", Part::Node(node)) => {
            // Gephi takes it for the radius of a disc.
            node.size = [number("value").and_then(|radius| points(2.0 * radius)); 2];
            return;
        }
        ("Arrows", Part::Edge(edge)) => {
            for (end, name) in ["source", "target"].into_iter().enumerate() {
                note(!edge.set_head(end, text(name).as_deref().unwrap_or("none")), "Arrows");
            }
            return;
        }
        (_, Part::Node(node)) => (&mut node.style, false),
        (_, Part::Edge(edge)) => (&mut edge.style, true),
    };
    match name {
        "Fill" => {
            style.fill = color();
            note(text("color2").is_some(), "color2");
        }
        "BorderStyle" | "LineStyle" => {
            (style.line, style.is_invisible) = (color(), is_edge && is_clear());
            style.stroke = Stroke::named(&text("type").unwrap_or_default());
            note(number("width").is_some_and(|width| width != 1.0), "line widths");
        }
        "NodeLabel" | "EdgeLabel" => {
            style.text = style.text.or_else(|| colors::parse(&text("textColor")?));
            note(
                differs("fontSize", &["12"])
                    || differs("fontFamily", &["Dialog"])
                    || differs("fontStyle", &["plain"]),
                "fonts",
            );
        }
        "Shape" => note(differs("type", &["rectangle"]), "Shape"),
        "color" if is_edge => style.line = viz_color(),
        "color" => style.fill = viz_color(),
        "shape" if is_edge => {
            style.stroke = Stroke::named(&text("value").unwrap_or_default());
            note(says("value", "double"), "shape");
        }
        "shape" => note(!says("value", "square"), "shape"),
        "thickness" | "parents" | "GenericNode" | "SVGNode" | "ImageNode" | "TableNode"
        | "DropShadow" | "Node.Style" | "Edge.Style" | "ShapeNodeStyle" | "PolylineEdgeStyle" => {
            note(true, name)
        }
        _ => {}
    }
}
