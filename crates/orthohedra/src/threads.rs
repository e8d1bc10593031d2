//! Running independent steps side by side, where the feature `threads` and the caller allow it.

/// Below this many vertices, a step is over too soon to pay for starting a thread.
const LEAST_VERTICES: usize = 1 << 13;

/// How many threads a step may use besides that of its caller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Threads {
    pub(crate) spare: usize,
}

impl Threads {
    /// Returns no spare threads for a graph that is too small to gain from them.
    pub(crate) fn for_size(self, vertex_count: usize) -> Self {
        if vertex_count < LEAST_VERTICES { Self::default() } else { self }
    }

    /// Does the work of each axis.
    pub(crate) fn map<T: Send, U: Send>(
        self,
        [x, y, z]: [T; 3],
        work: impl Fn(T) -> U + Sync,
    ) -> [U; 3] {
        let rest = Self { spare: self.spare.saturating_sub(1) };
        let (x, (y, z)) = self.join(|| work(x), || rest.join(|| work(y), || work(z)));
        [x, y, z]
    }

    /// Runs both steps, the first on a new thread if there is one to spare.
    ///
    /// A work-stealing pool could deadlock here. A pool's thread takes on other work while it waits,
    /// and that work may block, as the writer of a later answer in a stream does.
    pub(crate) fn join<A: Send, B>(
        self,
        first: impl FnOnce() -> A + Send,
        second: impl FnOnce() -> B,
    ) -> (A, B) {
        #[cfg(feature = "threads")]
        if self.spare > 0 {
            return std::thread::scope(|scope| {
                let first = orthohedra_graph::toolkit::spawn_or_defer(scope, first);
                let second = second();
                (first(), second)
            });
        }
        (first(), second())
    }
}

#[cfg(feature = "threads")]
#[test]
fn it_uses_as_many_threads_as_it_may_and_a_small_graph_none() {
    let count = |spare, vertices| {
        let ids =
            Threads { spare }.for_size(vertices).map([(); 3], |()| std::thread::current().id());
        std::collections::HashSet::from(ids).len()
    };
    assert_eq!([0, 1, 2, 9].map(|spare| count(spare, LEAST_VERTICES)), [1, 2, 3, 3]);
    assert_eq!(count(9, LEAST_VERTICES - 1), 1);
}
