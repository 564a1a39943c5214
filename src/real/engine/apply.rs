//! Each operation on the balls of its operands: first its domain, then its kernel.

use std::cmp::Ordering;

use super::{Cause, Doubt, Value};
use crate::real::Real;
use crate::real::ball::{Ball, Bound, MAX_EXPONENT};
use crate::real::kernel::{self, MAX_ARGUMENT_TOP, Work};
use crate::real::node::{Binary, Unary};
use crate::real::signs::Signs;
use crate::{Error, ErrorKind, Integer, Rational, Rounding};

/// A function works with this many bits more than its argument is good for.
const SPARE_BITS: i64 = 192;

/// A node, and what this pass knows of it.
type Operand<'a> = (&'a Real, &'a Value);
type Outcome = Result<Ball, Cause>;

/// One end of a domain, with the words for a value beyond it and for one that may be.
struct Edge {
    point: i64,
    /// The side of the point on which the domain lies.
    inside: Ordering,
    closed: bool,
    error: &'static str,
    question: &'static str,
}

const fn edge(point: i64, inside: Ordering, closed: bool, words: [&'static str; 2]) -> Edge {
    Edge { point, inside, closed, error: words[0], question: words[1] }
}

fn edges(op: &Unary) -> &'static [Edge] {
    use Ordering::{Greater, Less};
    const ROOT: [&str; 2] = [
        "a negative number has no even root and no fractional power",
        "a number under a root is negative",
    ];
    const LOG: [&str; 2] = ["log needs a positive argument", "the argument of log is positive"];
    const ARC: [&str; 2] = [
        "asin and acos need an argument from -1 to 1",
        "the argument of asin or acos is from -1 to 1",
    ];
    const ACOSH: [&str; 2] =
        ["acosh needs an argument of at least 1", "the argument of acosh is at least 1"];
    const ATANH: [&str; 2] = [
        "atanh needs an argument strictly between -1 and 1",
        "the argument of atanh is strictly between -1 and 1",
    ];
    match op {
        Unary::Root { signed: false, .. } => const { &[edge(0, Greater, true, ROOT)] },
        Unary::Log => const { &[edge(0, Greater, false, LOG)] },
        Unary::Asin | Unary::Acos => {
            const { &[edge(-1, Greater, true, ARC), edge(1, Less, true, ARC)] }
        }
        Unary::Acosh => const { &[edge(1, Greater, true, ACOSH)] },
        Unary::Atanh => const { &[edge(-1, Greater, false, ATANH), edge(1, Less, false, ATANH)] },
        _ => &[],
    }
}

impl Edge {
    fn check(&self, (node, x): Operand) -> Result<(), Cause> {
        let by_ball = x.ball.sub(&self.point.into(), 64).signs();
        let signs = if self.point == 0 { x.signs } else { by_ball };
        let side = Signs::of(self.inside as i32);
        let allowed = if self.closed { side | Signs::ZERO } else { side };
        // At an open end the kernel needs the whole ball inside, and not only the value.
        if (if self.closed { signs } else { by_ball }).within(allowed) {
            Ok(())
        } else if signs & allowed == Signs(0) {
            Err(domain(self.error))
        } else {
            Err(doubt(self.question, (node, x), self.point.into()))
        }
    }
}

fn domain(why: &'static str) -> Cause {
    Error::new(ErrorKind::Domain, why).into()
}

fn doubt(question: &'static str, (node, x): Operand, point: Rational) -> Cause {
    let ball = x.ball.sub(&Ball::from(&point.numerator()), 64);
    Cause::Doubt(Box::new(Doubt { question, subject: Some((node.clone(), point)), ball }))
}

pub(super) fn unary(op: &Unary, operand: Operand, work: Work) -> Outcome {
    edges(op).iter().try_for_each(|edge| edge.check(operand))?;
    let (x, work) = (&operand.1.ball, work.at(useful_bits(op, operand.1, work.bits)));
    let function = match op {
        Unary::Affine { scale, offset } => return affine(x, scale, offset, work),
        Unary::Power(n) => return power(x, n, work),
        Unary::Root { degree, .. } => return Ok(kernel::root(x, *degree, work)?),
        Unary::Abs => return Ok(x.abs(work.bits)),
        Unary::Exp => return exp(x, 1, work),
        Unary::Tan => return tan(operand.1, work),
        Unary::Sin => check_angle(operand.1).map(|()| kernel::sin as Kernel)?,
        Unary::Cos => check_angle(operand.1).map(|()| kernel::cos)?,
        Unary::Sinh => {
            check_growth(x, if x.leans_negative() { -1 } else { 1 }).map(|()| kernel::sinh)?
        }
        Unary::Cosh => check_growth(x, 1).map(|()| kernel::cosh)?,
        Unary::Log => kernel::log,
        Unary::Asin => kernel::asin,
        Unary::Acos => kernel::acos,
        Unary::Atan => kernel::atan,
        Unary::Tanh => kernel::tanh,
        Unary::Asinh => kernel::asinh,
        Unary::Acosh => kernel::acosh,
        Unary::Atanh => kernel::atanh,
    };
    Ok(function(x, work)?)
}

