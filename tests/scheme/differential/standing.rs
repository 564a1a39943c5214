//! Where a peer differs from us, and the clause of the report that allows or demands what we do.
//!
//! The counts are those of Chez Scheme 9.5.8 and Guile 3.0.8. A call counts for the first difference
//! that covers it.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use numtower::{Context, Number, Policy, Rational};

use super::{Case, is_near, number, oracle, parts};

pub(super) struct Difference {
    pub(super) reason: &'static str,
    /// How many of the generated calls differ so.
    pub(super) count: usize,
    pub(super) covers: fn(&Case) -> bool,
}

static REPORT: Context = Context::new(Policy::Contagious);

const TRUNCATED: &str = "quotient remainder truncate/ truncate-quotient truncate-remainder";
const FLOORED: &str = "modulo floor/ floor-quotient floor-remainder";

pub(super) const CHEZ: &[Difference] = &[
    Difference {
        reason: "R6RS 11.7.1: an inexact operand may give an inexact result, even beside an exact \
                 zero. Chez makes it exact.",
        count: 54,
        covers: |c| {
            c.has_inexact_argument()
                && c.their_number().is_some_and(|x| x.is_exact())
                && (c.arguments().any(|x| x == Number::ZERO) || c.is("remainder modulo expt"))
                && (c.are_equal() || (c.is("* /") && c.ours == "+nan.0"))
        },
    },
    Difference {
        reason: "R6RS 11.7.3.1: div0 is an integer, with no word on the sign of a zero.",
        count: 75,
        covers: |c| {
            c.is("div0 fldiv0 fldiv0-and-mod0") && c.ours.replacen("-0.0", "0.0", 1) == c.theirs
        },
    },
    round_keeps_sign(93),
    Difference {
        reason: "R6RS 11.7.4.3: the divisor of div and mod must be nonzero, and 0.0 is not.",
        count: 23,
        covers: |c| c.is("div mod div0 mod0") && c.call.arguments[1] == "0.0" && c.ours == "error",
    },
    Difference {
        reason: "R6RS libraries 11.3: fldiv by zero may be a NaN or any flonum. Ours is a NaN.",
        count: 15,
        covers: |c| {
            let nans = if c.call.name.contains("-and-") { "+nan.0 +nan.0" } else { "+nan.0" };
            c.call.name.starts_with("fldiv") && c.call.arguments[1] == "0.0" && c.ours == nans
        },
    },
    Difference {
        reason: "R6RS 4.2.8: the case of a digit has no meaning.",
        count: 68,
        covers: |c| c.is("number->string") && c.ours == c.theirs.to_lowercase(),
    },
    Difference {
        reason: "R6RS 4.2.8: x|p is the best approximation with p bits. Chez ignores p.",
        count: 656,
        covers: |c| {
            let text = c.call.arguments[0].trim_matches('"');
            c.is("string->number")
                && text.contains('|')
                && c.their_number() == number(&at_full_width(text))
        },
    },
    Difference {
        reason: "R6RS 11.7.4.2: an inexact number is the nearest flonum. Chez rounds both parts of \
                 a fraction, and then their quotient.",
        count: 105,
        covers: |c| {
            let text = c.call.arguments[0].to_lowercase();
            c.is("string->number") && text.contains("#i") && text.contains('/') && c.are_near(5e-16)
        },
    },
    Difference {
        reason: "R6RS 11.7.4.3: sqrt takes any number. Chez fails on some exact complex ones.",
        count: 5,
        covers: |c| {
            let is_exact_complex = c.arguments().all(|z| z.is_exact() && !REPORT.is_real(&z));
            let squares_back = |root: Number| {
                let z = c.arguments().next().unwrap();
                let root = REPORT.exact(&root).unwrap();
                let ratio = REPORT.div(&REPORT.mul(&root, &root).unwrap(), &z).unwrap();
                is_near(&REPORT.inexact(&ratio).unwrap(), &1.0.into(), 5e-16)
            };
            c.is("sqrt")
                && c.theirs == "error"
                && is_exact_complex
                && c.our_number().is_some_and(squares_back)
        },
    },
    Difference {
        reason: "R6RS 11.7.4.3: the root of a zero has a zero real part. We keep IEEE 754's -0.0.",
        count: 6,
        covers: |c| c.call.text() == "(sqrt -0.0)" && c.ours == "-0.0",
    },
    zero_denominator(89),
    inexact_division(3),
    exact_argument(267),
    exact_result(6),
    not_finite(12),
    base_or_power_of_one(6),
];

