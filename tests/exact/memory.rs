//! A result that the limits allow and memory cannot hold is an error, and no abort or panic.

use std::hint::black_box;

use numtower::literal::{Reader, Syntax};
use numtower::{ErrorKind, Integer, Limits, Rational, Result, Rounding};

use crate::oracle::ratio;

/// This many bits are 4 TiB, and this many decimal digits are still within the limit.
const HUGE: u64 = 1 << 45;

#[track_caller]
fn assert_refused<T>(work: impl FnOnce(Limits) -> Result<T>) {
    // A system that grants any request would kill the process once it used the pages.
    let mut probe = Vec::<u8>::new();
    if usize::try_from(HUGE / 8).is_ok_and(|bytes| black_box(&mut probe).try_reserve(bytes).is_ok())
    {
        return;
    }
    let error = work(Limits::new().with_max_bits(1 << 48)).err().expect("there is no room for it");
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.message().contains("not enough memory"), "{error}");
}

#[test]
fn powers() {
    for base in [2, 3, -10].map(Integer::from) {
        assert_refused(|limits| base.pow_within(&HUGE.into(), &limits));
    }
    for base in [ratio(2, 1), ratio(1, 2), ratio(-2, 3), ratio(1, 10)] {
        for exponent in [Integer::from(HUGE), -Integer::from(HUGE)] {
            assert_refused(|limits| base.pow_within(&exponent, &limits));
        }
    }
}

#[test]
fn exponents_of_literals() {
    for (syntax, text) in [
        (Syntax::Tower, format!("1e{HUGE}")),
        (Syntax::Tower, format!("-2.5e-{HUGE}")),
        (Syntax::R7rs, format!("#e7e{HUGE}")),
    ] {
        assert_refused(|limits| Reader::new(syntax).with_limits(limits).read_number(&text));
    }
}

#[test]
fn mantissa_widths_of_literals() {
    let text = format!("0.1|{HUGE}");
    assert_refused(|limits| Reader::new(Syntax::Tower).with_limits(limits).read(&text));
}

#[test]
fn rounded_fractions() {
    for base in [2, 7, 10].map(Integer::from) {
        assert_refused::<Rational>(|limits| {
            ratio(1, 3).round_fraction_within(&base, HUGE, Rounding::Floor, &limits)
        });
    }
}

#[cfg(feature = "scheme")]
#[test]
fn powers_and_shifts_in_scheme() {
    use numtower::scheme::{Dialect, Evaluator, Library};

    for text in [
        format!("(expt 2 {HUGE})"),
        format!("(expt 2/3 -{HUGE})"),
        format!("(bitwise-arithmetic-shift 1 {HUGE})"),
        format!("(bitwise-arithmetic-shift-left (- (expt 3 100)) {HUGE})"),
        format!("(bitwise-copy-bit 0 {HUGE} 1)"),
        format!("(bitwise-bit-field -1 0 {HUGE})"),
        format!("(bitwise-reverse-bit-field 1 0 {HUGE})"),
    ] {
        assert_refused(|limits| {
            let library = Library::new(Dialect::R6rs).with_limits(limits);
            Evaluator::new(library).with_max_memory(usize::MAX).eval(&text)
        });
    }
}

#[cfg(feature = "real")]
mod reals {
    use numtower::Real;

    use super::*;

    fn values() -> [Real; 3] {
        [ratio(1, 3).into(), Real::from(2).sqrt(), Real::pi()]
    }

    #[test]
    fn decimal_places() {
        for x in values() {
            assert_refused(|limits| x.to_decimal(HUGE, Rounding::HalfEven, &limits));
        }
    }

    #[test]
    fn binary_places() {
        for x in &values()[1..] {
            assert_refused(|limits| x.enclose(HUGE, &limits));
        }
    }
}
