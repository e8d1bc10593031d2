//! What to write, and where: the output flags, checked against what a command can do.

use super::{Part, To};
use crate::failure::{Failure, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::{Path, PathBuf};

#[derive(clap::Args, Clone, Default)]
#[command(next_help_heading = "Output")]
pub(crate) struct OutputArguments {
    /// The file to write, in the format that its extension names. With `{}` in the name, each graph gets its own file, named by its index
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The format to write: one of those that the command lists above
    #[arg(long, value_name = "FORMAT", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = PossibleValuesParser::new(To::all().map(To::name))
        .try_map(|name| To::from_name(&name).ok_or("unknown format")))]
    to: Option<To>,
}

/// How the answers are spread over files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// One after another.
    Stream,
    /// One model, so the input must be one graph.
    Single,
    /// A file for each.
    Numbered,
    /// One picture of them all.
    Sheet,
    /// Only their totals.
    Totals,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) to: To,
    pub(crate) layout: Layout,
    /// `None` is standard output.
    pub(super) path: Option<PathBuf>,
    /// What each file starts with.
    pub(super) header: &'static str,
    /// Whether graphs pass on in the format that they came in, and not in `to`.
    pub(super) keeps_format: bool,
    /// Whether the output is the graphs that a filter keeps, and not a report on them.
    pub(super) passes_graphs: bool,
    /// The part of a census that the totals are for.
    pub(crate) part: Option<Part>,
    /// Whether each answer takes a long search.
    pub(crate) searches: bool,
    /// Whether an interrupt ends that search with its best result so far.
    pub(crate) keeps_best: bool,
}

impl OutputArguments {
    /// The plan for a command that writes the formats which it `offers`.
    pub(crate) fn plan(&self, offers: impl Fn(To) -> bool) -> Result<Plan> {
        let path = self.output.clone().filter(|path| path != Path::new("-"));
        let ending = path.as_deref().and_then(Path::extension);
        if ending.is_some_and(|ending| ending.eq_ignore_ascii_case("gz")) {
            return Err(Failure::usage("output is not compressed; pipe it through gzip"));
        }
        let offered =
            || Vec::from_iter(To::all().filter(|&to| offers(to)).map(To::name)).join(", ");
        let to = match (self.to, &path) {
            (Some(to), _) => to,
            (None, Some(path)) if ending.is_some() => To::from_path(path).ok_or_else(|| {
                let (path, offered) = (path.display(), offered());
                Failure::Usage(format!(
                    "{path} has an unknown ending; add --to and one of: {offered}"
                ))
            })?,
            _ => To::Text,
        };
        if !offers(to) {
            return Err(Failure::Usage(format!(
                "{to} is not written here; there are: {}",
                offered()
            )));
        }
        let layout = match path.as_deref().and_then(Path::to_str) {
            Some(name) if name.contains("{}") => Layout::Numbered,
            _ if to.graph_format().is_none() => Layout::Single,
            _ => Layout::Stream,
        };
        Ok(Plan {
            to,
            layout,
            path,
            header: "",
            keeps_format: false,
            passes_graphs: false,
            part: None,
            searches: false,
            keeps_best: false,
        })
    }

    /// The plan for totals alone.
    pub(crate) fn plan_totals(&self) -> Result<Plan> {
        self.plan(|to| matches!(to, To::Text | To::Json | To::Csv))?
            .gathered(Layout::Totals, "--count")
    }

    /// The plan for a filter. Unless a format is asked for, it keeps that of the input. One that
    /// `is_report` gives the command's answers for the graphs that are kept.
    pub(crate) fn plan_filter(&self, is_report: impl Fn(To) -> bool) -> Result<Plan> {
        let offers = |to| is_report(to) || to.graph_format().is_some();
        let by_ending = self.output.as_deref().and_then(To::from_path).filter(|&to| to != To::Text);
        if self.to.or(by_ending).is_some() {
            let plan = self.plan(offers)?;
            return Ok(Plan { passes_graphs: !is_report(plan.to), ..plan });
        }
        let plan = Self { to: Some(To::Text), ..self.clone() }.plan(offers)?;
        Ok(Plan { keeps_format: true, passes_graphs: true, ..plan })
    }
}

impl Plan {
    /// Whether each graph gets an answer of its own.
    pub(crate) fn has_answers(&self) -> bool {
        self.layout != Layout::Totals
    }

    /// Names the columns, if the output is a table of answers.
    pub(crate) fn with_columns(self, header: &'static str) -> Self {
        Self { header: if self.to == To::Csv && self.has_answers() { header } else { "" }, ..self }
    }

    /// For a format that is written as bytes, and whose files hold one graph.
    pub(crate) fn with_one_graph_in(self, to: To) -> Self {
        let is_single = self.to == to && self.layout == Layout::Stream;
        Self { layout: if is_single { Layout::Single } else { self.layout }, ..self }
    }

    /// Puts all pictures on one sheet, if that is `wanted`.
    pub(crate) fn on_sheet(self, wanted: bool) -> Result<Self> {
        self.require(wanted, "--sheet", To::is_picture)?;
        if wanted { self.gathered(Layout::Sheet, "--sheet") } else { Ok(self) }
    }

    /// Refuses a flag that is given but would change nothing in this format.
    pub(crate) fn require(&self, is_given: bool, flag: &str, suits: impl Fn(To) -> bool) -> Result {
        if !is_given || suits(self.to) {
            return Ok(());
        }
        let formats = Vec::from_iter(To::all().filter(|&to| suits(to)).map(To::name)).join(", ");
        Err(Failure::Usage(format!("{flag} does not apply to {}, but to: {formats}", self.to)))
    }

    /// The file for the graph of this index.
    pub(super) fn path(&self, index: u64) -> Option<PathBuf> {
        match self.path.as_deref()?.to_str() {
            Some(name) if self.layout == Layout::Numbered => {
                Some(name.replace("{}", &index.to_string()).into())
            }
            _ => self.path.clone(),
        }
    }

    fn gathered(self, layout: Layout, flag: &str) -> Result<Self> {
        if self.layout == Layout::Numbered {
            return Err(Failure::Usage(format!(
                "{flag} writes one file, whose name takes no {{}}"
            )));
        }
        Ok(Self { layout, ..self })
    }
}
