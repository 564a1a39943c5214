//! Arithmetic mod ±2^w, which is what machine words do.
//!
//! Each operation gives the exact result `mod` a [`Modulus`], with the `mod` of
//! [`Integer::div_mod`]: 2^w gives the unsigned range, and −2^w the signed one. The operands may be
//! any integers, and only their low words are read.
//!
//! ```
//! use numtower::fixnum::{self, Modulus};
//!
//! assert_eq!(fixnum::add(Modulus::I8, &127.into(), &1.into()), (-128).into());
//! assert_eq!(fixnum::sub(Modulus::U8, &0.into(), &1.into()), 255.into());
//! ```

use super::Integer;
use crate::{Error, ErrorKind, Result};

/// One of ±2^w, named for the Rust type that has the same residues.
///
/// ```
/// use numtower::fixnum::Modulus;
///
/// assert_eq!(Modulus::from_width(&(-32).into())?, Modulus::I32);
/// assert_eq!(Modulus::U16.width(), 16);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Modulus {
    /// 2^8.
    U8 = 8,
    /// 2^16.
    U16 = 16,
    /// 2^32.
    U32 = 32,
    /// 2^64.
    U64 = 64,
    /// −2^8.
    I8 = -8,
    /// −2^16.
    I16 = -16,
    /// −2^32.
    I32 = -32,
    /// −2^64.
    I64 = -64,
}

impl Modulus {
    /// Every modulus.
    pub const ALL: &[Self] =
        &[Self::U8, Self::U16, Self::U32, Self::U64, Self::I8, Self::I16, Self::I32, Self::I64];

    /// 2^width, or −2^|width| for a negative width.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] unless the width is ±8, ±16, ±32 or ±64.
    pub fn from_width(width: &Integer) -> Result<Self> {
        const WIDTHS: &str = "a fixnum width is 8, 16, 32 or 64, or the negative of one for signed";
        let found = Self::ALL.iter().find(|modulus| Integer::from(modulus.width()) == *width);
        found.copied().ok_or_else(|| Error::new(ErrorKind::Domain, WIDTHS))
    }

    /// The number of bits, negated if the residues are signed.
    #[inline]
    pub const fn width(self) -> i32 {
        self as i32
    }

    #[inline]
    fn residue(self, word: u64) -> Integer {
        let spare = u64::BITS - self.width().unsigned_abs();
        let top = word << spare;
        if self.width() < 0 { (top.cast_signed() >> spare).into() } else { (top >> spare).into() }
    }
}

/// `x mod modulus`.
#[inline]
pub fn wrap(modulus: Modulus, x: &Integer) -> Integer {
    modulus.residue(low_word(x))
}

/// `(x + y) mod modulus`.
#[inline]
pub fn add(modulus: Modulus, x: &Integer, y: &Integer) -> Integer {
    modulus.residue(low_word(x).wrapping_add(low_word(y)))
}

/// `(x − y) mod modulus`.
#[inline]
pub fn sub(modulus: Modulus, x: &Integer, y: &Integer) -> Integer {
    modulus.residue(low_word(x).wrapping_sub(low_word(y)))
}

/// `(x · y) mod modulus`.
#[inline]
pub fn mul(modulus: Modulus, x: &Integer, y: &Integer) -> Integer {
    modulus.residue(low_word(x).wrapping_mul(low_word(y)))
}

/// `x mod 2^64`.
#[inline]
fn low_word(x: &Integer) -> u64 {
    if let Some(value) = x.to_i64() {
        return value.cast_unsigned();
    }
    let low = x.operand().words()[0];
    if x.is_negative() { low.wrapping_neg() } else { low }
}
