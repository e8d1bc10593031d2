//! One module for each format, with its recognizer, reader and writer side by side.

mod adjacency_list;
mod ascii;
mod colors;
mod dimacs;
pub(crate) mod dot;
mod edge_code;
pub(crate) mod edge_list;
pub(crate) mod elk;
mod entities;
mod gexf;
mod gfa;
mod gml;
mod graphml;
pub(crate) mod json;
mod markup;
mod matrix;
mod matrix_market;
mod metis;
mod nauty;
mod pajek;
mod planar_code;
mod tables;
mod xml;

use crate::codec::Codec;
use crate::format::Format;

macro_rules! define_codec {
    ($(#[$doc:meta] $variant:ident $name:literal $endings:tt $flags:tt $feature:tt $codec:path,)*) => {
        pub(crate) fn codec(format: Format) -> &'static Codec {
            match format {
                $(Format::$variant => &const { $codec.enabled_if(cfg!(feature = $feature)) },)*
            }
        }
    };
}
with_formats!(define_codec);
