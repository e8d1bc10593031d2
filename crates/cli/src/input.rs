//! From files to items: graphs, or shapes from meshes and from our own JSON.

mod item;
mod polyhedra;
mod shape;
mod source;

pub(crate) use item::{Delivery, Item};
pub(crate) use shape::Shape;
pub(crate) use source::Source;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
use orthohedra_formats::{Columns, Delimiter, Encoding, FirstRow, Format, Limits, Weights};
use std::path::PathBuf;

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Input")]
pub(crate) struct InputArguments {
    /// Files, which may be gzipped and hold many graphs. None, or `-`, is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The format of the input. By default it is detected from the content and the file's name
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<Format>()))]
    from: Option<Format>,

    /// Keep `u v` and `v u` as two edges
    #[arg(long)]
    multigraph: bool,

    /// What the first row of an edge list is: edge, header or counts
    #[arg(long, value_name = "KIND")]
    first_row: Option<FirstRow>,

    /// The delimiter between the cells of a table: a character, tab or space
    #[arg(long, value_name = "CHAR")]
    delimiter: Option<Delimiter>,

    /// The columns of an edge's two ends, and optionally a third for its weight. Give their names in
    /// the header, or their numbers from 1
    #[arg(long, value_name = "A,B[,W]")]
    columns: Option<Columns>,

    /// Whether #, % and // start comments in a table: yes or no
    #[arg(long, value_name = "YES|NO", value_parser = BoolishValueParser::new())]
    #[arg(hide_possible_values = true)]
    comments: Option<bool>,

    #[arg(skip)]
    pub(crate) weights: Weights,

    #[arg(skip)]
    pub(crate) diagram: bool,

    /// The encoding of text that is not Unicode, such as windows-1251
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,

    /// The limit on the vertices of a graph or a mesh. The other limits on size grow with it
    #[arg(long, value_name = "VERTICES", default_value_t = Limits::default().vertices())]
    max_size: usize,

    /// The number of threads that work on graphs, or on the parts of a large one [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub(crate) jobs: Option<u16>,
}
