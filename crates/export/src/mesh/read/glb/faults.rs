//! What can be wrong with a GLB file.

use super::document::Whole;
use crate::mesh::{MeshFormat, ReadError};
use std::fmt::Display;

pub(super) fn damaged(cause: impl Display) -> ReadError {
    ReadError::damaged(MeshFormat::Glb, cause)
}

pub(super) fn extended(feature: impl Display) -> ReadError {
    ReadError::extended(MeshFormat::Glb, feature)
}

pub(super) fn get<'a, T>(items: &'a [T], index: Whole, noun: &str) -> Result<&'a T, ReadError> {
    items.get(index.0).ok_or_else(|| damaged(format_args!("there is no {noun} {index}")))
}
