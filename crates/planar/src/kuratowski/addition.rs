//! The edge addition planarity test of Boyer and Myrvold, run up to the point where it fails.
//!
//! Source: John Boyer and Wendy Myrvold, *On the Cutting Edge: Simplified O(n) Planarity by Edge
//! Addition*, Journal of Graph Algorithms and Applications 8(3), 2004.
//!
//! Every tree edge starts as a *bicomp*, a biconnected component. The vertices are processed from
//! the leaves up. Processing a vertex v adds the back edges from its descendants to v, which merges
//! bicomps.
//!
//! A vertex is *pertinent* while a back edge to v remains to be added, either from that vertex or
//! from one of its child bicomps. It is *externally active* if the same holds for a back edge to an
//! ancestor of v. An externally active vertex must stay on the external face. No embedding is
//! needed here, so only the external face of each bicomp is stored.
//!
//! | in the paper | here |
//! |---|---|
//! | v | [`Addition::current`] |
//! | virtual vertex, the root of a bicomp | [`Node::root_above`] the child in that bicomp |
//! | the two links of a vertex on the external face | its [`Port`]s |
//! | Walkup, Walkdown | [`Addition::walkup`], [`Addition::walkdown`] |
//! | `leastAncestor`, `backedgeFlag`, `pertinentRoots` | the fields of [`State`] with those names |
//! | `separatedDFSChildList` | the list from [`State::first_separated_child`] |
//! | short-circuit edges | [`Addition::short_circuit`] |
//! | stopping vertex | one that is externally active and not pertinent |
//! | flipping a bicomp | nothing, since ports have no sense of rotation |

use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{Maybe, define_id};
use orthohedra_graph::{Lists, Preorder, SearchForest, Table};

define_id! {
    /// A vertex, or the virtual copy of its parent that is the root of its bicomp.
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
    /// One of the two ways out of a node along the external face. Neither is clockwise, so a bicomp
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
    least_ancestor: Preorder,
    /// Of the children whose bicomps are not merged into this vertex, the one of least lowpoint.
    /// The list goes on by `next_sibling`, and drops a merged child only when that comes first.
    first_separated_child: Maybe<Preorder>,
    next_sibling: Maybe<Preorder>,
    /// Whether the bicomp above this vertex has been merged into that of its parent.
    is_merged: bool,
    /// Whether a back edge to the current vertex waits to be added.
    has_backedge_flag: bool,
    /// The pertinent child bicomps, in two stacks linked by `next_pertinent`: the internally active
    /// ones, and the externally active ones.
    pertinent_roots: [Maybe<Preorder>; 2],
    next_pertinent: Maybe<Preorder>,
}

pub(super) struct Addition<'a> {
    pub(super) forest: &'a SearchForest,
    /// The vertex whose back edges are being added.
    pub(super) current: Preorder,
    low: Table<Preorder, Preorder>,
    states: Table<Preorder, State>,
    /// The next port along the external face, skipping inactive vertices.
    short_circuit: Table<Port, Port>,
    /// The very next vertex along the external face. Only the isolation needs it.
    neighbor: Table<Port, Preorder>,
    /// The last current vertex for which a Walkup passed the node.
    visited: Table<Node, Maybe<Preorder>>,
    /// The bicomps entered since the last edge was added: a port of a cut vertex, and of its copy.
    merge_stack: Vec<[Port; 2]>,
}

