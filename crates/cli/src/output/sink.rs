//! Taking parcels in order, and putting them where the plan says.

use super::destination::Destination;
use super::outbox::too_many_graphs;
use super::{Identities, Layout, Parcel, Plan, To, tell, totals, unfinished};
use crate::failure::{Failure, Result};
use crate::signals;
use orthohedra_answers::write_picture;
use orthohedra_export::picture::ContactSheet;
use orthohedra_formats::{Format, WriteError, Writer};
use std::io::{self, IsTerminal, Write};

/// The most warnings that a run shows, and the most notes.
const MOST_REMARKS: usize = 20;

pub(crate) struct Sink {
    plan: Plan,
    inputs: Identities,
    open: Option<Open>,
    /// The one model, until it is sure that no second graph follows.
    model: Vec<u8>,
    sheet: ContactSheet,
    warning_count: usize,
    note_count: usize,
    hints: Vec<String>,
}

enum Open {
    Bytes(Destination),
    Graphs(Writer<Destination>),
}

impl Open {
    fn destination(&mut self) -> &mut Destination {
        match self {
            Self::Bytes(destination) => destination,
            Self::Graphs(writer) => writer.get_mut(),
        }
    }
}

impl Sink {
    /// Opens the output at once, so that a bad name shows before the work and not after it.
    pub(crate) fn new(plan: Plan, inputs: Identities) -> Result<Self> {
        refuse_terminal(&plan, plan.to)?;
        let (model, sheet, hints) = Default::default();
        let mut sink =
            Self { plan, inputs, open: None, model, sheet, warning_count: 0, note_count: 0, hints };
        if sink.plan.layout != Layout::Numbered {
            sink.open = Some(sink.take_or_open(0)?);
        }
        Ok(sink)
    }

    pub(crate) fn accept(&mut self, parcels: Vec<Parcel>) -> Result {
        let outcome = parcels.into_iter().try_for_each(|parcel| self.accept_one(parcel));
        // Only a failed write leaves half a record.
        if !matches!(outcome, Err(Failure::Unwritable { .. } | Failure::ClosedPipe))
            && let Some(open) = &mut self.open
        {
            open.destination().commit()?;
        }
        outcome
    }

    /// Writes the whole output at once.
    pub(crate) fn write_only(mut self, parcel: Parcel) -> Result {
        let ending = self.accept_one(parcel).and(signals::check());
        self.close(ending)
    }

    /// Writes the totals, if they are the output.
    pub(crate) fn write_totals(&mut self, totals: Vec<(&str, u64)>, is_complete: bool) -> Result {
        let has_news = is_complete || totals.iter().any(|&(_, count)| count > 0);
        if self.plan.layout != Layout::Totals || !has_news {
            return Ok(());
        }
        let bytes = totals::format(&totals, self.plan.part, is_complete, self.plan.to);
        self.accept(vec![Parcel::Bytes(0, bytes)])
    }

    /// Finishes the output if the run ended well, and else keeps what is whole.
    pub(crate) fn close(mut self, ending: Result) -> Result {
        let has_best_model = self.plan.searches && !self.model.is_empty();
        let ending = match ending {
            Err(Failure::Interrupted) if has_best_model => self.finish().and(ending),
            _ => ending.and_then(|()| self.finish()),
        };
        // Results that a wrong request cuts short are better made again.
        let is_wanted = !matches!(ending, Err(Failure::Usage(_)));
        if let Some(partial) = unfinished::abandon(is_wanted) {
            tell(format!("the results so far are in {}", partial.display()));
        }
        ending
    }

