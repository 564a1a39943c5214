//! Reals that come from outside: fixed enclosures, streams of intervals, and limits.

use std::ops::RangeInclusive;
use std::sync::{Mutex, OnceLock};

use super::Real;
use super::ball::{Ball, Bound};
use super::engine::{Fault, LIMIT_LAG, Source, Value, evaluate};
use super::kernel::Work;
use super::node::{Op, lock};
use super::signs::Signs;
use crate::{Error, ErrorKind, Limits, Rational, Result};

/// The steps for starting a pass over a term of a limit.
const DESCENT_STEPS: u64 = 16;

/// A stream or a product that takes more steps than this for each bit has stopped narrowing.
const STEPS_PER_BIT: u64 = 64;
/// The steps that it is allowed besides, so that a slow one still gives a few digits.
const FREE_STEPS: u64 = 1 << 14;

pub(super) fn most_steps(bits: i64) -> u64 {
    FREE_STEPS + STEPS_PER_BIT * bits.cast_unsigned()
}

impl Real {
    /// Some real from `low` to `high`: an interval as input.
    ///
    /// A question gets an answer only if that is true of every real in the interval. Otherwise the
    /// error [is too wide](Error::is_too_wide), and [`enclose`](Self::enclose) gives an interval as
    /// output. Clones stand for the same real, so `x − x` is 0.
    ///
    /// ```
    /// use numtower::{Limits, Real};
    ///
    /// let root = Real::between(&5.into(), &8.into())?.sqrt();
    /// assert_eq!(root.floor(&Limits::new())?, 2.into());
    /// assert!((root * 10).floor(&Limits::new()).unwrap_err().is_too_wide());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if `low` is above `high`.
    pub fn between(low: &Rational, high: &Rational) -> Result<Self> {
        let span = Span::new(low.clone(), high.clone())?;
        Ok(if low == high { low.into() } else { Self::from_source(span) })
    }

    /// The real that lies in all of `intervals`, which are read as questions need them.
    ///
    /// If they end or stop narrowing, the real is as [`between`](Self::between) the last ends. If they
    /// have no point in common, questions give [`ErrorKind::Domain`]. The iterator must not ask about
    /// the real that it defines.
    ///
    /// ```
    /// use numtower::{Rational, Real};
    ///
    /// // Heron's method closes in on √2 from both sides.
    /// let above = std::iter::successors(Some(Rational::from(2)), |x| Some(x / 2 + 1 / x));
    /// let root = Real::from_intervals(above.map(|x| 2 / &x..=x));
    /// assert_eq!(format!("{root:.8}"), "1.41421356");
    /// ```
    pub fn from_intervals(
        intervals: impl IntoIterator<Item = RangeInclusive<Rational>, IntoIter: Send + 'static>,
    ) -> Self {
        Self::from_source(Stream(Mutex::new((intervals.into_iter().fuse(), Ok(None)))))
    }

    /// The `x` with `|term(n) − x| ≤ 2^−n` for every `n`. That bound is the caller's promise, and
    /// two terms that are seen to break it are a [`Domain`](ErrorKind::Domain) error.
    ///
    /// `term` is called with an `n` little above what a question needs, and with the question's
    /// limits. It may ask questions and [choose](super::Kleenean::choose). Its errors become the
    /// question's, and are not remembered. If it fails as [too wide](Error::is_too_wide), the last
    /// term that it can give is used. Limits may nest tens of thousands deep, and `term` is then
    /// called on a thread with a fresh stack.
    ///
    /// ```
    /// use numtower::{Rational, Real};
    ///
    /// let two = Real::limit(|n, _| Ok(2 - Real::from(Rational::new(1, 2)?).pow(&n.into())));
    /// assert_eq!(format!("{:.5}", two.sqrt()), "1.41421");
    /// ```
    pub fn limit(term: impl Fn(u64, &Limits) -> Result<Self> + Send + Sync + 'static) -> Self {
        Self::from_source(Limit { term, last: OnceLock::new(), unfinished: Mutex::new(None) })
    }

    pub(super) fn from_source(source: impl Source + 'static) -> Self {
        Self::new(Op::Source(Box::new(source)))
    }
}

/// A closed interval that is not empty.
struct Span {
    low: Rational,
    high: Rational,
}

impl Span {
    fn new(low: Rational, high: Rational) -> Result<Self> {
        if low > high {
            return Err(Error::new(
                ErrorKind::Domain,
                "the interval is empty: its ends have crossed",
            ));
        }
        Ok(Self { low, high })
    }

    fn signs(&self) -> Signs {
        (self.low.sign()..=self.high.sign()).fold(Signs(0), |all, sign| all | Signs::of(sign))
    }

