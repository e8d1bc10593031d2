//! Numbering the planes of one axis.
