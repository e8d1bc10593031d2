//! Walks through GML's keys, values and lists without recursion.

use crate::source::bytes::is_blank;
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::growth::try_extend;
use crate::source::scanner::Scanner;

/// The next thing in a list.
#[derive(PartialEq, Eq)]
pub(super) enum Item {
    Value,
    List,
    Close,
    End,
}

pub(super) struct Items<'a, 'r> {
    pub(super) scanner: &'a mut Scanner<'r>,
    pub(super) key: Vec<u8>,
    pub(super) value: Vec<u8>,
}

impl<'a, 'r> Items<'a, 'r> {
    pub(super) fn new(scanner: &'a mut Scanner<'r>) -> Self {
        Self { scanner, key: Vec::new(), value: Vec::new() }
    }

    #[inline]
    fn skip_comments(&mut self) -> Result<Option<u8>> {
        loop {
            match self.scanner.skip_while(is_blank)? {
                Some(b'#') => self.scanner.skip_line()?,
                next => return Ok(next),
            }
        }
    }

    #[inline]
    fn word_len(&mut self) -> Result<usize> {
        self.scanner.span(0, |byte| !is_blank(byte) && !matches!(byte, b'[' | b']' | b'"'))
    }

    pub(super) fn next(&mut self) -> Result<Item> {
        match self.skip_comments()? {
            None => return Ok(Item::End),
            Some(b']') => {
                self.scanner.advance(1);
                return Ok(Item::Close);
            }
            Some(byte) if byte.is_ascii_alphabetic() || byte == b'_' => {}
            Some(_) => {
                let len = self.word_len()?.max(1);
                return Err(malformed!("{} is not a key", excerpt(&self.scanner.rest()[..len])));
            }
        }
        let len = self.word_len()?;
        self.key.clear();
        self.value.clear();
        try_extend(&mut self.key, self.scanner.take_bytes(len))?;
        match self.skip_comments()?.ok_or(Cause::Truncated)? {
            b'[' => {
                self.scanner.advance(1);
                return Ok(Item::List);
            }
            b']' => return Err(malformed!("the key {} has no value", excerpt(&self.key))),
            b'"' => {
                let end = self.scanner.span(1, |byte| byte != b'"')?;
                self.scanner.peek_at(end)?.ok_or(Cause::Truncated)?;
                try_extend(&mut self.value, &self.scanner.take_bytes(end + 1)[1..end])?;
            }
            _ => {
                let len = self.word_len()?;
                try_extend(&mut self.value, self.scanner.take_bytes(len))?;
            }
        }
        Ok(Item::Value)
    }

    /// Passes the rest of a list that is open at this depth.
    pub(super) fn skip_list(&mut self, outer_depth: usize) -> Result<()> {
        let mut depth = 1;
        while depth > 0 {
            self.scanner.limits.check_nesting(outer_depth + depth)?;
            match self.next()? {
                Item::Value => {}
                Item::List => depth += 1,
                Item::Close => depth -= 1,
                Item::End => return Err(Cause::Truncated.into()),
            }
        }
        Ok(())
    }

    /// Passes all up to and including `graph [`, and tells whether there was one.
    pub(super) fn open_graph(&mut self) -> Result<bool> {
        loop {
            match self.next()? {
                Item::List if self.key.eq_ignore_ascii_case(b"graph") => return Ok(true),
                // DOT may have a `graph [` of attributes further on.
                Item::List | Item::Value if opens_dot(&self.key) => {
                    return Err(malformed!("this is not GML"));
                }
                Item::List => self.skip_list(0)?,
                Item::Value => {}
                Item::Close => return Err(malformed!("this `]` closes nothing")),
                Item::End => return Ok(false),
            }
        }
    }
}

/// Whether a key starts with one of the words that start DOT, as `digraph{a` does.
fn opens_dot(key: &[u8]) -> bool {
    let word = key.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_').next();
    let is_word =
        |known: &str| word.is_some_and(|word| word.eq_ignore_ascii_case(known.as_bytes()));
    ["strict", "graph", "digraph"].into_iter().any(is_word)
}
