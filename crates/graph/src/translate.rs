//! Translating answers back into the caller's own keys.

use crate::{
    Bipartition, Blocks, Components, DartId, EdgeId, Id, IdMap, Lists, NotSimple, OddCycle,
    Rotation, Shade, Table, VertexId,
};
use alloc::vec::Vec;

/// A value that refers to vertices or edges, and so can be translated into the keys of an
/// [`IdMap`].
///
/// Call it through [`IdMap::translate`]. The answers of the other Orthohedra crates implement this
/// trait too. With vertex keys `V` and edge keys `E`, the results are:
///
/// | this | becomes |
/// |---|---|
/// | [`VertexId`], [`EdgeId`], [`DartId`] | `V`, `E`, [`Dart<V, E>`] |
/// | a slice, `Vec` or [`Table`] | a `Vec` |
/// | [`Lists`] | a `Vec` of `Vec`s |
/// | an array, a pair or an `Option` | the same |
/// | [`Rotation`] | `Vec<(V, Vec<V>)>`: each vertex with its neighbours, clockwise |
/// | [`Components`] | `Vec<Vec<V>>` |
/// | [`Blocks`] | `Vec<Vec<E>>` |
/// | [`Bipartition`] | `[Vec<V>; 2]`: red, then black |
/// | [`OddCycle`] | `Vec<V>` |
/// | [`NotSimple`] | `Vec<E>`: the loop, or the two parallel edges |
pub trait Translate {
    /// The translated type, for vertex keys `V` and edge keys `E`.
    type Output<V, E>;

    /// Translates this value into the keys of `ids`.
    ///
    /// # Panics
    /// If the value refers to a vertex or an edge that the graph of `ids` does not have.
    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E>;
}

impl<V: Clone, E: Clone> IdMap<V, E> {
    /// Translates an id, a list of ids or a whole answer into your keys. [`Translate`] lists the
    /// result types.
    ///
    /// ```
    /// use orthohedra_graph::{Bipartition, IdMap};
    ///
    /// let ids = IdMap::from_edges([("Ann", "tea"), ("Bo", "tea"), ("Bo", "jam")])?;
    /// let [people, things] = ids.translate(Bipartition::new(ids.graph())?);
    /// assert_eq!((people, things), (vec!["Ann", "Bo"], vec!["tea", "jam"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    /// If the answer refers to a vertex or an edge that the graph does not have.
    pub fn translate<T: Translate>(&self, answer: T) -> T::Output<V, E> {
        answer.translate(self)
    }

    /// Applies [`translate`](Self::translate) to each item of an iterator.
    ///
    /// # Panics
    /// If an item refers to a vertex or an edge that the graph does not have.
    pub fn translate_all<T: Translate>(
        &self,
        items: impl IntoIterator<Item = T>,
    ) -> Vec<T::Output<V, E>> {
        items.into_iter().map(|item| item.translate(self)).collect()
    }
}

/// A [`DartId`] in your own keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Dart<V, E> {
    /// The edge that it runs along.
    pub edge: E,
    /// The vertex that it leaves.
    pub tail: V,
    /// The vertex that it enters.
    pub head: V,
}

impl Translate for VertexId {
    type Output<V, E> = V;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids[*self].clone()
    }
}

impl Translate for EdgeId {
    type Output<V, E> = E;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids[*self].clone()
    }
}

impl Translate for DartId {
    type Output<V, E> = Dart<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        let [tail, head] = ids.translate([ids.graph().tail(*self), ids.graph().head(*self)]);
        Dart { edge: ids.translate(self.edge()), tail, head }
    }
}

impl<T: Translate + ?Sized> Translate for &T {
    type Output<V, E> = T::Output<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        T::translate(self, ids)
    }
}

impl<T: Translate> Translate for [T] {
    type Output<V, E> = Vec<T::Output<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self)
    }
}

impl<T: Translate> Translate for Vec<T> {
    type Output<V, E> = Vec<T::Output<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self)
    }
}

impl<T: Translate, const N: usize> Translate for [T; N] {
    type Output<V, E> = [T::Output<V, E>; N];

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        self.each_ref().map(|item| item.translate(ids))
    }
}

impl<T: Translate> Translate for Option<T> {
    type Output<V, E> = Option<T::Output<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        self.as_ref().map(|item| item.translate(ids))
    }
}

impl<A: Translate, B: Translate> Translate for (A, B) {
    type Output<V, E> = (A::Output<V, E>, B::Output<V, E>);

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        (self.0.translate(ids), self.1.translate(ids))
    }
}

impl<I: Id, T: Translate> Translate for Table<I, T> {
    type Output<V, E> = Vec<T::Output<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.values())
    }
}

impl<I: Id, T: Translate> Translate for Lists<I, T> {
    type Output<V, E> = Vec<Vec<T::Output<V, E>>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.slices())
    }
}

impl Translate for Rotation {
    type Output<V, E> = Vec<(V, Vec<V>)>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        let around = |vertex| (ids.translate(vertex), ids.translate_all(self.neighbors(vertex)));
        self.graph().vertices().map(around).collect()
    }
}

impl Translate for Components {
    type Output<V, E> = Vec<Vec<V>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.members())
    }
}

impl Translate for Blocks {
    type Output<V, E> = Vec<Vec<E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.ids().map(|block| self.edges(block)))
    }
}

impl Translate for Bipartition {
    type Output<V, E> = [Vec<V>; 2];

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        [Shade::Red, Shade::Black].map(|shade| ids.translate_all(self.side(shade)))
    }
}

impl Translate for OddCycle {
    type Output<V, E> = Vec<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.vertices())
    }
}

impl Translate for NotSimple {
    type Output<V, E> = Vec<E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        match *self {
            NotSimple::Loop(edge) => ids.translate_all([edge]),
            NotSimple::Parallel(one, other) => ids.translate_all([one, other]),
        }
    }
}
