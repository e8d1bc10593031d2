//! Matrix Market: a banner, the size, then `row column value` lines or the values column by column.

use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::graph::draft::Draft;
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Labels;
use crate::graph::warning::Warning;
use crate::graph::weights::{WeightList, decimal};
use crate::options::ReadOptions;
use crate::source::bytes::{is_blank, whole_number, words};
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::growth::try_push;
use crate::source::scanner::Scanner;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_no_parallel};
use orthohedra_graph::{Id, VertexId};

pub(super) const CODEC: Codec =
    Codec { is_dense: true, ..Codec::new(recognize, |_| text::parser(read), write) };

fn recognize(sample: &Sample) -> Verdict {
    Verdict::marked_if(banner(sample.start()).is_some())
}

/// The rest of the banner. Some collections write it with one `%`.
fn banner(line: &[u8]) -> Option<&[u8]> {
    const NAME: &[u8] = b"%MatrixMarket";
    let line = line.strip_prefix(b"%").filter(|rest| rest.starts_with(b"%")).unwrap_or(line);
    line.split_at_checked(NAME.len())
        .filter(|(name, _)| name.eq_ignore_ascii_case(NAME))
        .map(|it| it.1)
}

/// Runs `parse` on the next line that is no comment.
fn data_line<T>(scanner: &mut Scanner, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
    while scanner.skip_while(is_blank)? == Some(b'%') {
        scanner.skip_line()?;
    }
    scanner.note_progress();
    scanner.take_filled_line()?.map_or_else(|| Err(Cause::Truncated.into()), parse)
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    let limits = scanner.limits;
    let Some(line) = scanner.take_filled_line()? else { return Ok(None) };
    let kind = banner(line).map(<[u8]>::to_ascii_lowercase).unwrap_or_default();
    let (is_dense, is_real, symmetry) = match Vec::from_iter(words(&kind))[..] {
        [b"matrix", layout @ (b"coordinate" | b"array"), field, symmetry, ..] => {
            (layout == b"array", field != b"complex", symmetry)
        }
        _ => return Err(malformed!("{} is not the banner of a matrix", excerpt(line))),
    };
    let (size, entry_count) = data_line(scanner, |line| {
        match words(line).map(whole_number).collect::<Option<Vec<_>>>().as_deref() {
            Some(&[rows, columns, ..]) if rows != columns => Err(malformed!(
                "the matrix has {rows} rows and {columns} columns, and only a square one is a graph"
            )),
            Some(&[size, _]) if is_dense => Ok((limits.check_vertices(size)?, 0)),
            Some(&[size, _, entries]) if !is_dense => Ok((limits.check_vertices(size)?, entries)),
            _ => Err(malformed!("{} is not the size of a matrix", excerpt(line))),
        }
    })?;
    limits.check_edges(entry_count.try_into().unwrap_or(usize::MAX))?;
    let (mut draft, mut weights) =
        (Draft::new(Vec::new(), Labels::from_one(size)), WeightList::new(options));
    if weights.is_wanted && !is_real {
        return Err(malformed!("complex numbers are no weights"));
    }
    let mut zero_count = 0;
    for _ in 0..entry_count {
        data_line(scanner, |line| {
            let mut values = line;
            let mut end =
                || whole_number(take_word(&mut values)).filter(|id| (1..=size as u64).contains(id));
            let (Some(row), Some(column)) = (end(), end()) else {
                return Err(malformed!(
                    "{} is not an entry of a matrix with rows from 1 to {size}",
                    excerpt(line)
                ));
            };
            limits
                .push_edge(&mut draft.ends, [row, column].map(|id| VertexId::new(id as u32 - 1)))?;
            zero_count += usize::from(are_zeros(values));
            weights.fill(draft.ends.len(), weights.is_wanted.then(|| take_word(&mut values)))
        })?;
    }
    // To a caller who asks for weights, an edge of weight 0 is no surprise.
    if zero_count > 0 && !weights.is_wanted {
        draft.warnings.push(Warning::StoredZeros(zero_count));
    }
    if is_dense {
        read_array(scanner, options, symmetry, &mut draft, &mut weights)?;
    }
    draft.weights = weights.values;
    while scanner.skip_while(is_blank)? == Some(b'%') {
        scanner.peek_at(16)?;
        if banner(scanner.rest()).is_some() {
            return Ok(Some(draft));
        }
        scanner.skip_line()?;
    }
    scanner
        .peek()?
        .map_or(Ok(Some(draft)), |_| Err(malformed!("the matrix has more entries than it states")))
}

