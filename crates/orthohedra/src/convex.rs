//! Orthogonally convex shapes: all of the crate orthohedra-convex, and [`Skeleton::convex_problem`].

mod contraction;

#[doc(inline)]
pub use orthohedra_convex::*;

use crate::Skeleton;
use contraction::{Contraction, Cut};
use core::ops::ControlFlow;
use orthohedra_geometry::check_polyhedron;

/// The largest parts that [`Skeleton::nearly_convex`] leaves out of each attempt, in vertices.
const PART_SIZES: [usize; 6] = [0, 16, 32, 64, 128, 256];

impl Skeleton {
    /// Poses the question whether the graph has an orthogonally convex polyhedron. O(n²).
    ///
    /// If the graph has 2-edge cuts, the answer covers all its embeddings, so a convex polyhedron may
    /// have other faces than the skeleton. [`Options::keep_faces`] prevents that.
    ///
    /// ```
    /// use orthohedra::convex::{Convexity, Options, Outcome, check_shape};
    /// use orthohedra::{Realization, Skeleton, check_realization};
    /// # let graph = orthohedra_generate::Family::Mixed.generate(60, 0)?.graph().clone();
    ///
    /// let problem = Skeleton::new(&graph)?.convex_problem(Options::new(Convexity::Lines))?;
    /// let Outcome::Convex(shape) = problem.solve().into_outcome() else { panic!("it has one") };
    /// check_shape(&problem, &shape)?;
    /// check_realization(&graph, &Realization::from_polyhedron(shape)?)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`ConvexError::TooLarge`] if the graph has more than [`Problem::MAX_VERTICES`] vertices.
    #[doc(alias = "orthoconvex")]
    pub fn convex_problem(&self, options: Options) -> Result<Problem, ConvexError> {
        Problem::new(self.realize().polyhedron(), options)
    }

    /// A polyhedron with the faces of the skeleton that is convex for lines, or else convex but for
    /// small details. It hides little of its surface, so it is a good start for a search for an open
    /// shape.
    ///
    /// Large graphs often have no convex shape, or one that is slow to find. So when an attempt fails,
    /// the next one leaves out larger parts behind 2-edge and 3-edge cuts, and puts them back at a
    /// small scale. There are up to six attempts, each with an effort of `conflicts`.
    ///
    /// It gives `None` if all attempts fail, if `watch` breaks, or if the graph has more than
    /// [`Problem::MAX_VERTICES`] vertices.
    pub fn nearly_convex(
        &self,
        conflicts: u64,
        mut watch: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Option<Polyhedron> {
        let options = Options::new(Convexity::Lines).keep_faces(true).effort(conflicts);
        let mut last_count = None;
        for most in
            PART_SIZES.into_iter().filter(|_| self.graph().vertex_count() <= Problem::MAX_VERTICES)
        {
            let outer = Contraction::new(self, Cut::TwoEdges, most)?;
            let inner = Contraction::new(&outer.core, Cut::ThreeEdges, most)?;
            let count = inner.core.graph().vertex_count();
            if last_count.replace(count) == Some(count) {
                continue;
            }
            match inner.core.convex_problem(options).ok()?.solve_with(&mut watch).into_outcome() {
                Outcome::Convex(core) => {
                    let valid = |shape| Some(shape).filter(|it| check_polyhedron(it).is_ok());
                    return valid(outer.restore(valid(inner.restore(core))?));
                }
                Outcome::Undecided(Undecided::Stopped) => return None,
                _ => {}
            }
        }
        None
    }
}
