//! Asking the answers crate about an item, and passing on what it says in the program's terms.

use crate::failure::{Failure, Result};
use crate::input::Item;
use crate::output::{Layout, Outbox, Parcel};
use crate::{cores, signals};
use orthohedra_answers::{Answer, Error, Host, Message, Remark};
use orthohedra_export::picture::ContactSheet;
use std::fmt;
use std::num::NonZero;
use std::ops::ControlFlow;

fn flag(option: &str) -> String {
    format!("--{}", option.replace('_', "-"))
}

pub(crate) struct Listener<'a, 'plan> {
    item: &'a Item<'a>,
    outbox: &'a mut Outbox<'plan>,
}

impl Host for Listener<'_, '_> {
    fn remark(&mut self, kind: Remark, message: Message) {
        let message = message.worded(flag);
        match kind {
            Remark::Warning => self.item.warn(self.outbox, message),
            Remark::Note => self.outbox.push(Parcel::Note(format!("{}: {message}", self.item))),
            Remark::Hint => self.outbox.push(Parcel::Hint(message)),
        }
    }

    fn proceed(&mut self, stage: fmt::Arguments) -> ControlFlow<()> {
        let advice = if self.outbox.plan().keeps_best { "; Ctrl-C keeps the best" } else { "" };
        self.outbox.show_stage(format!("{}: {stage}{advice}", self.item));
        signals::check().map_or(ControlFlow::Break(()), ControlFlow::Continue)
    }

    fn threads(&self) -> NonZero<usize> {
        cores::at_hand()
    }
}

impl Item<'_> {
    /// The host for work on this item.
    pub(crate) fn host<'a, 'plan>(&'a self, outbox: &'a mut Outbox<'plan>) -> Listener<'a, 'plan> {
        Listener { item: self, outbox }
    }

    /// An interrupt also shows as an error of the work that it stopped.
    pub(crate) fn failure(&self, error: Error) -> Failure {
        match error {
            Error::Unsound(flaw) => self.unsound(flaw),
            _ => signals::check().err().unwrap_or_else(|| self.misuse(error.worded(flag))),
        }
    }

    pub(crate) fn verify(
        &self,
        is_wanted: bool,
        answer: &impl Answer,
        outbox: &mut Outbox,
    ) -> Result {
        let verdict = if is_wanted { answer.verify(&mut self.host(outbox)) } else { Ok(()) };
        verdict.map_err(|error| self.failure(error))
    }

    /// Writes an answer as the plan says, unless only totals or the graphs themselves are wanted.
    pub(crate) fn report(&self, answer: &impl Answer, outbox: &mut Outbox) -> Result {
        let Some(to) = outbox.report_to() else { return Ok(()) };
        if outbox.plan().layout == Layout::Sheet {
            let drawn = answer.picture(Some(ContactSheet::CELL_SIZE), &mut self.host(outbox));
            let (picture, caption) = drawn.map_err(|error| self.failure(error))?;
            outbox.cell(Ok(picture), &caption);
            return Ok(());
        }
        outbox.write(|outbox, out| {
            let written = answer.write(to, self.heading(), &mut self.host(outbox), out);
            written.map_err(|error| self.failure(error))
        })
    }
}
