//! Colours as files spell them: by name, in hexadecimal, or as hue, saturation and value.

use std::sync::LazyLock;

pub(super) const WHITE: [u8; 3] = [255; 3];

/// The colour database of X11, which Graphviz uses, with the nine names that only CSS has. A line
/// has a name, its colour, and any numbered shades such as `red1` to `red4`. The lines are sorted.
static NAMED: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    include_str!("colors.txt").lines().filter_map(|line| line.split_once(' ')).collect()
});

/// The colour that a text spells. A translucent colour is mixed with the white of the page.
pub(super) fn parse(text: &str) -> Option<[u8; 3]> {
    let text = text.trim();
    match text.as_bytes().first()? {
        b'#' => hexadecimal(&text[1..]),
        b'0'..=b'9' | b'.' => from_hsv(text),
        _ => named(&text.to_ascii_lowercase().replace(' ', "").replace("grey", "gray")),
    }
}

/// Whether a colour is wholly transparent.
pub(super) fn is_transparent(text: &str) -> bool {
    ["none", "transparent", "invis"].iter().any(|name| name.eq_ignore_ascii_case(text))
        || (text.len() == "#rrggbbaa".len() && text.starts_with('#') && text.ends_with("00"))
}

/// A colour on white, with an opacity from 0 to 1.
pub(super) fn on_white(color: [u8; 3], opacity: f64) -> [u8; 3] {
    color.map(|part| (255.0 - f64::from(255 - part) * opacity.clamp(0.0, 1.0)).round() as u8)
}

fn hexadecimal(digits: &str) -> Option<[u8; 3]> {
    let digit = |digit: char| digit.to_digit(16).map(|value| value as u8);
    let digits = digits.chars().take(9).map(digit).collect::<Option<Vec<_>>>()?;
    let byte = |at: usize| 16 * digits[2 * at] + digits[2 * at + 1];
    match digits.len() {
        3 => Some([0, 1, 2].map(|at| 17 * digits[at])),
        6 => Some([0, 1, 2].map(byte)),
        8 => Some(on_white([0, 1, 2].map(byte), f64::from(byte(3)) / 255.0)),
        _ => None,
    }
}

fn from_hsv(text: &str) -> Option<[u8; 3]> {
    let mut numbers = text.split([',', ' ']).filter(|part| !part.is_empty());
    let mut next = || Some(numbers.next()?.parse::<f64>().ok()?.clamp(0.0, 1.0));
    let (hue, saturation, value) = (next()?, next()?, next()?);
    // Red, green and blue peak a third of the colour wheel apart.
    Some([5.0, 3.0, 1.0].map(|offset| {
        let sector: f64 = (offset + 6.0 * hue) % 6.0;
        let dip = sector.min(4.0 - sector).clamp(0.0, 1.0);
        (255.0 * value * (1.0 - saturation * dip)).round() as u8
    }))
}

fn named(name: &str) -> Option<[u8; 3]> {
    let name = name.strip_prefix("/x11/").or(name.strip_prefix("/svg/")).unwrap_or(name);
    if is_transparent(name) {
        return Some(WHITE);
    }
    let (base, number) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let number = if number.is_empty() { None } else { Some(number.parse::<u8>().ok()?) };
    if let ("gray", Some(percent @ 0..=100)) = (base, number) {
        return Some([(f64::from(percent) * 2.55).round() as u8; 3]);
    }
    let shades = NAMED[NAMED.binary_search_by_key(&base, |line| line.0).ok()?].1;
    hexadecimal(shades.split(' ').nth(number.map_or(0, usize::from))?)
}
