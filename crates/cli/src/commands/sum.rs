//! `sum`: merging the totals of the parts of a census.

use crate::failure::{Failure, Result};
use crate::input::Identities;
use crate::output::{OutputArguments, Sink};
use crate::{Outcome, signals};
use serde_json::{Map, Value};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Example:
  parallel 'plantri -bd 24 {}/4 | orthohedra classify --count --to json' ::: 0 1 2 3 |
    orthohedra sum --parts 4";

/// Far more than any line of totals.
const LONGEST_LINE: u64 = 1 << 12;

/// Add up the totals that `--count --to json` has printed
///
/// Writes text, json or csv. It refuses the totals of a run that ended early.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Files with one object a line. None, or `-`, is standard input
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    files: Vec<PathBuf>,
    /// Fail unless there are just so many lines of totals
    #[arg(long, value_name = "N")]
    parts: Option<u64>,
    #[command(flatten)]
    output: OutputArguments,
}

#[derive(Default)]
struct Sum {
    totals: Vec<(String, u64)>,
    parts: u64,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.output.plan_totals()?;
        let inputs = Identities::new(&self.files);
        let mut sum = Sum::default();
        for path in &self.files {
            if path == Path::new("-") {
                sum.read(io::stdin()).map_err(|cause| Failure::reading("standard input", cause))?;
            } else {
                let file = File::open(path).map_err(|error| error.to_string());
                let outcome = file.and_then(|file| sum.read(file));
                outcome.map_err(|cause| Failure::reading(path.display(), cause))?;
            }
        }
        if let Some(wanted) = self.parts.filter(|&wanted| wanted != sum.parts) {
            return Err(Failure::Usage(format!(
                "expected {wanted} parts, and found {}",
                sum.parts
            )));
        }
        signals::catch()?;
        let mut sink = Sink::new(plan, inputs)?;
        let totals = sum.totals.iter().map(|(name, count)| (name.as_str(), *count));
        let ending = sink.write_totals(totals.collect(), true);
        sink.close(ending).map(|()| Outcome::Done)
    }
}

impl Sum {
    fn read(&mut self, input: impl Read) -> Result<(), String> {
        let (mut input, parts_before) = (BufReader::new(input), self.parts);
        for number in 1u64.. {
            let mut line = String::new();
            match input.by_ref().take(LONGEST_LINE).read_line(&mut line) {
                Ok(0) => break,
                Ok(_) if line.trim().is_empty() => Ok(()),
                Ok(_) => self.add(line.trim_start_matches('\u{feff}')),
                Err(error) => Err(error.to_string()),
            }
            .map_err(|cause| format!("line {number}: {cause}"))?;
        }
        if self.parts == parts_before { Err("it holds no totals".into()) } else { Ok(()) }
    }

    fn add(&mut self, line: &str) -> Result<(), String> {
        const NOT_TOTALS: &str = "these are not the totals of `--count --to json`";
        let part: Map<String, Value> = serde_json::from_str(line).map_err(|_| NOT_TOTALS)?;
        if part.get("complete") == Some(&Value::Bool(false)) {
            return Err("these are the totals of a run that ended early".into());
        }
        if !part.contains_key("graphs") || !part.values().all(Value::is_u64) {
            return Err(NOT_TOTALS.into());
        }
        if self.parts == 0 {
            self.totals = part.keys().map(|name| (name.clone(), 0)).collect();
        }
        let has_same_names = part.len() == self.totals.len();
        for (name, total) in &mut self.totals {
            let count = part.get(name).and_then(Value::as_u64).filter(|_| has_same_names);
            let count = count.ok_or("these totals are of another command than the first")?;
            *total = total.checked_add(count).ok_or("the sum is too large")?;
        }
        self.parts += 1;
        Ok(())
    }
}
