//! The cells of a matrix.

use crate::graph::weights::decimal;
use crate::table::cells::trim;
use crate::table::dialect::Dialect;
use std::borrow::Cow;

/// The cells of a row. A packed row such as `0110` has one for each digit.
pub(crate) fn cells(row: &[u8], dialect: Dialect) -> impl Iterator<Item = Cow<'_, [u8]>> {
    let (packed, spaced) = if is_packed(trim(row)) { (trim(row), &[][..]) } else { (&[][..], row) };
    packed.chunks(1).map(Cow::Borrowed).chain(dialect.cells(spaced))
}

pub(crate) fn is_packed(row: &[u8]) -> bool {
    row.iter().all(|byte| matches!(byte, b'0' | b'1'))
}

#[inline]
pub(crate) fn value(cell: &[u8]) -> Option<f64> {
    match cell {
        [digit @ b'0'..=b'9'] => Some(f64::from(digit - b'0')),
        b"False" | b"FALSE" | b"false" => Some(0.0),
        b"True" | b"TRUE" | b"true" => Some(1.0),
        _ => decimal(cell),
    }
}
