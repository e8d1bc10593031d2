//! Feeding JSON from iterators to serde_json, with no tree of values in between.
//!
//! Its formatter writes every token. A tree of `serde_json::Value` would take 4.5 times the
//! instructions for a polyhedron of 36 vertices.

use orthohedra_formats::{Label, Labels};
use orthohedra_geometry::{FaceId, Lists, VertexId};
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use std::io::{self, Write};

pub trait Value {
    fn write(self, out: &mut Vec<u8>) -> io::Result<()>;
}

const IN_MEMORY: &str = "a vector takes any JSON";

/// Compact JSON that escapes U+007F to U+009F too. JSON allows them raw, but a terminal obeys them.
struct Style;

impl Formatter for Style {
    #[inline]
    fn write_string_fragment<W>(&mut self, out: &mut W, text: &str) -> io::Result<()>
    where
        W: ?Sized + Write,
    {
        if text.bytes().all(|byte| byte < 0x7F) {
            return out.write_all(text.as_bytes());
        }
        text.chars().try_for_each(|letter| match letter.is_control() {
            true => write!(out, "\\u{:04x}", u32::from(letter)),
            false => write!(out, "{letter}"),
        })
    }

    /// Without `.0`, so that a length reads the same whether its shape is on the grid or not.
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        write!(out, "{value}")
    }
}

/// An object that is being written.
pub struct Object<'a> {
    out: &'a mut Vec<u8>,
    is_empty: bool,
}

impl Object<'_> {
    pub fn put(&mut self, key: &str, value: impl Value) -> &mut Self {
        let member = |out: &mut Vec<u8>, is_first| {
            Style.begin_object_key(out, is_first)?;
            key.write(out)?;
            Style.begin_object_value(out)?;
            value.write(out)
        };
        member(self.out, std::mem::take(&mut self.is_empty)).expect(IN_MEMORY);
        self
    }
}

/// Writes an object and a line end.
pub fn line(out: &mut Vec<u8>, members: impl FnOnce(&mut Object)) {
    object(members).write(out).expect(IN_MEMORY);
    out.push(b'\n');
}

pub fn object(members: impl FnOnce(&mut Object)) -> impl Value {
    Writes(|out: &mut Vec<u8>| {
        Style.begin_object(out)?;
        members(&mut Object { out, is_empty: true });
        Style.end_object(out)
    })
}

#[inline]
pub fn array(values: impl IntoIterator<Item: Value>) -> impl Value {
    Writes(|out: &mut Vec<u8>| {
        Style.begin_array(out)?;
        for (place, value) in values.into_iter().enumerate() {
            Style.begin_array_value(out, place == 0)?;
            value.write(out)?;
        }
        Style.end_array(out)
    })
}

/// Text that is JSON already.
pub fn raw(json: &str) -> impl Value {
    Writes(|out: &mut Vec<u8>| out.write_all(json.as_bytes()))
}

struct Writes<F>(F);

impl<F: FnOnce(&mut Vec<u8>) -> io::Result<()>> Value for Writes<F> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        (self.0)(out)
    }
}

macro_rules! serialized {
    ($($scalar:ty),*) => {$(
        impl Value for $scalar {
            #[inline]
            fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
                Ok(self.serialize(&mut Serializer::with_formatter(out, Style))?)
            }
        }
    )*};
}
serialized!(bool, u32, u64, u128, usize, i32, i64, f64, &str);

impl Value for VertexId {
    #[inline]
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        self.get().write(out)
    }
}

impl Value for FaceId {
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        self.get().write(out)
    }
}

impl Value for Label<'_> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Label::Text(text) => text.write(out),
            Label::Number(number) => {
                Style.begin_string(out)?;
                number.write(out)?;
                Style.end_string(out)
            }
        }
    }
}

impl Value for &Labels {
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        array(self.iter()).write(out)
    }
}

impl Value for &Lists<FaceId, VertexId> {
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        array(self.iter().map(|(_, corners)| corners)).write(out)
    }
}

impl<T: Value, const N: usize> Value for [T; N] {
    #[inline]
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        array(self).write(out)
    }
}

impl<T: Value + Copy> Value for &[T] {
    #[inline]
    fn write(self, out: &mut Vec<u8>) -> io::Result<()> {
        array(self.iter().copied()).write(out)
    }
}
