//! Collects edges between named vertices, and numbers the vertices at the end.
//!
//! A name that is a number stands for itself, so that most files need no hash table. In the end
//! those vertices come first, ascending, and the others follow as they first appeared.

use crate::graph::draft::Draft;
use crate::graph::labels::{Labels, plain_number};
use crate::graph::ranks::Ranks;
use crate::graph::warning::Warning;
use crate::graph::weights::WeightList;
use crate::graph::words::Words;
use crate::options::ReadOptions;
use crate::source::encoding::decoded;
use crate::source::error::{Cause, Result};
use crate::source::growth::try_push;
use crate::source::limits::Limits;
use hashbrown::{DefaultHashBuilder, HashTable};
use orthohedra_graph::{Id, VertexId};
use std::hash::BuildHasher;

/// A vertex before it is numbered: its own number, or its place among the words.
///
/// It wraps the type that it will become, so that edges are renumbered where they lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key(VertexId);

impl Key {
    const WORD: u32 = 1 << 31;

    /// The key of a number below 2³¹.
    #[inline]
    pub(crate) fn from_number(number: u32) -> Self {
        Self(VertexId::new(number))
    }

    #[inline]
    pub(crate) fn number(self) -> Option<u32> {
        Some(self.0.get()).filter(|&number| number < Self::WORD)
    }

    fn from_word(index: u32) -> Self {
        Self(VertexId::new(Self::WORD | index))
    }

    fn word(self) -> u32 {
        self.0.get() & !Self::WORD
    }
}

pub(crate) struct Builder {
    limits: Limits,
    edges: Vec<[Key; 2]>,
    declared: Vec<Key>,
    words: Words,
    /// Each word's hash and index. With the hash at hand, growing the table reads no word.
    table: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
    has_legacy_text: bool,
    pub(crate) weights: WeightList,
}

impl Builder {
    pub(crate) fn new(options: &ReadOptions) -> Self {
        Self {
            limits: options.limits,
            weights: WeightList::new(options),
            edges: Vec::new(),
            declared: Vec::new(),
            words: Words::default(),
            table: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
            has_legacy_text: false,
        }
    }

    /// The key of a name. Each key must go on to be declared, or to end an edge.
    #[inline]
    pub(crate) fn key(&mut self, name: &[u8]) -> Result<Key> {
        if let Some(number) = plain_number(name) {
            return Ok(Key::from_number(number));
        }
        match str::from_utf8(name) {
            Ok(word) => self.intern(word),
            Err(_) => {
                self.has_legacy_text = true;
                self.intern(&decoded(name))
            }
        }
    }

    fn intern(&mut self, word: &str) -> Result<Key> {
        let hash = self.hasher.hash_one(word) as u32;
        if let Some(key) = self.find_hashed(word, hash) {
            return Ok(key);
        }
        let index = self.words.len() as u32;
        self.words.try_push(word, &self.limits)?;
        self.table.try_reserve(1, |entry| widen(entry.0)).map_err(|_| Cause::OutOfMemory)?;
        self.table.insert_unique(widen(hash), (hash, index), |entry| widen(entry.0));
        Ok(Key::from_word(index))
    }

    fn find_hashed(&self, word: &str, hash: u32) -> Option<Key> {
        let is_it =
            |entry: &(u32, u32)| entry.0 == hash && self.words.get(entry.1 as usize) == word;
        self.table.find(widen(hash), is_it).map(|entry| Key::from_word(entry.1))
    }

    /// The key of a number, or of a word that has been given one.
    pub(crate) fn find(&self, name: &[u8]) -> Option<Key> {
        let word = || {
            let word = str::from_utf8(name).ok()?;
            self.find_hashed(word, self.hasher.hash_one(word) as u32)
        };
        plain_number(name).map(Key::from_number).or_else(word)
    }

