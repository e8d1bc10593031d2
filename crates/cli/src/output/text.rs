//! Messages for people.

use crate::signals;
use orthohedra_answers::text::{Printable, counted};
use std::fmt::{self, Display};
use std::io::{self, Write};

/// Prints a message on standard error, if that is still open.
pub(crate) fn tell(message: impl Display) {
    let line = format!("orthohedra: {}\n", Printable(message));
    _ = signals::may_block(|| io::stderr().write_all(line.as_bytes()));
}

/// What an input was taken for, so that a person can tell a wrong reading.
pub(crate) struct Reading {
    pub(crate) format: &'static str,
    pub(crate) vertices: usize,
    pub(crate) edges: usize,
    /// Which columns or entries of a table were read.
    pub(crate) note: Option<String>,
}

impl Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let vertices = counted(self.vertices, "vertex", "vertices");
        let edges = counted(self.edges, "edge", "edges");
        write!(formatter, "read as {}: {vertices}, {edges}", self.format)?;
        self.note.iter().try_for_each(|note| write!(formatter, "; {note}"))
    }
}
