//! The entities by which GML and Pajek spell what their strings cannot hold.

use crate::writing::output::Output;

/// Replaces the entities of HTML and numbered characters. Anything else stays as it is.
pub(super) fn unescaped(value: &[u8]) -> Vec<u8> {
    const LONGEST_ENTITY: usize = 10;
    let mut parts = value.split(|&byte| byte == b'&');
    let mut text = parts.next().unwrap_or_default().to_vec();
    for part in parts {
        let end = part.iter().take(LONGEST_ENTITY).position(|&byte| byte == b';');
        match end.and_then(|end| Some((entity(str::from_utf8(&part[..end]).ok()?)?, end))) {
            Some((meaning, end)) => text.extend(meaning.as_bytes().iter().chain(&part[end + 1..])),
            None => text.extend(b"&".iter().chain(part)),
        }
    }
    text
}

/// The same for text.
pub(super) fn unescaped_text(text: &str) -> String {
    String::from_utf8_lossy(&unescaped(text.as_bytes())).into_owned()
}

fn entity(name: &str) -> Option<String> {
    let Some(number) = name.strip_prefix('#') else { return named_entity(name).map(str::to_owned) };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16).ok()?,
        None => number.parse().ok()?,
    };
    char::from_u32(code).map(String::from)
}

#[cfg(any(feature = "xml", feature = "dot", feature = "gml", feature = "pajek"))]
fn named_entity(name: &str) -> Option<&'static str> {
    let all = &html_escape::NAMED_ENTITIES;
    Some(all[all.binary_search_by_key(&name.as_bytes(), |entry| entry.0).ok()?].1)
}

/// No reader that has entities is enabled.
#[cfg(not(any(feature = "xml", feature = "dot", feature = "gml", feature = "pajek")))]
fn named_entity(_: &str) -> Option<&'static str> {
    None
}

/// Writes a character of a quoted string. igraph decodes entities by name, but not by number.
pub(super) fn escape(out: &mut Output, character: char) {
    match character {
        '&' => out.text("&amp;"),
        '"' => out.text("&quot;"),
        _ if character.is_control() => out.text("&#").number(character as u32).byte(b';'),
        _ => out.character(character),
    };
}
