//! How `realize` and `classify` count the classes.

use orthohedra::Class;

/// The totals of `realize` and `classify`.
pub(super) const CLASS_TOTALS: &[&str] = &["graphs", "corner", "xyz", "simple", "none"];

/// The totals of `realize --convex`. An undecided graph does not count as `none`.
pub(super) const CONVEX_TOTALS: &[&str] =
    &["graphs", "corner", "xyz", "simple", "none", "undecided"];

/// What an undecided graph adds to the totals after the first.
pub(super) const UNDECIDED_TOTAL: &[usize] = &[0, 0, 0, 0, 1];

/// What one graph of a class adds to the totals after the first.
pub(super) fn class_total(class: Option<Class>) -> &'static [usize] {
    match class {
        Some(Class::Corner) => &[1],
        Some(Class::Xyz) => &[0, 1],
        Some(Class::Simple) => &[0, 0, 1],
        None => &[0, 0, 0, 1],
    }
}
