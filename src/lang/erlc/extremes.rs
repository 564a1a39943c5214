//! `mod`: the least and the greatest value of a function on an interval, by branch and bound.
//!
//! The argument is `a + t·(b − a)` for `t` in [0, 1]. Values at points bound the minimum from above.
//! A trial on a whole piece bounds it from below, by interval arithmetic and by the mean value
//! theorem, whose error falls with the square of the width. The piece with the lowest bound is halved
//! until the two meet. The maximum is the minimum of the negated function.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::eval::{Effort, Evaluation};
use super::value::{Cell, Quantity, Reply, Slope};
use crate::lang::charges::cells_for_bits;
use crate::lang::lambda::heap::Ref;
use crate::limits::cost::NODE_STEPS;
use crate::real::Resumption;
use crate::{Error, Rational, Real, Result};

/// The trials allowed for each bit of the working precision in the first round.
const TRIALS_PER_BIT: u64 = 16;
/// Enclosures are this much finer than the working precision.
const GUARD_BITS: u64 = 4;

pub(super) struct Extremes {
    function: Ref,
    start: Real,
    length: Real,
    effort: Effort,
    /// The minimum, once it is found and the search has turned to the maximum.
    minimum: Option<Real>,
    search: Search,
    /// The piece that is being tried, the number of that trial, and the cell of its result.
    begun: Option<(Piece, u64, Ref)>,
}

/// The `t` within `radius` of `middle`. A point has no radius.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    middle: Rational,
    radius: Rational,
}

struct Search {
    untried: Vec<Piece>,
    /// By their lower bounds. One with no bound comes first, and the older of equals.
    tried: BinaryHeap<Reverse<(Option<Rational>, u64, Piece)>>,
    /// The value at a point with the least upper end so far.
    best: Option<RangeInclusive<Rational>>,
    /// Why the latest trial that gave no bound gave none.
    too_wide: Option<Error>,
    trials_left: u64,
    /// The memory of the bounds in `tried`.
    cells: usize,
}

impl Extremes {
    pub(super) fn new(function: Ref, a: &Quantity, b: &Quantity, effort: Effort) -> Self {
        let (start, length) = (a.value.clone(), &b.value - &a.value);
        let search = Search::new(effort);
        Self { function, start, length, effort, minimum: None, search, begun: None }
    }

    pub(super) fn references(&self, to: &mut Vec<Ref>) {
        to.extend(self.begun.iter().map(|(.., result)| *result).chain([self.function]));
    }

    pub(super) fn resume(&mut self, evaluation: &mut Evaluation) -> Result<Reply> {
        if let Some((piece, trial, result)) = self.begun.clone() {
            match self.enclose(&piece, trial, result, evaluation) {
                Ok(Err(cell)) => return Ok(Reply::After(cell)),
                Ok(Ok(range)) => self.search.record(piece, trial, Some(range)),
                Err(error) if error.is_too_wide() => {
                    self.search.too_wide = Some(error);
                    self.search.record(piece, trial, None);
                }
                Err(error) => return Err(error),
            }
            self.begun = None;
        }
        if let Some(piece) =
            self.search.next(&Rational::from(2).pow(-self.effort.bits.cast_signed())?)
        {
            return self.begin(piece, evaluation);
        }
        let least = std::mem::replace(&mut self.search, Search::new(self.effort)).finish()?;
        let Some(minimum) = self.minimum.clone() else {
            self.minimum = Some(least);
            return Ok(Reply::After(Ref::UNIT));
        };
        let [minimum, maximum] =
            [minimum, -least].map(|x| evaluation.machine.heap.add(Quantity::constant(x).into()));
        Ok(Reply::Value(Cell::Pair(minimum, maximum)))
    }

    fn begin(&mut self, piece: Piece, evaluation: &mut Evaluation) -> Result<Reply> {
        evaluation.machine.budget.charge(4 * NODE_STEPS)?;
        evaluation.machine.budget.charge_products(64, piece.middle.bits(), 0)?;
        evaluation.machine.budget.check_memory(self.search.cells)?;
        evaluation.trials += 1;
        let (trial, Piece { middle, radius }) = (evaluation.trials, &piece);
        let centre = &self.start + &self.length * middle;
        let argument = if radius.is_zero() {
            Quantity::constant(centre)
        } else {
            let t = Real::between(&(middle - radius), &(middle + radius))?;
            let slope = Slope { trial, centre, derivative: self.length.clone() };
            Quantity { value: &self.start + &self.length * t, slope: Some(Rc::new(slope)) }
        };
        let heap = &mut evaluation.machine.heap;
        let argument = heap.add(argument.into());
        let result = heap.add(Cell::Apply(self.function, argument));
        self.begun = Some((piece, trial, result));
        Ok(Reply::After(result))
    }

