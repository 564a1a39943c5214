//! Exact real numbers: values such as √2 and π that carry no error.
//!
//! A [`Real`] is a recipe, and each question runs it to the precision that the question needs.

mod ball;
mod signs;

mod kernel;

mod facts;
mod node;

mod build;
mod engine;
mod prove;

mod ask;
mod infix;
mod kleenean;
mod sources;

pub mod lft;

use std::sync::Arc;

pub use self::ask::Decimal;
#[cfg(feature = "lang")]
pub(crate) use self::engine::Resumption;
pub use self::kernel::forget_constants;
pub use self::kleenean::{Attempt, Kleenean};

/// A real number, as a shared graph of operations. It is one pointer wide, and cheap to clone.
///
/// Building a real computes no digits and never fails. A *question*, such as [`sign`](Self::sign),
/// [`floor`](Self::floor) or [`to_decimal`](Self::to_decimal), takes [`Limits`](crate::Limits) and
/// gives either the true answer or an error. Equality of reals cannot be decided in general, so
/// there is no `Eq`, `Ord` or `Hash`.
///
/// ```
/// use numtower::{Limits, Real};
///
/// let almost = (Real::pi() * Real::from(163).sqrt()).exp();
/// assert_eq!(format!("{almost:.14}"), "262537412640768743.99999999999925");
/// assert_eq!(almost.floor(&Limits::new())?.to_string(), "262537412640768743");
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// # Errors
/// Every question can end with one of these [kinds](crate::ErrorKind):
///
/// - `Domain` or `DivisionByZero`: the value is proved to be undefined.
/// - `Limit`: the answer needs more than [`max_bits`](crate::Limits::max_bits) bits, or the work was
///   cancelled.
/// - `Undecided`: the value, or an operand on the way, is too close to a point where the answer
///   changes to tell its side within [`max_extra_bits`](crate::Limits::max_extra_bits), and no proof
///   was found that it is that point; or an input is [too wide](crate::Error::is_too_wide).
#[derive(Clone)]
pub struct Real(Arc<node::Node>);
