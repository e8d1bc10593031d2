//! Running a job on every graph of the input: on all cores, in order, and in bounded memory.
//!
//! One thread cuts the input into deliveries. Each gets a worker and a short channel of its own,
//! and the main thread empties those channels in turn. Workers start in that same order, so the
//! one that is waited for is always running.

use crate::Outcome;
use crate::failure::{Failure, Result};
use crate::input::{Delivery, InputArguments, Item, Source};
use crate::output::{Mail, Outbox, OutputArguments, Plan, Sink, Tally, To};
use crate::progress::Progress;
use crate::signals;
use std::num::NonZero;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::thread;
use std::time::Duration;

/// How often a waiting thread looks for an interrupt.
const PULSE: Duration = Duration::from_millis(100);

/// What a command does with each graph.
pub(crate) trait Job: Send + Sync + 'static {
    /// The names of its totals. The first counts every item.
    const TOTALS: &[&str];

    /// Whether it takes polyhedra, and not graphs.
    const READS_SHAPES: bool = false;

    fn answer(&self, item: &Item, outbox: &mut Outbox) -> Result;
}

// The flags of every command that runs a job. Clap would take a doc comment for help.
#[derive(clap::Args)]
pub(crate) struct StreamArguments {
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    pub(crate) output: OutputArguments,
    /// Do the work, and print only totals
    #[arg(long)]
    pub(crate) count: bool,
}

impl StreamArguments {
    /// The plan for totals, or else for answers in a format that the command `offers`.
    pub(crate) fn plan(&self, offers: impl Fn(To) -> bool) -> Result<Plan> {
        if self.count { self.output.plan_totals() } else { self.output.plan(offers) }
    }

    pub(crate) fn run<J: Job>(&self, job: J, plan: Plan) -> Result<Outcome> {
        let source = Source::new(&self.input, J::READS_SHAPES);
        signals::catch()?;
        let mut sink = Sink::new(plan.clone(), source.identities())?;
        let mut progress = Progress::new(&source);
        let threads = self
            .input
            .jobs
            .map_or_else(|| thread::available_parallelism().map_or(1, NonZero::get), usize::from);
        let queue = start(job, source, plan, threads)?;
        let mut tally = Tally::default();
        let ending = drain(&queue, &mut sink, &mut tally, &mut progress);
        drop(progress);
        // An interrupt also stops the program that feeds us, and so may look like a cut stream.
        let ending = ending.map_err(|failure| signals::check().err().unwrap_or(failure));
        let totals = sink.write_totals(tally.named(J::TOTALS), ending.is_ok());
        sink.close(ending.and(totals))?;
        Ok(tally.outcome)
    }
}

/// The channel of each delivery in turn, and then `None` or what went wrong.
type Queued = Result<Option<Receiver<Mail>>>;

fn start<J: Job>(job: J, source: Source, plan: Plan, threads: usize) -> Result<Receiver<Queued>> {
    // A panic has printed its message already, and shows as a channel that closes too soon.
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(threads).panic_handler(drop);
    let pool = pool.build().map_err(Failure::system)?;
    let (enqueue, queue) = sync_channel(2 * threads);
    let shared = Arc::new((job, plan));
    let read = move || {
        let ending = source.deliver(&mut |delivery| {
            let (sender, receiver) = sync_channel(2);
            enqueue.send(Ok(Some(receiver))).map_err(|_| Failure::ClosedPipe)?;
            let shared = shared.clone();
            pool.spawn_fifo(move || work(&shared.0, &shared.1, &delivery, sender));
            Ok(())
        });
        _ = enqueue.send(ending.map(|()| None));
    };
    thread::Builder::new().spawn(read).map_err(Failure::system)?;
    Ok(queue)
}

fn work(job: &impl Job, plan: &Plan, delivery: &Delivery, sender: SyncSender<Mail>) {
    let mut outbox = Outbox::new(plan, sender);
    let ending = delivery.items().try_for_each(|item| {
        outbox.begin(item.index())?;
        job.answer(&item, &mut outbox)?;
        outbox.end()
    });
    outbox.close(ending);
}

fn drain(
    queue: &Receiver<Queued>,
    sink: &mut Sink,
    tally: &mut Tally,
    progress: &mut Progress,
) -> Result {
    while let Some(mailbox) = wait(queue, tally, progress)?? {
        loop {
            let mail = wait(&mailbox, tally, progress)?;
            tally.add(&mail.tally);
            if !mail.parcels.is_empty() {
                progress.suspend(|| sink.accept(mail.parcels))?;
            }
            if let Some(ending) = mail.ending {
                ending?;
                break;
            }
        }
    }
    Ok(())
}

fn wait<T>(channel: &Receiver<T>, tally: &Tally, progress: &mut Progress) -> Result<T> {
    loop {
        signals::check()?;
        progress.show(tally.item_count());
        match channel.recv_timeout(PULSE) {
            Ok(message) => return Ok(message),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Failure::Unsound("a thread has died".into()));
            }
        }
    }
}
