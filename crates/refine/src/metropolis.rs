//! The Metropolis rule in integer arithmetic alone, so that every machine accepts the same moves.

use orthohedra_graph::toolkit::Random;

/// One bit of energy: a move that costs this much is accepted half of the time.
pub(crate) const BIT: i64 = 1 << 12;

/// How much energy a move may cost: −log₂ of a uniform number, with the logarithm taken as linear
/// between powers of two.
#[inline]
pub(crate) fn allowance(random: &mut Random) -> i64 {
    let bits = random.bits();
    i64::from(bits.leading_zeros()) * BIT + (bits as i64 & (BIT - 1))
}
