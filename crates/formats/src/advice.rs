//! The options that errors and warnings advise, as data that each front end words in its own terms.

use crate::format::Format;
use crate::settings::{Columns, FirstRow};
use std::fmt;

/// An option of [`ReadOptions`](crate::ReadOptions) that would settle an error or a warning.
///
/// Where a variant holds `None`, the reader cannot suggest a value. `Display` gives the flag of the
/// `orthohedra` program, which keeps the plain messages as earlier releases worded them. Any other
/// front end passes [`as_option`](Self::as_option), or a function of its own, to
/// [`ReadError::worded`](crate::ReadError::worded):
///
/// ```
/// use orthohedra_formats::{Advice, FirstRow, ReadOptions, Reader};
/// let mut reader = Reader::new(&b"4 3\n1 2\n2 3\n3 4\n"[..], &ReadOptions::default())?;
/// let error = reader.next().unwrap().unwrap_err();
/// assert_eq!(error.advice()[1], Advice::FirstRow(Some(FirstRow::Counts)));
/// let spell = |advice: &Advice| format!("{}={}", advice.name(), advice.value().unwrap());
/// assert!(error.worded(spell).ends_with("say which with first_row=edge or first_row=counts"));
/// # Ok::<(), orthohedra_formats::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Name the format.
    Format(Option<Format>),
    /// Keep `u v` and `v u` as two edges.
    Multigraph,
    /// Say what the first row of an edge list is.
    FirstRow(Option<FirstRow>),
    /// Name the delimiter of a table.
    Delimiter,
    /// Name the columns of the two ends, and perhaps that of the weight.
    Columns(Option<Columns>),
    /// Say whether `#`, `%` and `//` start comments.
    Comments(bool),
    /// Name the encoding of the text.
    Encoding,
    /// Raise the limits on size.
    Limits,
    /// Ask for [`Weights::OfDistances`](crate::Weights::OfDistances).
    Distances,
}

impl Advice {
    /// The name of the field of `ReadOptions`, such as `first_row`.
    pub fn name(&self) -> &'static str {
        self.name_and_flag().0
    }

    /// The suggested value, as text. A boolean is `true` or `false`.
    pub fn value(&self) -> Option<String> {
        match self {
            Self::Format(format) => format.map(|format| format.to_string()),
            Self::Multigraph => Some(true.to_string()),
            Self::FirstRow(row) => row.map(|row| row.to_string()),
            Self::Columns(columns) => columns.as_ref().map(Columns::to_string),
            Self::Comments(has_comments) => Some(has_comments.to_string()),
            Self::Distances => Some("OfDistances".into()),
            Self::Delimiter | Self::Encoding | Self::Limits => None,
        }
    }

    /// The advice for a caller in Rust, such as `ReadOptions::first_row = edge`.
    pub fn as_option(&self) -> String {
        let value = self.value().map(|value| format!(" = {value}"));
        format!("ReadOptions::{}{}", self.name(), value.unwrap_or_default())
    }

    pub(crate) fn name_and_flag(&self) -> (&'static str, &'static str) {
        match self {
            Self::Format(_) => ("format", "--from"),
            Self::Multigraph => ("multigraph", "--multigraph"),
            Self::FirstRow(_) => ("first_row", "--first-row"),
            Self::Delimiter => ("delimiter", "--delimiter"),
            Self::Columns(_) => ("columns", "--columns"),
            Self::Comments(_) => ("comments", "--comments"),
            Self::Encoding => ("encoding", "--encoding"),
            Self::Limits => ("limits", "--max-size"),
            Self::Distances => ("weights", "--lightest-first"),
        }
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name_and_flag().1)?;
        match (self, self.value()) {
            (Self::Multigraph | Self::Distances, _) | (_, None) => Ok(()),
            (Self::Comments(true), _) => out.write_str(" yes"),
            (Self::Comments(false), _) => out.write_str(" no"),
            (_, Some(value)) => write!(out, " {value}"),
        }
    }
}

/// A text in which the advised options are not yet spelled.
#[derive(Clone, Debug, Default)]
pub(crate) struct Message {
    text: String,
    pub(crate) advice: Vec<Advice>,
    /// The offset in the text at which each piece of advice belongs.
    offsets: Vec<usize>,
}

impl Message {
    /// The template has a `{}` for each piece of advice. It is static, so that text from the input
    /// is never searched for one.
    pub(crate) fn new(template: &'static str, advice: impl IntoIterator<Item = Advice>) -> Self {
        let mut parts = template.split("{}");
        let mut message = Self::from(parts.next().unwrap_or_default());
        for (advice, part) in advice.into_iter().zip(parts) {
            message.offsets.push(message.text.len());
            message.advice.push(advice);
            message.text.push_str(part);
        }
        message
    }

    /// Asks the caller to choose between two values of an option.
    pub(crate) fn either(choices: [Advice; 2]) -> Self {
        Self::new("say which with {} or {}", choices)
    }

    /// One reading of a file, followed in parentheses by the option that chooses it.
    pub(crate) fn reading(reading: impl Into<Self>, advice: Advice) -> Self {
        reading.into().then(Self::new(" ({})", [advice]))
    }

    pub(crate) fn then(mut self, next: impl Into<Self>) -> Self {
        let next = next.into();
        self.offsets.extend(next.offsets.iter().map(|offset| offset + self.text.len()));
        self.advice.extend(next.advice);
        self.text.push_str(&next.text);
        self
    }

    pub(crate) fn worded(&self, spell: impl Fn(&Advice) -> String) -> String {
        let mut text = self.text.clone();
        for (advice, &offset) in self.advice.iter().zip(&self.offsets).rev() {
            text.insert_str(offset, &spell(advice));
        }
        text
    }
}

impl<Text: Into<String>> From<Text> for Message {
    fn from(text: Text) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}
