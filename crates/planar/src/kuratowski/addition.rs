//! Edge addition, run until it gets stuck.
//!
//! Every tree edge starts as a block. From the leaves up, each vertex in turn takes its back
//! edges from below, which merges blocks, and keeps outside all that must still reach its
//! ancestors. No embedding is wanted here, so only the outer cycle of each block is stored.

use orthohedra_graph::{Lists, Maybe, Preorder, SearchForest, Table, define_id};

define_id! {
    /// A vertex, or the copy of its parent that is the root of its block.
    struct Node;
}

impl Node {
    fn vertex(at: Preorder) -> Self {
        Self(at.get() << 1)
    }

    fn root_above(child: Preorder) -> Self {
        Self(child.get() << 1 | 1)
    }

    fn is_root(self) -> bool {
        self.0 & 1 == 1
    }

    /// The vertex, or the child that names the root.
    fn place(self) -> Preorder {
        Preorder::new(self.0 >> 1)
    }

    fn ports(self) -> [Port; 2] {
        [Port(self.0 << 1), Port(self.0 << 1 | 1)]
    }
}

define_id! {
    /// One of the two ways out of a node along the outer cycle. Neither is clockwise, so a block
    /// never has to be flipped.
    struct Port;
}

impl Port {
    fn node(self) -> Node {
        Node(self.0 >> 1)
    }

    fn other(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy)]
struct State {
    /// The earliest end of a back edge of this vertex, or the vertex itself.
    own_reach: Preorder,
    /// The first of the children whose blocks may not be merged yet, by ascending lowpoint.
    first_child: Maybe<Preorder>,
    next_sibling: Maybe<Preorder>,
    /// Whether the block above this vertex has been merged into that of its parent.
    is_merged: bool,
    /// Whether a back edge to the current vertex waits to be added.
    is_waiting: bool,
    /// Stacks of the child blocks with a waiting edge below: those that reach no farther than the
    /// current vertex, and those that do.
    pertinent: [Maybe<Preorder>; 2],
    next_pertinent: Maybe<Preorder>,
}

pub(super) struct Addition<'a> {
    pub(super) forest: &'a SearchForest,
    /// The vertex whose back edges are being added.
    pub(super) current: Preorder,
    low: Table<Preorder, Preorder>,
    states: Table<Preorder, State>,
    /// The next port along the outer cycle, past vertices that have no more edges to add.
    shortcut: Table<Port, Port>,
    /// The very next vertex along the outer cycle.
    neighbor: Table<Port, Preorder>,
    /// The last current vertex for which a climb passed the node.
    climbed: Table<Node, Maybe<Preorder>>,
    /// The blocks entered since the last edge was added: a port of a cut vertex, and of its copy.
    descents: Vec<[Port; 2]>,
}

/// A block in which a waiting edge is hemmed in, on both sides, by vertices that must stay outside.
pub(super) struct Impasse<'a> {
    pub(super) addition: Addition<'a>,
    /// The child of the block's root.
    pub(super) child: Preorder,
}

/// Finds an impasse, unless the graph is planar.
pub(super) fn run(forest: &SearchForest) -> Option<Impasse<'_>> {
    let from_below = forest.back_edges().iter().flat_map(|(at, edges)| {
        // Loops and copies of tree edges have no bearing on planarity.
        let skips_a_vertex = move |end| forest.parent(at).is_some_and(|parent| end < parent);
        edges
            .iter()
            .map(move |edge| (edge.ancestor, at))
            .filter(move |&(end, _)| skips_a_vertex(end))
    });
    let sources = Lists::grouped(forest.vertex_count(), from_below);
    let mut addition = Addition::new(forest);
    let child = sources.iter().rev().find_map(|(at, sources)| addition.add(at, sources).err())?;
    Some(Impasse { addition, child })
}

