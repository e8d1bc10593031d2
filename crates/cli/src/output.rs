//! From answers to bytes, and from bytes to the terminal, a pipe or files.

mod destination;
mod identities;
mod outbox;
mod part;
mod plan;
mod record;
mod sink;
mod target;
pub(crate) mod text;
mod totals;
pub(crate) mod unfinished;

pub(crate) use identities::Identities;
pub(crate) use orthohedra_answers::To;
pub(crate) use outbox::{Mail, Outbox, Parcel};
pub(crate) use part::Part;
pub(crate) use plan::{Layout, OutputArguments, Plan};
pub(crate) use record::RecordHandle;
pub(crate) use sink::Sink;
pub(crate) use text::tell;
pub(crate) use totals::Tally;
