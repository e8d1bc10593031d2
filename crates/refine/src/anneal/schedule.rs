//! How the weights of the energy change during one run. The temperature is constant: a move that
//! costs one *bit* of energy is accepted half of the time. So rising weights act as cooling.

use crate::metropolis::BIT;

/// A weight in bits, at the start and at the end of a run. Both values are positive, or both are
/// zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ramp(pub(crate) f64, pub(crate) f64);

impl Ramp {
    pub(crate) const NONE: Self = Self(0.0, 0.0);

    /// The weight at a time from 0 to 1. The bit pattern of a float is nearly linear in its
    /// logarithm, so interpolating the patterns is close to geometric interpolation. This avoids
    /// `powf`, whose result differs between machines.
    pub(crate) fn at(self, time: f64) -> f64 {
        let [from, to] = [self.0, self.1].map(|end| end.to_bits() as i64);
        f64::from_bits((from + ((to - from) as f64 * time) as i64) as u64)
    }

    /// The part that remains from this time on.
    pub(crate) fn after(self, time: f64) -> Self {
        Self(self.at(time), self.1)
    }
}

/// The weights of one run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// The force towards the middle on a face at the boundary of the bounding box. The force is in
    /// proportion to the distance from the middle.
    pub(crate) pull: Ramp,
    /// The weight of each unit of edge length.
    pub(crate) length: Ramp,
    /// The weight of each interval in which a line meets the solid, other than its first.
    pub(crate) hidden: Ramp,
    /// The weight of each pair of edges or vertices that share a point.
    pub(crate) contact: Ramp,
    /// The weight of each cell around which the surface winds other than 0 or 1 times.
    pub(crate) inversion: Ramp,
}

impl Schedule {
    pub(crate) fn weighs_hidden_area(&self) -> bool {
        self.hidden != Ramp::NONE
    }

    /// The part that remains from this time on.
    pub(crate) fn after(&self, time: f64) -> Self {
        let ramps = [self.pull, self.length, self.hidden, self.contact, self.inversion];
        let [pull, length, hidden, contact, inversion] = ramps.map(|ramp| ramp.after(time));
        Self { pull, length, hidden, contact, inversion }
    }
}

/// The current weights of the terms that the shape itself evaluates. A weight of one bit is
/// [`BIT`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights {
    pub(crate) hidden: i64,
    pub(crate) contact: i64,
    pub(crate) inversion: i64,
}

pub(crate) fn units(bits: f64) -> i64 {
    (bits * BIT as f64) as i64
}
