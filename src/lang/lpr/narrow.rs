//! The outermost matrix absorbs from its argument until its interval settles the digits.

use super::eval::Evaluation;
use super::reduce::is_due;
use super::trace::{INFINITY, Rule, interval_text};
use super::value::Node;
use crate::lang::Answer;
use crate::lang::lambda::heap::Ref;
use crate::real::lft::{Matrix, Vector};
use crate::{Error, ErrorKind, Integer, Real, Result, Rounding};

/// The most bits spent on telling a value from the middle of two decimals.
const TIE_BITS: u64 = 1 << 10;
/// The most decimal places of an interval in a message.
const QUOTED_PLACES: u64 = 30;

/// What the interval was like when it was last looked at. That is dearer than an absorption.
struct Watch {
    /// 10 to the number of places.
    scale: Integer,
    absorptions: u64,
    /// The count of absorptions and the size of entries at which to look again.
    next: (u64, u64),
    /// About `log₂` of the least width so far, and the count of steps when that was reached.
    width: Option<i64>,
    narrowed_at: u64,
}

impl Evaluation<'_> {
    pub(super) fn narrow(&mut self, real: Ref, answer: &mut Answer) -> Result<()> {
        let scale =
            Integer::from(10).pow_within(&self.places.into(), self.machine.budget.limits())?;
        let mut watch = Watch { scale, absorptions: 0, next: (0, 0), width: None, narrowed_at: 0 };
        let value = match self.absorb_all(real, &mut watch, answer) {
            Err(error) if matches!(error.kind(), ErrorKind::Limit | ErrorKind::Undecided) => {
                self.machine.budget.limits().check_cancel()?;
                self.settle(&mut watch, 8, answer).ok_or_else(|| self.unsettled(error, &watch))?
            }
            value => value?,
        };
        let Some(value) = value.to_rational() else { return answer.push(INFINITY) };
        let limits = self.machine.budget.limits();
        answer.push_decimal(&Real::from(value).to_decimal(
            self.places,
            Rounding::HalfEven,
            limits,
        )?)
    }

    /// A point that rounds as the real does.
    fn absorb_all(
        &mut self,
        mut rest: Ref,
        watch: &mut Watch,
        answer: &mut Answer,
    ) -> Result<Vector> {
        let tie_bits = TIE_BITS.min(self.machine.budget.limits().max_extra_bits());
        let mut reduced_bits = 0;
        loop {
            let is_first = watch.absorptions == 0;
            if !self.machine.heap.is_ready(rest) {
                self.note(Rule::Cong2, None);
            }
            let node = self.head(rest)?;
            let (matrix, argument) = match &*node {
                Node::Vector(vector) => return self.absorb_vector(vector, is_first),
                Node::Matrix(matrix, argument) => (matrix, *argument),
                Node::Tensor(_) => unreachable!("it is in head form"),
            };
            self.machine.budget.limits().check_bits(self.known.bits() + matrix.bits())?;
            self.machine.budget.charge_products(8, self.known.bits(), matrix.bits())?;
            (self.known, rest) = (&self.known * matrix, argument);
            if !is_first {
                self.note(Rule::MatAbs2, Some(&self.known.clone()));
            }
            if is_due(self.known.bits(), reduced_bits) {
                self.known = self.reduce_matrix(self.known.clone())?;
                reduced_bits = self.known.bits();
            }
            watch.absorptions += 1;
            if watch.absorptions > watch.next.0 || self.known.bits() > watch.next.1 {
                self.machine.budget.charge_products(6, self.known.bits(), self.known.bits())?;
                if let Some(value) = self.settle(watch, tie_bits, answer) {
                    return Ok(value);
                }
            }
        }
    }

    fn absorb_vector(&mut self, vector: &Vector, is_first: bool) -> Result<Vector> {
        if is_first {
            return Ok(vector.clone());
        }
        self.machine.budget.charge_products(4, self.known.bits(), vector.bits())?;
        let value = &self.known * vector;
        self.known = Matrix::from_columns([value.clone(), value.clone()]);
        self.note(Rule::MatAbs1, Some(&value));
        self.reduce_vector(value)
    }

    /// Looks at the interval. It settles the digits if its ends round alike, or if it is `tie_bits`
    /// narrower than the last place, and then it holds a tie.
    fn settle(&self, watch: &mut Watch, tie_bits: u64, answer: &mut Answer) -> Option<Vector> {
        watch.next = (watch.absorptions * 17 / 16, self.known.bits() * 17 / 16);
        let [[a, b], [c, d]] = self.known.columns().each_ref().map(Vector::entries);
        if b.is_zero() || d.is_zero() {
            return None;
        }
        let bits = |x: &Integer| x.bits().cast_signed();
        let width = bits(&self.known.determinant()) - bits(b) - bits(d);
        if watch.width.is_none_or(|least| width < least) {
            (watch.width, watch.narrowed_at) = (Some(width), self.machine.budget.steps());
        }
        // The true width lies between 2^(width − 1) and 2^(width + 2).
        let in_places = width + bits(&watch.scale);
        if in_places > 2 {
            return None;
        }
        let round =
            |n: &Integer, d| Some((n * &watch.scale).div_round(d, Rounding::HalfEven).ok()?.0);
        let (one, other) = (round(a, b)?, round(c, d)?);
        if one != other {
            (in_places + 2 < -tie_bits.cast_signed()).then(|| answer.note_undecided_tie())?;
        }
        Some(Vector::new(if one.is_even() { one } else { other }, watch.scale.clone()))
    }

    /// An interval that has not halved in the later half of the work has stopped shrinking.
    fn unsettled(&self, cause: Error, watch: &Watch) -> Error {
        let interval = interval_text(&self.known, self.places.saturating_add(2).min(QUOTED_PLACES));
        let has_stopped = watch.narrowed_at < self.machine.budget.steps() / 2;
        let error = if has_stopped || cause.kind() == ErrorKind::Undecided {
            let message = format!("the interval stops shrinking at {interval}: {cause}");
            Error::new(ErrorKind::Undecided, message)
        } else {
            cause.clone().with_message(format!("the interval has only reached {interval}: {cause}"))
        };
        cause.span().into_iter().fold(error, Error::with_span)
    }
}