pub(super) const GUILE: &[Difference] = &[
    Difference {
        reason: "R7RS 6.2.6: an exact zero divisor is an error that need not be signalled. We give \
                 what R6RS asks.",
        count: 20,
        covers: |c| {
            let by_zero = c.arguments().skip(1).any(|x| x == Number::ZERO);
            let is_ieee = || {
                let doubles = c.arguments().filter_map(|x| REPORT.inexact(&x).unwrap().to_flonum());
                let quotient = doubles.reduce(|x, y| x / y).unwrap();
                c.our_number()
                    .and_then(|x| x.to_flonum())
                    .is_some_and(|x| x == quotient || (x.is_nan() && quotient.is_nan()))
            };
            c.is("/") && c.theirs == "error" && by_zero && c.has_inexact_argument() && is_ieee()
        },
    },
    Difference {
        reason: "R7RS 6.2.2: exact operands give exact results where the implementation has them. \
                 Guile has no exact complex numbers.",
        count: 1735,
        covers: |c| {
            let is_exact_complex =
                c.our_number().is_some_and(|z| z.is_exact() && !REPORT.is_real(&z));
            is_exact_complex && (c.are_near(1e-13) || (c.is("exact") && c.theirs == "error"))
        },
    },
    round_keeps_sign(46),
    Difference {
        reason: "R7RS 6.2.7: the content of a string never signals an error. Guile refuses an \
                 exponent past 308, and some malformed text.",
        count: 118,
        covers: |c| c.is("string->number") && c.theirs == "error" && c.is_read_truly(),
    },
    Difference {
        reason: "R7RS 6.2.2: an inexact operand may give an inexact result, even where it cannot \
                 matter. Guile makes x^0 exact.",
        count: 46,
        covers: |c| c.is("expt") && c.has_inexact_argument() && (c.ours, c.theirs) == ("1.0", "1"),
    },
    Difference {
        reason: "R7RS 6.2.6 defines asin and acos by a logarithm, which sets the side of the cut for \
                 a real below -1. Guile takes the other side.",
        count: 492,
        covers: |c| {
            let conjugate = |z: Number| {
                let (re, im) = (REPORT.real_part(&z)?, REPORT.imag_part(&z)?);
                REPORT.make_rectangular(&re, &REPORT.neg(&im)?)
            };
            let mirrored = c.our_number().map(|z| conjugate(z).unwrap()).zip(c.their_number());
            let is_negative = c.arguments().all(|x| REPORT.is_negative(&x) == Ok(true));
            c.is("asin acos")
                && is_negative
                && mirrored.is_some_and(|(z, w)| is_near(&z, &w, 1e-13))
        },
    },
    Difference {
        reason: "R7RS 6.2.6 defines asin and acos of every number. Guile gives NaN where the square \
                 of a real overflows.",
        count: 100,
        covers: |c| {
            let nearest = c.arguments().next().and_then(|x| REPORT.inexact(&x).ok()?.to_flonum());
            let overflows = nearest.is_some_and(|x| (x * x).is_infinite());
            c.is("asin acos") && overflows && c.theirs == "+nan.0+nan.0i" && c.is_true()
        },
    },
    Difference {
        reason: "R7RS 6.2.6: the table of atan leaves the angle of an unsigned zero undefined, and \
                 zero to a negative power is an error.",
        count: 14,
        covers: |c| match &c.arguments().collect::<Vec<_>>()[..] {
            [z] => c.is("angle") && *z == Number::ZERO && c.ours == "error",
            [z, power] => {
                c.is("expt")
                    && REPORT.is_zero(z).unwrap()
                    && REPORT.is_negative(power).unwrap()
                    && matches!(c.ours, "error" | "+inf.0" | "-inf.0")
            }
            _ => false,
        },
    },
    inexact_division(452),
    exact_argument(484),
    exact_result(110),
    not_finite(17),
    base_or_power_of_one(9),
];

const fn exact_argument(count: usize) -> Difference {
    Difference {
        reason: "R6RS chapter 3 and R7RS 6.2.2 ask for a result near the ideal one. The peers round an \
                 exact argument first.",
        count,
        covers: |c| c.is("sqrt sin cos tan asin acos") && !c.has_inexact_argument() && c.is_true(),
    }
}

const fn exact_result(count: usize) -> Difference {
    Difference {
        reason: "R6RS 11.7.1 and R7RS 6.2.2: exact operands may give an exact result.",
        count,
        covers: |c| {
            let is_exact =
                c.our_number().is_some_and(|x| x.is_exact()) && !c.has_inexact_argument();
            c.is("exp log expt angle atan") && is_exact && (c.are_equal() || c.are_near(1e-15))
        },
    }
}

const fn not_finite(count: usize) -> Difference {
    Difference {
        reason: "R7RS 6.2.4: a NaN operand gives NaN, and infinities follow IEEE 754. R6RS 11.7.4.3 \
                 gives no value for these calls.",
        count,
        covers: |c| {
            let has_nan = |x: Option<Number>| x.is_some_and(|x| x.is_nan());
            match c.arguments().next() {
                Some(x) if x.is_nan() => c.is("angle log asin acos") && c.ours == "+nan.0",
                Some(x) if x.is_infinite() => {
                    c.is("asin acos") && has_nan(c.their_number()) && c.is_true()
                }
                _ => false,
            }
        },
    }
}

