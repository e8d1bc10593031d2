//! The types in which a caller can pass the two endpoints of an edge.

/// The two endpoints of an edge: `(a, b)`, `[a, b]`, or a reference to either.
///
/// Implement it for your own edge type, so that you can pass that type to
/// [`Graph::from_pairs`](crate::Graph::from_pairs) or [`IdMap`](crate::IdMap).
pub trait Pair {
    /// The type of an endpoint.
    type End;

    /// Returns the first and the second endpoint.
    fn into_ends(self) -> [Self::End; 2];
}

impl<T> Pair for (T, T) {
    type End = T;

    #[inline]
    fn into_ends(self) -> [T; 2] {
        self.into()
    }
}

impl<T> Pair for [T; 2] {
    type End = T;

    #[inline]
    fn into_ends(self) -> [T; 2] {
        self
    }
}

impl<P: Pair + Clone> Pair for &P {
    type End = P::End;

    #[inline]
    fn into_ends(self) -> [P::End; 2] {
        self.clone().into_ends()
    }
}
