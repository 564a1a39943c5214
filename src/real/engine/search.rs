//! Choosing the precision of the next pass, and knowing when to stop.

use std::sync::Arc;

use super::{Blur, Cause, Doubt, Fault, LIMIT_LAG, Value, evaluate};
use crate::limbs::Halt;
use crate::real::Real;
use crate::real::ball::{Ball, Bound};
use crate::real::kernel::{Work, check_lost_bits, max_lost_bits};
use crate::real::node::{Op, Unary};
use crate::real::prove::Prover;
use crate::real::signs::Signs;
use crate::{Error, ErrorKind, Limits, Rational, Result};

/// The precision of a first pass. It is enough for most signs, floats and short decimals.
const FIRST_BITS: i64 = 128;
/// Asked for beyond the estimate, so that one more pass is seldom needed.
const MARGIN_BITS: i64 = 32;

/// The passes that one question has taken so far.
pub(in crate::real) struct Search {
    x: Real,
    /// The precision of the next pass.
    bits: i64,
    /// The precision that was needed anyway. Only what is spent beyond it counts as extra.
    needed: i64,
    /// The precision that the answer itself takes up. The expression loses the rest.
    useful: i64,
    /// The precision of the last pass that fell short, and the radius that it left if it left one.
    last: Option<(i64, Option<Bound>)>,
    prover: Prover,
    /// The sign of the value, once it has proved to be beyond the range of exponents.
    pub(in crate::real) overflow: Option<i32>,
}

impl Search {
    pub(in crate::real) fn new(x: &Real) -> Self {
        Self {
            x: x.clone(),
            bits: FIRST_BITS,
            needed: FIRST_BITS,
            useful: FIRST_BITS,
            last: None,
            prover: Prover::default(),
            overflow: None,
        }
    }

    /// A search for another value, from the precision that this one has reached.
    pub(in crate::real) fn turn_to(&self, x: &Real) -> Self {
        Self { bits: self.bits, needed: self.bits, useful: self.bits, ..Self::new(x) }
    }

    /// Runs passes until one gives a ball.
    pub(in crate::real) fn value(&mut self, limits: &Limits) -> Result<Arc<Value>> {
        loop {
            if let Some(value) = self.pass(limits)? {
                return Ok(value);
            }
        }
    }

    /// Runs passes until the radius is below `2^top`.
    pub(in crate::real) fn within(&mut self, top: i64, limits: &Limits) -> Result<Arc<Value>> {
        loop {
            let value = self.value(limits)?;
            if value.ball.radius().top() <= top {
                return Ok(value);
            }
            self.narrow(&value, top, limits)?;
        }
    }

    /// Runs passes until the sign is known.
    pub(in crate::real) fn sign(&mut self, question: &str, limits: &Limits) -> Result<i32> {
        loop {
            if let Some(sign) = self.try_sign(question, limits)? {
                return Ok(sign);
            }
        }
    }

    /// Runs at most one pass towards the sign. `question` follows "cannot tell whether".
    pub(in crate::real) fn try_sign(
        &mut self,
        question: &str,
        limits: &Limits,
    ) -> Result<Option<i32>> {
        if let Some(sign) = self.x.signs().only().filter(|_| self.x.is_defined()) {
            return Ok(Some(sign));
        }
        let value = match self.pass(limits) {
            Err(_) if self.overflow.is_some() => return Ok(self.overflow),
            Ok(Some(value)) => value,
            other => return other.map(|_| None),
        };
        if value.signs.only().is_some() {
            return Ok(value.signs.only());
        }
        // A proof is likely to be wasted until the precision can show the offset.
        let to_come = self.bits + 1..=self.most_bits(limits);
        let is_early =
            value.blur.is_none() && self.offset_bits().is_some_and(|bits| to_come.contains(&bits));
        if !is_early && self.prover.is_equal(&self.x, &Rational::ZERO, value.ball.upper(), rough) {
            settle(&self.x, &Rational::ZERO);
            return Ok(Some(0));
        }
        self.deepen(question, &value.ball, value.blur, limits).map(|()| None)
    }