    fn value(&self, work: Work) -> Result<Value> {
        let [low, high] = [&self.low, &self.high].map(|end| Ball::of_rational(end, work.plus(16)));
        Ok(value_between(&[low?, high?], self.signs(), work.bits))
    }
}

/// A value between two ends that have `bits + 16` bits. It is blurred if they differ within `bits`.
pub(super) fn value_between([low, high]: &[Ball; 2], signs: Signs, bits: i64) -> Value {
    let ball = low.hull(high, bits + 16);
    let is_sharp = ball.accuracy() >= bits || ball.radius().top() <= -2 * bits;
    // A blur of `bits` or less says that this pass has seen all there is.
    Value::new(ball, signs, bits, (!is_sharp).then_some(0))
}

impl Source for Span {
    fn evaluate(&self, work: Work) -> Result<Value, Fault> {
        Ok(self.value(work)?)
    }

    fn known_signs(&self) -> Option<Signs> {
        Some(self.signs())
    }
}

/// The rest of the intervals, and what those read so far have in common.
struct Stream<I>(Mutex<(I, Result<Option<Span>>)>);

impl<I: Iterator<Item = RangeInclusive<Rational>> + Send> Source for Stream<I> {
    fn evaluate(&self, work: Work) -> Result<Value, Fault> {
        let (intervals, known) = &mut *lock(&self.0);
        for _ in 0..most_steps(work.bits) {
            work.limits.check_cancel()?;
            let span = known.as_ref().map_err(Error::clone)?.as_ref();
            if let Some(value) = span.map(|span| span.value(work)).transpose()?
                && value.blur.is_none()
            {
                return Ok(value);
            }
            let Some((low, high)) = intervals.next().map(RangeInclusive::into_inner) else { break };
            let common = match span {
                Some(span) => Span::new(low.max(span.low.clone()), high.min(span.high.clone())),
                None => Span::new(low, high),
            };
            *known = common.map(Some);
        }
        let span = known.as_ref().map_err(Error::clone)?.as_ref();
        Ok(span.ok_or_else(Error::too_wide)?.value(work)?)
    }
}

struct Limit<F> {
    term: F,
    /// The last term there is, once a later one has proved too wide.
    last: OnceLock<(i64, Real)>,
    /// The term that the latest pass stopped in. What has since been proved of its parts would be
    /// lost on a new one, and the same pass would stop there for ever.
    unfinished: Mutex<Option<(i64, Real)>>,
}

impl<F: Fn(u64, &Limits) -> Result<Real>> Limit<F> {
    /// Term `n`, or `None` if an input is too wide for it.
    fn try_term(&self, n: i64, limits: &Limits) -> Result<Option<Real>> {
        match (self.term)(n.cast_unsigned(), limits) {
            Err(error) if error.is_too_wide() => Ok(None),
            term => term.map(Some),
        }
    }

    /// Bisects for the last term below `failed`.
    fn last_term(&self, mut failed: i64, limits: &Limits) -> Result<(i64, Real)> {
        let mut best = (0, (self.term)(0, limits)?);
        while failed - best.0 > 1 {
            let n = best.0.midpoint(failed);
            match self.try_term(n, limits)? {
                Some(term) => best = (n, term),
                None => failed = n,
            }
        }
        Ok(self.last.get_or_init(|| best).clone())
    }
}

/// The error is that of the term's own ball, and `2^−n`.
impl<F: Fn(u64, &Limits) -> Result<Real> + Send + Sync> Source for Limit<F> {
    fn evaluate(&self, work: Work) -> Result<Value, Fault> {
        // Paid in advance: a descent through nested limits that fails completes no node.
        if let Some(tally) = work.limits.tally() {
            work.limits.check_steps(tally.add(DESCENT_STEPS))?;
        }
        let wanted = work.bits - LIMIT_LAG;
        // A later term serves too, so questions that take turns do not undo each other's proofs.
        let unfinished = lock(&self.unfinished).take().filter(|(n, _)| *n >= wanted);
        let (n, term) = match self.last.get().cloned().or(unfinished) {
            Some(known) => known,
            None => match self.try_term(wanted, work.limits)? {
                Some(term) => (wanted, term),
                None => self.last_term(wanted, work.limits)?,
            },
        };
        let value = evaluate(&term, work)
            .inspect_err(|_| *lock(&self.unfinished) = Some((n, term.clone())))?;
        let ball = value.ball.clone().widened(Bound::power_of_two(-n), work.bits);
        let blur = value.blur.max(self.last.get().map(|_| n));
        Ok(Value::new(ball, Signs::ANY, work.bits, blur))
    }

    fn is_limit(&self) -> bool {
        true
    }
}
