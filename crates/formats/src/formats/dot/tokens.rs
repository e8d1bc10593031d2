//! Splits DOT into names, keywords and signs.

use crate::source::bytes::is_blank;
use crate::source::error::{Cause, ReadError, Result, excerpt, malformed};
use crate::source::growth::try_extend;
use crate::source::scanner::Scanner;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    /// Its text is in [`Tokens::name`].
    Name,
    Strict,
    /// `graph` or `digraph`.
    Graph,
    Subgraph,
    /// `node` or `edge`.
    Defaults,
    /// `--` or `->`.
    Link,
    Sign(u8),
    End,
}

pub(super) struct Tokens<'a, 'r> {
    pub(super) scanner: &'a mut Scanner<'r>,
    pub(super) name: Vec<u8>,
    /// Whether a link has been `->`.
    pub(super) has_arrows: bool,
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

const KEYWORDS: [(&str, Token); 6] = [
    ("strict", Token::Strict),
    ("graph", Token::Graph),
    ("digraph", Token::Graph),
    ("subgraph", Token::Subgraph),
    ("node", Token::Defaults),
    ("edge", Token::Defaults),
];

/// Whether a text needs no quotes to be a name.
pub(super) fn is_bare_name(text: &str) -> bool {
    let is_word = text.bytes().all(|byte| byte.is_ascii() && is_name_byte(byte));
    match text.as_bytes().first() {
        Some(b'0'..=b'9') => is_word && text.bytes().all(|byte| byte.is_ascii_digit()),
        Some(_) => is_word && !KEYWORDS.iter().any(|(word, _)| text.eq_ignore_ascii_case(word)),
        None => false,
    }
}

impl<'a, 'r> Tokens<'a, 'r> {
    pub(super) fn new(scanner: &'a mut Scanner<'r>) -> Self {
        Self { scanner, name: Vec::new(), has_arrows: false }
    }

    /// The first byte of the next token.
    #[inline]
    pub(super) fn peek(&mut self) -> Result<Option<u8>> {
        match self.scanner.rest().first() {
            Some(&byte) if byte > b'#' && byte != b'/' => Ok(Some(byte)),
            _ => self.peek_past_comments(),
        }
    }

    #[inline(never)]
    fn peek_past_comments(&mut self) -> Result<Option<u8>> {
        loop {
            match self.scanner.skip_while(is_blank)? {
                Some(b'#') => self.scanner.skip_line()?,
                Some(b'/') if self.scanner.peek_at(1)? == Some(b'/') => self.scanner.skip_line()?,
                Some(b'/') if self.scanner.peek_at(1)? == Some(b'*') => {
                    self.skip_block_comment()?
                }
                next => return Ok(next),
            }
        }
    }

    fn skip_block_comment(&mut self) -> Result<()> {
        self.scanner.advance(2);
        loop {
            self.scanner.skip_while(|byte| byte != b'*')?.ok_or(Cause::Truncated)?;
            self.scanner.advance(1);
            if self.scanner.peek()? == Some(b'/') {
                self.scanner.advance(1);
                return Ok(());
            }
        }
    }

    /// Passes the next token if it is this sign.
    #[inline]
    pub(super) fn eat(&mut self, sign: u8) -> Result<bool> {
        let is_next = self.peek()? == Some(sign);
        self.scanner.advance(is_next.into());
        Ok(is_next)
    }

    #[inline]
    pub(super) fn is_at_link(&mut self) -> Result<bool> {
        Ok(self.peek()? == Some(b'-') && matches!(self.scanner.peek_at(1)?, Some(b'-' | b'>')))
    }

    /// Passes the next token if it is a link.
    #[inline]
    pub(super) fn eat_link(&mut self) -> Result<bool> {
        let is_next = self.is_at_link()?;
        self.has_arrows |= is_next && self.scanner.take_bytes(2)[1] == b'>';
        Ok(is_next)
    }

