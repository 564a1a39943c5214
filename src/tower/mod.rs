//! The value that an interpreter stores, and what every operation on it means.
//!
//! A [`Number`] is an integer, a fraction, a flonum, a complex number or, with the feature `real`,
//! an exact real. A [`Context`] operates on numbers, and its [`Policy`] says what happens where
//! exact and float arithmetic meet.
//!
//! ```
//! use numtower::{Context, ErrorKind, Number, Policy};
//!
//! let (half, third) = (Number::from(0.5), "1/3".parse()?);
//! let sum = |policy| Context::new(policy).add(&half, &third);
//! assert_eq!(sum(Policy::Permissive)?, "5/6".parse()?);
//! assert_eq!(sum(Policy::Contagious)?, Number::from(0.8333333333333333));
//! assert_eq!(sum(Policy::Strict).unwrap_err().kind(), ErrorKind::Type);
//! # Ok::<(), numtower::Error>(())
//! ```

mod arithmetic;
mod assign;
mod compare;
mod complex;
mod contagion;
mod context;
mod division;
#[cfg(feature = "real")]
mod elementary;
mod flonum;
mod identity;
mod integers;
#[cfg(feature = "real")]
mod irrational;
mod number;
mod operator;
mod policy;
mod predicates;
mod rationalize;
mod refusal;
mod rounding;
mod scalar;
mod size;
mod text;

pub use context::Context;
pub use division::Division;
pub use identity::NumericKey;
pub use number::{Number, View};
pub use policy::Policy;
