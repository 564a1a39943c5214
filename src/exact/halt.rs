//! How [`Limits`] stop the long algorithms, and what callers see when one ends early.

use crate::limbs::{Halt, Outcome, Poll};
use crate::{Error, ErrorKind, Limits};

impl Poll for Limits {
    fn poll(&self) -> Outcome {
        self.check_cancel().map_err(|_| Halt::Stopped)
    }
}

impl Halt {
    /// This is no `From`, which would show in the public interface.
    #[cold]
    pub(crate) fn into_error(self) -> Error {
        Error::new(ErrorKind::Limit, self.cause())
    }

    fn cause(self) -> &'static str {
        match self {
            Self::Stopped => "cancelled",
            Self::OutOfMemory => "there is not enough memory for the exact result",
        }
    }
}

/// The result of an operator, which has no way to report that memory ran out.
#[inline(always)]
pub(super) fn or_panic<T>(outcome: Outcome<T>) -> T {
    #[cold]
    fn fail(halt: Halt) -> ! {
        panic!("{}", halt.cause())
    }
    outcome.unwrap_or_else(|halt| fail(halt))
}