    pub(super) fn next(&mut self) -> Result<Token> {
        let Some(first) = self.peek()? else { return Ok(Token::End) };
        self.name.clear();
        match first {
            b'-' if self.eat_link()? => Ok(Token::Link),
            b'"' => self.read_strings(),
            b'<' => self.read_html(),
            b'-' | b'.' | b'0'..=b'9' => self.read_numeral(),
            _ if is_name_byte(first) => self.read_word(),
            _ => Ok(Token::Sign(self.scanner.take_bytes(1)[0])),
        }
    }

    pub(super) fn expect_name(&mut self) -> Result<()> {
        match self.next()? {
            Token::Name => Ok(()),
            other => Err(self.unexpected(other, "a name")),
        }
    }

    pub(super) fn expect_brace(&mut self) -> Result<()> {
        match self.next()? {
            Token::Sign(b'{') => Ok(()),
            other => Err(self.unexpected(other, "`{`")),
        }
    }

    pub(super) fn unexpected(&self, token: Token, expected: &str) -> ReadError {
        let found = match token {
            Token::End => return Cause::Truncated.into(),
            Token::Link => "an edge".to_owned(),
            Token::Sign(sign) => excerpt([sign]),
            _ => excerpt(&self.name),
        };
        malformed!("expected {expected}, and found {found}")
    }

    fn read_word(&mut self) -> Result<Token> {
        let len = self.scanner.span(0, is_name_byte)?;
        try_extend(&mut self.name, self.scanner.take_bytes(len))?;
        let keyword =
            KEYWORDS.iter().find(|(word, _)| self.name.eq_ignore_ascii_case(word.as_bytes()));
        Ok(keyword.map_or(Token::Name, |&(_, token)| token))
    }

    fn read_numeral(&mut self) -> Result<Token> {
        let len = self.scanner.span(1, |byte| is_name_byte(byte) || byte == b'.')?;
        try_extend(&mut self.name, self.scanner.take_bytes(len))?;
        // Graphviz would read `1a` as two names.
        let is_numeral = self.name[1..].iter().all(|byte| byte.is_ascii_digit() || *byte == b'.');
        if !is_numeral || !self.name.iter().any(u8::is_ascii_digit) {
            return Err(malformed!("{} is not a name unless it is in quotes", excerpt(&self.name)));
        }
        Ok(Token::Name)
    }

    /// Reads `"a" + "b"`.
    fn read_strings(&mut self) -> Result<Token> {
        loop {
            self.read_string()?;
            if !self.eat(b'+')? {
                return Ok(Token::Name);
            }
            if self.peek()? != Some(b'"') {
                return Err(malformed!("expected a quoted name after `+`"));
            }
        }
    }

    fn read_string(&mut self) -> Result<()> {
        self.scanner.advance(1);
        loop {
            let len = self.scanner.span(0, |byte| !matches!(byte, b'"' | b'\\'))?;
            try_extend(&mut self.name, self.scanner.take_bytes(len))?;
            if self.scanner.peek()?.ok_or(Cause::Truncated)? == b'"' {
                self.scanner.advance(1);
                return Ok(());
            }
            let (len, meaning): (_, &[u8]) = match self.scanner.peek_at(1)? {
                Some(b'"') => (2, b"\""),
                Some(b'\\') => (2, b"\\\\"),
                Some(b'\n') => (2, b""),
                Some(b'\r') if self.scanner.peek_at(2)? == Some(b'\n') => (3, b""),
                _ => (1, b"\\"),
            };
            try_extend(&mut self.name, meaning)?;
            self.scanner.advance(len);
        }
    }

    fn read_html(&mut self) -> Result<Token> {
        let (mut len, mut depth) = (1, 1);
        while depth > 0 {
            len = self.scanner.span(len, |byte| !matches!(byte, b'<' | b'>'))?;
            let opens = self.scanner.peek_at(len)?.ok_or(Cause::Truncated)? == b'<';
            depth = if opens { depth + 1 } else { depth - 1 };
            self.scanner.limits.check_nesting(depth)?;
            len += 1;
        }
        try_extend(&mut self.name, &self.scanner.take_bytes(len)[1..len - 1])?;
        Ok(Token::Name)
    }
}
