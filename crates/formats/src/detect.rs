//! Tells what a stream holds, by asking each format's recognizer about its start.
//!
//! A format's own mark settles the matter. Otherwise the format that accounts best for the sample is
//! chosen. If none does, or two do equally well and the file's name is of no help, it is refused.

mod foreign;
mod meshes;

use crate::advice::{Advice, Message};
use crate::codec::batch::Parser;
use crate::codec::sample::{Sample, Strength, Verdict};
use crate::detect::foreign::Foreign;
use crate::format::{Content, Format, ending};
use crate::formats::codec;
use crate::options::ReadOptions;
use crate::source::encoding;
use crate::source::encoding::UTF8_MARK;
use crate::source::error::{Cause, ReadError, Result, ambiguous};
use crate::source::stream::Head;
use crate::table::Sampled;
use encoding_rs::Encoding;

pub(crate) struct Found {
    pub(crate) content: Content,
    /// The encoding to be turned into UTF-8.
    pub(crate) encoding: Option<&'static Encoding>,
    /// For graphs, a parser that knows what detection has found out.
    pub(crate) parser: Option<Parser>,
}

impl Found {
    fn new(content: Content, table: Sampled) -> Self {
        let parser = match content {
            Content::Graphs(format) => Some((codec(format).open)(table)),
            _ => None,
        };
        Self { content, encoding: None, parser }
    }

    fn binary(content: Content) -> Self {
        Self::new(content, Sampled::default())
    }
}

/// What the stream holds, or `None` if more must be seen. A final head always gets an answer.
pub(crate) fn detect(head: Head, options: &ReadOptions) -> Result<Option<Found>> {
    let sample = |bytes| Sample {
        bytes,
        is_whole: head.is_whole,
        is_final: head.is_final,
        options,
        table: Default::default(),
    };
    if let Some(format) = options.format.filter(|format| format.is_binary()) {
        return Ok(Some(Found::binary(Content::Graphs(format))));
    }
    // A byte-order mark, or an XML declaration, may be incomplete.
    let is_too_short = (head.bytes.len() < 3 && !matches!(head.bytes, [_, b'\n']))
        || (encoding::may_be_utf16(head.bytes) && head.bytes.len() < encoding::UTF16_SAMPLE)
        || (head.bytes.starts_with(b"<") && !head.bytes.contains(&b'>'));
    if is_too_short && !head.is_final {
        return Ok(None);
    }
    let (raw, wide) = (sample(head.bytes), encoding::utf16(head.bytes));
    let is_binary = wide.is_none() && options.encoding.is_none() && encoding::is_binary(head.bytes);
    if options.format.is_none() {
        // planar_code of 255 vertices may start like UTF-16, so the binary formats come first.
        let verdicts = Verdicts::of(&raw, true);
        if let Some(content) = meshes::recognize_binary(&raw, is_binary).or(verdicts.marked) {
            return Ok(Some(Found::binary(content)));
        } else if is_binary {
            let chosen =
                head.is_final.then(|| verdicts.choose(&raw, foreign::binary(head.bytes), true));
            return Ok(chosen.transpose()?.map(Found::binary));
        }
    } else if let Some(told) = options.format.filter(|_| is_binary && head.bytes.contains(&0)) {
        return Err(Cause::UnknownFormat(format!("this is binary data, not {told}")).into());
    }

    let told =
        options.encoding.map(|encoding| encoding.0).filter(|_| !head.bytes.starts_with(UTF8_MARK));
    let encoding = wide.or(told).or_else(|| encoding::declared(head.bytes));
    let decoded = encoding.map(|encoding| encoding.decode(head.bytes).0);
    let bytes = decoded.as_ref().map_or(head.bytes, |text| text.as_bytes());
    let text = sample(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes));
    let found = match options.format {
        Some(told) => Some(Found::new(Content::Graphs(told), Sampled::default())),
        None => of_text(&text)?,
    };
    let Some(found) = found else { return Ok(None) };
    // plantri's bytes past 127 are names, in no encoding.
    let is_raw = matches!(found.content, Content::Graphs(format) if format.needs_rotation());
    Ok(Some(Found { encoding: if is_raw { wide } else { encoding }, ..found }))
}

fn of_text(sample: &Sample) -> Result<Option<Found>> {
    let found = |content| Found::new(content, Sampled(sample.table.get().cloned()));
    if meshes::is_polyhedron(sample) {
        return Ok(Some(found(Content::Polyhedra)));
    }
    if let Some(&format) = Format::ALL.iter().find(|&&format| (codec(format).has_title)(sample)) {
        return Ok(Some(found(Content::Graphs(format))));
    }
    let mut verdicts = Verdicts::of(sample, false);
    if verdicts.marked.is_some() || !sample.is_final {
        return Ok(verdicts.marked.map(found));
    }
    let tried = verdicts.tried.take();
    let choose = || verdicts.choose(sample, foreign::text(sample), false);
    let content = meshes::recognize_text(sample).map_or_else(choose, Ok)?;
    Ok(Some(match tried.filter(|&(format, _)| content == Content::Graphs(format)) {
        Some((_, parser)) => Found { content, encoding: None, parser: Some(parser) },
        None => found(content),
    }))
}

