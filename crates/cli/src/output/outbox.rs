//! Where a worker leaves its answers, to be sent to the sink in whole records.

use super::text::Reading;
use super::{Layout, Plan, RecordHandle, Tally, To};
use crate::failure::{Failure, Result};
use crate::outcome::Outcome;
use crate::progress::Stage;
use orthohedra_export::picture::Picture;
use orthohedra_formats::LabeledGraph;
use std::fmt::Display;
use std::mem::take;
use std::sync::mpsc::SyncSender;

/// A worker sends what it has once that is so many bytes.
const FULL_BYTES: usize = 1 << 20;

/// Something for the sink. Output comes with the index of its graph.
pub(crate) enum Parcel {
    Bytes(u64, Vec<u8>),
    Graph(u64, Box<LabeledGraph>),
    Record(u64, RecordHandle),
    /// The answer for one graph is whole.
    End,
    /// A picture or the reason for none, and a caption.
    Cell(Box<(Result<Picture, String>, String)>),
    /// An answer that the output's format cannot hold.
    Aside(String),
    Warning(String),
    /// A fact about an answer, for people.
    Note(String),
    /// Advice, which is given once in a run.
    Hint(String),
}

pub(crate) struct Mail {
    pub(crate) parcels: Vec<Parcel>,
    pub(crate) tally: Tally,
    /// Set in the last mail of a worker.
    pub(crate) ending: Option<Result>,
}

pub(crate) struct Outbox<'a> {
    plan: &'a Plan,
    sender: SyncSender<Mail>,
    stage: Stage,
    index: u64,
    /// What the current item was read as, until that has been told.
    reading: Option<Reading>,
    bytes: Vec<u8>,
    /// How many of the bytes belong to whole records.
    whole: usize,
    unsent: usize,
    parcels: Vec<Parcel>,
    tally: Tally,
}

impl<'a> Outbox<'a> {
    pub(crate) fn new(plan: &'a Plan, sender: SyncSender<Mail>, stage: Stage) -> Self {
        let (bytes, parcels, tally) = Default::default();
        Self {
            plan,
            sender,
            stage,
            index: 0,
            reading: None,
            bytes,
            whole: 0,
            unsent: 0,
            parcels,
            tally,
        }
    }

    /// The format of the answers, unless only totals are wanted.
    pub(crate) fn to(&self) -> Option<To> {
        self.plan.has_answers().then_some(self.plan.to)
    }

    /// The format of a filter's report, unless only totals or the graphs themselves are wanted.
    pub(crate) fn report_to(&self) -> Option<To> {
        self.to().filter(|_| !self.plan.passes_graphs)
    }

    pub(crate) fn passes_graphs(&self) -> bool {
        self.plan.passes_graphs
    }

    pub(crate) fn set_reading(&mut self, reading: Reading) {
        self.reading = Some(reading);
    }

    /// Says on standard error which columns or entries of a table were read, if there was a choice.
    pub(crate) fn tell_columns(&mut self) {
        if let Some(Reading { format, note: Some(note), .. }) = self.reading.take() {
            self.push(Parcel::Note(format!("read as {format}: {note}")));
        }
    }

    /// Appends an answer. The first line of a text for people also tells what its graph was read as.
    pub(crate) fn write(
        &mut self,
        write: impl FnOnce(&mut Self, &mut Vec<u8>) -> Result,
    ) -> Result {
        let mut bytes = take(&mut self.bytes);
        let start = bytes.len();
        let written = write(self, &mut bytes);
        if let Some(reading) = self.reading.take_if(|_| self.plan.to == To::Text) {
            let end = start + bytes[start..].iter().take_while(|&&byte| byte != b'\n').count();
            bytes.splice(end..end, format!(" [{reading}]").bytes());
        }
        self.bytes = bytes;
        written
    }

