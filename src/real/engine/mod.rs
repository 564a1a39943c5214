//! Evaluation by precision.
//!
//! A *pass* computes a ball for every node with one working precision. A [`Search`] runs passes until
//! the ball answers its question: a cheap first pass shows how many bits the expression loses, so
//! that most questions take one pass at full precision.

mod apply;
mod nesting;
mod pass;
#[cfg(feature = "lang")]
mod resume;
mod search;

pub(super) use self::pass::evaluate;
#[cfg(feature = "lang")]
pub(crate) use self::resume::Resumption;
pub(super) use self::search::Search;
use super::Real;
use super::ball::Ball;
use super::kernel::Work;
use super::signs::Signs;
use crate::{Error, Rational};

/// A limit is asked for this many bits fewer than the working precision, so that it starts from few.
pub(super) const LIMIT_LAG: i64 = 124;

/// What one pass knows of one node.
pub(super) struct Value {
    pub(super) ball: Ball,
    /// No more than the ball allows, and often fewer.
    pub(super) signs: Signs,
    /// The working precision of the pass.
    pub(super) bits: i64,
    pub(super) blur: Blur,
}

/// For a value that depends on inputs of fixed width, the precision that shows all their bits.
pub(super) type Blur = Option<i64>;

/// Why a pass gave no ball.
pub(super) struct Fault {
    cause: Cause,
    blur: Blur,
    /// After an error, the unfinished nodes from which a pass can go on, the innermost first.
    trail: Vec<Real>,
}

enum Cause {
    /// Proved, whatever the precision.
    Error(Error),
    /// The value is beyond the range of exponents, and has this sign if that is known.
    Overflow(Option<i32>),
    /// Errors have grown until the ball says nothing.
    Wide,
    /// At least this many more bits are needed.
    Short(i64),
    /// An operand's ball holds a point where the operation is undefined or jumps.
    Doubt(Box<Doubt>),
}

struct Doubt {
    /// What could not be told, to follow "cannot tell whether".
    question: &'static str,
    /// The operand and the point, if that is an integer.
    subject: Option<(Real, Rational)>,
    ball: Ball,
}

/// A leaf that finds its own digits: a limit, a product, a stream or a fixed enclosure.
pub(super) trait Source: Send + Sync {
    fn evaluate(&self, work: Work) -> Result<Value, Fault>;

    /// The signs that the value can have, if it is sure to be defined.
    fn known_signs(&self) -> Option<Signs> {
        None
    }

    fn is_limit(&self) -> bool {
        false
    }
}

impl Value {
    pub(super) fn new(ball: Ball, signs: Signs, bits: i64, blur: Blur) -> Self {
        match signs & ball.signs() {
            Signs::ZERO => Self { ball: 0.into(), signs: Signs::ZERO, bits: i64::MAX, blur: None },
            signs if ball.is_exact() => Self { ball, signs, bits: i64::MAX, blur: None },
            signs => Self { ball, signs, bits, blur },
        }
    }
}

impl From<Error> for Cause {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { cause: error.into(), blur: None, trail: Vec::new() }
    }
}
