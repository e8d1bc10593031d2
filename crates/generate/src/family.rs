//! The list of families, with the name of each and the generator that builds it.

use crate::cubic::Cubic;
use crate::polyhedra::{self, Joints};
use crate::{Sample, general, named};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;
use orthohedra_graph::toolkit::Random;

/// Declares [`Family`] from one row for each family: its variant, name and description.
macro_rules! families {
    ($($(#[$doc:meta])* $group:ident { $($variant:ident, $name:literal, $about:literal;)* })*) => {
        /// A family of graphs. `FromStr` parses its [`name`](Self::name), and `Display` prints that
        /// name.
        ///
        /// ```
        /// use orthohedra_generate::Family;
        ///
        /// assert_eq!("four-connected".parse::<Family>()?, Family::FourConnected);
        /// for family in Family::POLYHEDRA {
        ///     println!("{family}: {}", family.description());
        /// }
        /// # Ok::<(), orthohedra_generate::UnknownName>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Family {
            $($(#[doc = concat!("`", $name, "`: ", $about, ".")] $variant,)*)*
        }

        impl Family {
            /// Every family.
            pub const ALL: &[Family] = &[$($(Family::$variant,)*)*];

            $($(#[$doc])* pub const $group: &[Family] = &[$(Family::$variant),*];)*

            /// The name, in lower case with hyphens.
            pub const fn name(self) -> &'static str {
                match self {
                    $($(Family::$variant => $name,)*)*
                }
            }

            /// A one-line description of the family.
            pub const fn description(self) -> &'static str {
                match self {
                    $($(Family::$variant => $about,)*)*
                }
            }
        }
    };
}

families! {
    /// Graphs of simple orthogonal polyhedra, of any size. They are simple, cubic, bipartite, plane
    /// and 2-connected, and their SPQR trees have no P node. All families except `chain` and
    /// `mixed` are 3-connected.
    POLYHEDRA {
        Prism, "prism", "a prism over a polygon with an even number of sides";
        FourConnected, "four-connected", "the dual of a random 4-connected Eulerian triangulation";
        Subdivision, "subdivision", "the dual of a random triangulation's barycentric subdivision";
        Nested, "nested", "separating triangles nested n/6 deep, of alternating parity";
        Fan, "fan", "n/6 separating triangles on one edge";
        Chain, "chain", "2-edge cuts, half of them nested and half on one edge";
        Mixed, "mixed", "pieces of all kinds, glued at random vertices and edges";
        MixedXyz, "mixed-xyz", "3-connected pieces of all kinds, glued at random vertices";
    }
    /// Other connected plane graphs of any size. All but `path` are 2-connected, and all but
    /// `series-parallel` are simple.
    GENERAL {
        Triangulation, "triangulation", "a random triangulation";
        Cubic, "cubic", "the cubic dual of a random triangulation";
        Grid, "grid", "a square grid";
        SeriesParallel, "series-parallel", "a random series-parallel graph with parallel edges";
        Path, "path", "a path";
        Cycle, "cycle", "a cycle";
    }
    /// Planar graphs of any size with a few extra edges that make them nonplanar. See
    /// [`Sample::nonplanar`].
    NONPLANAR {
        NonplanarTriangulation, "nonplanar-triangulation", "a triangulation and a few more edges";
        NonplanarCubic, "nonplanar-cubic", "a cubic planar graph and a few more edges";
        NonplanarGrid, "nonplanar-grid", "a grid and a few more edges";
        NonplanarSeriesParallel, "nonplanar-series-parallel",
            "a series-parallel graph and a few more edges";
    }
    /// Fixed graphs, which ignore the size and the seed.
    NAMED {
        Cube, "cube", "the cube";
        HexagonalPrism, "hexagonal-prism", "the prism over a hexagon";
        TruncatedOctahedron, "truncated-octahedron", "6 squares and 8 hexagons";
        Delta11, "delta-11", "the dual of Δ11, a base case of Eppstein and Mumford's reduction";
        TruncatedRhombicDodecahedron, "truncated-rhombic-dodecahedron", "6 squares and 12 hexagons";
        NotCorner, "not-corner", "a smallest graph with an xyz polyhedron but no corner polyhedron";
        TwoCubes, "two-cubes", "a smallest graph with a simple polyhedron but no xyz polyhedron";
        ThreeCubes, "three-cubes", "a bipartite cubic planar graph with a P node: no polyhedron";
        K5, "k5", "the complete graph on five vertices";
        K33, "k33", "the complete bipartite graph on three and three vertices";
        NotConvex, "not-convex", "a smallest graph with a polyhedron but no orthogonally convex one";

    }
}

/// Why a graph was not generated.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// The requested number of vertices exceeds [`Family::MAX_VERTICES`].
    #[error("a generated graph has at most {} vertices", Family::MAX_VERTICES)]
    TooManyVertices,
}

/// The error of parsing a string that is not the name of a [`Family`].
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("no family is called {name:?}; there are: {}", all_names())]
pub struct UnknownName {
    name: String,
}

fn all_names() -> String {
    Family::ALL.iter().map(|family| family.name()).collect::<Vec<_>>().join(", ")
}

impl Family {
    /// The largest number of vertices that [`Family::generate`] accepts: 2²⁶.
    pub const MAX_VERTICES: usize = 1 << 26;

    /// Generates a graph of this family. The same arguments always give the same graph. O(n) time
    /// and space.
    ///
    /// The graph has at most `vertices` vertices, unless no member of the family is that small. It
    /// falls short of that number by fewer than 12 vertices, or, for a grid, by less than one row.
    ///
    /// ```
    /// use orthohedra_generate::Family;
    ///
    /// let sample = Family::Triangulation.generate(100, 1)?;
    /// assert_eq!(sample.graph().edge_count(), 3 * 100 - 6);
    /// assert_eq!(sample, Family::Triangulation.generate(100, 1)?);
    /// # Ok::<(), orthohedra_generate::GenerateError>(())
    /// ```
    ///
    /// # Errors
    /// [`GenerateError::TooManyVertices`] if `vertices` exceeds [`Family::MAX_VERTICES`] (2²⁶). The
    /// families of [`Family::NAMED`] ignore `vertices`, and never fail.
    pub fn generate(self, vertices: usize, seed: u64) -> Result<Sample, GenerateError> {
        if vertices > Self::MAX_VERTICES && !Self::NAMED.contains(&self) {
            return Err(GenerateError::TooManyVertices);
        }
        Ok(self.build(vertices, seed))
    }

    fn build(self, n: usize, seed: u64) -> Sample {
        let random = &mut Random::new(seed);
        let cubic = |graph: Cubic| Sample::plane(graph.into_rotation());
        match self {
            Self::Prism => cubic(polyhedra::prism(n)),
            Self::FourConnected => cubic(polyhedra::four_connected(n, random)),
            Self::Subdivision => cubic(polyhedra::subdivision(n, random)),
            Self::Nested => cubic(polyhedra::nested(n, random)),
            Self::Fan => cubic(polyhedra::fan(n)),
            Self::Chain => cubic(polyhedra::chain(n, random)),
            Self::Mixed => cubic(polyhedra::mixed(n, Joints::VerticesAndEdges, random)),
            Self::MixedXyz => cubic(polyhedra::mixed(n, Joints::Vertices, random)),
            Self::Triangulation => Sample::plane(general::triangulation(n, random)),
            Self::Cubic => Sample::plane(general::cubic(n, random)),
            Self::Grid => Sample::plane(general::grid(n)),
            Self::SeriesParallel => Sample::plane(general::series_parallel(n, random)),
            Self::Path => Sample::plane(general::path(n.max(1))),
            Self::Cycle => Sample::plane(general::cycle(n)),
            Self::NonplanarTriangulation => Self::Triangulation.build(n, seed).nonplanar(seed),
            Self::NonplanarCubic => Self::Cubic.build(n, seed).nonplanar(seed),
            Self::NonplanarGrid => Self::Grid.build(n, seed).nonplanar(seed),
            Self::NonplanarSeriesParallel => Self::SeriesParallel.build(n, seed).nonplanar(seed),
            Self::Cube => Self::Prism.build(8, 0),
            Self::HexagonalPrism => Self::Prism.build(12, 0),
            Self::TruncatedOctahedron => Self::Subdivision.build(24, 0),
            Self::Delta11 => cubic(polyhedra::delta_11()),
            Self::TruncatedRhombicDodecahedron => cubic(named::truncated_rhombic_dodecahedron()),
            Self::NotCorner => Self::Nested.build(26, 0),
            Self::TwoCubes => cubic(named::two_cubes()),
            Self::ThreeCubes => cubic(named::three_cubes()),
            Self::NotConvex => cubic(named::five_cubes()),

            Self::K5 => Sample::unembedded(named::k5()),
            Self::K33 => Sample::unembedded(named::k33()),
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Family {
    type Err = UnknownName;

    /// Parses a family name. Case is ignored, and `_` or a space may stand for `-`.
    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let plain = name.to_ascii_lowercase().replace(['_', ' '], "-");
        let found = Self::ALL.iter().copied().find(|family| family.name() == plain);
        found.ok_or_else(|| UnknownName { name: name.into() })
    }
}