    pub(crate) fn graph(&mut self, graph: LabeledGraph) {
        self.parcels.push(Parcel::Graph(self.index, Box::new(graph)));
    }

    pub(crate) fn record(&mut self, record: RecordHandle) {
        self.parcels.push(Parcel::Record(self.index, record));
    }

    pub(crate) fn plan(&self) -> &Plan {
        self.plan
    }

    /// Puts a picture, or the reason for none, on the contact sheet.
    pub(crate) fn cell(&mut self, picture: Result<Picture, String>, caption: &str) {
        self.push(Parcel::Cell(Box::new((picture, format!("{}: {caption}", self.index)))));
    }

    /// Says why there is no model or picture.
    pub(crate) fn missing(&mut self, item: impl Display, reason: &str, message: impl Display) {
        match self.plan.layout {
            Layout::Sheet => self.cell(Err(reason.into()), "none"),
            _ => {
                let reading = self.reading.take().map(|reading| format!(" [{reading}]"));
                let reading = reading.unwrap_or_default();
                self.parcels.push(Parcel::Aside(format!("{item}: {message}{reading}")));
            }
        }
    }

    /// Says how far a long answer has come, for the progress bar.
    pub(crate) fn show_stage(&self, stage: String) {
        self.stage.set(stage);
    }

    pub(crate) fn push(&mut self, parcel: Parcel) {
        self.parcels.push(parcel);
    }

    /// Adds to the totals after the first, which counts the items.
    #[inline]
    pub(crate) fn count(&mut self, amounts: &[usize]) {
        let totals = self.tally.counts[1..].iter_mut();
        totals.zip(amounts).for_each(|(total, &amount)| *total += amount as u64);
    }

    pub(crate) fn say_no(&mut self) {
        self.tally.outcome = Outcome::SaidNo;
    }

    #[inline]
    pub(crate) fn begin(&mut self, index: u64) -> Result {
        self.index = index;
        if self.plan.layout == Layout::Single && index > 0 {
            return Err(too_many_graphs(self.plan.to));
        }
        Ok(())
    }

    /// Ends one of several records for a graph.
    #[inline]
    pub(crate) fn end_record(&mut self) -> Result {
        self.whole = self.bytes.len();
        if self.unsent + self.whole >= FULL_BYTES { self.send(None) } else { Ok(()) }
    }

    /// Ends the answer for a graph.
    #[inline]
    pub(crate) fn end(&mut self) -> Result {
        self.tally.counts[0] += 1;
        // A model or a picture has no line on which to tell it.
        let is_model_file = self.plan.layout == Layout::Single && self.plan.path.is_some();
        if let Some(reading) = self.reading.take().filter(|_| is_model_file) {
            self.push(Parcel::Note(reading.to_string()));
        }
        if self.plan.layout == Layout::Numbered {
            self.wrap();
            self.parcels.push(Parcel::End);
        }
        self.end_record()
    }

    pub(crate) fn close(mut self, ending: Result) {
        self.bytes.truncate(self.whole);
        _ = self.send(Some(ending));
    }

    fn wrap(&mut self) {
        if !self.bytes.is_empty() {
            self.unsent += self.bytes.len();
            self.parcels.push(Parcel::Bytes(self.index, take(&mut self.bytes)));
        }
        self.whole = 0;
    }

    fn send(&mut self, ending: Option<Result>) -> Result {
        self.wrap();
        self.unsent = 0;
        let mail = Mail { parcels: take(&mut self.parcels), tally: take(&mut self.tally), ending };
        self.sender.send(mail).map_err(|_| Failure::ClosedPipe)
    }
}

pub(super) fn too_many_graphs(to: To) -> Failure {
    let sheet = if to.is_picture() { ", or add --sheet" } else { "" };
    Failure::Usage(format!(
        "the input has several graphs, and {to} holds one: give -o a name with {{}} for the \
         index, as in -o 'out-{{}}.{to}'{sheet}"
    ))
}