    /// One pass. After `None`, the next one has a better chance.
    fn pass(&mut self, limits: &Limits) -> Result<Option<Arc<Value>>> {
        let Fault { cause, blur, .. } = match evaluate(&self.x, Work { bits: self.bits, limits }) {
            Ok(value) => {
                self.x.learn(value.signs);
                return Ok(Some(value));
            }
            Err(fault) => fault,
        };
        match cause {
            Cause::Error(error) => return Err(error),
            Cause::Overflow(sign) => {
                self.overflow = sign;
                return Err(Error::new(
                    ErrorKind::Limit,
                    "a value is too large to hold even its exponent",
                ));
            }
            Cause::Wide => self.double(None, blur, limits)?,
            Cause::Short(more) => self.need(self.bits + more, limits)?,
            Cause::Doubt(doubt) => self.resolve(*doubt, blur, limits)?,
        }
        Ok(None)
    }

    fn resolve(&mut self, doubt: Doubt, blur: Blur, limits: &Limits) -> Result<()> {
        match &doubt.subject {
            Some((x, point)) if self.prover.is_equal(x, point, doubt.ball.upper(), rough) => {
                settle(x, point);
                Ok(())
            }
            // A rational that is not the point comes clear of it in the end.
            Some((x, _)) if x.rational().is_some() => self.double(None, blur, limits),
            _ => self.deepen(doubt.question, &doubt.ball, blur, limits),
        }
    }

    /// Prepares a pass that should bring the radius of `value` below `2^top`.
    pub(in crate::real) fn narrow(
        &mut self,
        value: &Value,
        top: i64,
        limits: &Limits,
    ) -> Result<()> {
        let radius = value.ball.radius();
        self.bits = self.bits.max(value.bits);
        self.useful = self.useful.max(value.ball.lower().top().max(0) - top + FIRST_BITS);
        // Each bit of precision halves the radius, unless errors have fed on one another.
        let estimate = self.bits + (radius.top() - top) + self.margin();
        let is_proportional = matches!(self.last, Some((bits, Some(last)))
            if ((last.top() - radius.top()) - (self.bits - bits)).abs() <= 8);
        if value.ball.is_wide() && !is_proportional {
            self.double(Some(radius), value.blur, limits)?;
            return if radius <= Bound::ONE { self.need(estimate, limits) } else { Ok(()) };
        }
        let least = if self.last.is_some() { self.bits + self.stride() / 8 } else { 0 };
        self.record(Some(radius), value.blur)?;
        self.need(estimate.max(least), limits)
    }

    /// Doubles the precision for a ball that says nothing yet.
    pub(in crate::real) fn double(
        &mut self,
        radius: Option<Bound>,
        blur: Blur,
        limits: &Limits,
    ) -> Result<()> {
        self.record(radius, blur)?;
        let most = ceiling(limits).min(self.useful + max_lost_bits(limits));
        self.need((self.bits + self.stride()).min(most).max(self.bits + 1), limits)
    }

    /// Spends extra precision on a ball around a point that the value may be equal to.
    fn deepen(&mut self, question: &str, ball: &Ball, blur: Blur, limits: &Limits) -> Result<()> {
        self.record(Some(ball.radius()), blur)?;
        let most = self.most_bits(limits);
        if self.bits >= most {
            return Err(undecided(question, ball, limits));
        }
        let wanted = self.offset_bits().filter(|&bits| bits > self.bits).unwrap_or(i64::MAX);
        self.bits = self.on_ladder(wanted.min(self.bits + self.stride()).min(most));
        if self.bits >= most {
            // The last pass tries every proof again, with the best estimates that there will be.
            self.prover = Prover::default();
        }
        Ok(())
    }

    /// The precision at which a question is given up as undecided.
    fn most_bits(&self, limits: &Limits) -> i64 {
        self.needed.saturating_add_unsigned(limits.max_extra_bits())
    }

