//! Pictures, read back with an XML parser, a JSON parser and a PNG decoder.

mod graphs;
mod labels;
#[cfg(feature = "png")]
mod png;
mod sheets;
mod solids;
mod trees;

use orthohedra_export::mesh::{ReadOptions, read_mesh};
use orthohedra_export::picture::Picture;
use orthohedra_geometry::Polyhedron;

fn read(off: &str) -> Polyhedron {
    read_mesh(off.as_bytes(), &ReadOptions::default()).unwrap().polyhedron().clone()
}

fn cube() -> Polyhedron {
    read(
        "OFF\n8 6 12\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n\
         4 0 4 6 2\n4 1 3 7 5\n4 0 1 5 4\n4 2 6 7 3\n4 0 2 3 1\n4 4 5 7 6\n",
    )
}

/// A corner polyhedron for the graph of the truncated octahedron.
fn corner() -> Polyhedron {
    read(include_str!("corner.off"))
}

/// A polyhedron whose graph has 2-edge cuts, and which hides parts of its own front.
fn simple() -> Polyhedron {
    read(include_str!("simple.off"))
}

fn svg(picture: &Picture) -> String {
    let mut bytes = Vec::new();
    picture.write_svg(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// An SVG element, with the paint of its group.
#[derive(Debug)]
struct Element {
    attributes: Vec<(String, String)>,
    text: String,
}

impl Element {
    fn get(&self, name: &str) -> &str {
        self.attributes.iter().find(|pair| pair.0 == name).map_or("", |pair| &pair.1)
    }

    fn numbers<const N: usize>(&self, names: [&str; N]) -> [f64; N] {
        names.map(|name| self.get(name).parse().unwrap())
    }

    /// The points of each piece of a path.
    fn pieces(&self) -> Vec<Vec<[f64; 2]>> {
        let point = |pair: &str| {
            let (x, y) = pair.trim_end_matches('Z').split_once(' ').unwrap();
            [x, y].map(|number| number.parse().unwrap())
        };
        self.get("d")
            .split('M')
            .skip(1)
            .map(|piece| piece.split('L').map(point).collect())
            .collect()
    }
}

fn elements(picture: &Picture, tag: &str) -> Vec<Element> {
    let svg = svg(picture);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let element = |node: roxmltree::Node| {
        let attributes = node.ancestors().flat_map(|node| node.attributes());
        Element {
            attributes: attributes.map(|pair| (pair.name().into(), pair.value().into())).collect(),
            text: node.text().unwrap_or_default().into(),
        }
    };
    document.descendants().filter(|node| node.has_tag_name(tag)).map(element).collect()
}

fn texts(picture: &Picture) -> Vec<String> {
    elements(picture, "text").into_iter().map(|element| element.text).collect()
}

/// The pieces of all paths that have this value for an attribute.
fn pieces(picture: &Picture, name: &str, value: impl ToString) -> Vec<Vec<[f64; 2]>> {
    let paths = elements(picture, "path");
    paths
        .iter()
        .filter(|path| path.get(name) == value.to_string())
        .flat_map(Element::pieces)
        .collect()
}
