//! The attributes of an XML element, and the errors of the XML parser.

use crate::advice::Advice;
use crate::source::error::{Cause, IntoReadError, ReadError, Result, malformed};
use quick_xml::XmlVersion;
use quick_xml::errors::{Error, SyntaxError};
use quick_xml::events::BytesStart;
use std::borrow::Cow;

#[inline]
pub(super) fn optional<'a>(element: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    let found = element.try_get_attribute(name).map_err(|error| xml_error(error.into()))?;
    found
        .map(|found| found.normalized_value(XmlVersion::Implicit1_0).map_err(xml_error))
        .transpose()
}

pub(super) fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    let missing = || malformed!("<{}> has no `{name}`", element.local_name().into_inner());
    optional(element, name)?.ok_or_else(missing)
}

pub(super) fn xml_error(error: Error) -> ReadError {
    match error {
        Error::Io(error) => match std::sync::Arc::try_unwrap(error) {
            Ok(error) => error.into_read_error(),
            Err(error) => malformed!("{error}"),
        },
        Error::Syntax(SyntaxError::UnclosedTag) => Cause::Truncated.into(),
        Error::Encoding(_) => malformed!("the XML is not UTF-8")
            .advise("name its encoding with {}", [Advice::Encoding]),
        error => {
            let message = String::from_iter(error.to_string().chars().take(200));
            malformed!("{}", message.replace(char::is_control, " "))
        }
    }
}