/// The precision that is worth spending on a function, once its argument has lost much of the pass's.
/// A fixed enclosure gets all of it, since no later pass can make up for a wider ball.
fn useful_bits(op: &Unary, x: &Value, bits: i64) -> i64 {
    let (top, places) = (x.ball.top(), places(&x.ball));
    let known = match op {
        _ if x.blur.is_some() => bits,
        Unary::Affine { .. } | Unary::Abs | Unary::Power(_) | Unary::Root { .. } => bits,
        // The precision was raised for the bits before the point, even if they now hold it exactly.
        Unary::Sin | Unary::Cos | Unary::Tan if (bits / 2..bits).contains(&top) => {
            places.min(bits - top)
        }
        Unary::Sin | Unary::Cos | Unary::Tan | Unary::Exp | Unary::Sinh | Unary::Cosh => places,
        _ => places.max(x.ball.accuracy()),
    };
    bits.min(known + SPARE_BITS)
}

/// How many bits after the point are known.
fn places(x: &Ball) -> i64 {
    (-x.radius().top()).max(0)
}

type Kernel = fn(&Ball, Work) -> crate::Result<Ball>;

pub(super) fn binary(op: Binary, first: Operand, second: Operand, work: Work) -> Outcome {
    let (x, y, bits) = (&first.1.ball, &second.1.ball, work.bits);
    match op {
        Binary::Add => Ok(x.add(y, bits)),
        Binary::Sub => Ok(x.sub(y, bits)),
        Binary::Mul => Ok(x.mul(y, work)?),
        Binary::Div if y.is_zero() => Err(Error::division_by_zero().into()),
        Binary::Div if y.lower().is_zero() => Err(doubt("a divisor is zero", second, 0.into())),
        Binary::Div => Ok(x.div(y, work)?),
        Binary::Min => Ok(extreme(x, y, Ball::lesser, bits)),
        Binary::Max => Ok(extreme(x, y, Ball::greater, bits)),
        Binary::Pow => pow(first, second, work),
        Binary::Atan2 => atan2(first, second, work),
    }
}

fn affine(x: &Ball, scale: &Rational, offset: &Rational, work: Work) -> Outcome {
    let times = x.mul(&Ball::from(&scale.numerator()), work.plus(2))?;
    let scaled = if scale.is_integer() {
        times
    } else {
        times.div(&Ball::from(&scale.denominator()), work.plus(2))?
    };
    if offset.is_zero() {
        return Ok(scaled);
    }
    Ok(scaled.add(&Ball::of_rational(offset, work.plus(2))?, work.bits))
}

/// `min` and `max` rise with both operands, so they take ends to ends.
fn extreme(x: &Ball, y: &Ball, pick: fn(Ball, Ball) -> Ball, bits: i64) -> Ball {
    let ([a, b], [c, d]) = (x.ends(), y.ends());
    pick(a, c).hull(&pick(b, d), bits)
}

/// Refuses an argument whose exponential is out of range. `sign` is that of the result.
fn check_growth(x: &Ball, sign: i32) -> Result<(), Cause> {
    if x.lower().top() >= MAX_ARGUMENT_TOP {
        Err(Cause::Overflow(Some(sign)))
    } else if x.upper().top() > MAX_ARGUMENT_TOP {
        Err(Cause::Wide)
    } else {
        Ok(())
    }
}

/// `sign · e^x`.
fn exp(x: &Ball, sign: i32, work: Work) -> Outcome {
    if x.signs() != Signs::NEGATIVE {
        check_growth(x, sign)?;
    }
    Ok(kernel::exp(x, work)?.negated_if(sign < 0))
}

/// A huge angle needs all the bits before its point.
fn check_angle(x: &Value) -> Result<(), Cause> {
    let lost = x.ball.radius().top();
    let is_short = lost > 0 && !x.ball.is_wide() && x.blur.is_none();
    if is_short { Err(Cause::Short(lost + 64)) } else { Ok(()) }
}

fn tan(x: &Value, work: Work) -> Outcome {
    check_angle(x)?;
    kernel::tan(&x.ball, work)?.ok_or_else(|| {
        let (question, ball) =
            ("the argument of tan is a pole", Ball::around_zero(x.ball.radius()));
        Cause::Doubt(Box::new(Doubt { question, subject: None, ball }))
    })
}

