//! Where a worker leaves its answers, to be sent to the sink in whole records.

use super::text::Reading;
use super::{Layout, Plan, RecordHandle, Tally, To};
use crate::failure::{Failure, Result};
use crate::outcome::Outcome;
use crate::progress::Stage;
use orthohedra_export::picture::{ContactSheet, Picture, PictureError};
use orthohedra_formats::LabeledGraph;
use std::fmt::Display;
use std::io::Write;
use std::mem::take;
use std::sync::mpsc::SyncSender;

/// A worker sends what it has once that is so many bytes.
const FULL_BYTES: usize = 1 << 20;

/// The most pixels that [`Picture::write_png`] puts along a side.
const USUAL_PNG_SIDE: u32 = 4096;

/// Shrunk from a longer side, a PNG has fewer than six pixels for the height of a label.
const LEGIBLE_SIDE: u32 = 2 * Picture::MAX_PNG_SIDE;

/// What an answer is about. It displays as its name, such as `graph 3`.
pub(crate) trait Asked: Display {
    /// The failure of a request that does not fit it.
    fn misuse(&self, cause: impl Display) -> Failure;
}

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
    Hint(&'static str),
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

    pub(crate) fn bytes(&mut self) -> &mut Vec<u8> {
        &mut self.bytes
    }

    pub(crate) fn set_reading(&mut self, reading: Reading) {
        self.reading = Some(reading);
    }

    /// The first line of a text for people also tells what its graph was read as.
    pub(crate) fn line(&mut self, text: impl Display) {
        match self.reading.take_if(|_| self.plan.to == To::Text) {
            Some(reading) => writeln!(self.bytes, "{text} [{reading}]"),
            None => writeln!(self.bytes, "{text}"),
        }
        .expect("a vector takes any text");
    }

    pub(crate) fn graph(&mut self, graph: LabeledGraph) {
        self.parcels.push(Parcel::Graph(self.index, Box::new(graph)));
    }

    pub(crate) fn record(&mut self, record: RecordHandle) {
        self.parcels.push(Parcel::Record(self.index, record));
    }

    /// The size at which to draw a figure, if the output fixes it.
    pub(crate) fn picture_size(&self) -> Option<u32> {
        (self.plan.layout == Layout::Sheet).then_some(ContactSheet::CELL_SIZE)
    }

    /// Writes a picture, or puts it on the sheet with its caption.
    pub(crate) fn picture(
        &mut self,
        item: &impl Asked,
        picture: Result<Picture, PictureError>,
        caption: impl Display,
    ) -> Result {
        let picture = picture.map_err(|error| item.misuse(error))?;
        if self.plan.layout == Layout::Sheet {
            self.cell(Ok(picture), format!("{}: {caption}", self.index));
            return Ok(());
        }
        if self.plan.to == To::Png && longer_side(&picture) > LEGIBLE_SIDE {
            self.note(format!("{item}: a PNG is too small to show the labels; svg keeps them"));
        }
        let written = match self.plan.to {
            To::Html => picture.write_html(&mut self.bytes, format_args!("{item}: {caption}")),
            to => write_picture(&picture, to, &mut self.bytes),
        };
        written.map_err(|error| item.misuse(error))
    }

    /// Says why there is no model or picture.
    pub(crate) fn missing(&mut self, item: impl Display, reason: &str, message: impl Display) {
        match self.plan.layout {
            Layout::Sheet => self.cell(Err(reason.into()), format!("{}: none", self.index)),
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

    pub(crate) fn warn(&mut self, warning: String) {
        self.parcels.push(Parcel::Warning(warning));
    }

    pub(crate) fn note(&mut self, note: String) {
        self.parcels.push(Parcel::Note(note));
    }

    pub(crate) fn hint(&mut self, hint: &'static str) {
        self.parcels.push(Parcel::Hint(hint));
    }

    /// Adds one to the total at this place.
    pub(crate) fn count(&mut self, total: usize) {
        self.count_if(total, true);
    }

    pub(crate) fn count_many(&mut self, total: usize, count: usize) {
        self.tally.counts[total] += count as u64;
    }

    pub(crate) fn count_if(&mut self, total: usize, holds: bool) {
        self.tally.counts[total] += u64::from(holds);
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
        self.count(0);
        // A model or a picture has no line on which to tell it.
        let is_model_file = self.plan.layout == Layout::Single && self.plan.path.is_some();
        if let Some(reading) = self.reading.take().filter(|_| is_model_file) {
            self.note(reading.to_string());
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

    fn cell(&mut self, picture: Result<Picture, String>, caption: String) {
        self.parcels.push(Parcel::Cell(Box::new((picture, caption))));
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

fn longer_side(picture: &Picture) -> u32 {
    let [width, height] = picture.size();
    width.max(height) as u32
}

pub(super) fn write_picture(picture: &Picture, to: To, out: impl Write) -> std::io::Result<()> {
    match (to, longer_side(picture)) {
        (To::Png, ..=USUAL_PNG_SIDE) => picture.write_png(out),
        // With less than a pixel for each unit, the labels of a large drawing would blur.
        (To::Png, side) => picture.write_png_sized(out, side.min(Picture::MAX_PNG_SIDE)),
        _ => picture.write_svg(out),
    }
}

pub(super) fn too_many_graphs(to: To) -> Failure {
    let sheet = if to.is_picture() { ", or add --sheet" } else { "" };
    Failure::Usage(format!(
        "the input has several graphs, and {to} holds one: give -o a name with {{}} for the \
         index, as in -o 'out-{{}}.{to}'{sheet}"
    ))
}
