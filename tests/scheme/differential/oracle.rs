//! True values for the calls on which a peer is no judge, from num-bigint and the standard library.

use std::f64::consts::{FRAC_PI_2, PI};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, ToPrimitive, Zero};

/// The places of fixed-point numbers. Numerators and denominators of arguments have under 200 bits.
const BITS: usize = 640;

/// The real and imaginary part of a function of one real literal. Those of `sqrt`, `sin`, `cos` and
/// `tan` are correctly rounded, and those of `asin` and `acos` are near if the argument is not small.
pub(super) fn function(name: &str, argument: &str) -> Option<[f64; 2]> {
    match name {
        "acos" => acos(argument),
        "asin" => acos(argument).map(|[re, im]| [FRAC_PI_2 - re, -im]),
        "sqrt" => {
            let x = real(argument)?;
            let root = quotient(((x.numer().abs() << (2 * BITS)) / x.denom()).sqrt(), one());
            Some(if x.is_negative() { [0.0, root] } else { [root, 0.0] })
        }
        _ => {
            let [sin, cos] = sin_and_cos(&real(argument)?);
            match name {
                "sin" => Some([quotient(sin, one()), 0.0]),
                "cos" => Some([quotient(cos, one()), 0.0]),
                _ => (name == "tan").then(|| [quotient(sin, cos), 0.0]),
            }
        }
    }
}

/// The values of an integer division on the doubles nearest to its operands, each rounded once.
pub(super) fn division(name: &str, dividend: &str, divisor: &str) -> Option<Vec<f64>> {
    let integer = |text: &str| BigInt::from_f64(text.parse().ok()?);
    let (n, d) = (integer(dividend)?, integer(divisor).filter(|d| !d.is_zero())?);
    let is_floored = name == "modulo" || name.starts_with("floor");
    let (q, r) = if is_floored { n.div_mod_floor(&d) } else { n.div_rem(&d) };
    let values = match name {
        "floor/" | "truncate/" => vec![q, r],
        _ if name.ends_with("quotient") => vec![q],
        _ => vec![r],
    };
    Some(values.into_iter().map(|value| quotient(value, BigInt::one())).collect())
}

/// The real and imaginary part of a decimal literal in lower case, or `None` if it is malformed.
pub(super) fn literal(text: &str) -> Option<[BigRational; 2]> {
    let text = ["#d", "#e", "#i", "#d"].iter().fold(text, |t, p| t.strip_prefix(p).unwrap_or(t));
    let Some(text) = text.strip_suffix('i') else {
        return Some([real(text)?, BigRational::zero()]);
    };
    let (sign, _) = text.rmatch_indices(['+', '-']).find(|&(at, _)| !text[..at].ends_with('e'))?;
    Some([real(&text[..sign])?, real(&text[sign..])?])
}

fn real(text: &str) -> Option<BigRational> {
    if let Some((_, denominator)) = text.split_once('/') {
        let is_plain = !text.contains('_') && !denominator.starts_with(['+', '-']);
        return text.parse().ok().filter(|_| is_plain);
    }
    text.parse::<f64>().ok()?;
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent.parse::<i32>().ok()? - i32::try_from(fraction.len()).ok()?;
    let digits: BigInt = [whole, fraction].concat().parse().ok()?;
    Some(BigRational::from(BigInt::from(10)).pow(exponent) * digits)
}

/// By half angles from the exact distance to ±1, on the sides of the cuts that R7RS 6.2.6 sets.
fn acos(argument: &str) -> Option<[f64; 2]> {
    let excess = match argument {
        "+inf.0" | "-inf.0" => f64::INFINITY,
        _ => (real(argument)?.abs() - BigRational::one()).to_f64()?,
    };
    let root = (excess.abs() / 2.0).sqrt();
    let [re, im] = if excess > 0.0 { [0.0, 2.0 * root.asinh()] } else { [2.0 * root.asin(), 0.0] };
    Some(if argument.starts_with('-') { [PI - re, -im] } else { [re, im] })
}

/// Taylor's series, after reduction by 2π from Machin's formula.
fn sin_and_cos(x: &BigRational) -> [BigInt; 2] {
    let turn = 32 * arccot(5) - 8 * arccot(239);
    let angle = ((x.numer() << BITS) / x.denom()).mod_floor(&turn);
    let (mut sums, mut term, mut n) = ([BigInt::zero(), BigInt::zero()], one(), 0);
    while !term.is_zero() {
        sums[1 - n % 2] += if n % 4 < 2 { term.clone() } else { -&term };
        n += 1;
        term = ((term * &angle) >> BITS) / n;
    }
    sums
}

fn arccot(x: u32) -> BigInt {
    let powers = std::iter::successors(Some(one() / x), |power| Some(-power / (x * x)));
    powers.take_while(|power| !power.is_zero()).zip((1_u32..).step_by(2)).map(|(p, n)| p / n).sum()
}

fn one() -> BigInt {
    BigInt::one() << BITS
}

fn quotient(numerator: BigInt, denominator: BigInt) -> f64 {
    BigRational::new(numerator, denominator).to_f64().unwrap()
}
