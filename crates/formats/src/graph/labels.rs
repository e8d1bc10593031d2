//! The input's own names for the vertices, with no string for a vertex that has a number.

use crate::graph::words::Words;
use crate::source::error::excerpt;
use orthohedra_graph::{Id, VertexId};
use std::fmt;
use std::sync::{Arc, LazyLock};

/// A distinct name for each vertex. Cloning takes O(1) time.
#[derive(Clone, Debug)]
pub struct Labels {
    len: usize,
    kind: Kind,
}

#[derive(Clone, Debug)]
enum Kind {
    CountedFrom(u32),
    Numbers(Arc<Vec<u32>>),
    /// plantri's names: the bytes from `a` on.
    Letters,
    Words(Arc<Words>),
}

/// The name of one vertex. It prints as the input spelled it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label<'a> {
    /// A decimal number of up to nine digits, with no sign and no leading zero.
    Number(u32),
    /// Any other name.
    Text(&'a str),
}

/// Why a list of names cannot be the labels of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LabelsError {
    /// Two vertices have this name.
    #[error("two vertices have the label {}", excerpt(.0))]
    Repeated(String),
    /// There is not one label for each vertex.
    #[error("there is not one label for each vertex")]
    WrongSize,
}

impl Labels {
    /// The numbers from 0 for `len` vertices. O(1).
    pub fn from_zero(len: usize) -> Self {
        Self::counted_from(0, len)
    }

    /// The numbers from 1 for `len` vertices. O(1).
    pub fn from_one(len: usize) -> Self {
        Self::counted_from(1, len)
    }

    /// These names, in the order of the vertices. Expected time and space linear in their length.
    ///
    /// # Errors
    /// [`LabelsError::Repeated`] if two names are equal.
    pub fn new(names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, LabelsError> {
        let mut words = Words::default();
        names.into_iter().for_each(|name| words.push(name.as_ref()));
        Self::from_distinct(words)
    }

    /// Names that are only to be shown, and so may repeat. Python's `1` and `"1"` are two vertices.
    #[doc(hidden)]
    pub fn with_repeats(names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut words = Words::default();
        names.into_iter().for_each(|name| words.push(name.as_ref()));
        Self::from_words(words)
    }

    pub(crate) fn from_distinct(words: Words) -> Result<Self, LabelsError> {
        let mut seen = hashbrown::HashSet::with_capacity(words.len());
        if let Some(repeated) = words.iter().find(|&word| !seen.insert(word)) {
            return Err(LabelsError::Repeated(repeated.to_owned()));
        }
        drop(seen);
        Ok(Self::from_words(words))
    }

    pub(crate) fn counted_from(first: u32, len: usize) -> Self {
        Self { len, kind: Kind::CountedFrom(first) }
    }

    /// Labels from distinct numbers that ascend.
    pub(crate) fn from_numbers(numbers: Vec<u32>) -> Self {
        Self { len: numbers.len(), kind: Kind::Numbers(Arc::new(numbers)) }
    }

    pub(crate) fn letters(len: usize) -> Self {
        Self { len, kind: Kind::Letters }
    }

    pub(crate) fn from_words(words: Words) -> Self {
        Self { len: words.len(), kind: Kind::Words(Arc::new(words)) }
    }

    /// The number of labels.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no labels.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The label of a vertex. O(1).
    ///
    /// # Panics
    /// If the index of the vertex is not below [`len`](Self::len).
    #[inline]
    pub fn get(&self, vertex: VertexId) -> Label<'_> {
        assert!(vertex.index() < self.len, "vertex {vertex} has no label");
        match &self.kind {
            Kind::CountedFrom(first) => Label::Number(first + vertex.get()),
            Kind::Numbers(numbers) => Label::Number(numbers[vertex.index()]),
            Kind::Letters => Label::Text(LETTERS.get(vertex.index())),
            Kind::Words(words) => Label::new(words.get(vertex.index())),
        }
    }

    /// The labels, in the order of the vertices.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Label<'_>> + ExactSizeIterator + Clone {
        VertexId::range(self.len).map(|vertex| self.get(vertex))
    }

    /// The vertex with this label. O(1) for consecutive numbers, and O(n) at worst.
    pub fn find(&self, label: &str) -> Option<VertexId> {
        let index = match (&self.kind, Label::new(label)) {
            (Kind::CountedFrom(first), Label::Number(number)) => {
                number.checked_sub(*first)? as usize
            }
            (Kind::Numbers(numbers), Label::Number(number)) => {
                numbers.binary_search(&number).ok()?
            }
            (_, label) => self.iter().position(|other| other == label)?,
        };
        (index < self.len).then(|| VertexId::from_index(index))
    }
}

impl PartialEq for Labels {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Labels {}

impl<'a> Label<'a> {
    #[inline]
    fn new(text: &'a str) -> Self {
        plain_number(text.as_bytes()).map_or(Self::Text(text), Self::Number)
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Text(text) => text.fmt(formatter),
        }
    }
}

/// The number that prints as exactly this text, if it has at most nine digits.
#[inline]
pub(crate) fn plain_number(text: &[u8]) -> Option<u32> {
    if !matches!(text, [b'0'] | [b'1'..=b'9', ..]) || text.len() > 9 {
        return None;
    }
    text.iter().try_fold(0, |number, byte| {
        byte.is_ascii_digit().then(|| 10 * number + u32::from(byte - b'0'))
    })
}

/// Bytes past `z` are named as in Latin-1, or by their code where that shows nothing.
static LETTERS: LazyLock<Words> = LazyLock::new(|| {
    let mut words = Words::default();
    for byte in b'a'..=u8::MAX {
        match byte {
            0x7f..=0xa0 | 0xad => words.push(&format!("x{byte:x}")),
            _ => words.push(&char::from(byte).to_string()),
        }
    }
    words
});
