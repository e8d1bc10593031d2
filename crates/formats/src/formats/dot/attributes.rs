//! The attributes of a DOT file, and quick access to those that have a meaning for us.

use crate::source::encoding::decoded;
use crate::source::error::{IntoReadError, Limit, Result};
use crate::source::growth::try_push;
use std::ops::Range;

macro_rules! define_known {
    ($($variant:ident $name:literal,)*) => {
        /// An attribute that has a meaning for us.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Known { $($variant,)* }

        impl Known {
            const COUNT: usize = [$($name),*].len();

            fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

define_known! {
    ArrowHead "arrowhead", ArrowSize "arrowsize", ArrowTail "arrowtail", BgColor "bgcolor",
    Charset "charset", Cluster "cluster", Color "color", Compound "compound",
    Constraint "constraint", Dir "dir", FillColor "fillcolor", FixedSize "fixedsize",
    FontColor "fontcolor", FontName "fontname", FontSize "fontsize", Height "height", Label "label", Layout "layout",
    LHead "lhead", LTail "ltail", Margin "margin", Orientation "orientation", PenColor "pencolor",
    Peripheries "peripheries", Pos "pos", RankDir "rankdir", Regular "regular", Shape "shape",
    Sides "sides", Skew "skew", Distortion "distortion", Ratio "ratio", Style "style", Weight "weight", Width "width", XLabel "xlabel",
}

/// Consecutive attributes, as one statement lists them.
pub(super) type List = Range<u32>;

/// All attributes of a graph, in the order of the file.
#[derive(Debug, Default)]
pub(super) struct Attributes {
    text: String,
    entries: Vec<Entry>,
}

#[derive(Debug)]
struct Entry {
    /// Where the name starts in the text, where the value starts, and where the value ends.
    bounds: [u32; 3],
    known: Option<Known>,
    is_html: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Attribute<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a str,
    /// Whether the value is in angle brackets.
    pub(super) is_html: bool,
}

/// For each known attribute, the one of the file that is in force.
#[derive(Clone, Copy, Debug)]
pub(super) struct Settings([u32; Known::COUNT]);

impl Settings {
    const UNSET: u32 = u32::MAX;
    pub(super) const NONE: Self = Self([Self::UNSET; Known::COUNT]);

    pub(super) fn overwrite(&mut self, later: &Self) {
        for (own, &later) in self.0.iter_mut().zip(&later.0) {
            *own = if later == Self::UNSET { *own } else { later };
        }
    }
}

impl Attributes {
    pub(super) fn len(&self) -> u32 {
        self.entries.len() as u32
    }

    /// Appends an attribute, unless all of them would take more than `most_bytes`.
    pub(super) fn push(
        &mut self,
        name: &[u8],
        value: &[u8],
        is_html: bool,
        most_bytes: u64,
    ) -> Result<()> {
        let (name, value, start) = (decoded(name), decoded(value), self.text.len());
        let bounds = [start, start + name.len(), start + name.len() + value.len()];
        if (bounds[2] + size_of::<Entry>() * self.entries.len()) as u64 > most_bytes {
            return Err(Limit::Bytes(most_bytes).into());
        }
        self.text.try_reserve(bounds[2] - start).map_err(IntoReadError::into_read_error)?;
        self.text.extend([&*name, &*value]);
        let (bounds, known) = (bounds.map(|bound| bound as u32), Known::named(&name));
        try_push(&mut self.entries, Entry { bounds, known, is_html })
    }

    fn at(&self, index: u32) -> Option<Attribute<'_>> {
        let Entry { bounds, is_html, .. } = *self.entries.get(index as usize)?;
        let [start, middle, end] = bounds.map(|bound| bound as usize);
        Some(Attribute { name: &self.text[start..middle], value: &self.text[middle..end], is_html })
    }

    pub(super) fn listed(&self, list: &List) -> impl Iterator<Item = Attribute<'_>> {
        list.clone().filter_map(|index| self.at(index))
    }

    /// The bytes of the names and values in a list. O(1).
    pub(super) fn bytes(&self, list: &List) -> usize {
        let start = |index: u32| {
            self.entries.get(index as usize).map_or(self.text.len(), |it| it.bounds[0] as usize)
        };
        start(list.end) - start(list.start)
    }

    pub(super) fn settings(&self, list: &List) -> Settings {
        let mut settings = Settings::NONE;
        for index in list.clone() {
            if let Some(known) = self.entries[index as usize].known {
                settings.0[known as usize] = index;
            }
        }
        settings
    }

    pub(super) fn value(&self, settings: &Settings, known: Known) -> Option<&str> {
        Some(self.at(settings.0[known as usize])?.value)
    }

    pub(super) fn view<'a>(&'a self, settings: &'a Settings) -> View<'a> {
        View { attributes: self, settings }
    }
}

/// The values of the attributes of one node, edge or graph.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    attributes: &'a Attributes,
    settings: &'a Settings,
}

impl<'a> View<'a> {
    pub(super) fn attribute(self, known: Known) -> Option<Attribute<'a>> {
        self.attributes.at(self.settings.0[known as usize])
    }

    /// The value, unless it is empty, which Graphviz takes for the default.
    pub(super) fn text(self, known: Known) -> Option<&'a str> {
        Some(self.attribute(known)?.value.trim()).filter(|value| !value.is_empty())
    }

    pub(super) fn number(self, known: Known) -> Option<f64> {
        self.text(known)?.parse().ok().filter(|number: &f64| number.is_finite())
    }

    pub(super) fn flag(self, known: Known) -> Option<bool> {
        let text = self.text(known)?;
        let is = |word: &str| text.eq_ignore_ascii_case(word);
        Some(is("true") || is("yes") || text.parse::<i64>().is_ok_and(|number| number != 0))
    }

    /// The bytes of all values, which bound the work of reading them.
    pub(super) fn bytes(self) -> usize {
        let values = self.settings.0.iter().filter_map(|&index| self.attributes.at(index));
        values.map(|attribute| attribute.value.len()).sum()
    }
}
