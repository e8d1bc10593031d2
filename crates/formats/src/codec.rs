//! What a format's module provides: a recognizer, a reader and a writer.

pub(crate) mod batch;
pub(crate) mod framer;
pub(crate) mod sample;
pub(crate) mod text;

use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::table::Sampled;
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;
use batch::{Parser, Record};
use sample::{Sample, Verdict};

type Recognize = fn(&Sample) -> Verdict;
type Open = fn(Sampled) -> Parser;
type Write = fn(&LabeledGraph, &mut Output) -> Result<(), WriteError>;

pub(crate) struct Codec {
    pub(crate) recognize: Recognize,
    /// Whether a sample starts with the comment that our writer puts there. That outranks any other
    /// format's mark, which the labels below it may spell.
    pub(crate) has_title: fn(&Sample) -> bool,
    pub(crate) open: Open,
    pub(crate) write: Write,
    /// What the first row is, for a message about a file that fits two formats.
    pub(crate) row: &'static str,
    /// Whether records are cut out whole and decoded later, rather than parsed as they pass.
    pub(crate) is_framed: bool,
    /// Whether honest files are mostly zeros, and so compress as well as a gzip bomb.
    pub(crate) is_dense: bool,
    /// What every file starts with.
    pub(crate) header: &'static str,
    /// What stands between two graphs.
    pub(crate) separator: &'static str,
    /// Whether a record's own bytes can follow so many graphs in another file.
    pub(crate) can_copy: fn(&Record, u64) -> bool,
}

impl Codec {
    /// The codec of a format in which the bytes of a graph stand alone.
    pub(crate) const fn new(recognize: Recognize, open: Open, write: Write) -> Self {
        Self {
            recognize,
            has_title: |_| false,
            open,
            write,
            row: "the start of a graph",
            is_framed: false,
            is_dense: false,
            header: "",
            separator: "",
            can_copy: |record, written| written == 0 || record.format().holds_many(),
        }
    }

    /// Keeps only the recognizer of a format whose feature is off, so that the reader and the writer
    /// are not linked. `Reader` and `Writer` refuse such a format before they would call either.
    pub(crate) const fn enabled_if(self, is_enabled: bool) -> Self {
        if is_enabled {
            return self;
        }
        Self { open: |_| Box::new(|_, _, _| Ok(())), write: |_, _| Ok(()), ..self }
    }

    /// For a format whose graphs need more than their own bytes.
    pub(crate) const fn never_copied(self) -> Self {
        Self { can_copy: |_, _| false, ..self }
    }

    /// Other programs expect one graph a file, so only a file of many may give many.
    pub(crate) const fn copied_as_it_came(self) -> Self {
        Self { can_copy: |record, written| written == 0 || record.index() > 0, ..self }
    }
}
