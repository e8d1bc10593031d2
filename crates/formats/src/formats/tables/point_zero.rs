//! Whole ids that pandas has written as floats, as it does in a column that has had a gap.
//!
//! In `1,2.0` above `2,3.0`, the labels `2.0` and `2` are one vertex. Quotes around only the float, as
//! in `1,"2.0"`, show that it is a name.

use crate::table::dialect::SampleRow;
use crate::table::kind::Kind;

fn is_whole(cell: &[u8]) -> bool {
    Kind::of(cell) == Kind::Integer
}

fn has_point_zero(cell: &[u8]) -> bool {
    cell.strip_suffix(b".0").is_some_and(is_whole)
}

/// Whether a label needs quotes to keep its `.0` in a row with this other end.
pub(crate) fn needs_quotes(label: &str, other: impl ToString) -> bool {
    has_point_zero(label.as_bytes()) && is_whole(other.to_string().as_bytes())
}

/// Whether the column of one end has such floats, and that of the `other` whole numbers.
pub(super) fn has_floats(rows: &[SampleRow], [column, other]: [usize; 2]) -> bool {
    let is_name = |row: &SampleRow| {
        memchr::memchr_iter(b'"', &row.text).count() == 2
            && memchr::memmem::find(&row.text, b".0\"").is_some()
    };
    rows.iter().all(|row| has_point_zero(row.cell(column)))
        && Kind::of_column(rows.iter().map(|row| row.cell(other))) == Kind::Integer
        && rows.iter().any(|row| is_whole(row.cell(other)) && !is_name(row))
}
