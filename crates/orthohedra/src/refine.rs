//! Searching for a shape that is smaller, or that hides less of its own surface. This module
//! re-exports the whole crate orthohedra-refine, and adds [`Skeleton::refine`].
//!
//! That crate sees only a finished shape. [`Skeleton::refine`] also gives the search the other
//! shapes that the construction can build from the same embedded graph.

mod covers;
mod moved;
mod roots;

#[doc(inline)]
pub use orthohedra_refine::*;

use crate::{Error, Realization, Skeleton};
use core::ops::ControlFlow;

/// The best shape that [`Skeleton::refine`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refined {
    realization: Realization,
    report: Report,
}

impl Refined {
    /// The shape that was found. If the search had to keep [`Class::Corner`] or [`Class::Xyz`],
    /// that is the realization's class. Otherwise it is the strictest class that the shape belongs
    /// to.
    pub fn realization(&self) -> &Realization {
        &self.realization
    }

    /// Takes the shape that was found.
    pub fn into_realization(self) -> Realization {
        self.realization
    }

    /// The report of the search. Its starting shape is the compact one that
    /// [`Skeleton::realize_with`] builds.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

impl Skeleton {
    /// Builds a polyhedron as [`Skeleton::realize_with`] would, and searches for a better one with
    /// the same faces. The time is proportional to the effort that `search` sets, and the space is
    /// O(n).
    ///
    /// The result belongs to the stricter of two classes: the one that `build` requests, and the
    /// one that `search` keeps. For [`Class::Corner`] the search tries different cycle covers. It
    /// also tries different hidden vertices, unless `build` names one. `watch` is the progress
    /// callback, as for [`refine_with`].
    ///
    /// ```
    /// use orthohedra::refine::{self, Goal};
    /// use orthohedra::{Options, Skeleton, check_realization};
    /// use std::ops::ControlFlow;
    /// # let graph = orthohedra_generate::Family::Mixed.generate(60, 0)?.graph().clone();
    ///
    /// let search = refine::Options::new(Goal::Small).effort(50_000);
    /// let found = Skeleton::new(&graph)?.refine(Options::new(), search, |_| ControlFlow::Continue(()))?;
    /// check_realization(&graph, found.realization())?;
    /// assert!(found.report().result().size() < found.report().start().size());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Refused`] or [`Error::UnknownVertex`], as for [`Skeleton::realize_with`].
    /// [`Error::UnfitStart`] if `search` keeps a convexity that a constructed shape lacks.
    pub fn refine(
        &self,
        build: crate::Options,
        search: Options,
        watch: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Refined, Error> {
        self.refine_from(build, None, search, watch)
    }

    /// Like [`Skeleton::refine`], but a search for [`Goal::Open`] shrinks `open_start` instead of
    /// opening a constructed shape. `Skeleton::nearly_convex`, of the feature `convex`, finds one.
    ///
    /// # Errors
    /// Those of [`Skeleton::refine`], and [`Error::UnfitStart`] if `open_start` does not have the
    /// faces of the skeleton or the class that is kept.
    pub fn refine_from(
        &self,
        build: crate::Options,
        open_start: Option<&Polyhedron>,
        search: Options,
        watch: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Refined, Error> {
        let class = build.class.unwrap_or(Class::Simple).min(search.class());
        let build = if class == Class::Simple { build } else { build.class(class) }.compact(true);
        let start = self.realize_with(build)?.into_polyhedron();
        let search = search.keep(class);
        let found = if class == Class::Corner {
            let triangulation = covers::triangulation(&start);
            let others = |draws| covers::walk(&triangulation, &start, build, draws);
            refine_among_from(&start, others, open_start, search, watch)
        } else {
            let others = |draws| roots::shapes(&start, build, draws);
            refine_among_from(&start, others, open_start, search, watch)
        };
        let found = found.map_err(|_| Error::UnfitStart)?;
        let (verdict, report) = (found.verdict(), found.report().clone());
        let class = if class == Class::Simple { verdict.class() } else { class };
        let hidden = verdict.hidden().filter(|_| class == Class::Corner);
        let realization = Realization { polyhedron: found.into_polyhedron(), class, hidden };
        Ok(Refined { realization, report })
    }
}
