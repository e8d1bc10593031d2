//! Walks through JSON without recursion. It also takes what Python prints: tuples, sets of them,
//! single quotes, `None` and `NaN`. serde_json takes none of these.

use crate::source::bytes::is_blank;
use crate::source::error::{Cause, ReadError, Result, excerpt, malformed};
use crate::source::growth::try_extend;
use crate::source::scanner::Scanner;

pub(in crate::formats) struct Values<'a, 'r> {
    pub(in crate::formats) scanner: &'a mut Scanner<'r>,
    /// The last key or name that was read.
    pub(in crate::formats) text: Vec<u8>,
    /// The closing bracket of each open array or object.
    open: Vec<u8>,
    /// Whether the innermost of them has had no member yet.
    is_fresh: bool,
    /// The depth at which braces hold a set of tuples, and so no keys, or 0.
    pub(in crate::formats) set_depth: usize,
}

impl<'a, 'r> Values<'a, 'r> {
    pub(in crate::formats) fn new(scanner: &'a mut Scanner<'r>) -> Self {
        Self { scanner, text: Vec::new(), open: Vec::new(), is_fresh: false, set_depth: 0 }
    }

    #[inline]
    pub(in crate::formats) fn peek(&mut self) -> Result<u8> {
        match self.scanner.rest().first() {
            Some(&byte) if byte > b' ' => Ok(byte),
            _ => self.peek_past_blanks(),
        }
    }

    #[inline(never)]
    fn peek_past_blanks(&mut self) -> Result<u8> {
        self.scanner.skip_while(is_blank)?.ok_or_else(|| Cause::Truncated.into())
    }

    #[inline]
    fn expect(&mut self, sign: u8, expected: &str) -> Result<()> {
        if self.peek()? != sign {
            return Err(self.unexpected(expected));
        }
        self.scanner.advance(1);
        Ok(())
    }

    pub(in crate::formats) fn unexpected(&self, expected: &str) -> ReadError {
        malformed!("expected {expected}, and found {}", excerpt(&self.scanner.rest()[..1]))
    }

    /// Enters the array or object that starts with this bracket.
    #[inline]
    pub(in crate::formats) fn enter(&mut self, bracket: u8, expected: &str) -> Result<()> {
        self.expect(bracket, expected)?;
        self.open.push(if bracket == b'(' { b')' } else { bracket + 2 });
        self.is_fresh = true;
        self.scanner.limits.check_nesting(self.open.len())
    }

    #[inline]
    pub(in crate::formats) fn enter_any(&mut self, expected: &str) -> Result<()> {
        match self.peek()? {
            bracket @ (b'[' | b'{' | b'(') => self.enter(bracket, expected),
            _ => Err(self.unexpected(expected)),
        }
    }

    /// Moves to the next value of the innermost array or object, past its key, or else leaves it.
    #[inline]
    pub(in crate::formats) fn has_member(&mut self) -> Result<bool> {
        let is_fresh = std::mem::take(&mut self.is_fresh);
        let next = self.peek()?;
        if self.open.pop_if(|closing| *closing == next).is_some() {
            self.scanner.advance(1);
            return Ok(false);
        }
        if !is_fresh {
            self.expect(b',', "a comma or a closing bracket")?;
        }
        if self.open.last() == Some(&b'}') && self.open.len() != self.set_depth {
            self.text.clear();
            self.append_string()?;
            self.expect(b':', "a colon")?;
        }
        Ok(true)
    }

    pub(in crate::formats) fn skip_value(&mut self) -> Result<()> {
        let depth = self.open.len();
        loop {
            match self.peek()? {
                b'[' | b'{' | b'(' => self.enter_any("a value")?,
                _ => {
                    self.text.clear();
                    self.append_scalar()?;
                }
            }
            while self.open.len() > depth && !self.has_member()? {}
            if self.open.len() == depth {
                return Ok(());
            }
        }
    }

    /// Reads the name at an end of an edge. `null` is none, though it would make a fine label.
    #[inline]
    pub(in crate::formats) fn read_end(&mut self) -> Result<&[u8]> {
        if matches!(self.peek()?, b'n' | b'N')
            && matches!(self.scanner.peek_at(1)?, Some(b'u' | b'o' | b'a'))
        {
            return Err(malformed!("an end of the edge is missing"));
        }
        self.read_name()
    }