/// What the recognizers have said.
#[derive(Default)]
struct Verdicts {
    marked: Option<Content>,
    /// The formats that fit, and with no strength those that only the file's name could choose.
    candidates: Vec<(Format, Option<Strength>)>,
    /// The last format that has said why it does not fit.
    misfit: Option<(Format, ReadError)>,
    /// The parser that a trial has left.
    tried: Option<(Format, Parser)>,
}

impl Verdicts {
    fn of(sample: &Sample, is_binary: bool) -> Self {
        let (mut all, mut verdicts) = (Self::default(), Vec::new());
        for &format in Format::ALL.iter().filter(|format| format.is_binary() == is_binary) {
            match (codec(format).recognize)(sample) {
                Verdict::No => {}
                Verdict::Wait => break,
                Verdict::Marked => return Self { marked: Some(Content::Graphs(format)), ..all },
                verdict => verdicts.push((format, verdict)),
            }
        }
        let is_settled = verdicts.iter().any(|it| matches!(it.1, Verdict::Fits(Strength::Certain)));
        for (format, verdict) in verdicts {
            match verdict {
                Verdict::Fits(strength) => all.candidates.push((format, Some(strength))),
                Verdict::Unfit(None) => all.candidates.push((format, None)),
                Verdict::Unfit(Some(cause)) => all.misfit = Some((format, cause)),
                Verdict::Try(trial) if !is_settled => match trial(sample) {
                    Ok((strength, parser)) => {
                        all.candidates.push((format, Some(strength)));
                        all.tried = parser.map(|parser| (format, parser));
                    }
                    Err(cause) => all.misfit = Some((format, cause)),
                },
                _ => {}
            }
        }
        all
    }

    fn choose(self, sample: &Sample, foreign: Option<Foreign>, is_binary: bool) -> Result<Content> {
        let name = sample.options.file_name.as_deref();
        let best = self.candidates.iter().filter_map(|(_, strength)| *strength).max();
        let top = best.max(foreign.as_ref().map(|foreign| foreign.strength));
        // `.csv` names a dialect rather than a format, so it only breaks a tie.
        let names_dialect = name.and_then(ending).is_some_and(|end| end == "csv" || end == "tsv");
        let named = name.and_then(Format::from_path);
        let is_named = |&(format, strength): &(Format, Option<Strength>)| {
            Some(format) == named
                && (strength == top || (!names_dialect && top < Some(Strength::Certain)))
        };
        let foreign = foreign.filter(|foreign| Some(foreign.strength) == top);
        if let Some((format, _)) = self
            .candidates
            .iter()
            .find(|it| is_named(it))
            .filter(|_| top != Some(Strength::Certain) || foreign.is_none())
        {
            return Ok(Content::Graphs(*format));
        } else if let Some(foreign) = foreign {
            return Err(Cause::UnknownFormat(foreign.message).into());
        } else if let Some(mesh) =
            name.and_then(meshes::named).filter(|_| top <= Some(Strength::Possible))
        {
            return Ok(mesh);
        }
        let fits =
            self.candidates.iter().filter(|(_, strength)| strength.is_some() && *strength == best);
        match Vec::from_iter(fits.map(|&(format, _)| format))[..] {
            [format] => Ok(Content::Graphs(format)),
            [] => match (named.filter(|format| format.is_binary() == is_binary), self.misfit) {
                (named, Some((format, cause)))
                    if named.is_none_or(|named| named == format || names_dialect) =>
                {
                    Err(cause)
                }
                // Its reader will say what is wrong.
                (Some(format), _) => Ok(Content::Graphs(format)),
                _ => {
                    let kind = if is_binary { "binary data" } else { "text" };
                    let cause = Cause::UnknownFormat(format!("this is {kind} in no known format"));
                    Err(ReadError::from(cause).advise("{} names one", [Advice::Format(None)]))
                }
            },
            ref formats => {
                let reading =
                    |&format| Message::reading(codec(format).row, Advice::Format(Some(format)));
                let readings = formats
                    .iter()
                    .rev()
                    .map(reading)
                    .reduce(|all, next| all.then(" or ").then(next));
                let first = sample.table().and_then(|table| table.rows.first());
                let (line, row) = first.map_or((1, sample.bytes), |row| (row.line, &row.text));
                Err(ambiguous(line, row, readings.unwrap_or_default(), "say which"))
            }
        }
    }
}
