//! Reads the fuzzer's bytes as a series of choices, and builds graphs from them.

use arbitrary::Unstructured;
use orthohedra_generate::{Family, Sample};
use orthohedra_graph::{Graph, VertexId};

/// Once the bytes run out every choice is the first, so that any input builds something.
pub(crate) struct Choices<'a>(Unstructured<'a>);

impl<'a> Choices<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    /// A number below `count`, or 0 if there is none.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.0.choose_index(count).unwrap_or(0)
    }

    pub(crate) fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    pub(crate) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub(crate) fn seed(&mut self) -> u64 {
        self.below(1 << 16) as u64
    }

    pub(crate) fn vertex(&mut self, vertex_count: usize) -> VertexId {
        VertexId::new(self.below(vertex_count) as u32)
    }

    /// A shuffled member of one of the families, of about `most` vertices or fewer.
    pub(crate) fn sample(&mut self, families: &[Family], most: usize) -> Sample {
        let (family, size, seed) = (self.pick(families), self.below(most + 1), self.seed());
        family.generate(size, seed).unwrap().shuffled(seed)
    }

    /// A multigraph: a member of any family, or no graph at all, after up to `most` edits.
    pub(crate) fn multigraph(&mut self, most: usize) -> Graph {
        let start = self.coin().then(|| self.sample(Family::ALL, most).graph().clone());
        let mut draft = Draft::new(&start.unwrap_or_default());
        for _ in 0..self.below(most + 1) {
            if self.0.is_empty() {
                break;
            }
            draft.edit(self);
        }
        draft.finish()
    }

    /// A cubic graph: members of the polyhedral families joined at edges, with a few edges crossed.
    pub(crate) fn cubic(&mut self, most: usize) -> Graph {
        let families = [Family::POLYHEDRA, Family::NAMED, &[Family::Cubic]].concat();
        let mut draft = Draft::new(self.sample(&families, most).graph());
        for _ in 0..self.below(5) {
            let one = self.below(draft.ends.len());
            let first_new = draft.ends.len();
            let other = match self.below(4) {
                0 => self.below(first_new),
                _ => {
                    draft.append(self.sample(Family::POLYHEDRA, most / 4).graph());
                    first_new + self.below(draft.ends.len() - first_new)
                }
            };
            draft.cross(one, other, self.below(2));
        }
        draft.finish()
    }
}

struct Draft {
    vertex_count: usize,
    ends: Vec<[VertexId; 2]>,
}

impl Draft {
    fn new(graph: &Graph) -> Self {
        Self { vertex_count: graph.vertex_count(), ends: graph.all_ends().to_vec() }
    }

    fn add_vertex(&mut self) -> VertexId {
        self.vertex_count += 1;
        VertexId::new(self.vertex_count as u32 - 1)
    }

    fn append(&mut self, graph: &Graph) {
        let ids = Vec::from_iter(graph.vertices().map(|_| self.add_vertex()));
        self.ends.extend(graph.all_ends().iter().map(|ends| ends.map(|end| ids[end.index()])));
    }

    /// Swaps an end of one edge with an end of another, which keeps every degree.
    fn cross(&mut self, one: usize, other: usize, side: usize) {
        self.ends.as_flattened_mut().swap(2 * one, 2 * other + side);
    }

    /// Most edits keep a graph biconnected, so that deep SPQR trees are common.
    fn edit(&mut self, choices: &mut Choices) {
        if self.ends.is_empty() {
            let ends = [self.add_vertex(), self.add_vertex()];
            return self.ends.push(ends);
        }
        let edge = choices.below(self.ends.len());
        let [u, v] = self.ends[edge];
        match choices.below(12) {
            0..=2 => {
                let middle = self.add_vertex();
                self.ends[edge] = [u, middle];
                self.ends.push([v, middle]);
            }
            3..=5 => self.ends.push([u, choices.vertex(self.vertex_count)]),
            6 => self.ends.push([v, u]),
            7 => {
                let [a, b] = [self.add_vertex(), self.add_vertex()];
                self.ends.extend([[a, u], [a, v], [u, b], [v, b], [a, b]]);
            }
            8 => _ = self.ends.swap_remove(edge),
            9 => self.cross(edge, choices.below(self.ends.len()), choices.below(2)),
            10 => {
                let leaf = self.add_vertex();
                self.ends.push([leaf, v]);
            }
            _ => _ = self.add_vertex(),
        }
    }

    fn finish(self) -> Graph {
        Graph::from_ends(self.vertex_count, self.ends).unwrap()
    }
}

/// An endless source of mixed bits, for code that draws until it likes a number.
pub(crate) fn bits(mut state: u64) -> impl FnMut() -> u64 {
    move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        (state ^ state >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(32)
    }
}
