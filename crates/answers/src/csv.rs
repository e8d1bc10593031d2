//! Rows of a table, in which text stays text.

use crate::text::Printable;
use orthohedra_formats::is_formula;
use std::fmt::{Display, Write};

const IN_MEMORY: &str = "a vector takes any row";

/// A table that is being written. Dropping it flushes.
pub struct Table<'a> {
    writer: csv::Writer<&'a mut Vec<u8>>,
    cell: String,
}

impl<'a> Table<'a> {
    pub fn new(out: &'a mut Vec<u8>) -> Self {
        let mut format = csv::WriterBuilder::new();
        // A cell that holds the mark of a comment gets quotes. Those keep it whole where
        // spreadsheets split at semicolons.
        format.comment(Some(b';')).buffer_capacity(256);
        Self { writer: format.from_writer(out), cell: String::new() }
    }

    pub fn row(&mut self, cells: &[&dyn Display]) {
        for cell in cells {
            self.cell.clear();
            write!(self.cell, "{}", Printable(cell)).expect(IN_MEMORY);
            if is_formula(&self.cell) {
                self.cell.insert(0, '\'');
            }
            self.writer.write_field(&self.cell).expect(IN_MEMORY);
        }
        self.writer.write_record(None::<&[u8]>).expect(IN_MEMORY);
    }
}