/// A bicomp in which stopping vertices keep the Walkdown from a pertinent vertex, both ways round.
pub(super) struct Impasse<'a> {
    pub(super) addition: Addition<'a>,
    /// The child of the bicomp's root.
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
            least_ancestor: forest.back_edges()[at]
                .iter()
                .fold(at, |low, edge| low.min(edge.ancestor)),
            first_separated_child: Maybe::none(),
            next_sibling: Maybe::none(),
            is_merged: false,
            has_backedge_flag: false,
            pertinent_roots: [Maybe::none(); 2],
            next_pertinent: Maybe::none(),
        };
        let mut states: Table<Preorder, State> = forest.preorder().map(state).collect();
        let by_lowpoint = Lists::grouped(n, low.iter().map(|(at, &low)| (low, at)));
        for &child in by_lowpoint.items().iter().rev() {
            if let Some(parent) = forest.parent(child) {
                let first = &mut states[parent].first_separated_child;
                states[child].next_sibling = core::mem::replace(first, Maybe::some(child));
            }
        }
        let mut short_circuit = Table::with_capacity(4 * n);
        let mut neighbor = Table::with_capacity(4 * n);
        for at in forest.preorder() {
            let parent = forest.parent(at).unwrap_or(at);
            for (across, vertex) in [(Node::root_above(at), parent), (Node::vertex(at), at)] {
                for port in across.ports() {
                    short_circuit.push(port);
                    neighbor.push(vertex);
                }
            }
        }
        let (current, visited) = (Preorder::default(), Table::filled(2 * n, Maybe::none()));
        Self {
            forest,
            current,
            low,
            states,
            short_circuit,
            neighbor,
            visited,
            merge_stack: Vec::new(),
        }
    }

    /// Adds the back edges from `sources` to `at`, or names the bicomp where that fails.
    fn add(&mut self, at: Preorder, sources: &[Preorder]) -> Result<(), Preorder> {
        self.current = at;
        for &source in sources {
            self.walkup(source);
        }
        while let Some(child) = self.take_pertinent_child(at) {
            for port in Node::root_above(child).ports() {
                self.walkdown(port)?;
            }
        }
        // A flag that is left shows an impasse in a bicomp at `at` itself. Its child is on the tree
        // path from that source.
        let Some(&(mut stuck)) = sources.iter().find(|&&source| self.has_backedge_flag(source))
        else {
            return Ok(());
        };
        while let Some(parent) = self.forest.parent(stuck).filter(|&parent| parent != at) {
            stuck = parent;
        }
        Err(stuck)
    }

    /// Marks the bicomps between a back edge's source and the current vertex as pertinent.
    ///
    /// It goes both ways round each bicomp at once, so it costs twice the shorter way to the root.
    /// The Walkdown will take one of the two ways off the external face, which pays for that.
    fn walkup(&mut self, source: Preorder) {
        self.states[source].has_backedge_flag = true;
        let stamp = Maybe::some(self.current);
        let mut ports = Node::vertex(source).ports();
        loop {
            let nodes = ports.map(Port::node);
            if nodes.iter().any(|&node| self.visited[node] == stamp) {
                return;
            }
            nodes.iter().for_each(|&node| self.visited[node] = stamp);
            let Some(root) = nodes.iter().find(|node| node.is_root()) else {
                ports = ports.map(|port| self.short_circuit[port.other()]);
                continue;
            };
            let child = root.place();
            let parent = self.parent(child);
            let is_externally_active = usize::from(self.low[child] < self.current);
            let top = &mut self.states[parent].pertinent_roots[is_externally_active];
            self.states[child].next_pertinent = core::mem::replace(top, Maybe::some(child));
            if parent == self.current {
                return;
            }
            ports = Node::vertex(parent).ports();
        }
    }

    /// Walks one way round from a virtual copy of the current vertex, as far as the first stopping
    /// vertex. It descends into pertinent child bicomps, and adds each flagged back edge.
    fn walkdown(&mut self, start: Port) -> Result<(), Preorder> {
        let mut port = self.short_circuit[start];
        while !port.node().is_root() {
            let at = port.node().place();
            if core::mem::take(&mut self.states[at].has_backedge_flag) {
                while let Some([cut, root]) = self.merge_stack.pop() {
                    self.merge_bicomp(cut, root);
                }
                self.link(start, port);
                (self.neighbor[start], self.neighbor[port]) = (at, self.current);
            }
            if let Some(child) = self.take_pertinent_child(at) {
                let way = self.better_way_down(child).ok_or(child)?;
                self.merge_stack.push([port, way]);
                port = self.short_circuit[way];
            } else if self.is_externally_active(at) {
                self.link(start, port);
                break;
            } else {
                port = self.short_circuit[port.other()];
            }
        }
        Ok(())
    }

    /// The way out of a child bicomp's root that leads to an internally active vertex, or else to
    /// a pertinent one. `None` if both lead to stopping vertices.
    fn better_way_down(&self, child: Preorder) -> Option<Port> {
        let first = |port| self.short_circuit[port].node().place();
        let ways = Node::root_above(child).ports().into_iter();
        ways.filter(|&port| self.is_pertinent(first(port)))
            .min_by_key(|&port| self.is_externally_active(first(port)))
    }

    /// Merges a bicomp into its cut vertex. The two given ports face the inside from now on.
    fn merge_bicomp(&mut self, cut: Port, root: Port) {
        self.link(cut, self.short_circuit[root.other()]);
        self.neighbor[cut] = self.neighbor[root.other()];
        self.states[root.node().place()].is_merged = true;
        let at = cut.node().place();
        while let Some(child) = self.states[at].first_separated_child.get()
            && self.states[child].is_merged
        {
            self.states[at].first_separated_child = self.states[child].next_sibling;
        }
    }

    fn link(&mut self, one: Port, other: Port) {
        (self.short_circuit[one], self.short_circuit[other]) = (other, one);
    }

    /// Externally active bicomps come last, because the Walkdown never returns from one.
    fn take_pertinent_child(&mut self, at: Preorder) -> Option<Preorder> {
        let mut tops = self.states[at].pertinent_roots.into_iter().enumerate();
        let (stack, child) = tops.find_map(|(stack, top)| Some((stack, top.get()?)))?;
        self.states[at].pertinent_roots[stack] = self.states[child].next_pertinent;
        Some(child)
    }

    pub(super) fn parent(&self, child: Preorder) -> Preorder {
        self.forest.parent(child).expect("a block hangs from a vertex")
    }

    /// Whether the vertex has a back edge to the current vertex that is not added yet.
    pub(super) fn has_backedge_flag(&self, at: Preorder) -> bool {
        self.states[at].has_backedge_flag
    }

    /// A pertinent child bicomp: an externally active one, if there is one.
    pub(super) fn pertinent_child(&self, at: Preorder) -> Option<Preorder> {
        let [within, past] = self.states[at].pertinent_roots;
        past.get().or(within.get())
    }

    /// Whether a back edge to the current vertex is still to be added from here, or from a bicomp
    /// that hangs from here.
    pub(super) fn is_pertinent(&self, at: Preorder) -> bool {
        self.has_backedge_flag(at) || self.pertinent_child(at).is_some()
    }

    /// Whether a back edge leads from the subtree to an ancestor of the current vertex.
    pub(super) fn subtree_is_externally_active(&self, at: Preorder) -> bool {
        self.low[at] < self.current
    }

    /// What makes a vertex externally active: itself if it has a back edge to an ancestor of the
    /// current vertex, or else a separated child whose subtree has one.
    pub(super) fn externally_active_through(&self, at: Preorder) -> Option<Preorder> {
        let state = &self.states[at];
        if state.least_ancestor < self.current {
            return Some(at);
        }
        state.first_separated_child.get().filter(|&child| self.subtree_is_externally_active(child))
    }

    /// Whether the vertex must stay on the external face.
    pub(super) fn is_externally_active(&self, at: Preorder) -> bool {
        self.externally_active_through(at).is_some()
    }

    /// The external face of a bicomp that is more than an edge, from its root.
    pub(super) fn external_face(&self, child: Preorder) -> Vec<Preorder> {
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
