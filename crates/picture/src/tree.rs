//! A rooted tree or forest whose nodes have a letter and a caption.

use crate::toolkit::canvas::{Canvas, LEADING, Paint};
use crate::toolkit::text;
use crate::{Axis, Color, Picture, PictureError};
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Id, Lists, Table};
use std::fmt::Display;

const LETTER_SIZE: f64 = 17.0;
const CAPTION_SIZE: f64 = 11.0;
/// The width at which a caption wraps, in units of its font size.
const CAPTION_ROOM: f64 = 13.0;
const PADDING: f64 = 7.0;
const SIBLING_GAP: f64 = 14.0;
const LEVEL_GAP: f64 = 34.0;

define_id! {
    /// A node, counted in the order in which it was pushed.
    struct NodeId;
}

/// A picture of a forest with its roots on top. The letters S, P and R each have a colour.
///
/// # Examples
///
/// ```
/// use orthohedra_picture::TreeFigure;
///
/// let mut tree = TreeFigure::new();
/// let bond = tree.push(None, 'P', "a, b");
/// tree.push(Some(bond), 'S', "a, b, c");
/// tree.push(Some(bond), 'S', "a, b, d");
/// tree.draw()?.write_svg(std::io::sink())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TreeFigure {
    nodes: Table<NodeId, Node>,
    is_plain: bool,
}

#[derive(Clone, Debug)]
struct Node {
    parent: Option<usize>,
    letter: String,
    caption: String,
    picture: Option<Picture>,
}

impl Node {
    fn lines(&self) -> Vec<&str> {
        text::wrap(&self.caption, CAPTION_ROOM)
    }

    fn size(&self) -> [f64; 2] {
        let lines = self.lines();
        let width = (text::block_width(&lines) * CAPTION_SIZE)
            .max(text::width(&self.letter).max(LEADING) * LETTER_SIZE);
        let height = LEADING * (LETTER_SIZE + lines.len() as f64 * CAPTION_SIZE);
        let [wide, high] = self.picture.as_ref().map_or([0.0; 2], Picture::size);
        [(width + 2.0 * PADDING).max(wide), height + high + 2.0 * PADDING]
    }

    fn color(&self) -> Color {
        let kind = ["S", "R", "P"].iter().position(|&letter| letter == self.letter);
        kind.map_or(Color::GRAY, |kind| Color::of_axis(Axis::ALL[kind]))
    }
}

impl TreeFigure {
    /// A figure with no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a node and returns its number, counted from 0. Its parent may be added later.
    pub fn push(
        &mut self,
        parent: Option<usize>,
        letter: impl Display,
        caption: impl Display,
    ) -> usize {
        let (letter, caption) = (text::printable(letter), text::printable(caption));
        self.nodes.push(Node { parent, letter, caption, picture: None }).index()
    }

    /// Adds a node that shows a picture below its letter, as [`push`](Self::push) does.
    pub fn push_picture(
        &mut self,
        parent: Option<usize>,
        letter: impl Display,
        picture: Picture,
    ) -> usize {
        let node = self.push(parent, letter, "");
        self.nodes[NodeId::from_index(node)].picture = Some(picture);
        node
    }

    /// Gives all nodes one colour, for a tree whose letters are just labels.
    #[must_use]
    pub fn plain(self) -> Self {
        Self { is_plain: true, ..self }
    }

