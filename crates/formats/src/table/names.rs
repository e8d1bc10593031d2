//! The names that headers give to columns, and records to their fields.

use crate::options::Delimiter;
use crate::table::cells;
use crate::table::cells::{DELIMITERS, Syntax, trim};

/// The letters and digits of a name, in lower case.
pub(crate) fn normalized(name: &[u8]) -> String {
    let name = String::from_utf8_lossy(&name[..name.len().min(64)]);
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The columns of the two ends, if the row names them in a way that labels hardly would.
pub(crate) fn named_ends(row: &[impl AsRef<[u8]>]) -> Option<[usize; 2]> {
    const PAIRS: [[&str; 2]; 12] = [
        ["source", "target"],
        ["source", "destination"],
        ["source", "dest"],
        ["source", "sink"],
        ["src", "dst"],
        ["src", "dest"],
        ["src", "tgt"],
        ["from", "to"],
        ["tail", "head"],
        ["origin", "destination"],
        ["startnode", "endnode"],
        ["startid", "endid"],
    ];
    let names = Vec::from_iter(row.iter().map(|name| normalized(name.as_ref())));
    let find = |role: &str| {
        let has_role = |name: &String| {
            let rest = name.strip_prefix(role).or_else(|| name.strip_suffix(role));
            rest.is_some_and(|rest| ["", "id", "node", "nodeid", "vertex", "name"].contains(&rest))
        };
        names.iter().position(has_role)
    };
    PAIRS.iter().find_map(|&[tail, head]| Some([find(tail)?, find(head)?]))
}

/// Two neighbouring columns with names that often head the ends, but could be labels as well:
/// `u` and `v`, or `gene1` and `gene2`.
pub(crate) fn paired_names(row: &[impl AsRef<[u8]>]) -> Option<[usize; 2]> {
    const WORDS: [[&str; 2]; 9] = [
        ["row", "column"],
        ["row", "col"],
        ["index", "variable"],
        ["u", "v"],
        ["i", "j"],
        ["s", "t"],
        ["x", "y"],
        ["start", "end"],
        ["parent", "child"],
    ];
    const ENDINGS: [[char; 2]; 4] = [['1', '2'], ['0', '1'], ['a', 'b'], ['u', 'v']];
    let names = Vec::from_iter(row.iter().map(|name| normalized(name.as_ref())));
    let first = names.windows(2).position(|pair| {
        let share_stem = |&[one, other]: &[char; 2]| {
            let stem = pair[0].strip_suffix(one).filter(|stem| stem.contains(char::is_alphabetic));
            // `v1`, `v2`, `v3` are rather the columns of a matrix.
            let count = |stem: &str| {
                let stem = stem.trim_end_matches(char::is_numeric);
                names.iter().filter(|name| name.trim_end_matches(char::is_numeric) == stem).count()
            };
            stem == pair[1].strip_suffix(other) && stem.is_some_and(|stem| count(stem) <= 2)
        };
        WORDS.iter().any(|words| words == pair) || ENDINGS.iter().any(share_stem)
    })?;
    Some([first, first + 1])
}

/// What the name of a column says that it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Weight,
    /// A weight that is smaller for closer pairs.
    Distance,
    /// An index, or the id of the row.
    RowName,
    /// The name of what the row describes.
    Label,
    /// A position. `x` and `y` are left out, since they also name the ends.
    Coordinate,
    /// A number that is not meant as the weight, such as a p-value or a date.
    NoWeight,
    /// Anything else that describes an edge or a vertex.
    Attribute,
}

impl Role {
    pub(crate) fn of(name: &[u8]) -> Option<Self> {
        const NAMES: [(Role, &str); 7] = [
            (Role::Weight, "weight weights w value"),
            (Role::Distance, "distance distances dist dissimilarity length cost"),
            (Role::RowName, "id index idx no row rowid edge edgeid unnamed0 key"),
            (Role::Label, "label name"),
            (Role::Coordinate, "lat latitude lon lng long longitude easting northing"),
            (Role::NoWeight, "pvalue pval padj punc qvalue fdr date timestamp"),
            (
                Role::Attribute,
                "type group class color colour interaction relation score count time",
            ),
        ];
        let normal = normalized(name);
        let known = NAMES.iter().find(|(_, names)| names.split(' ').any(|known| known == normal));
        if name.is_empty() { Some(Self::RowName) } else { known.map(|&(role, _)| role) }
    }
}

/// Whether a name is that of a weight.
pub(crate) fn is_weight_name(name: &[u8]) -> bool {
    Role::of(name) == Some(Role::Weight)
}

/// Whether a row or a comment is a header with the ends first, so that the row below it is an edge.
pub(crate) fn names_ends(text: &[u8]) -> bool {
    let has = |word: &[u8]| text.windows(word.len()).any(|part| part.eq_ignore_ascii_case(word));
    let text = trim(text);
    let text = &text[text.iter().take_while(|byte| b"#%/".contains(byte)).count()..];
    let names = |&byte: &u8| {
        let cells = cells::split(text, Syntax { delimiter: Delimiter(byte), ..Syntax::BLANKS });
        named_ends(&Vec::from_iter(cells)) == Some([0, 1])
    };
    text.len() < 80 && (has(b"source") || has(b"from")) && DELIMITERS.iter().any(names)
}