impl<'a> Addition<'a> {
    fn new(forest: &'a SearchForest) -> Self {
        let n = forest.vertex_count();
        let low = forest.lowpoints();
        let state = |at| State {
            own_reach: forest.back_edges()[at].iter().fold(at, |low, edge| low.min(edge.ancestor)),
            first_child: Maybe::none(),
            next_sibling: Maybe::none(),
            is_merged: false,
            is_waiting: false,
            pertinent: [Maybe::none(); 2],
            next_pertinent: Maybe::none(),
        };
        let mut states: Table<Preorder, State> = forest.preorder().map(state).collect();
        let by_lowpoint = Lists::grouped(n, low.iter().map(|(at, &low)| (low, at)));
        for &child in by_lowpoint.items().iter().rev() {
            if let Some(parent) = forest.parent(child) {
                let first = &mut states[parent].first_child;
                states[child].next_sibling = std::mem::replace(first, Maybe::some(child));
            }
        }
        let mut shortcut = Table::with_capacity(4 * n);
        let mut neighbor = Table::with_capacity(4 * n);
        for at in forest.preorder() {
            let parent = forest.parent(at).unwrap_or(at);
            for (across, vertex) in [(Node::root_above(at), parent), (Node::vertex(at), at)] {
                for port in across.ports() {
                    shortcut.push(port);
                    neighbor.push(vertex);
                }
            }
        }
        let (current, climbed) = (Preorder::default(), Table::filled(2 * n, Maybe::none()));
        Self { forest, current, low, states, shortcut, neighbor, climbed, descents: Vec::new() }
    }

    /// Adds the back edges from `sources` to `at`, or names the block where that fails.
    fn add(&mut self, at: Preorder, sources: &[Preorder]) -> Result<(), Preorder> {
        self.current = at;
        for &source in sources {
            self.climb(source);
        }
        while let Some(child) = self.take_pertinent_child(at) {
            for port in Node::root_above(child).ports() {
                self.descend(port)?;
            }
        }
        let Some(&(mut stuck)) = sources.iter().find(|&&source| self.is_waiting(source)) else {
            return Ok(());
        };
        while let Some(parent) = self.forest.parent(stuck).filter(|&parent| parent != at) {
            stuck = parent;
        }
        Err(stuck)
    }

    /// Marks the blocks between a back edge's source and the current vertex as pertinent.
    ///
    /// Going both ways round at once costs at most twice the part that will leave the cycle.
    fn climb(&mut self, source: Preorder) {
        self.states[source].is_waiting = true;
        let stamp = Maybe::some(self.current);
        let mut ports = Node::vertex(source).ports();
        loop {
            let nodes = ports.map(Port::node);
            if nodes.iter().any(|&node| self.climbed[node] == stamp) {
                return;
            }
            nodes.iter().for_each(|&node| self.climbed[node] = stamp);
            let Some(root) = nodes.iter().find(|node| node.is_root()) else {
                ports = ports.map(|port| self.shortcut[port.other()]);
                continue;
            };
            let child = root.place();
            let parent = self.parent(child);
            let reaches_past = usize::from(self.low[child] < self.current);
            let top = &mut self.states[parent].pertinent[reaches_past];
            self.states[child].next_pertinent = std::mem::replace(top, Maybe::some(child));
            if parent == self.current {
                return;
            }
            ports = Node::vertex(parent).ports();
        }
    }

    /// Walks one way round from a copy of the current vertex and adds the waiting edges, as far as
    /// the first vertex that must stay outside.
    fn descend(&mut self, start: Port) -> Result<(), Preorder> {
        let mut port = self.shortcut[start];
        while !port.node().is_root() {
            let at = port.node().place();
            if std::mem::take(&mut self.states[at].is_waiting) {
                while let Some([cut, root]) = self.descents.pop() {
                    self.merge(cut, root);
                }
                self.link(start, port);
                (self.neighbor[start], self.neighbor[port]) = (at, self.current);
            }
            if let Some(child) = self.take_pertinent_child(at) {
                let way = self.better_way_down(child).ok_or(child)?;
                self.descents.push([port, way]);
                port = self.shortcut[way];
            } else if self.reaches_past(at) {
                self.link(start, port);
                break;
            } else {
                port = self.shortcut[port.other()];
            }
        }
        Ok(())
    }

