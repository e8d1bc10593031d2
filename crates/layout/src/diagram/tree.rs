//! The sketch of a tree with a direction, which needs neither placement nor routing.
//!
//! The children of a node form two *fans*: those that its edges point to lie ahead of it, and those
//! that point to it lie behind it. Each subtree has a strip of its own along the direction, and lies
//! wholly on one side of its parent. So no edges cross, and each points in the direction. The children
//! of a fan keep the order of their edges.

use super::compact::Alignment;
use super::figure::Sketch;
use super::geometry::{Area, Heading, Point, add, point_on, spanned};
use super::part::Part;
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Lists, Table, VertexId};

/// The distance between two ports of a side in the sketch. Compaction spreads them.
const PORT_PITCH: i64 = 2;

/// The index of the fan that lies ahead of its node. The other one has index 0.
const AHEAD: usize = 1;

/// A part without containers that is a tree, apart from its loops and parallel edges.
pub(super) struct Tree<'a> {
    part: &'a Part,
    /// The nodes in breadth-first order from the root.
    order: Vec<VertexId>,
    parents: Table<VertexId, Option<VertexId>>,
    /// The edges between each node and its parent.
    stems: Lists<VertexId, EdgeId>,
}

/// The measures of a subtree. In its points, x runs across the direction and y along it.
#[derive(Clone, Copy, Default)]
struct Subtree {
    /// Half of the size of its root.
    radius: Point,
    /// The rectangle around it, as seen from the middle of its root.
    reach: Area,
    /// The middle of its root, as seen from that of the parent.
    offset: Point,
}

impl<'a> Tree<'a> {
    /// Returns `None` if the part has containers or is no tree.
    pub(super) fn of(part: &'a Part) -> Option<Self> {
        if part.has_containers() {
            return None;
        }
        let tree = Self::rooted(part, VertexId::default())?;
        // The best root has as many edges as possible pointing away from it, or towards it.
        let mut outward = Table::filled(part.nodes.len(), 0);
        let mut total = 0;
        for &node in &tree.order {
            let Some(parent) = tree.parents[node] else { continue };
            outward[node] = outward[parent] - 2 * tree.lead(node);
            total += tree.lead(node);
        }
        let agreement = |node: VertexId| {
            let balance = total + outward[node];
            2 * balance.abs() + i64::from(balance > 0)
        };
        Self::rooted(part, part.nodes.ids().rev().max_by_key(|&node| agreement(node))?)
    }

    fn rooted(part: &'a Part, root: VertexId) -> Option<Self> {
        let count = part.nodes.len();
        let links = part.links.iter().filter(|(_, link)| !link.is_loop());
        let darts = links.flat_map(|(edge, link)| {
            [0, 1].map(|end| (link.ends[end], (edge, link.ends[1 - end])))
        });
        let incident = Lists::grouped(count, darts);
        let (mut order, mut parents) = (alloc::vec![root], Table::filled(count, None));
        let (mut stems, mut scanned) = (Vec::new(), 0);
        while let Some(&node) = order.get(scanned) {
            let parent = parents[node];
            for &(edge, child) in incident[node].iter().filter(|dart| Some(dart.1) != parent) {
                match parents[child].replace(node) {
                    None if child != root => order.push(child),
                    Some(earlier) if earlier == node => {}
                    _ => return None,
                }
                stems.push((child, edge));
            }
            scanned += 1;
        }
        Some(Self { part, order, parents, stems: Lists::grouped(count, stems.into_iter()) })
    }

    /// 1 if most edges between a node and its parent point to the node, −1 if most point to the parent,
    /// and otherwise 0.
    fn lead(&self, node: VertexId) -> i64 {
        let links = self.stems[node].iter().map(|&edge| &self.part.links[edge]);
        let arcs = links.filter(|link| link.direction.is_some());
        arcs.map(|link| if link.ends[1] == node { 1 } else { -1 }).sum::<i64>().signum()
    }

    /// Whether all edges point away from the root, or all towards it.
    pub(super) fn is_hierarchy(&self) -> bool {
        [-1, 1].iter().any(|&against| self.order.iter().all(|&node| self.lead(node) != against))
    }

