//! How [`Limits`] stop the long algorithms, and what callers see when one ends early.

use crate::limbs::{Halt, Outcome, Poll};
use crate::{Error, Limit, Limits};

impl Poll for Limits {
    fn poll(&self) -> Outcome {
        match self.interruption() {
            None => Ok(()),
            Some(Limit::Time) => Err(Halt::TimedOut),
            Some(Limit::Memory) => Err(Halt::OverMemory),
            Some(_) => Err(Halt::Stopped),
        }
    }
}

impl Halt {
    /// This is no `From`, which would show in the public interface.
    #[cold]
    pub(crate) fn into_error(self) -> Error {
        match self {
            Self::Stopped => Error::interrupted(Limit::Cancelled),
            Self::TimedOut => Error::interrupted(Limit::Time),
            Self::OverMemory => Error::interrupted(Limit::Memory),
            Self::OutOfMemory => {
                Error::at_limit(Limit::Other, "there is not enough memory for the exact result")
            }
        }
    }
}

/// The result of an operator, which has no way to report that memory ran out.
#[inline(always)]
pub(super) fn or_panic<T>(outcome: Outcome<T>) -> T {
    #[cold]
    fn fail(halt: Halt) -> ! {
        panic!("{}", halt.into_error())
    }
    outcome.unwrap_or_else(|halt| fail(halt))
}
