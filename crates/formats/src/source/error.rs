//! What goes wrong in reading, and where.

use crate::advice::{Advice, Message};
use crate::format::{Content, Format};
use orthohedra_graph::GraphError;
use std::collections::TryReserveError;
use std::{fmt, io};

pub(crate) type Result<T, E = ReadError> = std::result::Result<T, E>;

/// A place in the input, after it is decompressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// A line of text, counted from 1.
    Line(u64),
    /// A byte, counted from 0.
    Byte(u64),
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(formatter, "line {line}"),
            Self::Byte(byte) => write!(formatter, "byte {byte}"),
        }
    }
}

/// Why the input cannot be read, and where. It prints as `line 3: ...`.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.worded(Advice::to_string))]
pub struct ReadError(Box<Details>);

#[derive(Debug)]
struct Details {
    place: Option<Place>,
    cause: Cause,
    /// The cause together with its advice, if it has any.
    message: Option<Message>,
}

/// The cause of a [`ReadError`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The stream failed, or its compression is damaged.
    #[error("{0}")]
    Io(io::Error),
    /// The input ends in the middle of a graph.
    #[error("the input ends in the middle of a graph")]
    Truncated,
    /// The input breaks the rules of its format.
    #[error("{0}")]
    Malformed(String),
    /// The input can be read in two ways.
    #[error("{doubt}; {fix}")]
    Ambiguous {
        /// The two readings.
        doubt: String,
        /// The program's flag that settles it. [`ReadError::advice`] has the suggested values.
        fix: &'static str,
    },
    /// The input is in none of the formats.
    #[error("{0}")]
    UnknownFormat(String),
    /// The input is a mesh or a polyhedron, which is for another reader.
    #[error("this is {0}, not a graph file")]
    NotAGraph(Content),
    /// The input exceeds one of the [`Limits`](crate::Limits).
    #[error("{0}")]
    TooLarge(Limit),
    /// The system has no more memory to give.
    #[error("the graph does not fit in memory")]
    OutOfMemory,
    /// The input is in a format whose [`feature`](Format::feature) was off when the crate was built.
    #[error("reading {0} needs the Cargo feature `{feature}`", feature = .0.feature())]
    Disabled(Format),
}

impl ReadError {
    /// Where reading stopped.
    pub fn place(&self) -> Place {
        self.0.place.unwrap_or(Place::Byte(0))
    }

    /// Why it stopped.
    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// The options that the message advises, in its order.
    pub fn advice(&self) -> &[Advice] {
        self.0.message.as_ref().map_or(&[], |message| &message.advice)
    }

    /// The message that `Display` gives, with each advised option as `spell` words it.
    pub fn worded(&self, spell: impl Fn(&Advice) -> String) -> String {
        let message = self.0.message.as_ref().map(|message| message.worded(spell));
        format!("{}: {}", self.place(), message.unwrap_or_else(|| self.cause().to_string()))
    }

    /// Appends a remedy to the cause. The template has a `{}` for each piece of advice.
    pub(crate) fn advise(
        mut self,
        template: &'static str,
        advice: impl IntoIterator<Item = Advice>,
    ) -> Self {
        let message =
            Message::from(format!("{}; ", self.cause())).then(Message::new(template, advice));
        if let Cause::Malformed(text) | Cause::UnknownFormat(text) = &mut self.0.cause {
            *text = message.worded(Advice::to_string);
        }
        self.0.message = Some(message);
        self
    }

    /// Gives the error a place, unless it has one.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.place.get_or_insert(place);
        self
    }
}

impl From<Cause> for ReadError {
    #[cold]
    fn from(cause: Cause) -> Self {
        let message = if let Cause::TooLarge(limit) = cause { Some(limit.message()) } else { None };
        Self(Box::new(Details { place: None, cause, message }))
    }
}

impl From<Limit> for ReadError {
    fn from(limit: Limit) -> Self {
        Cause::TooLarge(limit).into()
    }
}

/// A [`Cause::Ambiguous`] error about a row, which starts its message.
pub(crate) fn ambiguous(
    line: u64,
    row: &[u8],
    readings: impl Into<Message>,
    fix: impl Into<Message>,
) -> ReadError {
    let doubt = Message::from(format!("{} may be ", excerpt(row))).then(readings);
    let message = doubt.clone().then("; ").then(fix);
    let fix = message.advice.first().map_or("edit the file", |it| it.name_and_flag().1);
    let cause = Cause::Ambiguous { doubt: doubt.worded(Advice::to_string), fix };
    ReadError(Box::new(Details { place: Some(Place::Line(line)), cause, message: Some(message) }))
}

/// Keeps the conversions of foreign errors out of the public interface.
pub(crate) trait IntoReadError {
    fn into_read_error(self) -> ReadError;
}

impl IntoReadError for io::Error {
    fn into_read_error(self) -> ReadError {
        match self.downcast::<ReadError>() {
            Ok(error) => error,
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Cause::Truncated.into(),
            Err(error) => Cause::Io(error).into(),
        }
    }
}

impl IntoReadError for TryReserveError {
    fn into_read_error(self) -> ReadError {
        Cause::OutOfMemory.into()
    }
}

impl IntoReadError for GraphError {
    fn into_read_error(self) -> ReadError {
        malformed!("{self}")
    }
}

/// A [`Cause::Malformed`] error with a formatted message.
macro_rules! malformed {
    ($($message:tt)*) => {
        $crate::source::error::ReadError::from($crate::source::error::Cause::Malformed(format!($($message)*)))
    };
}
pub(crate) use malformed;

/// The start of some input in quotes, safe to print in a message.
pub(crate) fn excerpt(text: impl AsRef<[u8]>) -> String {
    const SHOWN: usize = 60;
    let text = text.as_ref();
    let start = String::from_utf8_lossy(&text[..text.len().min(SHOWN)]);
    format!("{start:?}{}", if text.len() > SHOWN { "..." } else { "" })
}

/// Text that lists distinct edges shrinks far less, and gzip can reach about 1,000.
pub(crate) const MOST_COMPRESSION: u64 = 200;

/// A limit that the input has exceeded, with its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The vertices of a graph.
    Vertices(usize),
    /// The edges of a graph. In text, an edge given in both directions counts twice.
    Edges(usize),
    /// The depth of brackets or elements.
    Nesting(usize),
    /// The bytes of a graph, after decompression.
    Bytes(u64),
    /// The bytes of text between one vertex or edge and the next.
    Gap(u64),
    /// The bytes of a graph in text that gzip has shrunk more than 200 times.
    Compressed(u64),
}

impl Limit {
    fn message(self) -> Message {
        let text = match self {
            Self::Nesting(most) => {
                return format!("nesting passes the limit of {most} levels").into();
            }
            Self::Vertices(most) => format!("the graph passes the limit of {most} vertices"),
            Self::Edges(most) => format!("the graph passes the limit of {most} edges"),
            Self::Bytes(most) => format!("the graph passes the limit of {most} bytes"),
            Self::Compressed(most) => format!(
                "the graph passes the limit of {most} bytes for text that is compressed more than \
                 {MOST_COMPRESSION} times"
            ),
            Self::Gap(most) => {
                format!("the text passes the limit of {most} bytes without a vertex or an edge")
            }
        };
        Message::from(text).then(Message::new("; {} raises it", [Advice::Limits]))
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message().worded(Advice::to_string))
    }
}
