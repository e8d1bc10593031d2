//! The arrays of a GLB file, each held against the bytes that are really there.

use super::document::{Accessor, Root, Whole};
use super::faults::{damaged, extended, get};
use crate::mesh::ReadError;

// The codes of glTF's component types.
const U8: Whole = Whole(5121);
const U16: Whole = Whole(5123);
const U32: Whole = Whole(5125);
const F32: Whole = Whole(5126);

pub(super) struct Buffer<'a> {
    root: &'a Root,
    data: &'a [u8],
}

/// `count` items of `size` bytes, which start `stride` bytes apart.
pub(super) struct Array<'a> {
    bytes: &'a [u8],
    count: usize,
    size: usize,
    stride: usize,
}

impl<'a> Buffer<'a> {
    pub(super) fn new(root: &'a Root, data: &'a [u8]) -> Self {
        Self { root, data }
    }

    pub(super) fn positions(&self, index: Whole) -> Result<Array<'a>, ReadError> {
        let accessor = get(&self.root.accessors, index, "accessor")?;
        match (&*accessor.kind, accessor.component_type) {
            ("VEC3", F32) => self.array(accessor, index, 12),
            ("VEC3", _) => Err(extended("positions that are not 32-bit floats")),
            _ => Err(damaged(format_args!("accessor {index} does not hold positions"))),
        }
    }

    pub(super) fn indices(&self, index: Whole) -> Result<Array<'a>, ReadError> {
        let accessor = get(&self.root.accessors, index, "accessor")?;
        match (&*accessor.kind, accessor.component_type) {
            ("SCALAR", U8) => self.array(accessor, index, 1),
            ("SCALAR", U16) => self.array(accessor, index, 2),
            ("SCALAR", U32) => self.array(accessor, index, 4),
            _ => Err(damaged(format_args!("accessor {index} does not hold vertex numbers"))),
        }
    }

    fn array(
        &self,
        accessor: &Accessor,
        index: Whole,
        size: usize,
    ) -> Result<Array<'a>, ReadError> {
        let Some(view) = accessor.buffer_view.filter(|_| accessor.sparse.is_none()) else {
            return Err(extended("a sparse accessor"));
        };
        let view = get(&self.root.buffer_views, view, "buffer view")?;
        let buffer = get(&self.root.buffers, view.buffer, "buffer")?;
        if view.buffer.0 != 0 || buffer.uri.as_ref().is_some_and(|uri| !uri.is_empty()) {
            return Err(extended("a buffer outside its binary chunk"));
        }
        let array = || {
            let bytes = self.data.get(view.byte_offset.unwrap_or_default().0..)?;
            let bytes = bytes.get(..view.byte_length.0)?;
            let bytes = bytes.get(accessor.byte_offset.unwrap_or_default().0..)?;
            let stride = view.byte_stride.map_or(size, |stride| stride.0.max(size));
            let count = accessor.count.0;
            let room = bytes.len().checked_sub(size).map_or(0, |spare| spare / stride + 1);
            (count <= room).then_some(Array { bytes, count, size, stride })
        };
        array().ok_or_else(|| damaged(format_args!("accessor {index} reaches past its data")))
    }
}

impl Array<'_> {
    pub(super) fn len(&self) -> usize {
        self.count
    }

    fn item(&self, at: usize) -> &[u8] {
        &self.bytes[at * self.stride..][..self.size]
    }

    pub(super) fn point(&self, at: usize) -> [f64; 3] {
        let words = self.item(at).as_chunks::<4>().0;
        [0, 1, 2].map(|axis| f32::from_le_bytes(words[axis]).into())
    }

    pub(super) fn index(&self, at: usize) -> usize {
        self.item(at).iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
    }
}
