//! The look of Pajek's vertices and lines, which follows their numbers as pairs of a key and a value.

use crate::formats::colors;
use crate::formats::entities::unescaped_text;
use crate::graph::diagram::{Edge, Names, Node, Stroke, points};
use crate::source::encoding::decoded;

/// The side of a box that `x_fact` and `y_fact` multiply.
const USUAL_SIDE: f64 = 24.0;

const SHAPES: &[&str] =
    &["ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"];

/// Pajek's other keys for the look. NetworkX adds attributes of any name, which are no look.
#[rustfmt::skip]
const DROPPED: &[&str] = &[
    "s_size", "phi", "r", "q", "bw", "la", "lr", "lphi", "fos", "font", "w", "s", "a", "ap", "lp",
    "h1", "h2", "a1", "a2", "k1", "k2",
];

/// The words of a line. One in quotes may have spaces.
fn fields(line: &str) -> impl Iterator<Item = &str> {
    line.split('"').zip([false, true].into_iter().cycle()).flat_map(|(part, is_quoted)| {
        let words = part.split_whitespace().take_while(move |_| !is_quoted);
        words.chain(is_quoted.then_some(part))
    })
}

/// Calls `set` with each key in lower case and its value. Numbers, time intervals and shapes that
/// stand alone are skipped. `set` tells whether it has taken the value.
fn visit_pairs<'a>(
    mut fields: impl Iterator<Item = &'a str>,
    dropped: &mut Names,
    mut set: impl FnMut(&str, &str) -> bool,
) {
    while let Some(key) = fields.next().map(str::to_ascii_lowercase) {
        if SHAPES.contains(&&*key) {
            (key != "box").then(|| dropped.add("shape"));
        } else if key.starts_with(|first: char| first.is_alphabetic())
            && let Some(value) = fields.next()
            && !set(&key, value)
        {
            dropped.add(&key);
        }
    }
}

/// Sets a colour, and tells whether its name is known.
fn set_color(color: &mut Option<[u8; 3]>, name: &str) -> bool {
    *color = colors::parse(name);
    color.is_some()
}

/// The node for a line such as `1 "a" 0.1 0.5 box ic Red`.
pub(super) fn node(line: &[u8], dropped: &mut Names) -> Node {
    let line = decoded(line);
    let mut fields = fields(&line).skip(1);
    let mut node = Node { text: fields.next().map(shown), ..Node::default() };
    visit_pairs(fields, dropped, |key, value| match key {
        "ic" | "color" => set_color(&mut node.style.fill, value),
        "bc" => set_color(&mut node.style.line, value),
        "lc" => set_color(&mut node.style.text, value),
        "x_fact" | "y_fact" => {
            let side = value.parse().ok().and_then(|factor: f64| points(factor * USUAL_SIDE));
            node.size[usize::from(key == "y_fact")] = side;
            true
        }
        _ => !DROPPED.contains(&key),
    });
    node
}

/// The edge for a line such as `1 2 0.5 l "a" c Red p Dots`.
pub(super) fn edge(line: &[u8], is_arc: bool, dropped: &mut Names) -> Edge {
    let (line, mut edge) = (decoded(line), Edge::plain(is_arc));
    // Pajek draws a line of negative value dotted.
    if fields(&line).skip_while(|it| it.ends_with(':')).take(3).any(|it| it.starts_with('-')) {
        edge.style.stroke = Stroke::Dotted;
    }
    visit_pairs(fields(&line), dropped, |key, value| {
        match key {
            "c" | "color" => return set_color(&mut edge.style.line, value),
            "lc" => return set_color(&mut edge.style.text, value),
            "l" | "label" => edge.add_text(&shown(value)),
            "p" => edge.style.stroke = Stroke::named(value),
            _ => return !DROPPED.contains(&key),
        }
        true
    });
    edge
}

/// Pajek breaks a label at `\n`.
fn shown(label: &str) -> String {
    unescaped_text(&label.replace("\\n", "\n"))
}