    /// The sign of `x + ε` for a tiny rational is likely to show at the precision of `ε`. Stopping
    /// there keeps nested limits, which each choose within a tolerance, from doubling at each level.
    fn offset_bits(&self) -> Option<i64> {
        match self.x.op() {
            Op::Unary(Unary::Affine { offset, .. }, _) if !offset.is_zero() => {
                Some(self.lag() + self.margin() + 2 - offset.floor_log2_abs())
            }
            _ => None,
        }
    }

    fn need(&mut self, bits: i64, limits: &Limits) -> Result<()> {
        if bits > ceiling(limits) {
            let message =
                format!("the precision that this needs is more than {} bits", limits.max_bits());
            return Err(Error::at_limit(crate::Limit::Bits, message));
        }
        check_lost_bits(bits - self.useful, limits)?;
        check_room(bits)?;
        self.bits = self.bits.max(self.on_ladder(bits));
        self.needed = self.bits;
        Ok(())
    }

    fn lag(&self) -> i64 {
        if self.x.has_limit() { LIMIT_LAG } else { 0 }
    }

    fn margin(&self) -> i64 {
        if self.x.has_limit() { 1 } else { MARGIN_BITS }
    }

    /// The step that doubles the precision. The first terms of a limit come in smaller steps, since
    /// their cost may be exponential.
    fn stride(&self) -> i64 {
        match self.bits - self.lag() {
            few @ ..64 => 2 + few / 4,
            many => many,
        }
    }

    /// Rounds a precision up a little, so that a run of slightly longer questions shares its passes.
    fn on_ladder(&self, bits: i64) -> i64 {
        let step = (1 << bits.ilog2() >> 7).max(if self.x.has_limit() { 1 } else { 64 });
        (bits + step - 1) / step * step
    }

    /// Notes a pass that fell short, and stops if all the bits of the inputs no longer narrow it.
    fn record(&mut self, radius: Option<Bound>, blur: Blur) -> Result<()> {
        let Some(((bits, last), blur)) = self.last.replace((self.bits, radius)).zip(blur) else {
            return Ok(());
        };
        let has_shrunk =
            radius.is_some_and(|now| last.is_none_or(|last| now + now.scaled(-4) < last));
        if bits >= blur && !has_shrunk { Err(Error::too_wide()) } else { Ok(()) }
    }
}

/// The ball of a first pass. It is asked only of parts whose sources remember theirs.
fn rough(x: &Real) -> Option<Ball> {
    let work = Work { bits: FIRST_BITS, limits: &Limits::new() };
    evaluate(x, work).ok().map(|value| value.ball.clone())
}

/// Makes `x` known to be exactly `point`, which is an integer.
fn settle(x: &Real, point: &Rational) {
    let value = Value::new(Ball::from(&point.numerator()), Signs::ANY, i64::MAX, None);
    x.learn(value.signs);
    x.remember(&Arc::new(value));
}

/// Balls use operators that panic without memory, so the room for a few products is asked for first.
fn check_room(bits: i64) -> Result<()> {
    let fits = |bytes| std::hint::black_box(&mut Vec::<u8>::new()).try_reserve(bytes).is_ok();
    if bits < 1 << 24 || usize::try_from(bits).is_ok_and(fits) {
        return Ok(());
    }
    Err(Halt::OutOfMemory.into_error())
}

/// The highest precision, with room for the guard bits of a result that is within the limit.
fn ceiling(limits: &Limits) -> i64 {
    limits.max_bits().cast_signed() + 4 * FIRST_BITS
}

fn undecided(question: &str, ball: &Ball, limits: &Limits) -> Error {
    let (gap, extra) = (ball.upper().top(), limits.max_extra_bits());
    let message = format!(
        "cannot tell whether {question}: after {extra} extra bits it is within 2^{gap} of the boundary"
    );
    Error::new(ErrorKind::Undecided, message)
}