    /// The range of a trial's result, or a cell to evaluate first.
    fn enclose(
        &self,
        piece: &Piece,
        trial: u64,
        result: Ref,
        evaluation: &mut Evaluation,
    ) -> Result<Result<RangeInclusive<Rational>, Ref>> {
        if !evaluation.machine.heap.is_ready(result) {
            return Ok(Err(result));
        }
        let result = evaluation.quantity(result)?.clone();
        let (centre, derivative) = result.in_trial(trial);
        let by_slope = centre + derivative * Real::between(&-&piece.radius, &piece.radius)?;
        let (bits, sign) =
            (self.effort.bits + GUARD_BITS, if self.minimum.is_some() { -1 } else { 1 });
        let forms: [Real; 2] = [&result.value * sign, by_slope * sign];
        evaluation.ask(&mut Resumption::new(forms[0].clone()), |limits| {
            let (low, high) = forms[0].enclose(bits, limits)?.into_inner();
            let (other_low, other_high) = forms[1].enclose(bits, limits)?.into_inner();
            Ok(low.max(other_low)..=high.min(other_high))
        })
    }
}

impl Search {
    fn new(effort: Effort) -> Self {
        let half = Rational::ONE / 2u8;
        let whole = Piece { middle: half.clone(), radius: half };
        let ends = [Rational::ZERO, Rational::ONE].map(Piece::point);
        let trials = (TRIALS_PER_BIT * effort.bits).saturating_mul(1 << effort.round.min(32));
        let untried = [whole].into_iter().chain(ends).collect();
        Self {
            untried,
            tried: BinaryHeap::new(),
            best: None,
            too_wide: None,
            trials_left: trials,
            cells: 0,
        }
    }

    fn record(&mut self, piece: Piece, trial: u64, range: Option<RangeInclusive<Rational>>) {
        self.trials_left = self.trials_left.saturating_sub(1);
        if !piece.radius.is_zero() {
            let lowest = range.map(|range| range.into_inner().0);
            self.cells += cells_for_bound(lowest.as_ref());
            self.tried.push(Reverse((lowest, trial, piece)));
        } else if let Some(range) = range
            && self.best.as_ref().is_none_or(|best| range.end() < best.end())
        {
            self.best = Some(range);
        }
    }

    /// The next piece to try, unless the bounds are within `tolerance` or the trials are used up.
    fn next(&mut self, tolerance: &Rational) -> Option<Piece> {
        if self.untried.is_empty() && self.trials_left > 0 && !self.is_within(tolerance) {
            let Reverse((lowest, _, Piece { middle, radius })) = self.tried.pop()?;
            self.cells -= cells_for_bound(lowest.as_ref());
            let radius = radius / 2u8;
            let halves = [&middle - &radius, &middle + &radius];
            self.untried.extend(halves.map(|middle| Piece { middle, radius: radius.clone() }));
            self.untried.push(Piece::point(middle));
        }
        self.untried.pop()
    }

    /// The bounds cannot come much closer than the value at a point is known.
    fn is_within(&self, tolerance: &Rational) -> bool {
        self.bounds().is_some_and(|(lowest, best)| {
            best.end() - lowest <= tolerance + (best.end() - best.start()) * 4
        })
    }

    fn bounds(&self) -> Option<(&Rational, &RangeInclusive<Rational>)> {
        let Reverse((lowest, ..)) = self.tried.peek()?;
        lowest.as_ref().zip(self.best.as_ref())
    }

    fn finish(self) -> Result<Real> {
        match self.bounds() {
            Some((lowest, best)) => Real::between(lowest, best.end()),
            None => Err(self.too_wide.expect("only a trial that is too wide gives no bound")),
        }
    }
}

/// The numerator and the denominator are about as long.
fn cells_for_bound(bound: Option<&Rational>) -> usize {
    bound.map_or(0, |bound| 2 * cells_for_bits(bound.bits()))
}

impl Piece {
    fn point(middle: Rational) -> Self {
        Self { middle, radius: Rational::ZERO }
    }
}