    /// The names that are not numbers.
    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        self.words.iter()
    }

    /// Makes a vertex, even if no edge ends at it. Declaring it again does no harm.
    #[inline]
    pub(crate) fn declare(&mut self, key: Key) -> Result<()> {
        self.limits.check_vertices(self.declared.len() as u64 / 2 + 1)?;
        try_push(&mut self.declared, key)
    }

    /// Declares a name, and returns its key.
    pub(crate) fn declare_name(&mut self, name: &[u8]) -> Result<Key> {
        let key = self.key(name)?;
        self.declare(key).map(|()| key)
    }

    #[inline]
    pub(crate) fn add_edge(&mut self, ends: [Key; 2]) -> Result<()> {
        self.limits.push_edge(&mut self.edges, ends)
    }

    /// Adds an edge between two names.
    #[inline]
    pub(crate) fn add_named_edge(&mut self, tail: &[u8], head: &[u8]) -> Result<()> {
        let ends = [self.key(tail)?, self.key(head)?];
        self.add_edge(ends)
    }

    /// Gives this weight, or none, to the edges that were added since the last call.
    #[inline]
    pub(crate) fn weigh(&mut self, text: Option<&[u8]>) -> Result<()> {
        self.weights.fill(self.edges.len(), text)
    }

    /// Takes back the first edge, whose ends must be numbers.
    pub(crate) fn remove_first_edge(&mut self) {
        self.edges.remove(0);
        self.weights.values.drain(..self.weights.values.len().min(1));
    }

    pub(crate) fn edges(&self) -> &[[Key; 2]] {
        &self.edges
    }

    pub(crate) fn edges_mut(&mut self) -> &mut [[Key; 2]] {
        &mut self.edges
    }

    pub(crate) fn declared(&self) -> &[Key] {
        &self.declared
    }

    pub(crate) fn limits(&self) -> Limits {
        self.limits
    }

    /// The number of vertices so far, were it not for the first `skipped` edges. O(n + m).
    pub(crate) fn vertex_count(&self, skipped: usize) -> Result<usize> {
        Ok(self.ranks(skipped)?.numbers.len() + self.words.len())
    }

    fn ranks(&self, skipped: usize) -> Result<Ranks> {
        let keys = self.edges[skipped..].as_flattened().iter().chain(&self.declared);
        Ranks::new(keys.filter_map(|key| key.number()), &self.limits)
    }

    /// Numbers the vertices.
    pub(crate) fn finish(self) -> Result<Draft> {
        Ok(self.finish_with(Vec::new())?.0)
    }

    /// Numbers the vertices, and also gives the vertex of each of these keys.
    pub(crate) fn finish_with(mut self, keys: Vec<Key>) -> Result<(Draft, Vec<VertexId>)> {
        self.table = HashTable::new();
        let ranks = self.ranks(0)?;
        let number_count = ranks.numbers.len();
        self.limits.check_vertices((number_count + self.words.len()) as u64)?;
        let first = ranks.numbers.first().copied().unwrap_or(0);
        let is_run =
            ranks.numbers.last().is_none_or(|last| (last - first) as usize + 1 == number_count);
        let vertex = |key: Key| match key.number() {
            Some(number) if is_run => VertexId::new(number - first),
            Some(number) => VertexId::new(ranks.rank(number)),
            None => VertexId::from_index(number_count + key.word() as usize),
        };
        let ends = self.edges.into_iter().map(|ends| ends.map(vertex)).collect();
        let declared = self.declared.into_iter().map(vertex).collect();
        let vertices = keys.into_iter().map(vertex).collect();

        let similar = find_similar(&ranks.numbers, &self.words);
        let labels = match (number_count, self.words.len()) {
            (_, 0) if is_run => Labels::counted_from(first, number_count),
            (_, 0) => Labels::from_numbers(ranks.numbers),
            (0, _) => Labels::from_words(self.words),
            _ => {
                let (mut all, mut digits) = (Words::default(), itoa::Buffer::new());
                ranks.numbers.iter().for_each(|&number| all.push(digits.format(number)));
                self.words.iter().for_each(|word| all.push(word));
                Labels::from_words(all)
            }
        };
        let mut draft = Draft::new(ends, labels);
        draft.declared = declared;
        draft.weights = self.weights.values;
        draft.warnings.extend(self.has_legacy_text.then_some(Warning::NotUtf8));
        draft.warnings.extend(similar);
        Ok((draft, vertices))
    }
}

/// The table takes its bucket from the low bits of a hash, and its tag from the high ones.
#[inline]
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// Finds a word such as `07` or `7.0` beside the number 7.
fn find_similar(numbers: &[u32], words: &Words) -> Option<Warning> {
    words.iter().take_while(|_| !numbers.is_empty()).find_map(|word| {
        let value = word.parse::<f64>().ok().filter(|&value| f64::from(value as u32) == value)?;
        numbers.binary_search(&(value as u32)).ok()?;
        Some(Warning::SimilarLabels((value as u32).to_string(), word.to_owned()))
    })
}