    /// The fan of its parent in which each node lies. An edge without a direction continues that of
    /// the parent.
    fn fan_indices(&self) -> Table<VertexId, usize> {
        let total: i64 = self.order.iter().map(|&node| self.lead(node)).sum();
        let mut indices = Table::filled(self.order.len(), usize::from(total >= 0));
        for &node in &self.order {
            let Some(parent) = self.parents[node] else { continue };
            let lead = self.lead(node);
            indices[node] = if lead == 0 { indices[parent] } else { usize::from(lead > 0) };
        }
        indices
    }

    pub(super) fn sketch(&self, direction: Heading) -> (Sketch, Alignment) {
        let (count, fan_indices) = (self.order.len(), self.fan_indices());
        let fans = [0, 1].map(|index| {
            let members = self.order.iter().filter(|&&node| fan_indices[node] == index);
            Lists::grouped(count, members.filter_map(|&node| Some((self.parents[node]?, node))))
        });
        let mut drawing = Drawing {
            tree: self,
            axis: direction.axis(),
            subtrees: Table::filled(count, Subtree::default()),
            routes: Table::filled(self.part.links.len(), Vec::new()),
        };
        let mut alignment = Alignment::strict();
        for &node in self.order.iter().rev() {
            drawing.add_box(node, [&fans[0][node], &fans[1][node]]);
            for (index, fans) in fans.iter().enumerate() {
                let mut fan = fans[node].to_vec();
                if self.parents[node].is_some() && index != fan_indices[node] {
                    // The edges to the parent pass through the middle of this fan.
                    fan.insert(fan.len() / 2, node);
                } else if let Some(last) = fan.len().checked_sub(1) {
                    let between = [fan[last / 2], fan[fan.len() / 2]];
                    alignment.centre(1 - direction.axis(), node, between);
                }
                drawing.add_fan(node, &fan, if index == AHEAD { 1 } else { -1 });
            }
        }

        let to_plane = |[x, y]: Point| point_on(direction.axis(), direction.sign() * y, x);
        let (mut middles, mut depths) = (Table::filled(count, [0; 2]), Table::filled(count, 0));
        let Drawing { subtrees, mut routes, .. } = drawing;
        let is_hierarchy = self.is_hierarchy();
        for pair in self.order.windows(2) {
            let (before, node) = (pair[0], pair[1]);
            let Some(parent) = self.parents[node] else { continue };
            middles[node] = add(middles[parent], subtrees[node].offset);
            depths[node] = depths[parent] + 1;
            if is_hierarchy && depths[before] == depths[node] {
                alignment.join(direction.axis(), [before, node]);
            }
            for &edge in &self.stems[node] {
                routes[edge].iter_mut().for_each(|at| *at = to_plane(add(middles[parent], *at)));
                if self.part.links[edge].ends[0] == node {
                    routes[edge].reverse();
                }
            }
        }
        let area = |(node, &middle): (VertexId, &Point)| {
            let corner = |sign: i64| to_plane(add(middle, subtrees[node].radius.map(|r| sign * r)));
            spanned(corner(-1), corner(1))
        };
        (Sketch { boxes: middles.iter().map(area).collect(), routes }, alignment)
    }
}

/// The subtrees that are drawn so far.
struct Drawing<'a> {
    tree: &'a Tree<'a>,
    /// The axis of the direction.
    axis: usize,
    subtrees: Table<VertexId, Subtree>,
    /// Each runs from the parent to the child, as seen from the middle of the parent.
    routes: Table<EdgeId, Vec<Point>>,
}

