//! A progress bar, on a terminal only, and only once the work has proved long.

#![cfg_attr(not(feature = "terminal"), expect(dead_code, unused_imports, unused_variables))]

use crate::signals;
#[cfg(feature = "terminal")]
use indicatif::{HumanCount, ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_secs(1);

/// What a worker has to say of the one graph that it is busy with.
#[derive(Clone, Default)]
pub(crate) struct Stage(Arc<Mutex<String>>);

impl Stage {
    pub(crate) fn set(&self, text: String) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = text;
    }

    fn get(&self) -> String {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

pub(crate) struct Progress {
    /// `None` off a terminal.
    start: Option<Instant>,
    total_bytes: Option<u64>,
    bytes_read: Arc<AtomicU64>,
    stage: Stage,
    #[cfg(feature = "terminal")]
    bar: Option<ProgressBar>,
}

impl Progress {
    /// With `total_bytes` it shows the share of the input that has been read.
    pub(crate) fn new(total_bytes: Option<u64>, bytes_read: Arc<AtomicU64>) -> Self {
        Self {
            start: io::stderr().is_terminal().then(Instant::now),
            total_bytes,
            bytes_read,
            stage: Stage::default(),
            #[cfg(feature = "terminal")]
            bar: None,
        }
    }

    /// From now on it shows the stage of this worker.
    pub(crate) fn follow(&mut self, stage: Stage) {
        self.stage = stage;
    }

    #[cfg(not(feature = "terminal"))]
    pub(crate) fn show(&mut self, graphs_done: u64) {}

    #[cfg(feature = "terminal")]
    pub(crate) fn show(&mut self, graphs_done: u64) {
        let Some(elapsed) = self.start.map(|start| start.elapsed()).filter(|&t| t >= PATIENCE)
        else {
            return;
        };
        let bar = self.bar.get_or_insert_with(|| {
            let (bar, template) = match self.total_bytes {
                Some(total) => {
                    (ProgressBar::new(total), "{elapsed} {wide_bar} {percent}% read, {msg}")
                }
                None => (ProgressBar::no_length(), "{spinner} {elapsed} {msg}"),
            };
            let style = ProgressStyle::with_template(template).expect("the template is valid");
            bar.with_style(style).with_elapsed(elapsed).with_finish(ProgressFinish::AndClear)
        });
        let message = match self.stage.get() {
            stage if stage.is_empty() => format!("graphs done: {}", HumanCount(graphs_done)),
            stage => stage,
        };
        signals::may_block(|| {
            bar.set_position(self.bytes_read.load(Ordering::Relaxed));
            bar.set_message(message);
            bar.tick();
        });
    }

    /// Takes the bar off the screen while `print` runs.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        #[cfg(feature = "terminal")]
        if let Some(bar) = &self.bar {
            return bar.suspend(print);
        }
        print()
    }
}
