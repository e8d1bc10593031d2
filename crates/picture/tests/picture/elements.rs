//! Reading a picture back with an XML parser. The tests of orthohedra-export link to this file.

use orthohedra_picture::Picture;

pub(crate) fn svg(picture: &Picture) -> String {
    let mut bytes = Vec::new();
    picture.write_svg(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// An SVG element, with the paint of its group.
#[derive(Debug)]
pub(crate) struct Element {
    attributes: Vec<(String, String)>,
    text: String,
}

impl Element {
    pub(crate) fn get(&self, name: &str) -> &str {
        self.attributes.iter().find(|pair| pair.0 == name).map_or("", |pair| &pair.1)
    }

    pub(crate) fn numbers<const N: usize>(&self, names: [&str; N]) -> [f64; N] {
        names.map(|name| self.get(name).parse().unwrap())
    }

    /// The points of each piece of a path.
    pub(crate) fn pieces(&self) -> Vec<Vec<[f64; 2]>> {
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

pub(crate) fn elements(picture: &Picture, tag: &str) -> Vec<Element> {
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

pub(crate) fn texts(picture: &Picture) -> Vec<String> {
    elements(picture, "text").into_iter().map(|element| element.text).collect()
}

/// The pieces of all paths that have this value for an attribute.
pub(crate) fn pieces(picture: &Picture, name: &str, value: impl ToString) -> Vec<Vec<[f64; 2]>> {
    let paths = elements(picture, "path");
    paths
        .iter()
        .filter(|path| path.get(name) == value.to_string())
        .flat_map(Element::pieces)
        .collect()
}
