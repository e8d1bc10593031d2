//! Opening the inputs in turn, and cutting each into deliveries.

use super::item::{Delivery, Load, Origin};
use super::polyhedra::read_polyhedra;
use super::{InputArguments, Shape};
use crate::failure::{Failure, Result};
use crate::output::{Identities, tell};
use orthohedra_export::mesh::{self, MeshFormat, read_mesh};
use orthohedra_formats::{Content, Format, Input, Limits, ReadOptions, Reader};
use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

pub(crate) struct Source {
    /// `None` is standard input.
    paths: Vec<Option<PathBuf>>,
    options: ReadOptions,
    reads_shapes: bool,
    bytes_read: Arc<AtomicU64>,
}

impl Source {
    pub(crate) fn new(arguments: &InputArguments, reads_shapes: bool) -> Self {
        let Identities(paths) = Identities::new(&arguments.files);
        let mut options = ReadOptions::default();
        options.format = arguments.from;
        options.multigraph = arguments.multigraph;
        options.first_row = arguments.first_row;
        options.delimiter = arguments.delimiter;
        options.columns = arguments.columns.clone();
        options.comments = arguments.comments;
        options.weights = arguments.weights;
        options.diagram = arguments.diagram;
        options.note = true;
        options.encoding = arguments.encoding;
        options.limits = Limits::for_size(arguments.max_size);
        Self { paths, options, reads_shapes, bytes_read: Arc::default() }
    }

    /// The inputs that an output could overwrite.
    pub(crate) fn identities(&self) -> Identities {
        Identities(self.paths.clone())
    }

    /// The size of all inputs, if they are plain files.
    pub(crate) fn total_bytes(&self) -> Option<u64> {
        let size = |path: &Option<PathBuf>| {
            let metadata = fs::metadata(path.as_ref()?).ok()?;
            metadata.is_file().then_some(metadata.len())
        };
        self.paths.iter().map(size).sum()
    }

    pub(crate) fn bytes_read(&self) -> Arc<AtomicU64> {
        self.bytes_read.clone()
    }

    pub(crate) fn deliver(&self, take: &mut dyn FnMut(Delivery) -> Result) -> Result {
        let mut index = 0;
        for path in &self.paths {
            let name = path.as_ref().map_or("standard input".into(), |p| p.display().to_string());
            let origin = Arc::new(Origin { name, is_one_of_many: self.paths.len() > 1 });
            let input = self.open(path.as_deref(), &origin.name)?;
            self.read(input, &origin.name, &mut |load| {
                let delivery = Delivery { origin: origin.clone(), first_index: index, load };
                index += delivery.len() as u64;
                take(delivery)
            })?;
        }
        Ok(())
    }

    fn open(&self, path: Option<&Path>, name: &str) -> Result<Input<Counted>> {
        let stream: Box<dyn Read> = match path {
            Some(path) => Box::new(File::open(path).map_err(|e| Failure::reading(name, e))?),
            None => {
                if io::stdin().is_terminal() {
                    tell("reading from the keyboard, as no file was named; Ctrl-D ends the input");
                }
                Box::new(io::stdin())
            }
        };
        let mut options = self.options.clone();
        options.file_name = path.map(Path::to_owned);
        Input::new(Counted { stream, count: self.bytes_read() }, &options)
            .map_err(|error| Failure::reading(name, error))
    }

    fn read(&self, input: Input<Counted>, name: &str, take: Take) -> Result {
        let max_vertices = self.options.limits.vertices();
        let format = match input.content() {
            _ if self.reads_shapes && input.peek().is_empty() => {
                return Err(Failure::reading(name, "the input is empty"));
            }
            Content::Obj => MeshFormat::Obj,
            Content::Off => MeshFormat::Off,
            Content::Stl => MeshFormat::Stl,
            Content::Ply => MeshFormat::Ply,
            Content::Glb => MeshFormat::Glb,
            Content::ThreeMf => MeshFormat::ThreeMf,
            Content::Polyhedra => return read_listed(input, name, max_vertices, take),
            Content::Graphs(Format::Json) if self.reads_shapes => {
                return read_listed(input, name, max_vertices, take);
            }
            content if self.reads_shapes => {
                let wanted = "a mesh or the JSON of `orthohedra realize`";
                return Err(Failure::reading(
                    name,
                    format!("this reads as {content}, not {wanted}"),
                ));
            }
            _ => return read_graphs(input, name, take),
        };
        let mut options = mesh::ReadOptions::default();
        options.format = Some(format);
        options.max_vertices = max_vertices;
        take(Load::Shape(Box::new(match read_mesh(input, &options) {
            Ok(mesh) => Shape::Mesh(mesh),
            Err(mesh::ReadError::Mesh(flaw)) => Shape::Broken(flaw.into()),
            Err(error @ mesh::ReadError::TooLarge { .. }) => {
                return Err(Failure::too_large(name, format!("{error}; --max-size raises it")));
            }
            Err(error) => return Err(Failure::reading(name, error)),
        })))
    }
}

type Take<'a> = &'a mut dyn FnMut(Load) -> Result;

fn read_graphs(input: Input<Counted>, name: &str, take: Take) -> Result {
    let unreadable = |error| Failure::reading_graphs(name, error);
    let mut reader = Reader::from_input(input).map_err(unreadable)?;
    while let Some(batch) = reader.next_batch().map_err(unreadable)? {
        take(Load::Graphs(Arc::new(batch)))?;
    }
    Ok(())
}

fn read_listed(input: Input<Counted>, name: &str, max_vertices: usize, take: Take) -> Result {
    // PowerShell's `>` writes UTF-16.
    let mut text = encoding_rs_io::DecodeReaderBytesBuilder::new();
    for listed in
        read_polyhedra(text.utf8_passthru(true).strip_bom(true).build(input), max_vertices)
    {
        let listed = listed.map_err(|error| Failure::reading(name, error))?;
        take(Load::Shape(Box::new(listed.into())))?;
    }
    Ok(())
}

struct Counted {
    stream: Box<dyn Read>,
    count: Arc<AtomicU64>,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.count.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