    fn accept_one(&mut self, parcel: Parcel) -> Result {
        match parcel {
            Parcel::Bytes(_, bytes) if self.plan.layout == Layout::Single => self.model = bytes,
            Parcel::Bytes(index, bytes) => self.write(index, |out| out.write_all(&bytes))?,
            Parcel::Graph(index, graph) => {
                self.write_graph(index, Format::EdgeList, |writer| writer.write(&graph))?;
            }
            Parcel::Record(index, handle) => {
                let record = handle.record();
                self.write_graph(index, record.format(), |writer| writer.copy(&record))?;
            }
            Parcel::End if self.plan.searches => self.finish_file()?,
            Parcel::End => self.finish_file().and(signals::check())?,
            Parcel::Cell(cell) => match *cell {
                (Ok(picture), caption) => self.sheet.push(picture, caption),
                (Err(reason), caption) => self.sheet.push_missing(reason, caption),
            }
            .map_err(Failure::usage)?,
            Parcel::Aside(message) => tell(message),
            Parcel::Warning(warning) => remark(&mut self.warning_count, "warning", &warning),
            Parcel::Note(note) => remark(&mut self.note_count, "note", &note),
            Parcel::Hint(hint) if self.hints.contains(&hint) => {}
            Parcel::Hint(hint) => {
                tell(format!("hint: {hint}"));
                self.hints.push(hint);
            }
        }
        Ok(())
    }

    fn take_or_open(&mut self, index: u64) -> Result<Open> {
        if let Some(open) = self.open.take() {
            return Ok(open);
        }
        let has_records = matches!(self.plan.layout, Layout::Stream | Layout::Totals);
        let mut out =
            Destination::open(self.plan.path(index).as_deref(), has_records, &self.inputs)?;
        out.write_all(self.plan.header.as_bytes()).map_err(|error| out.failure(error))?;
        Ok(Open::Bytes(out))
    }

    fn write(
        &mut self,
        index: u64,
        write: impl FnOnce(&mut Destination) -> io::Result<()>,
    ) -> Result {
        let open = self.take_or_open(index)?;
        let out = self.open.insert(open).destination();
        write(out).map_err(|error| out.failure(error))
    }

    fn write_graph(
        &mut self,
        index: u64,
        own_format: Format,
        write: impl FnOnce(&mut Writer<Destination>) -> Result<(), WriteError>,
    ) -> Result {
        let mut writer = match self.take_or_open(index)? {
            Open::Graphs(writer) => writer,
            Open::Bytes(out) if self.plan.to == To::Csv => Writer::csv(out),
            Open::Bytes(out) => {
                let asked = self.plan.to.graph_format().filter(|_| !self.plan.keeps_format);
                let format = asked.unwrap_or(own_format);
                refuse_terminal(&self.plan, format.into())?;
                Writer::new(out, format)
            }
        };
        let outcome = write(&mut writer).map_err(|error| match error {
            WriteError::Io(error) => writer.get_mut().failure(error),
            WriteError::SecondGraph(format) => too_many_graphs(format.into()),
            error => Failure::Usage(format!("graph {index}: {error}")),
        });
        self.open = Some(Open::Graphs(writer));
        outcome
    }

    fn finish(&mut self) -> Result {
        match self.plan.layout {
            Layout::Single if self.model.is_empty() => return Ok(()),
            Layout::Single => {
                let model = std::mem::take(&mut self.model);
                self.write(0, |out| out.write_all(&model))?;
            }
            Layout::Sheet => {
                let (picture, to) = (self.sheet.draw(), self.plan.to);
                self.write(0, |out| write_picture(&picture, to, "", out))?;
            }
            Layout::Stream | Layout::Numbered | Layout::Totals => {}
        }
        self.finish_file()
    }

    fn finish_file(&mut self) -> Result {
        self.open.as_mut().map_or(Ok(()), |open| open.destination().finish())?;
        self.open = None;
        Ok(())
    }
}

fn remark(count: &mut usize, kind: &str, text: &str) {
    *count += 1;
    match count.checked_sub(MOST_REMARKS + 1) {
        None => tell(format!("{kind}: {text}")),
        Some(0) => tell(format!("further {kind}s are not shown")),
        Some(_) => {}
    }
}

fn refuse_terminal(plan: &Plan, to: To) -> Result {
    if to.is_binary() && plan.path.is_none() && io::stdout().is_terminal() {
        return Err(Failure::Usage(format!("{to} is binary; name a file with -o, or use a pipe")));
    }
    Ok(())
}