    /// Draws each parent above the middle of its children. O(n) time and space.
    ///
    /// # Errors
    ///
    /// If a parent does not exist, or parents form a cycle.
    pub fn draw(&self) -> Result<Picture, PictureError> {
        let forest = Forest::new(&self.nodes)?;
        let sizes: Table<NodeId, _> = self.nodes.values().iter().map(Node::size).collect();
        let (middles, tops) = (forest.middles(&sizes), forest.tops(&sizes));

        let mut canvas = Canvas::new();
        for &parent in &forest.order {
            for &child in &forest.children[parent] {
                let (foot, rail) = (tops[parent] + sizes[parent][1], tops[child] - LEVEL_GAP / 2.0);
                let (from, to) = (middles[parent], middles[child]);
                let elbow = [[from, foot], [from, rail], [to, rail], [to, tops[child]]];
                canvas.line(Paint::line(Color::INK, 1.3), elbow);
            }
        }
        for (id, node) in self.nodes.iter() {
            let (x, top, size) = (middles[id], tops[id], sizes[id]);
            let color = if self.is_plain { Color::of_axis(Axis::Y) } else { node.color() };
            let paint = Paint::fill(color.pale()).outlined(color, 1.3);
            canvas.rounded_box(paint, [x, top + size[1] / 2.0], size);
            canvas.paragraph(Color::INK, [x, top + PADDING], LETTER_SIZE, &[&node.letter]);
            let below = top + PADDING + LEADING * LETTER_SIZE;
            canvas.paragraph(Color::INK, [x, below], CAPTION_SIZE, &node.lines());
            if let Some(picture) = &node.picture {
                canvas.inset(picture, [x, below + picture.size()[1] / 2.0], 1.0);
            }
        }
        Ok(canvas.finish())
    }
}

struct Forest {
    roots: Vec<NodeId>,
    children: Lists<NodeId, NodeId>,
    /// Breadth first.
    order: Vec<NodeId>,
}

impl Forest {
    fn new(nodes: &Table<NodeId, Node>) -> Result<Self, PictureError> {
        let links = nodes.iter().filter_map(|(id, node)| {
            Some((NodeId::from_index(node.parent.filter(|&parent| parent < nodes.len())?), id))
        });
        let children = Lists::grouped(nodes.len(), links);
        let roots: Vec<_> = nodes.ids().filter(|&id| nodes[id].parent.is_none()).collect();
        let mut order = roots.clone();
        let mut reached = Table::filled(nodes.len(), false);
        for visit in 0..nodes.len() {
            let Some(&node) = order.get(visit) else { break };
            reached[node] = true;
            order.extend(&children[node]);
        }
        match nodes.ids().find(|&id| !reached[id]) {
            Some(lost) => Err(PictureError::NoRoot(lost.index())),
            None => Ok(Self { roots, children, order }),
        }
    }

    /// Each subtree gets a strip of its own.
    fn middles(&self, sizes: &Table<NodeId, [f64; 2]>) -> Table<NodeId, f64> {
        // How far each subtree reaches to the left and right of its root.
        let mut reaches = Table::<NodeId, _>::filled(sizes.len(), [0.0; 2]);
        let mut middles = Table::filled(sizes.len(), 0.0);
        let mut line_up = |row: &[NodeId], reaches: &Table<NodeId, [f64; 2]>| {
            let (Some(&first), Some(&last)) = (row.first(), row.last()) else { return [0.0; 2] };
            let mut end = -SIBLING_GAP;
            for &node in row {
                middles[node] = end + SIBLING_GAP + reaches[node][0];
                end = middles[node] + reaches[node][1];
            }
            let middle = (middles[first] + middles[last]) / 2.0;
            row.iter().for_each(|&node| middles[node] -= middle);
            [middle, end - middle]
        };
        for &node in self.order.iter().rev() {
            let below = line_up(&self.children[node], &reaches);
            reaches[node] = below.map(|reach| reach.max(sizes[node][0] / 2.0));
        }
        line_up(&self.roots, &reaches);
        for &parent in &self.order {
            self.children[parent].iter().for_each(|&child| middles[child] += middles[parent]);
        }
        middles
    }

    fn tops(&self, sizes: &Table<NodeId, [f64; 2]>) -> Table<NodeId, f64> {
        let mut tops = Table::filled(sizes.len(), 0.0);
        for &parent in &self.order {
            let below = tops[parent] + sizes[parent][1] + LEVEL_GAP;
            self.children[parent].iter().for_each(|&child| tops[child] = below);
        }
        tops
    }
}
