//! Rows of a table, in which text stays text.

use orthohedra_formats::is_formula;
use std::fmt::Display;

pub(crate) fn row(out: &mut Vec<u8>, cells: &[&dyn Display]) {
    for (place, cell) in cells.iter().enumerate() {
        if place > 0 {
            out.push(b',');
        }
        let mut cell = cell.to_string();
        if is_formula(&cell) {
            cell.insert(0, '\'');
        }
        if cell.contains([',', ';', '"', '\t', '\n', '\r']) {
            cell = format!("\"{}\"", cell.replace('"', "\"\""));
        }
        out.extend_from_slice(cell.as_bytes());
    }
    out.push(b'\n');
}
