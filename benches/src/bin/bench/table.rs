//! Markdown tables that print each row as soon as it is known.

/// The width of the widest `FAMILY.ORDER`.
pub(crate) const INPUT_WIDTH: usize = 34;

/// The width of the widest job name.
pub(crate) const JOB_WIDTH: usize = 26;

pub(crate) struct Table {
    widths: Vec<usize>,
}

impl Table {
    /// Prints the title, and the heading of each column at its width.
    pub(crate) fn start(title: &str, columns: &[(impl AsRef<str>, usize)]) -> Self {
        let widths = columns.iter().map(|(heading, width)| heading.as_ref().len().max(*width));
        let table = Self { widths: widths.collect() };
        println!("\n## {title}\n");
        table.row(columns.iter().map(|(heading, _)| heading.as_ref().to_owned()));
        table.row(table.widths.iter().map(|&width| "-".repeat(width)));
        table
    }

    pub(crate) fn row(&self, cells: impl IntoIterator<Item = String>) {
        let cells = cells.into_iter().chain(std::iter::repeat(String::new())).zip(&self.widths);
        println!(
            "{}|",
            cells.map(|(cell, &width)| format!("| {cell:width$} ")).collect::<String>()
        );
    }
}

/// `10^k` for a power of ten, and the digits otherwise.
pub(crate) fn size_name(size: usize) -> String {
    let power = size.max(1).ilog10();
    if 10usize.pow(power) == size { format!("10^{power}") } else { size.to_string() }
}

/// About three significant digits.
pub(crate) fn figure(value: f64) -> String {
    let decimals = usize::from(value < 99.95) + usize::from(value < 9.995);
    format!("{value:.decimals$}")
}
