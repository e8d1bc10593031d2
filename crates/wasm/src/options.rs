//! The options of all questions. JavaScript has checked their types, and which question takes which.

use orthohedra::Algorithm;
use orthohedra::convex::Convexity;
use orthohedra::refine::Goal;
use orthohedra_answers::realize::{self, Look};
use orthohedra_answers::subgraph::Priority;
use orthohedra_answers::{To, layout};
use serde::Deserialize;
use std::fmt::Display;
use std::str::FromStr;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Options {
    pub(crate) verify: bool,
    to: Vec<String>,
    /// The JSON of an earlier answer, which is to be checked in place of a new search.
    pub(crate) claim: Option<String>,

    pub(crate) faces: bool,
    pub(crate) edges_around: bool,

    class: Option<String>,
    hidden: Option<String>,
    cover: Option<usize>,
    pub(crate) dual: bool,
    algorithm: Option<String>,
    compact: bool,
    convex: Option<String>,
    refine: Option<String>,
    effort: Option<u64>,
    seed: u64,

    view: Option<String>,
    labels: bool,
    overlay: bool,
    hexagonal: bool,
    size: Option<u32>,
    scale: Option<f64>,
    fit: Option<f64>,
    polygons: bool,

    pub(crate) source: Option<String>,
    pub(crate) sink: Option<String>,

    by_weight: bool,
    lightest_first: bool,
    pub(crate) indices: bool,

    pub(crate) direction: Option<String>,
    r#box: Option<[u32; 2]>,
    gap: Option<u32>,
    max_crossings: Option<usize>,
}

/// The value of an option that is given by its name, such as a class.
pub(crate) fn parse<T: FromStr<Err: Display>>(
    option: &str,
    text: &Option<String>,
) -> Result<Option<T>, String> {
    text.as_deref().map(str::parse).transpose().map_err(|error| format!("{option}: {error}"))
}

impl Options {
    /// The formats of the files that the result is to have.
    pub(crate) fn formats(&self) -> Result<Vec<To>, String> {
        let format =
            |name: &String| To::from_name(name).ok_or(format!("no format is named {name}"));
        self.to.iter().map(format).collect()
    }

    pub(crate) fn realize(&self) -> Result<realize::Options, String> {
        let mut options = realize::Options::default();
        (options.class, options.hidden) = (parse("class", &self.class)?, self.hidden.clone());
        (options.cover, options.dual, options.compact) = (self.cover, self.dual, self.compact);
        if self.algorithm.as_deref() == Some("reduction") {
            options.algorithm = Algorithm::Reduction;
        }
        let is_asked = |convexity: &Convexity| Some(convexity.name()) == self.convex.as_deref();
        options.convex = Convexity::ALL.into_iter().find(is_asked);
        let goal = |name| if name == "open" { Goal::Open } else { Goal::Small };
        options.refine = self.refine.as_deref().map(goal);
        (options.effort, options.seed) = (self.effort, self.seed);
        Ok(options)
    }

    pub(crate) fn look(&self) -> Result<Look, String> {
        let mut look = Look::default();
        (look.view, look.labels, look.size) = (parse("view", &self.view)?, self.labels, self.size);
        (look.overlay, look.hexagonal) = (self.overlay, self.hexagonal);
        (look.scale, look.fit, look.polygons) = (self.scale, self.fit, self.polygons);
        Ok(look)
    }

    pub(crate) fn priority(&self) -> Priority {
        match (self.by_weight, self.lightest_first) {
            (false, _) => Priority::Input,
            (true, false) => Priority::HeaviestFirst,
            (true, true) => Priority::LightestFirst,
        }
    }

    pub(crate) fn layout(&self) -> Result<layout::Options, String> {
        let mut options = layout::Options::default();
        (options.size, options.gap) = (self.r#box, self.gap);
        (options.effort, options.seed) = (self.effort, self.seed);
        (options.max_crossings, options.to) =
            (self.max_crossings, self.formats()?.first().copied());
        Ok(options)
    }
}