/// Takes the first word off a line, or nothing if the line is blank.
#[inline]
fn take_word<'a>(line: &mut &'a [u8]) -> &'a [u8] {
    let rest = &line[line.iter().position(|&byte| !is_blank(byte)).unwrap_or(line.len())..];
    let word;
    (word, *line) =
        rest.split_at(rest.iter().position(|&byte| is_blank(byte)).unwrap_or(rest.len()));
    word
}

/// Whether an entry has a value, and all its parts are 0. For most entries the first digit other
/// than 0 decides, so a long number costs no more than a short one.
#[inline]
fn are_zeros(values: &[u8]) -> bool {
    // The bytes up to `0` include white space, the signs and the decimal point.
    let is_nonzero = |byte: &u8| *byte > b'0';
    let is_exponent = |byte: &u8| matches!(byte, b'e' | b'E' | b'd' | b'D');
    let is_zero =
        |number: &[u8]| number.iter().find(|byte| is_nonzero(byte)).is_none_or(is_exponent);
    is_zero(values) && values.contains(&b'0') && words(values).all(is_zero)
}

/// A matrix with any symmetry lists only its lower triangle.
fn read_array(
    scanner: &mut Scanner,
    options: &ReadOptions,
    symmetry: &[u8],
    draft: &mut Draft,
    weights: &mut WeightList,
) -> Result<()> {
    let (size, is_skew) = (draft.labels.len(), symmetry == b"skew-symmetric");
    let first_row = |column| if symmetry == b"general" { 0 } else { column + usize::from(is_skew) };
    let places =
        (0..size).flat_map(|column| (first_row(column)..size).map(move |row| [row, column]));
    let mut listed = Vec::new();
    for place in places.clone() {
        let value = data_line(scanner, |line| {
            // A complex entry is 0 if both of its parts are.
            let value = words(line).try_fold(0.0, |value, part| {
                decimal(part).map(|part| if value == 0.0 { part } else { value })
            });
            value.ok_or_else(|| malformed!("{} is not an entry of a matrix", excerpt(line)))
        })?;
        if options.weights.keeps_matrix() {
            try_push(&mut listed, value)?;
        } else if value != 0.0 {
            options.limits.push_edge(&mut draft.ends, place.map(VertexId::from_index))?;
            weights.fill_with(draft.ends.len(), Some(value))?;
        }
    }
    if options.weights.keeps_matrix() {
        let entries = draft.matrix.insert(Vec::new());
        entries.try_reserve_exact(size * size).map_err(|_| Cause::OutOfMemory)?;
        entries.resize(size * size, 0.0);
        for ([row, column], value) in places.zip(listed) {
            if symmetry != b"general" {
                entries[column * size + row] = if is_skew { -value } else { value };
            }
            entries[row * size + column] = value;
        }
    }
    draft.merge_opposites().map(drop)
}

fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    require_no_parallel(labeled, Format::MatrixMarket)?;
    let graph = labeled.graph();
    out.text("%%MatrixMarket matrix coordinate pattern symmetric\n");
    out.line([graph.vertex_count(), graph.vertex_count(), graph.edge_count()]);
    oriented(graph).for_each(|[low, high]| _ = out.line([high.index() + 1, low.index() + 1]));
    Ok(())
}
