//! Errors and remarks, whose advice each front end words in its own terms.

use std::fmt::{self, Display};

pub(crate) type Result<T = (), E = Error> = std::result::Result<T, E>;

/// Why there is no answer. That a graph has no embedding or no polyhedron is itself an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The request does not fit the input, or the [`Host`](crate::Host) stopped the work.
    Misuse(Message),
    /// A checker rejected the answer, and this is the flaw that it found.
    Unsound(String),
}

/// A sentence for the user, which may end with advice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    text: String,
    advice: Option<Advice>,
}

/// A change of options that may help.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Set `dual`.
    TakeDual,
    /// Do not set `dual`.
    TakeInput,
    /// Set `fit`, the length of the longest side of a mesh.
    Fit,
    /// Raise `max_crossings`.
    AllowCrossings,
    /// Do not set `by_weight`.
    IgnoreWeights,
    /// Set `convex`, to get a shape that hides no surface.
    Convex,
    /// Set `refine`, to get a shape that hides little.
    RefineOpen,
    /// Set `view`, to look from another side.
    TurnView,
}

impl Error {
    pub(crate) fn misuse(cause: impl Display) -> Self {
        Self::Misuse(cause.into())
    }

    pub(crate) fn unsound(flaw: impl Display) -> Self {
        Self::Unsound(flaw.to_string())
    }

    /// The cause or the flaw, as [`Message::worded`] gives it.
    pub fn worded(&self, spell: impl Fn(&str) -> String) -> String {
        match self {
            Self::Misuse(message) => message.worded(spell),
            Self::Unsound(flaw) => flaw.clone(),
        }
    }
}

impl Message {
    pub(crate) fn advising(text: impl Display, advice: Advice) -> Self {
        Self { text: text.to_string(), advice: Some(advice) }
    }

    /// The change of options that may help.
    pub fn advice(&self) -> Option<Advice> {
        self.advice
    }

    /// The sentence and its advice. `spell` turns the name of an option, such as `max_crossings`,
    /// into the front end's own, such as `--max-crossings`.
    pub fn worded(&self, spell: impl Fn(&str) -> String) -> String {
        let (before, option, after) = match self.advice {
            None => return self.text.clone(),
            Some(Advice::TakeDual) => ("add ", "dual", " to take its dual"),
            Some(Advice::TakeInput) => ("leave out ", "dual", ""),
            Some(Advice::Convex) => {
                ("", "convex", " lines searches for a shape with no hidden pockets")
            }
            Some(Advice::RefineOpen) => {
                ("", "refine", " open searches for a shape that hides less")
            }
            Some(Advice::TurnView) => {
                ("", "view", " shows another side, and html lets you turn it")
            }
            Some(Advice::Fit) => ("", "fit", " sets its longest side"),
            Some(Advice::AllowCrossings) => ("", "max_crossings", " raises the limit"),
            Some(Advice::IgnoreWeights) => {
                ("leave out ", "by_weight", " to keep the input's order")
            }
        };
        format!("{}; {before}{}{after}", self.text, spell(option))
    }
}

impl<T: Display> From<T> for Message {
    fn from(text: T) -> Self {
        Self { text: text.to_string(), advice: None }
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.worded(str::to_owned))
    }
}

impl std::error::Error for Error {}