/// `x^n` for `n ≥ 1`, through the logarithm where squaring could leave the range of exponents.
fn power(x: &Ball, n: &Integer, work: Work) -> Outcome {
    if x.is_zero() {
        return Ok(0.into());
    }
    let scale = x.upper().top().unsigned_abs() + 2;
    if let Some(n) = n.to_u64().filter(|&n| n <= MAX_EXPONENT.cast_unsigned() / scale) {
        return Ok(kernel::power(x, n, work)?);
    }
    let sign = if x.leans_negative() && n.is_odd() { -1 } else { 1 };
    if x.lower().is_zero() {
        return around_zero_to(x, &n.into(), work);
    }
    positive_to(&x.abs(work.bits), &n.into(), sign, work)
}

/// `sign · x^y` for a positive ball `x`. The exponential loses as many bits as its argument has.
fn positive_to(x: &Ball, y: &Ball, sign: i32, work: Work) -> Outcome {
    let longer = work.plus(MAX_ARGUMENT_TOP);
    let logarithm = kernel::log(x, longer)?.mul(y, longer)?;
    exp(&logarithm, sign, work.at(work.bits.min(places(&logarithm) + SPARE_BITS)))
}

/// For a positive `y`, no point of `x` has a greater power than its farthest end.
fn around_zero_to(x: &Ball, y: &Ball, work: Work) -> Outcome {
    let [_, farthest] = Ball::around_zero(x.upper()).ends();
    match positive_to(&farthest, y, 1, work) {
        Err(Cause::Overflow(_)) => Err(Cause::Wide),
        power => Ok(Ball::around_zero(power?.upper())),
    }
}

fn pow(base: Operand, exponent: Operand, work: Work) -> Outcome {
    let (x, y) = (&base.1.ball, &exponent.1.ball);
    match (x.signs(), exponent.1.signs) {
        (_, Signs::ZERO) => Ok(1.into()),
        (Signs::POSITIVE, _) => positive_to(x, y, 1, work),
        (Signs::ZERO, Signs::POSITIVE) => Ok(0.into()),
        (Signs::ZERO, Signs::NEGATIVE) => Err(Error::division_by_zero().into()),
        (Signs::ZERO, _) => Err(doubt("the exponent of 0 is positive", exponent, 0.into())),
        (Signs::NEGATIVE, _) => negative_to(x, exponent, work),
        _ if base.1.signs.within(Signs::NOT_NEGATIVE) && y.signs() == Signs::POSITIVE => {
            around_zero_to(x, y, work)
        }
        _ => Err(doubt("the base of a power is positive", base, 0.into())),
    }
}

/// A negative base takes integer exponents only.
fn negative_to(x: &Ball, exponent: Operand, work: Work) -> Outcome {
    let y = &exponent.1.ball;
    if y.radius() > Bound::power_of_two(-2) {
        return check_angle(exponent.1).and(Err(Cause::Wide));
    }
    work.limits.check_bits(y.top().max(0).cast_unsigned())?;
    let nearest = y.to_integer(Rounding::HalfEven);
    match y.sub(&Ball::from(&nearest), 64).signs().only() {
        Some(0) => positive_to(&x.abs(work.bits), y, if nearest.is_odd() { -1 } else { 1 }, work),
        Some(_) => Err(domain("a negative number has no fractional power")),
        None => {
            Err(doubt("the exponent of a negative base is an integer", exponent, nearest.into()))
        }
    }
}

/// The angle of the point `(x, y)`, which jumps from −π to π at the negative `x` axis.
fn atan2(rise: Operand, run: Operand, work: Work) -> Outcome {
    let (y, x, bits) = (&rise.1.ball, &run.1.ball, work.bits + 4);
    let side = rise.1.signs;
    let half_turn = |below: bool| kernel::pi(work.at(bits)).map(|pi| pi.negated_if(below));
    let slope_angle = |a: &Ball, b: &Ball| kernel::atan(&a.div(b, work.at(bits))?, work.at(bits));
    match x.signs() {
        Signs::POSITIVE => Ok(slope_angle(y, x)?),
        _ if !y.lower().is_zero() => {
            Ok(half_turn(y.leans_negative())?.scaled(-1).sub(&slope_angle(x, y)?, bits))
        }
        Signs::NEGATIVE if side.within(Signs::NOT_NEGATIVE) || side == Signs::NEGATIVE => {
            Ok(half_turn(side == Signs::NEGATIVE)?.add(&slope_angle(y, x)?, bits))
        }
        Signs::ZERO if y.is_zero() => Err(domain("atan2 needs a point other than the origin")),
        _ if y.is_zero() => Err(doubt("the second argument of atan2 is zero", run, 0.into())),
        _ => Err(doubt("the first argument of atan2 is zero", rise, 0.into())),
    }
}
