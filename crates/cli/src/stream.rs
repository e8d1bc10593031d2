//! Running a job on every graph of the input: on all cores, in order, and in bounded memory.
//!
//! One thread cuts the input into deliveries. Each gets a worker and a short channel of its own,
//! and the main thread empties those channels in turn. Workers start in that same order, so the
//! one that is waited for is always running.
//!
//! If answers take a long search, each graph gets a worker of its own. An interrupt then lets the
//! searches under way end with their best, and starts no other.

use crate::failure::{Failure, Result};
use crate::input::{Delivery, InputArguments, Item, Source};
use crate::outcome::Outcome;
use crate::output::{Mail, Outbox, OutputArguments, Part, Plan, Sink, Tally, To};
use crate::progress::{Progress, Stage};
use crate::{cores, memory, signals};
use std::num::NonZero;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::thread;

const NOTHING_READ: &str = "the input of this part is empty, so its generator may have failed; \
    plantri writes a header even for no graphs, and nauty does with -h";

/// What a command does with each graph.
pub(crate) trait Job: Fn(&Item, &mut Outbox) -> Result + Send + Sync + 'static {}

impl<F: Fn(&Item, &mut Outbox) -> Result + Send + Sync + 'static> Job for F {}

// The flags of every command that runs a job. Clap would take a doc comment for help.
#[derive(clap::Args)]
pub(crate) struct StreamArguments {
    #[command(flatten)]
    pub(crate) input: InputArguments,
    #[command(flatten)]
    pub(crate) output: OutputArguments,
    /// Compute every answer, but print only the totals
    #[arg(long)]
    pub(crate) count: bool,
    /// Mark the totals as one part of a split run, such as 0/4, so that `sum` can check that none is missing
    #[arg(long, value_name = "RES/MOD", requires = "count")]
    part: Option<Part>,
    /// Whether the job takes polyhedra, and not graphs.
    #[arg(skip)]
    pub(crate) reads_shapes: bool,
}

impl StreamArguments {
    /// The plan for totals, or else for answers in a format that the command `offers`.
    pub(crate) fn plan(&self, offers: impl Fn(To) -> bool) -> Result<Plan> {
        if self.count { self.output.plan_totals() } else { self.output.plan(offers) }
    }

    /// The plan for a command that has `--only`, and writes its reports in these formats.
    pub(crate) fn plan_only(&self, is_given: bool, is_report: impl Fn(To) -> bool) -> Result<Plan> {
        if is_given && !self.count {
            self.output.plan_filter(is_report)
        } else {
            self.plan(is_report)
        }
    }

    /// Runs a job whose totals have these names. The first of them counts every item.
    pub(crate) fn run(
        &self,
        mut plan: Plan,
        totals: &[&str],
        job: impl Fn(&Item, &mut Outbox) -> Result + Send + Sync + 'static,
    ) -> Result<Outcome> {
        plan.part = self.part;
        let source = Source::new(&self.input, self.reads_shapes);
        let bytes_read = source.bytes_read();
        signals::catch()?;
        let mut sink = Sink::new(plan.clone(), source.identities())?;
        // In a search, the share of the input that is read says nothing of the work done.
        let total_bytes = source.total_bytes().filter(|_| !plan.searches);
        let mut progress = Progress::new(total_bytes, source.bytes_read());
        let searches = plan.searches;
        let threads = self
            .input
            .jobs
            .map_or_else(|| thread::available_parallelism().map_or(1, NonZero::get), usize::from);
        let queue = start(job, source, plan, threads)?;
        let mut tally = Tally::default();
        let ending = drain(&queue, searches, &mut sink, &mut tally, &mut progress);
        signals::may_block(|| drop(progress));
        // An interrupt also stops the program that feeds us, and so may look like the end of the
        // stream, cut or whole. A search is whole if its input had ended before.
        let mut ending =
            if searches && ending.is_ok() { ending } else { signals::check().and(ending) };
        if self.part.is_some() && bytes_read.load(Ordering::Relaxed) == 0 {
            ending = ending.and(Err(Failure::Unreadable(NOTHING_READ.into())));
        }
        let totals = sink.write_totals(tally.named(totals), ending.is_ok());
        sink.close(ending.and(totals))?;
        signals::check().map(|()| tally.outcome)
    }
}

/// The channel and the stage of each worker in turn, and then `None` or what went wrong.
type Queued = Result<Option<(Receiver<Mail>, Stage)>>;

fn start<J: Job>(job: J, source: Source, plan: Plan, threads: usize) -> Result<Receiver<Queued>> {
    // A panic has printed its message already, and shows as a channel that closes too soon.
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(threads).panic_handler(drop);
    let pool = pool.start_handler(|_| memory::keep_freed_blocks());
    let pool = pool.build().map_err(Failure::system)?;
    cores::provide(threads);
    let (enqueue, queue) = sync_channel(2 * threads);
    let shared = Arc::new((job, plan));
    let read = move || {
        let ending = source.deliver(&mut |delivery| {
            let (count, delivery) = (delivery.items().count(), Arc::new(delivery));
            let share = if shared.1.searches { 1 } else { count.max(1) };
            for first in (0..count).step_by(share) {
                let ((sender, receiver), stage) = (sync_channel(2), Stage::default());
                enqueue
                    .send(Ok(Some((receiver, stage.clone()))))
                    .map_err(|_| Failure::ClosedPipe)?;
                let (shared, delivery) = (shared.clone(), delivery.clone());
                pool.spawn_fifo(move || {
                    let (job, plan) = &*shared;
                    let outbox = Outbox::new(plan, sender, stage);
                    cores::occupy_one(|| work(job, &delivery, first..first + share, outbox));
                });
            }
            Ok(())
        });
        _ = enqueue.send(ending.and(signals::check()).map(|()| None));
    };
    thread::Builder::new().spawn(read).map_err(Failure::system)?;
    Ok(queue)
}

fn work(job: &impl Job, delivery: &Delivery, places: Range<usize>, mut outbox: Outbox) {
    let ending = signals::check().and_then(|()| {
        delivery.items().take(places.end).skip(places.start).try_for_each(|item| {
            outbox.begin(item.index())?;
            job(&item, &mut outbox)?;
            outbox.end()
        })
    });
    outbox.close(ending);
}

fn drain(
    queue: &Receiver<Queued>,
    searches: bool,
    sink: &mut Sink,
    tally: &mut Tally,
    progress: &mut Progress,
) -> Result {
    while let Some((mailbox, stage)) = wait(queue, false, tally, progress)?? {
        progress.follow(stage);
        loop {
            let mail = wait(&mailbox, searches, tally, progress)?;
            tally.add(&mail.tally);
            if !mail.parcels.is_empty() {
                progress.suspend(|| sink.accept(mail.parcels))?;
            }
            if !searches {
                signals::check()?;
            }
            if let Some(ending) = mail.ending {
                ending?;
                break;
            }
        }
    }
    Ok(())
}

/// The next message. An interrupt ends the wait for it, unless the sender itself `heeds` those.
fn wait<T>(
    channel: &Receiver<T>,
    heeds: bool,
    tally: &Tally,
    progress: &mut Progress,
) -> Result<T> {
    loop {
        progress.show(tally.item_count());
        match channel.recv_timeout(signals::PULSE) {
            Ok(message) => return Ok(message),
            Err(RecvTimeoutError::Timeout) if heeds => {}
            Err(RecvTimeoutError::Timeout) => signals::check()?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Failure::Unsound("a thread has died".into()));
            }
        }
    }
}
