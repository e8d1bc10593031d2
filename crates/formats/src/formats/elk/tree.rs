//! A JSON value in one flat array, so that nothing recurses and every member is kept as it came.

use crate::formats::json::values::Values;
use crate::source::encoding::decoded;
use crate::source::error::{IntoReadError, Limit, Result, excerpt, malformed};
use crate::source::scanner::Scanner;
use hashbrown::HashMap;
use orthohedra_graph::{Table, define_id};

define_id! {
    /// A value of the tree. The values inside an array or an object follow it directly.
    pub(super) struct ValueId;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Object,
    Array,
    String,
    /// A number, `true`, `false` or `null`.
    Literal,
}

#[derive(Debug)]
struct Value {
    kind: Kind,
    /// Where its key starts in the text, where its own text starts, and where that ends.
    bounds: [usize; 3],
    /// The first value after it that is not inside it.
    end: ValueId,
}

#[derive(Debug, Default)]
pub(super) struct Tree {
    text: String,
    values: Table<ValueId, Value>,
}

/// For some objects, members that replace those with the same key, as JSON. `None` removes one.
pub(super) type Changes = HashMap<ValueId, Vec<(&'static str, Option<String>)>>;

impl Tree {
    pub(super) const ROOT: ValueId = ValueId::new(0);

    /// Reads one object.
    pub(super) fn read(scanner: &mut Scanner) -> Result<Self> {
        let most = scanner.limits.held_bytes();
        let (mut tree, mut values, mut key) = (Self::default(), Values::new(scanner), Vec::new());
        values.enter(b'{', "an object")?;
        let mut open = vec![tree.push("", Kind::Object, "")];
        while let Some(&outer) = open.last() {
            if !values.has_member()? {
                tree.close(outer);
                open.pop();
                continue;
            }
            key.clear();
            key.extend(values.text.iter().take_while(|_| tree.kind(outer) == Kind::Object));
            let (kind, text) = match values.peek()? {
                b'{' => (Kind::Object, values.enter_any("").map(|()| &[][..])?),
                b'[' => (Kind::Array, values.enter_any("").map(|()| &[][..])?),
                b'"' => (Kind::String, values.read_name()?),
                b'-' | b'0'..=b'9' | b't' | b'f' | b'n' => (Kind::Literal, values.read_name()?),
                _ => return Err(values.unexpected("a value")),
            };
            let text = decoded(text);
            if kind == Kind::Literal && !is_literal(&text) {
                return Err(malformed!("{} is not a value of JSON", excerpt(&*text)));
            } else if (tree.text.len() + size_of::<Value>() * tree.values.len()) as u64 > most {
                return Err(Limit::Bytes(most).into());
            }
            tree.text
                .try_reserve(key.len() + text.len())
                .map_err(IntoReadError::into_read_error)?;
            let id = tree.push(&decoded(&key), kind, &text);
            open.extend(matches!(kind, Kind::Object | Kind::Array).then_some(id));
            values.scanner.note_progress();
        }
        Ok(tree)
    }

    /// Appends a value. An array or an object takes the values that follow, until it is closed.
    pub(super) fn push(&mut self, key: &str, kind: Kind, text: &str) -> ValueId {
        let start = self.text.len();
        self.text.extend([key, text]);
        let end = ValueId::new(self.values.next_id().get() + 1);
        self.values.push(Value { kind, bounds: [start, start + key.len(), self.text.len()], end })
    }

    pub(super) fn close(&mut self, id: ValueId) {
        self.values[id].end = self.values.next_id();
    }

    pub(super) fn kind(&self, id: ValueId) -> Kind {
        self.values[id].kind
    }

    pub(super) fn key(&self, id: ValueId) -> &str {
        let [start, end, _] = self.values[id].bounds;
        &self.text[start..end]
    }

    /// The text of a string or a literal.
    pub(super) fn text(&self, id: ValueId) -> &str {
        let [_, start, end] = self.values[id].bounds;
        &self.text[start..end]
    }

    /// The values directly inside an array or an object.
    pub(super) fn members(&self, id: ValueId) -> impl Iterator<Item = ValueId> {
        let inside = move |member: ValueId| (member < self.values[id].end).then_some(member);
        std::iter::successors(inside(ValueId::new(id.get() + 1)), move |&it| {
            inside(self.values[it].end)
        })
    }

    /// The member with this key, unless it is `null`. As in JavaScript, the last one counts.
    pub(super) fn get(&self, object: ValueId, key: &str) -> Option<ValueId> {
        let member = self.members(object).filter(|&member| self.key(member) == key).last()?;
        (self.kind(member) != Kind::Literal || self.text(member) != "null").then_some(member)
    }

    /// The text of the member with this key, if that is a string or a literal.
    pub(super) fn text_at(&self, object: ValueId, key: &str) -> Option<&str> {
        let member = self.get(object, key)?;
        matches!(self.kind(member), Kind::String | Kind::Literal).then(|| self.text(member))
    }

    /// The values inside the member with this key.
    pub(super) fn list(
        &self,
        object: ValueId,
        key: &str,
    ) -> impl Iterator<Item = ValueId> + use<'_> {
        self.get(object, key).into_iter().flat_map(|list| self.members(list))
    }

    /// A string or a literal as JSON.
    pub(super) fn spelled(&self, id: ValueId) -> String {
        if self.kind(id) == Kind::String { quoted(self.text(id)) } else { self.text(id).to_owned() }
    }

    /// The JSON of the tree with some changes, as one line.
    pub(super) fn written(&self, changes: &Changes) -> String {
        let changes_of = |id: ValueId| changes.get(&id).into_iter().flatten();
        let separate =
            |text: &mut String| text.extend((!text.ends_with(['{', '['])).then_some(','));
        let (mut text, mut open, mut next) = (String::from("{"), vec![Self::ROOT], ValueId::new(1));
        while let Some(&outer) = open.last() {
            if next == self.values[outer].end {
                for (key, value) in
                    changes_of(outer).filter_map(|(key, it)| Some((key, it.as_ref()?)))
                {
                    separate(&mut text);
                    text.extend(["\"", key, "\":", value]);
                }
                text.push(if self.kind(outer) == Kind::Object { '}' } else { ']' });
                open.pop();
            } else if changes_of(outer).any(|(key, _)| *key == self.key(next)) {
                next = self.values[next].end;
            } else {
                separate(&mut text);
                text.extend(
                    (self.kind(outer) == Kind::Object).then(|| quoted(self.key(next)) + ":"),
                );
                match self.kind(next) {
                    kind @ (Kind::Object | Kind::Array) => {
                        text.push(if kind == Kind::Object { '{' } else { '[' });
                        open.push(next);
                    }
                    Kind::String | Kind::Literal => text += &self.spelled(next),
                }
                next = ValueId::new(next.get() + 1);
            }
        }
        text + "\n"
    }
}

/// The scanner also takes what Python prints, which would make the output no JSON.
fn is_literal(text: &str) -> bool {
    let is_number =
        text.ends_with(|last: char| last.is_ascii_digit()) && text.parse::<f64>().is_ok();
    is_number || matches!(text, "true" | "false" | "null")
}

pub(super) fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            '\n' => quoted += "\\n",
            _ if character.is_control() => quoted += &format!("\\u{:04x}", character as u32),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
