//! Generated expressions against MPFR at a far higher precision.

use numtower::float::Format;
use numtower::{ErrorKind, Limits, Rational, Real, Rounding};
use numtower_benches::formula::{FUNCTIONS, Formula};
use numtower_benches::inputs::Rng;
use rug::Float;
use rug::float::Round;

const CASES: usize = 10_000;
/// The precision of the reference, beyond the bits that are compared.
const SPARE_BITS: u32 = 1500;
/// MPFR's own time grows with the size of an angle, so no step may be larger or smaller than this.
const MAX_EXPONENT: i32 = 600;

fn leaf(rng: &mut Rng) -> Formula {
    let sign = if rng.u8(..4) == 0 { "-" } else { "" };
    Formula::leaf(match rng.u8(..12) {
        0 => "pi".to_owned(),
        1 => "e".to_owned(),
        2 => format!("{sign}{}e{}", rng.u32(1..1000), rng.u32(5..150)),
        3 => format!("{sign}{}e-{}", rng.u32(1..1000), rng.u32(5..150)),
        4 => format!("{sign}1.{}{}", "0".repeat(rng.usize(3..90)), rng.u32(1..1000)),
        5 => format!("{sign}0.{}{}", "9".repeat(rng.usize(3..90)), rng.u32(1..1000)),
        6 => format!("{sign}{}", f64::from(rng.u32(1..4000)) / 64.0),
        7 | 8 => format!("{sign}{}", rng.u32(0..12)),
        _ => format!("{sign}{}.{}", rng.u32(0..2), rng.u64(..)),
    })
}

fn formula(rng: &mut Rng, depth: u32) -> Formula {
    if depth == 0 {
        return leaf(rng);
    }
    let x = formula(rng, depth - 1);
    let function = FUNCTIONS[rng.usize(..FUNCTIONS.len())].0;
    let tiny = Formula::leaf(format!("1e-{}", rng.u32(5..120)));
    match rng.u8(..12) {
        0..6 => x.call(function),
        // A difference quotient, and an angle near a zero or a pole.
        6 => x
            .clone()
            .with("+", tiny.clone())
            .call(function)
            .with("-", x.call(function))
            .with("/", tiny),
        7 => {
            let turns =
                Formula::leaf(f64::from(rng.i32(-400..400)) / 2.0).with("*", Formula::leaf("pi"));
            turns.with("+", x.with("*", tiny)).call(["sin", "cos", "tan"][rng.usize(..3)])
        }
        _ => {
            let names = ["+", "-", "*", "/", "^", "^", "min", "max", "atan2"];
            let depth = rng.u32(..depth);
            x.with(names[rng.usize(..names.len())], formula(rng, depth))
        }
    }
}

enum Reference {
    Value(Float),
    Undefined,
    /// Out of range, or on an edge where rounded arithmetic cannot be trusted.
    Unknown,
}

/// MPFR proves nothing about a whole expression. So each step is nudged up in one run and down in
/// another, and the value counts only if those agree with it far beyond `bits`.
fn reference(x: &Formula, bits: u32) -> Reference {
    let precision = bits + SPARE_BITS;
    let mut in_range = true;
    let runs = [(0, 1), (1, 2), (-1, 3)].map(|(nudge, seed): (i32, u64)| {
        let (mut rng, mut is_defined) = (Rng::with_seed(seed), true);
        let value = x.by_mpfr(precision, &mut |value| {
            is_defined &= !value.is_nan();
            in_range &=
                !value.is_infinite() && value.get_exp().is_none_or(|e| e.abs() < MAX_EXPONENT);
            let shift = precision - 64 + rng.u32(..32);
            let nudged = Float::with_val(precision, &value * nudge) >> shift;
            if in_range && is_defined { value + nudged } else { Float::with_val(precision, 1) }
        });
        is_defined.then_some(value)
    });
    let has_underflowed = take_underflow();
    match runs {
        _ if !in_range || has_underflowed => Reference::Unknown,
        [None, None, None] => Reference::Undefined,
        [Some(value), Some(up), Some(down)] => {
            let is_close =
                |other: Float| (other - &value).abs() <= value.clone().abs() >> (bits + 200);
            if is_close(up) && is_close(down) {
                Reference::Value(value)
            } else {
                Reference::Unknown
            }
        }
        _ => Reference::Unknown,
    }
}

/// An underflow looks like zero, so it is caught by its flag.
fn take_underflow() -> bool {
    use gmp_mpfr_sys::mpfr;
    // SAFETY: both take no arguments, and touch only this thread's flags.
    unsafe { (mpfr::underflow_p() != 0, mpfr::clear_underflow()).0 }
}

/// Such a part may be an integer exponent or the edge of a domain, which any rounding misses.
fn cancels_to_an_integer(x: &Formula) -> bool {
    let parts = match x {
        Formula::Leaf(_) => return false,
        Formula::Call(_, x) => std::slice::from_ref(&**x),
        Formula::Pair(_, pair) => &pair[..],
    };
    let value = x.by_mpfr(SPARE_BITS, &mut |value| value.clamp(&-1e300, &1e300));
    let gap = (value.clone().round() - value).abs();
    (gap << (SPARE_BITS / 2)) < 1 || parts.iter().any(cancels_to_an_integer)
}