const fn base_or_power_of_one(count: usize) -> Difference {
    Difference {
        reason: "R6RS 11.7.3.2: (log z b) is log z / log b. An exact base of 1 divides by an exact zero, \
                 and the zero that log 1 gives has no stated sign.",
        count,
        covers: |c| match &c.arguments().collect::<Vec<_>>()[..] {
            [_, base] if *base == Number::ONE => c.is("log") && c.ours == "error",
            [z, _] => c.is("log") && REPORT.equal(z, &Number::ONE).unwrap() && c.are_equal(),
            _ => false,
        },
    }
}

const fn round_keeps_sign(count: usize) -> Difference {
    Difference {
        reason: "R6RS 11.7.4.3, its libraries 11.3 and R7RS 6.2.6 ask for the closest integer, with no \
                 word on the sign of a zero. We keep it, as IEEE 754 does.",
        count,
        covers: |c| c.is("round flround") && (c.ours, c.theirs) == ("-0.0", "0.0"),
    }
}

const fn zero_denominator(count: usize) -> Difference {
    Difference {
        reason: "R6RS 11.7.4.4: a zero denominator gives #f.",
        count,
        covers: |c| {
            let is_zero = |part: &str| {
                part.starts_with('0')
                    && !part.trim_start_matches('0').starts_with(|c: char| c.is_ascii_hexdigit())
            };
            c.is("string->number")
                && c.ours == "#f"
                && c.call.arguments[0].split('/').skip(1).any(is_zero)
        },
    }
}

const fn inexact_division(count: usize) -> Difference {
    Difference {
        reason: "R6RS 11.7.3.1 and R7RS 6.2.6 define q and r by n = dq + r. Past 2^52 we round each \
                 once, and the peers round on the way.",
        count,
        covers: |c| {
            let dividend = c.arguments().next().and_then(|x| x.as_rational().map(Rational::bits));
            let is_rounded_once = || {
                let ours = c.ours.split(' ').map(|text| number(text)?.to_flonum()).collect();
                let truth =
                    oracle::division(c.call.name, &c.call.arguments[0], &c.call.arguments[1]);
                truth.is_some() && truth == ours
            };
            (c.is(TRUNCATED) || c.is(FLOORED))
                && c.has_inexact_argument()
                && dividend > Some(52)
                && is_rounded_once()
        },
    }
}

impl Case<'_> {
    fn arguments(&self) -> impl Iterator<Item = Number> {
        self.call.arguments.iter().filter_map(|text| number(text))
    }

    fn has_inexact_argument(&self) -> bool {
        self.arguments().any(|x| !x.is_exact())
    }

    fn our_number(&self) -> Option<Number> {
        number(self.ours)
    }

    fn their_number(&self) -> Option<Number> {
        number(self.theirs)
    }

    /// Whether their number is near ours, once that is inexact.
    fn are_near(&self, tolerance: f64) -> bool {
        let ours = self.our_number().map(|x| REPORT.inexact(&x).unwrap());
        ours.zip(self.their_number()).is_some_and(|(x, y)| x == y || is_near(&x, &y, tolerance))
    }

    /// Whether our value of a function of one real is the [`oracle`]'s.
    fn is_true(&self) -> bool {
        let tolerance = if self.is("asin acos") { 1e-15 } else { 0.0 };
        let is_close = |(x, y): (f64, f64)| x == y || (x / y - 1.0).abs() <= tolerance;
        let ours = self.our_number().and_then(|z| parts(&z));
        let truth = oracle::function(self.call.name, &self.call.arguments[0]);
        ours.zip(truth).is_some_and(|(ours, truth)| ours.into_iter().zip(truth).all(is_close))
    }

    /// Whether our reading of a decimal literal is the [`oracle`]'s.
    fn is_read_truly(&self) -> bool {
        let text = self.call.arguments[0].trim_matches('"').to_lowercase();
        let Some(truth) = oracle::literal(&text) else { return self.ours == "#f" };
        let Some(ours) = self.our_number() else { return false };
        if !text.contains("#e") {
            return parts(&ours) == Some(truth.map(|part| part.to_f64().unwrap()));
        }
        let exact = |part: Number| Some(BigRational::from(part.as_rational()?.clone()));
        let ours = [REPORT.real_part(&ours), REPORT.imag_part(&ours)].map(|part| exact(part.ok()?));
        ours == truth.map(Some)
    }

    /// In the sense of `=`.
    fn are_equal(&self) -> bool {
        self.our_number()
            .zip(self.their_number())
            .is_some_and(|(x, y)| REPORT.equal(&x, &y).unwrap())
    }
}

/// `literal` with each mantissa width made one that does not round further.
fn at_full_width(literal: &str) -> String {
    let width = if literal.to_lowercase().contains("#e") { "" } else { "|53" };
    let mut parts = literal.split('|');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| text + width + part.trim_start_matches(char::is_numeric))
}
