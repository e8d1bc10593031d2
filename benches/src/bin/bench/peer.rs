//! The libraries that are raced.

use std::fmt;

/// Each figure of a race is the median of so many runs.
pub(crate) const ROUNDS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub(crate) enum Peer {
    Libplanarity,
    Lemon,
    Ogdf,
    Rustworkx,
    Plantri,
    Nauty,
    Networkx,
    Elk,
}

impl fmt::Display for Peer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Peer::Libplanarity => "libplanarity",
            Peer::Lemon => "LEMON",
            Peer::Ogdf => "OGDF",
            Peer::Rustworkx => "rustworkx-core",
            Peer::Plantri => "plantri",
            Peer::Nauty => "nauty",
            Peer::Networkx => "NetworkX",
            Peer::Elk => "ELK",
        })
    }
}
