//! The options that select which polyhedron is built, and by which algorithm.

use crate::threads::Threads;
use crate::{Class, VertexId};
use orthohedra_cover::{Cover, Rooted};

/// The algorithm that finds a cycle cover.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// A single sweep over the dual triangulation, in linear time.
    #[default]
    Sweep,
    /// The paper's reduction rules. They are slower than the sweep, and independent of it.
    Reduction,
}

impl Algorithm {
    pub(crate) fn cover(self, rooted: &Rooted<'_>) -> Cover {
        match self {
            Algorithm::Sweep => orthohedra_cover::sweep(rooted),
            Algorithm::Reduction => orthohedra_cover::reduction(rooted),
        }
    }
}

/// The options of [`Skeleton::realize_with`](crate::Skeleton::realize_with). The defaults build a
/// polyhedron of the strictest class that the graph allows.
///
/// ```
/// use orthohedra::{Algorithm, Class, Options, Skeleton};
/// # let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
/// # let cube = orthohedra::Graph::from_edges(edges)?;
///
/// let options = Options::new().class(Class::Xyz).algorithm(Algorithm::Reduction);
/// assert_eq!(Skeleton::new(&cube)?.realize_with(options)?.class(), Class::Xyz);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub(crate) class: Option<Class>,
    pub(crate) hidden: Option<VertexId>,
    pub(crate) algorithm: Algorithm,
    pub(crate) compact: bool,
    pub(crate) threads: Threads,
}

impl Options {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Requests a polyhedron of this class. Any class other than [`Class::Corner`] clears an
    /// earlier choice of the hidden vertex.
    #[must_use]
    pub fn class(self, class: Class) -> Self {
        Self { class: Some(class), hidden: self.hidden.filter(|_| class == Class::Corner), ..self }
    }

    /// Requests a corner polyhedron with this hidden vertex. By default, the hidden vertex is the
    /// one with the lowest id among those that can be hidden.
    #[must_use]
    pub fn hidden(self, vertex: VertexId) -> Self {
        Self { class: Some(Class::Corner), hidden: Some(vertex), ..self }
    }

    /// Chooses the algorithm that finds cycle covers.
    #[must_use]
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Lets faces share a plane where they cannot touch, which gives smaller coordinates. By
    /// default each face has a plane of its own.
    ///
    /// A compact result is guaranteed only to be [`Class::Simple`], so a request for [`Class::Xyz`]
    /// overrides this option. Corner polyhedra are always compact.
    #[must_use]
    pub fn compact(self, compact: bool) -> Self {
        Self { compact, ..self }
    }

    /// Lets a large graph use up to this many threads, including the calling thread. The default is
    /// one. The polyhedron does not depend on the number. This method needs the feature `threads`.
    ///
    /// The three axes are computed independently, so at most three threads are used. All of them
    /// finish before the call returns.
    ///
    /// ```
    /// use orthohedra::{Options, Skeleton};
    /// # let graph = orthohedra_generate::Family::Mixed.generate(10_000, 0)?.graph().clone();
    ///
    /// let skeleton = Skeleton::new(&graph)?;
    /// let options = Options::new().threads(std::thread::available_parallelism()?);
    /// assert_eq!(skeleton.realize_with(options)?, skeleton.realize());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "threads")]
    #[doc(alias = "parallel", alias = "jobs")]
    #[must_use]
    pub fn threads(self, count: core::num::NonZero<usize>) -> Self {
        Self { threads: Threads { spare: count.get() - 1 }, ..self }
    }
}