    /// Reads the name of a vertex. An array, which was a tuple in Python, is spelled `(0, 1)`.
    #[inline]
    pub(in crate::formats) fn read_name(&mut self) -> Result<&[u8]> {
        let depth = self.open.len();
        self.text.clear();
        loop {
            match self.peek()? {
                b'[' | b'(' => {
                    self.enter_any("a name").and_then(|()| try_extend(&mut self.text, b"("))?
                }
                b'{' => return Err(self.unexpected("the name of a node")),
                _ => self.append_scalar()?,
            }
            loop {
                let is_fresh = self.is_fresh;
                if self.open.len() == depth {
                    return Ok(&self.text);
                } else if self.has_member()? {
                    break try_extend(&mut self.text, if is_fresh { b"" } else { b", " })?;
                }
                try_extend(&mut self.text, b")")?;
            }
        }
    }

    #[inline]
    fn append_scalar(&mut self) -> Result<()> {
        if matches!(self.peek()?, b'"' | b'\'') {
            return self.append_string();
        }
        let len =
            self.scanner.span(0, |byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))?;
        self.scanner.peek_at(len)?.ok_or(Cause::Truncated)?;
        match &self.scanner.rest()[..len] {
            [b'0'..=b'9' | b'-', ..]
            | b"true"
            | b"false"
            | b"null"
            | b"NaN"
            | b"Infinity"
            | b"True"
            | b"False"
            | b"None"
            | b"nan"
            | b"inf" => try_extend(&mut self.text, self.scanner.take_bytes(len)),
            // numpy prints its numbers as `np.int64(3)`.
            [b'n', b'p', b'.', ..] => {
                let end = self.scanner.span(len, |byte| byte != b')')?;
                self.scanner.peek_at(end)?.ok_or(Cause::Truncated)?;
                try_extend(
                    &mut self.text,
                    self.scanner.take_bytes(end + 1).get(len + 1..end).unwrap_or_default(),
                )
            }
            _ => Err(self.unexpected("a value")),
        }
    }

    #[inline]
    fn append_string(&mut self) -> Result<()> {
        let quote = self.peek()?;
        if !matches!(quote, b'"' | b'\'') {
            return Err(self.unexpected("a key in quotes"));
        }
        self.scanner.advance(1);
        loop {
            let len = self.scanner.span(0, |byte| byte != quote && byte != b'\\')?;
            try_extend(&mut self.text, self.scanner.take_bytes(len))?;
            if self.next_byte()? == quote {
                return Ok(());
            }
            let character = self.read_escape()?;
            try_extend(&mut self.text, character.encode_utf8(&mut [0; 4]).as_bytes())?;
        }
    }

    #[inline]
    fn next_byte(&mut self) -> Result<u8> {
        let byte = self.scanner.peek()?.ok_or(Cause::Truncated)?;
        self.scanner.advance(1);
        Ok(byte)
    }

    /// Reads what follows a backslash.
    fn read_escape(&mut self) -> Result<char> {
        Ok(match self.next_byte()? {
            byte @ (b'"' | b'\'' | b'\\' | b'/') => byte.into(),
            b'b' => '\x08',
            b'f' => '\x0c',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'x' => char::from(self.read_hex(2)? as u8),
            b'u' => {
                let mut units = [self.read_hex(4)?, 0];
                if (0xd800..0xdc00).contains(&units[0])
                    && [self.next_byte()?, self.next_byte()?] == *b"\\u"
                {
                    units[1] = self.read_hex(4)?;
                }
                let character = char::decode_utf16(units).next().and_then(Result::ok);
                character.ok_or_else(|| malformed!("a string has half a surrogate pair"))?
            }
            byte => return Err(malformed!("`\\{}` is not an escape of JSON", byte.escape_ascii())),
        })
    }

    fn read_hex(&mut self, digits: usize) -> Result<u16> {
        (0..digits).try_fold(0, |unit, _| match char::from(self.next_byte()?).to_digit(16) {
            Some(digit) => Ok(unit << 4 | digit as u16),
            None => Err(malformed!("the escape takes {digits} hexadecimal digits")),
        })
    }
}