fn exactly(x: &Float) -> Rational {
    x.to_rational().unwrap().to_string().parse().unwrap()
}

/// Checks one enclosure, one decimal and one float. Says whether the reference could judge them.
fn agrees(x: &Formula, bits: u32, rng: &mut Rng) -> bool {
    let (text, limits) = (x.to_string(), Limits::new().with_max_extra_bits(8192));
    let expected = reference(x, bits + MAX_EXPONENT as u32);
    let value = match expected {
        Reference::Value(value) => value,
        Reference::Unknown => return false,
        Reference::Undefined if cancels_to_an_integer(x) => return false,
        Reference::Undefined => {
            let kind = Real::parse(&text, &limits).err().map(|error| error.kind());
            assert!(
                matches!(
                    kind,
                    Some(ErrorKind::Domain | ErrorKind::DivisionByZero | ErrorKind::Undecided)
                ),
                "{text}: {kind:?}"
            );
            return false;
        }
    };
    let real = match Real::parse(&text, &limits) {
        Ok(real) => real,
        // MPFR has an angle for the origin.
        Err(error) if error.message().contains("origin") => return false,
        Err(error) if error.kind() == ErrorKind::Undecided && value.is_zero() => return false,
        Err(error) => panic!("{text}: {error}"),
    };
    let truth = exactly(&value);
    let unit = |bits: u32| Rational::from(2).pow(-i64::from(bits)).unwrap();
    let (low, high) = real.enclose(bits.into(), &limits).unwrap().into_inner();
    let slack = unit(bits + 100);
    assert!(&low - &slack <= truth && truth <= &high + &slack, "{text} is outside at {bits} bits");
    assert!(high - low <= unit(bits), "{text} is not tight at {bits} bits");

    // Where the truth is next to a boundary of the rounding, the reference cannot tell its side.
    let near: [Rational; 2] = [-1i32, 1].map(|side| &truth + truth.abs() * &slack * side);
    let mode = Rounding::ALL[rng.usize(..Rounding::ALL.len())];
    let scale = Rational::from(10).pow((bits * 3 / 10).into()).unwrap();
    let [below, above] = near.each_ref().map(|x| (x * &scale).round_with(mode));
    if below == above && !value.is_zero() {
        let decimal = real.to_decimal((bits * 3 / 10).into(), mode, &limits).unwrap();
        assert_eq!(decimal.to_rational() * scale, below.into(), "{text} in {mode}");
    }
    let (mode, round) =
        [(Rounding::HalfEven, Round::Nearest), (Rounding::Floor, Round::Down)][rng.usize(..2)];
    let [below, above] = near.map(|x| numtower::float::Float::from_rational(&x, Format::F64, mode));
    if below == above && !value.is_zero() {
        let float = real.to_float(Format::F64, mode, &limits).unwrap();
        assert_eq!(
            float.nearest_f64().to_bits(),
            value.to_f64_round(round).to_bits(),
            "{text} in {mode}"
        );
    }
    true
}

#[test]
fn generated_expressions_agree_with_mpfr() {
    let (mut rng, mut judged, mut tried) = (Rng::with_seed(1997), 0, 0);
    while judged < CASES {
        let depth = rng.u32(1..5);
        let bits = if tried % 50 == 0 { rng.u32(1000..8000) } else { rng.u32(1..400) };
        judged += usize::from(agrees(&formula(&mut rng, depth), bits, &mut rng));
        tried += 1;
    }
    assert!(tried < 3 * CASES);
}

/// A long run of calls earns the tables, so the first of these go without and the last with them.
#[test]
fn a_run_of_calls_at_one_precision_agrees_with_mpfr() {
    let mut rng = Rng::with_seed(1959);
    for (bits, calls) in [(700, 400), (9000, 100), (35_000, 80)] {
        let mut judged = 0;
        for _ in 0..calls {
            let x = leaf(&mut rng);
            for name in ["exp", "log", "sin", "tan", "atan"] {
                let x = if name == "log" { x.clone().call("abs") } else { x.clone() };
                judged += usize::from(agrees(&x.call(name), bits, &mut rng));
            }
        }
        assert!(judged > 4 * calls);
    }
}

/// Past the threshold where long arguments are split into chunks.
#[test]
fn each_kind_of_kernel_agrees_at_200_000_digits() {
    let x = Formula::leaf("7").call("sqrt");
    for name in ["exp", "log", "sin", "atan", "cbrt"] {
        let (x, bits) = (x.clone().call(name), 664_000);
        let range =
            x.to_string().parse::<Real>().unwrap().enclose(bits.into(), &Limits::new()).unwrap();
        assert!(range.contains(&exactly(&x.by_mpfr(bits + 200, &mut |value| value))), "{x}");
    }
}
