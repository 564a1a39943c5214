//! The errors that refuse an operand. Each names its value and, where there is one, the mend.

use alloc::format;
use alloc::string::{String, ToString};

use super::scalar::Scalar;
use super::{Context, Number, Policy, View};
use crate::literal::{Printer, Syntax};
use crate::{Error, ErrorKind};

/// A longer number is described by its size, since printing it could take seconds.
const MAX_QUOTED_BITS: u64 = 200;

impl Context {
    #[cold]
    pub(super) fn wrong_type(&self, x: &Number, wanted: &str) -> Error {
        Error::new(ErrorKind::Type, format!("{} is not {wanted}", self.quote(x)))
    }

    #[cold]
    pub(super) fn outside_domain(&self, x: &Number, reason: &str) -> Error {
        Error::new(ErrorKind::Domain, format!("{} {reason}", self.quote(x)))
    }

    #[cold]
    pub(super) fn not_admitted(&self, x: &Number) -> Error {
        let reason = if x.is_finite() {
            "is a flonum, which the strict policy keeps from exact operations: use float->rational"
        } else {
            "is not a rational number, so no exact operation takes it: use a float operation"
        };
        Error::new(ErrorKind::Type, format!("{} {reason}", self.quote(x)))
    }

    #[cold]
    pub(super) fn not_a_flonum(&self, x: &Number) -> Error {
        let mend = if self.is_contagious() { "inexact" } else { "rational->float" };
        let (x, policy) = (self.quote(x), self.policy());
        let message = format!(
            "{x} is exact, and float operations need flonums under the {policy} policy: use {mend}"
        );
        Error::new(ErrorKind::Type, message)
    }

    #[cold]
    pub(super) fn no_rational_value(&self, x: Scalar<'_>) -> Error {
        let kind = if self.is_contagious() { ErrorKind::Domain } else { ErrorKind::Type };
        match x {
            Scalar::Flonum(x) => {
                Error::new(kind, format!("{} has no exact value", self.quote(&x.into())))
            }
            _ => Error::new(ErrorKind::Type, "the exact real is irrational: round it first"),
        }
    }

    fn quote(&self, x: &Number) -> String {
        let bits = |part: &Number| part.as_rational().map_or(0, crate::Rational::bits);
        let (what, bits) = match x.view() {
            View::Complex { re, im } => ("a complex number", bits(re).max(bits(im))),
            #[cfg(feature = "real")]
            View::Real(x) => {
                let near = self.approximation(x).map(|x| format!(" near {x}"));
                return format!("the exact real{}", near.unwrap_or_default());
            }
            _ if x.is_exact_integer() => ("an integer", bits(x)),
            _ => ("a fraction", bits(x)),
        };
        if bits > MAX_QUOTED_BITS {
            return format!("{what} of {bits} bits");
        }
        let in_scheme = || Printer::new(Syntax::R7rs.into()).print_number(x).ok();
        (self.policy() == Policy::Contagious)
            .then(in_scheme)
            .flatten()
            .unwrap_or_else(|| x.to_string())
    }
}
