//! The fast way through an edge list, for rows of two short numbers.

use crate::graph::builder::{Builder, Key};
use crate::source::bytes::is_line_end;
use crate::source::error::Result;
use crate::source::scanner::Scanner;

/// Adds such rows until it meets any other, or the window ends.
pub(super) fn add_plain_rows(
    scanner: &mut Scanner,
    separators: [u8; 4],
    builder: &mut Builder,
) -> Result<()> {
    let bytes = scanner.rest();
    let mut passed = 0;
    // Each row is taken with the line end before it, and needs at most 20 bytes.
    while let Some(window) = bytes[passed..].first_chunk::<32>() {
        let start = match window {
            [b'\n', ..] => 1,
            [b'\r', b'\n', ..] => 2,
            _ => break,
        };
        let Some((tail, middle)) = short_number(window, start) else { break };
        let Some((head, end)) = short_number(window, middle + 1) else { break };
        if !separators.contains(&window[middle]) || !is_line_end(window[end]) {
            break;
        }
        if let Err(error) = builder.add_edge([tail, head]) {
            scanner.advance(passed + start);
            return Err(error);
        }
        passed += end;
    }
    if passed > 0 {
        scanner.advance(passed);
        scanner.note_progress();
    }
    Ok(())
}

/// Reads up to eight digits in one word, and returns where they end.
#[inline]
fn short_number(window: &[u8; 32], start: usize) -> Option<(Key, usize)> {
    const ONES: u64 = u64::MAX / 255;
    let digits = u64::from_le_bytes(*window[start..].first_chunk()?) ^ (u64::from(b'0') * ONES);
    let others = (digits | digits.wrapping_add(6 * ONES)) & (0xf0 * ONES);
    let len = others.trailing_zeros() as usize / 8;
    if len == 0 || (len > 1 && window[start] == b'0') {
        return None;
    }
    let digits = digits << (64 - 8 * len);
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    let number = fours.wrapping_mul(10_000) + (fours >> 32);
    Some((Key::from_number(number as u32), start + len))
}
