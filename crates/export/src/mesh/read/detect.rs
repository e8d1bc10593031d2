//! Telling the mesh formats from each other, and from graphs, by their first bytes.

use super::gather::Limits;
use super::lines::{Lines, Utf16, is_any, parse};
use super::{ReadError, off, stl};
use crate::mesh::MeshFormat;

/// What may come before the first vertex of an OBJ file.
const OBJ_PREAMBLE: &[&str] = &["mtllib", "usemtl", "maplib", "o", "g", "s", "vn", "vt"];

pub(super) fn detect(head: &[u8]) -> Option<MeshFormat> {
    let contains = |part: &[u8]| head.windows(part.len()).any(|window| window == part);
    if head.starts_with(b"glTF") && head.get(5..8) == Some(&[0; 3]) {
        Some(MeshFormat::Glb)
    } else if head.starts_with(b"PK\x03\x04") {
        // The names of the entries may be in any letter case.
        let has_model = head.windows(6).any(|window| window.eq_ignore_ascii_case(b".model"));
        let is_3mf = has_model || contains(b"3D/") || contains(b"3dmanufacturing");
        is_3mf.then_some(MeshFormat::ThreeMf)
    } else if is_binary(head) {
        let stl = || stl::looks_binary(head).then_some(MeshFormat::Stl);
        detect_text(head).ok().flatten().filter(|&format| format == MeshFormat::Ply).or_else(stl)
    } else {
        detect_text(head).ok().flatten()
    }
}

/// Binary STL may start with `solid` as the text form does, but has a NUL byte in its count or
/// its first normal.
pub(super) fn is_binary(head: &[u8]) -> bool {
    Utf16::of(head).is_none() && head.iter().take(stl::FIRST_RECORD_END).any(|&byte| byte == 0)
}

fn detect_text(mut head: &[u8]) -> Result<Option<MeshFormat>, ReadError> {
    let limits = Limits::new(head.len());
    let mut lines = Lines::new(&mut head, limits)?;
    let mut is_first = true;
    while let Some(mut words) = lines.next()? {
        if is_first && off::skip_keyword(&mut words) {
            let only_counts_follow =
                words.all(|word| parse::<u64>(word).is_some() || word == b"BINARY");
            return Ok(only_counts_follow.then_some(MeshFormat::Off));
        }
        let keyword = words.next().unwrap_or_default();
        if is_first && is_any(keyword, &["solid"]) {
            let second = lines.next()?.and_then(|mut words| words.next()).unwrap_or_default();
            return Ok(is_any(second, &["facet", "endsolid"]).then_some(MeshFormat::Stl));
        }
        if is_first && is_any(keyword, &["ply"]) && words.clone().next().is_none() {
            let second = lines.next()?.and_then(|mut words| words.next()).unwrap_or_default();
            return Ok(is_any(second, &["format", "comment"]).then_some(MeshFormat::Ply));
        }
        if is_any(keyword, &["v"]) {
            // Not parsed, so that a decimal comma gets its message from the reader.
            let numbers = words.take_while(|word| word.iter().any(u8::is_ascii_digit));
            return Ok((numbers.count() >= 3).then_some(MeshFormat::Obj));
        }
        if !is_any(keyword, OBJ_PREAMBLE) {
            break;
        }
        is_first = false;
    }
    Ok(None)
}
