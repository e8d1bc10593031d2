//! `sum`: merging the totals of the parts of a census.

use crate::failure::{Failure, Result};
use crate::output::{Identities, OutputArguments, Part, Sink, tell};
use crate::{Outcome, signals};
use orthohedra_answers::text::abridged;
use same_file::Handle;
use serde_json::{Map, Value};
use std::collections::{BTreeSet, HashMap};
use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Example:
  set -o pipefail
  for part in 0 1 2 3; do
    plantri -bd 20 $part/4 | orthohedra classify --count --part $part/4 --to json > $part.tmp &&
      mv $part.tmp part-$part.json
  done
  orthohedra sum part-*.json";

/// Far more than any line of totals.
const LONGEST_LINE: u64 = 1 << 12;

/// Add up the totals that `--count --to json` has printed
///
/// Writes text, json or csv. It refuses the totals of a run that ended early. If the totals were
/// marked with --part, each part must occur exactly once.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Files with one JSON object on each line. With no file, or with `-`, standard input is read
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    files: Vec<PathBuf>,
    /// Fail unless there are exactly this many lines of totals
    #[arg(long, value_name = "N")]
    parts: Option<u64>,
    #[command(flatten)]
    output: OutputArguments,
}

#[derive(Default)]
struct Sum {
    totals: Vec<(String, u64)>,
    parts: u64,
    /// If the totals are marked: the number of parts in the census, and those that were seen.
    census_size: Option<u64>,
    seen: BTreeSet<u64>,
    /// How many of the totals are of no graph.
    empty_parts: u64,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.output.plan_totals()?;
        let inputs = Identities::new(&self.files);
        let mut sum = Sum::default();
        refuse_repeats(&self.files)?;
        for path in &self.files {
            if path == Path::new("-") {
                sum.read(io::stdin()).map_err(|cause| Failure::reading("standard input", cause))?;
            } else {
                let file = File::open(path).map_err(|error| error.to_string());
                let outcome = file.and_then(|file| sum.read(file));
                outcome.map_err(|cause| Failure::reading(path.display(), cause))?;
            }
        }
        sum.check_whole()?;
        if let Some(wanted) = self.parts.filter(|&wanted| wanted != sum.parts) {
            return Err(Failure::Usage(format!(
                "expected {wanted} parts, and found {}",
                sum.parts
            )));
        }
        if sum.census_size.is_none() && (self.parts.is_some() || sum.empty_parts > 0) {
            let doubt = match sum.empty_parts {
                0 => "one that is there twice would go unnoticed".into(),
                count => {
                    format!("the {count} with no graphs may come from a generator that failed")
                }
            };
            tell(format!("warning: the parts are not marked with --part, so {doubt}"));
        }
        signals::catch()?;
        let mut sink = Sink::new(plan, inputs)?;
        let totals = sum.totals.iter().map(|(name, count)| (name.as_str(), *count));
        let ending = sink.write_totals(totals.collect(), true);
        sink.close(ending).map(|()| Outcome::Done)
    }
}

/// Refuses a file that is named twice, under whatever names.
fn refuse_repeats(files: &[PathBuf]) -> Result {
    // A census may have more files than can be open at once, so only their keys are kept.
    let (hasher, mut seen) = (RandomState::new(), HashMap::new());
    for path in files.iter().filter(|path| path.is_file()) {
        let Ok(handle) = Handle::from_path(path) else { continue };
        if let Some(first) = seen.insert(hasher.hash_one(&handle), path)
            && Handle::from_path(first).is_ok_and(|other| other == handle)
        {
            let cause = format!("it is the same file as {}", first.display());
            return Err(Failure::reading(path.display(), cause));
        }
    }
    Ok(())
}

impl Sum {
    fn check_whole(&self) -> Result {
        let Some(size) = self.census_size.filter(|&size| size != self.parts) else { return Ok(()) };
        let missing = (0..size).filter(|number| !self.seen.contains(number));
        let first = abridged(missing.take(10), ", ");
        let more = if size - self.parts > 10 { ", ..." } else { "" };
        Err(Failure::Usage(format!(
            "expected {size} parts, and found {}; missing: {first}{more}",
            self.parts
        )))
    }

    /// Takes note of which part some totals are.
    fn mark(&mut self, part: Option<Part>) -> Result<(), String> {
        let size = part.map(|part| part.count);
        if self.parts > 0 && size != self.census_size {
            return Err(
                "these totals are not marked as a part of the same census as the first".into()
            );
        }
        self.census_size = size;
        match part {
            Some(part) if !self.seen.insert(part.number) => {
                Err(format!("part {part} is there twice"))
            }
            _ => Ok(()),
        }
    }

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
        let mut part: Map<String, Value> = serde_json::from_str(line).map_err(|_| NOT_TOTALS)?;
        if part.get("complete") == Some(&Value::Bool(false)) {
            return Err("these are the totals of a run that ended early".into());
        }
        let mark = part.shift_remove("part").map(|mark| mark.as_str()?.parse().ok());
        let mark = mark.map(|mark| mark.ok_or(NOT_TOTALS)).transpose()?;
        if !part.contains_key("graphs") || !part.values().all(Value::is_u64) {
            return Err(NOT_TOTALS.into());
        }
        self.mark(mark)?;
        self.empty_parts += u64::from(part["graphs"] == 0);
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