    /// Prefers a first vertex that the walk can pass. Fails if neither has an edge to add.
    fn better_way_down(&self, child: Preorder) -> Option<Port> {
        let first = |port| self.shortcut[port].node().place();
        let ways = Node::root_above(child).ports().into_iter();
        ways.filter(|&port| self.is_pertinent(first(port)))
            .min_by_key(|&port| self.reaches_past(first(port)))
    }

    /// Merges a block into its cut vertex. The two given ports face the inside from now on.
    fn merge(&mut self, cut: Port, root: Port) {
        self.link(cut, self.shortcut[root.other()]);
        self.neighbor[cut] = self.neighbor[root.other()];
        self.states[root.node().place()].is_merged = true;
        let at = cut.node().place();
        while let Some(child) = self.states[at].first_child.get()
            && self.states[child].is_merged
        {
            self.states[at].first_child = self.states[child].next_sibling;
        }
    }

    fn link(&mut self, one: Port, other: Port) {
        (self.shortcut[one], self.shortcut[other]) = (other, one);
    }

    /// Blocks that reach past the current vertex come last, since a walk ends in them.
    fn take_pertinent_child(&mut self, at: Preorder) -> Option<Preorder> {
        let mut tops = self.states[at].pertinent.into_iter().enumerate();
        let (stack, child) = tops.find_map(|(stack, top)| Some((stack, top.get()?)))?;
        self.states[at].pertinent[stack] = self.states[child].next_pertinent;
        Some(child)
    }

    pub(super) fn parent(&self, child: Preorder) -> Preorder {
        self.forest.parent(child).expect("a block hangs from a vertex")
    }

    /// Whether the vertex has a back edge to the current vertex that is not added yet.
    pub(super) fn is_waiting(&self, at: Preorder) -> bool {
        self.states[at].is_waiting
    }

    /// A child block with a waiting edge below: if possible, one that reaches past the current vertex.
    pub(super) fn pertinent_child(&self, at: Preorder) -> Option<Preorder> {
        let [within, past] = self.states[at].pertinent;
        past.get().or(within.get())
    }

    /// Whether a waiting edge leaves the vertex, or a block that hangs from it.
    pub(super) fn is_pertinent(&self, at: Preorder) -> bool {
        self.is_waiting(at) || self.pertinent_child(at).is_some()
    }

    /// Whether a back edge leads from the subtree to an ancestor of the current vertex.
    pub(super) fn subtree_reaches_past(&self, at: Preorder) -> bool {
        self.low[at] < self.current
    }

    /// The vertex itself or an unmerged child, if an ancestor of the current vertex is reached
    /// from there.
    pub(super) fn way_past(&self, at: Preorder) -> Option<Preorder> {
        let state = &self.states[at];
        if state.own_reach < self.current {
            return Some(at);
        }
        state.first_child.get().filter(|&child| self.subtree_reaches_past(child))
    }

    /// Whether the vertex must stay on the outer cycle.
    pub(super) fn reaches_past(&self, at: Preorder) -> bool {
        self.way_past(at).is_some()
    }

    /// The outer cycle of a block that is more than an edge, from its root.
    pub(super) fn outer_cycle(&self, child: Preorder) -> Vec<Preorder> {
        let root = self.parent(child);
        let mut cycle = vec![root];
        let (mut previous, mut at) = (root, self.neighbor[Node::root_above(child).ports()[0]]);
        while at != root {
            cycle.push(at);
            let [one, other] = Node::vertex(at).ports().map(|port| self.neighbor[port]);
            (previous, at) = (at, if one == previous { other } else { one });
        }
        cycle
    }
}