impl Drawing<'_> {
    fn size(&self, node: VertexId) -> Point {
        [1 - self.axis, self.axis].map(|axis| self.tree.part.nodes[node].size[axis])
    }

    /// Makes a box so large that all its ports fit on either half of any side.
    fn add_box(&mut self, node: VertexId, fans: [&[VertexId]; 2]) {
        let ends = fans.into_iter().flatten().chain([&node]);
        let degree: usize = ends.map(|&end| self.tree.stems[end].len()).sum();
        let radius = self.size(node).map(|length| (length / 2).max(PORT_PITCH * degree as i64 + 1));
        self.subtrees[node] =
            Subtree { radius, reach: [radius.map(|r| -r), radius], offset: [0, 0] };
    }

    /// Puts the subtrees of a fan side by side, ahead of their parent if `sign` is 1, and otherwise
    /// behind it. The parent itself may stand in the fan for the edges to its own parent.
    fn add_fan(&mut self, parent: VertexId, fan: &[VertexId], sign: i64) {
        let (gap, stems) = (2 * self.tree.part.spacing.boxes, &self.tree.stems);
        let mut columns = Vec::with_capacity(fan.len());
        let mut end = 0;
        for &child in fan {
            let Subtree { radius, reach, .. } = self.subtrees[child];
            let [left, right] =
                if child == parent { [-radius[0], radius[0]] } else { reach.map(|at| at[0]) };
            columns.push(end - left);
            end += right - left + gap;
        }
        let Some(last) = fan.len().checked_sub(1) else { return };
        let middle = fan.iter().position(|&child| child == parent);
        let [low, high] = middle.map_or([last / 2, fan.len() / 2], |middle| [middle; 2]);
        let centre = (columns[low] + columns[high]) / 2;
        columns.iter_mut().for_each(|column| *column -= centre);

        // Each edge with its child, and the x at which it meets that child.
        let mut strands = Vec::new();
        for (&child, &column) in fan.iter().zip(&columns) {
            let first = column - PORT_PITCH * (stems[child].len() as i64 - 1) / 2;
            strands
                .extend((0..).zip(&stems[child]).map(|(i, &e)| (e, child, first + PORT_PITCH * i)));
        }
        let radius = self.subtrees[parent].radius;
        let clearance = radius[1] + strands.len() as i64 + gap;
        for (&child, &column) in fan.iter().zip(&columns).filter(|&(&child, _)| child != parent) {
            let reach = self.subtrees[child].reach;
            let offset = [column, sign * clearance - reach[usize::from(sign < 0)][1]];
            self.subtrees[child].offset = offset;
            let corners = reach.map(|corner| add(corner, offset));
            let around = &mut self.subtrees[parent].reach;
            *around = [spanned(around[0], corners[0])[0], spanned(around[1], corners[1])[1]];
        }
        self.add_routes(parent, &strands, sign);
    }

    /// The outermost edges leave the flanks of the parent, with one bend. The others leave its front,
    /// straight or with two bends.
    fn add_routes(&mut self, parent: VertexId, strands: &[(EdgeId, VertexId, i64)], sign: i64) {
        let ([width, height], count) = (self.size(parent), strands.len() as i64);
        let radius = self.subtrees[parent].radius;
        // A flank takes the ports that fit at the usual distance, or its share if the box is crowded.
        let roomy = height / (3 * self.tree.part.spacing.routes);
        let most = roomy.max(1).max(count * height / (2 * height + width));
        let [left, right] = [-1, 1].map(|side| {
            let beyond = strands.iter().filter(|&&(_, _, x)| side * x > radius[0]);
            most.min(beyond.count() as i64)
        });
        // The ports of the front are numbered so that an edge to the middle runs straight.
        let before_middle = strands.partition_point(|&(_, _, x)| x < 0) as i64;
        let first_beyond = strands.get(before_middle as usize).map_or(0, |&(_, _, x)| x.min(1));
        for (index, &(edge, child, x)) in (0..).zip(strands).filter(|(_, s)| s.1 != parent) {
            let Subtree { offset, radius: [_, half_height], .. } = self.subtrees[child];
            let end = sign * offset[1] - half_height;
            // The edges are nested, with the outermost nearest to the parent.
            let depth_towards = |is_left: bool| if is_left { index + 1 } else { count - index };
            let port = first_beyond + PORT_PITCH * (index - before_middle);
            let route = if index < left || index >= count - right {
                let y = depth_towards(x < 0);
                alloc::vec![[x.signum() * radius[0], y], [x, y], [x, end]]
            } else if port == x {
                alloc::vec![[x, radius[1]], [x, end]]
            } else {
                let y = radius[1] + depth_towards(x < port);
                alloc::vec![[port, radius[1]], [port, y], [x, y], [x, end]]
            };
            self.routes[edge] = route.into_iter().map(|[x, y]| [x, sign * y]).collect();
        }
    }
}
