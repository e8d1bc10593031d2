//! The JavaScript side of a call, and the wording of messages for it.

use orthohedra_answers::{Error, Host, Message, Remark};
use std::fmt::{self, Display};
use std::ops::ControlFlow;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The object that `js/engine.js` passes to each export.
    pub type Caller;

    /// Whether the caller wants to hear of progress now. Formatting each report would be slow.
    #[wasm_bindgen(method, js_name = isListening)]
    fn is_listening(this: &Caller) -> bool;

    /// Reports progress, and learns whether the search should go on.
    #[wasm_bindgen(method)]
    fn progress(this: &Caller, stage: &str) -> bool;

    /// Adds a sentence to the result's `warnings`.
    #[wasm_bindgen(method)]
    pub fn warn(this: &Caller, text: &str);

    /// Adds a file to the result's `files`.
    #[wasm_bindgen(method)]
    pub fn file(this: &Caller, format: &str, bytes: &[u8], is_binary: bool);
}

/// Makes a panic throw its message. JavaScript then discards the instance.
#[wasm_bindgen(start)]
pub fn start() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

impl Host for &Caller {
    fn remark(&mut self, _: Remark, message: Message) {
        self.warn(&message.worded(camel_case));
    }

    fn proceed(&mut self, stage: fmt::Arguments) -> ControlFlow<()> {
        match self.is_listening() && !self.progress(&stage.to_string()) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }
}

/// Spells the name of an option as JavaScript does.
pub(crate) fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |start, word| start + &word[..1].to_ascii_uppercase() + &word[1..])
}

pub(crate) fn worded(error: Error) -> String {
    match error {
        Error::Unsound(flaw) => rejected(flaw),
        _ => error.worded(camel_case),
    }
}

/// `js/engine.js` knows a `VerificationError` by the start of this text.
pub(crate) fn rejected(flaw: impl Display) -> String {
    format!("the checker rejects the answer: {flaw}")
}

#[cfg(feature = "answers")]
pub(crate) fn spelled(error: impl Display) -> String {
    error.to_string()
}
