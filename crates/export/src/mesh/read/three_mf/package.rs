//! The XML files in a zip archive, tag by tag, with a bound on what they unpack to.

use crate::mesh::read::gather::Limits;
use crate::mesh::read::scene::WHOLE_FILE;
use crate::mesh::{MeshFormat, ReadError};
use hashbrown::HashMap;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;
use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};
use std::str::FromStr;
use zip::ZipArchive;

/// How many times its own size an archive may unpack to. Deflate can reach 1,032.
const MAX_RATIO: u64 = 200;

/// What even the smallest archive may unpack to.
const SPARE_BYTES: u64 = 1 << 20;

/// The most characters of a value that a message quotes.
const QUOTED: usize = 40;

pub(super) fn damaged(cause: impl Display) -> ReadError {
    ReadError::damaged(MeshFormat::ThreeMf, cause)
}

/// What all spellings of the name of an entry have in common. The names are URIs in which letter
/// case does not count, and some writers separate folders as Windows does.
pub(super) fn part_key(name: &str) -> Vec<u8> {
    let name = name.replace('\\', "/");
    let mut pieces = name.trim_start_matches("./").trim_start_matches('/').split('%');
    let mut key = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => key.extend([byte].iter().chain(&piece.as_bytes()[2..])),
            None => key.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    key.to_ascii_lowercase()
}

pub(super) struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The place in the archive for the [`part_key`] of each entry.
    places: HashMap<Vec<u8>, usize>,
    budget: Budget,
}

/// The bytes that all entries together have unpacked to. The sizes in the archive may lie.
struct Budget {
    spent: Cell<u64>,
    by_ratio: u64,
    limits: Limits,
}

impl Budget {
    fn check(&self) -> Result<(), ReadError> {
        if self.spent.get() > self.by_ratio {
            let cause = format_args!("it unpacks to more than {MAX_RATIO} times its size");
            return Err(damaged(cause));
        }
        self.limits.check(self.spent.get(), self.limits.bytes, WHOLE_FILE)
    }
}

struct Unpacked<'a> {
    input: Box<dyn Read + 'a>,
    budget: &'a Budget,
}

impl Read for Unpacked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.budget.spent.set(self.budget.spent.get() + count as u64);
        self.budget.check().map(|()| count).map_err(io::Error::other)
    }
}

impl<'a> Package<'a> {
    pub(super) fn open(file: &'a [u8], limits: Limits) -> Result<Self, ReadError> {
        let archive = ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
        let by_ratio = MAX_RATIO * file.len() as u64 + SPARE_BYTES;
        let place = |at| Some((part_key(&archive.name_for_index(at)?.ok()?), at));
        let places = (0..archive.len()).filter_map(place).collect();
        Ok(Self { archive, places, budget: Budget { spent: Cell::new(0), by_ratio, limits } })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.places.contains_key(&part_key(name))
    }

    pub(super) fn entry(&mut self, name: &str) -> Result<Entry<'_>, ReadError> {
        let shown = name.escape_debug().to_string();
        let place = self.places.get(&part_key(name));
        let place = place.ok_or_else(|| damaged(format_args!("{shown}: the archive lacks it")))?;
        let input =
            self.archive.by_index(*place).map_err(|e| damaged(format_args!("{shown}: {e}")))?;
        let budget = &self.budget;
        let mut xml =
            Reader::from_reader(BufReader::new(Unpacked { input: Box::new(input), budget }));
        xml.config_mut().expand_empty_elements = true;
        Ok(Entry { xml, name: shown, budget, buffer: Vec::new(), core_prefix: None })
    }
}

/// One XML file of the archive.
pub(super) struct Entry<'a> {
    xml: Reader<BufReader<Unpacked<'a>>>,
    name: String,
    budget: &'a Budget,
    buffer: Vec<u8>,
    /// The prefix of the first element, which is usually empty. Any other marks an extension.
    core_prefix: Option<String>,
}

impl Entry<'_> {
    /// The next tag that opens an element, or `None` where the element `outer` closes.
    pub(super) fn next_within(&mut self, outer: &str) -> Result<Option<Tag<'_>>, ReadError> {
        let name = &self.name;
        loop {
            self.buffer.clear();
            let offset = self.xml.buffer_position();
            let at_offset =
                |cause: &dyn Display| damaged(format!("{name}, byte {offset}: {cause}"));
            match self.xml.read_event_into(&mut self.buffer) {
                Ok(Event::Start(start)) => {
                    let prefix = start.name().prefix().map_or("", |prefix| prefix.into_inner());
                    let is_extension =
                        self.core_prefix.get_or_insert_with(|| prefix.into()) != prefix;
                    return Ok(Some(Tag {
                        start: start.into_owned(),
                        entry: name,
                        offset,
                        is_extension,
                    }));
                }
                Ok(Event::End(end)) if end.local_name().as_ref() == outer => {
                    let prefix = end.name().prefix().map_or("", |prefix| prefix.into_inner());
                    if self.core_prefix.as_deref() == Some(prefix) {
                        return Ok(None);
                    }
                }
                Ok(Event::Eof) => return Err(at_offset(&format_args!("</{outer}> is missing"))),
                Ok(_) => {}
                Err(error) => return self.budget.check().and(Err(at_offset(&error))),
            }
        }
    }

    /// Reads to the end, where the archive compares the entry with its checksum.
    pub(super) fn finish(&mut self) -> Result<(), ReadError> {
        let outcome = io::copy(self.xml.get_mut(), &mut io::sink());
        self.budget.check()?;
        outcome.map(drop).map_err(|error| damaged(format_args!("{}: {error}", self.name)))
    }
}

/// An opening tag. Names are taken without their prefixes.
pub(super) struct Tag<'a> {
    start: BytesStart<'a>,
    entry: &'a str,
    offset: u64,
    is_extension: bool,
}

impl Tag<'_> {
    pub(super) fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub(super) fn is_extension(&self) -> bool {
        self.is_extension
    }

    pub(super) fn damaged(&self, cause: impl Display) -> ReadError {
        damaged(format_args!("{}, byte {}: {cause}", self.entry, self.offset))
    }

    pub(super) fn text(&self, name: &str) -> Result<Option<Cow<'_, str>>, ReadError> {
        for attribute in self.start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| self.damaged(error))?;
            if attribute.key.local_name().as_ref() == name {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                return value.map(Some).map_err(|error| self.damaged(error));
            }
        }
        Ok(None)
    }

    pub(super) fn required(&self, name: &str) -> Result<Cow<'_, str>, ReadError> {
        let missing = || self.damaged(format_args!("the attribute {name:?} is missing"));
        self.text(name)?.ok_or_else(missing)
    }

    pub(super) fn number<T: FromStr>(&self, name: &str) -> Result<T, ReadError> {
        self.parse(name, &self.required(name)?)
    }

    pub(super) fn parse<T: FromStr>(&self, name: &str, text: &str) -> Result<T, ReadError> {
        text.trim().parse().map_err(|_| {
            let found = String::from_iter(text.chars().take(QUOTED));
            self.damaged(format_args!("expected a number in {name}, found {found:?}"))
        })
    }
}
