//! Left folds over many arguments, regrouped where that changes nothing but the time.
//!
//! A total that keeps growing makes a fold quadratic. So once it is long, each run of exact
//! rationals is joined in a balanced tree before it meets the total.

use super::call::Call;
use super::procedure::IntoAnswer;
use super::{Answer, Argument};
use crate::{Context, Number, Result};

/// A total is long from this many bits, where the arithmetic outweighs the regrouping.
const LONG_BITS: u64 = 1024;

type Operation<'a> = &'a dyn Fn(&Context, &Number, &Number) -> Result<Number>;

impl Call<'_> {
    /// As [`fold`](Self::fold), where on rationals `join` is associative, and combining with `x` and
    /// then `y` is combining with `join(x, y)`.
    #[inline]
    pub(super) fn fold_balanced(
        &self,
        single: impl Fn(&Context, &Number) -> Result<Number>,
        combine: impl Fn(&Context, &Number, &Number) -> Result<Number>,
        join: impl Fn(&Context, &Number, &Number) -> Result<Number>,
    ) -> Result<Answer> {
        if !self.has(1) {
            return self.unary(single);
        }
        let mut total = combine(self.context, self.number(0)?, self.number(1)?)?;
        let mut next = 2;
        while self.has(next) {
            if total.as_rational().is_some_and(|x| x.bits() >= LONG_BITS)
                && let run = self.rationals_from(next)
                && !run.is_empty()
            {
                total = absorb(self.context, &total, &run, &combine, &join)?;
                next += run.len();
            } else {
                total = combine(self.context, &total, self.number(next)?)?;
                next += 1;
            }
        }
        total.answer()
    }

    fn rationals_from(&self, start: usize) -> Vec<&Number> {
        let rationals = self.arguments[start..].iter().map_while(|argument| match argument {
            Argument::Number(x) if x.as_rational().is_some() => Some(x),
            _ => None,
        });
        rationals.collect()
    }
}

/// A run whose tree fails is taken in halves, so that any error is the left fold's own.
fn absorb(
    context: &Context,
    total: &Number,
    run: &[&Number],
    combine: Operation,
    join: Operation,
) -> Result<Number> {
    match tree(context, run, join).and_then(|joined| combine(context, total, &joined)) {
        Err(_) if run.len() > 1 => {
            let (first, second) = run.split_at(run.len() / 2);
            absorb(context, &absorb(context, total, first, combine, join)?, second, combine, join)
        }
        outcome => outcome,
    }
}

fn tree(context: &Context, run: &[&Number], join: Operation) -> Result<Number> {
    if let [only] = *run {
        return Ok(only.clone());
    }
    let (first, second) = run.split_at(run.len() / 2);
    join(context, &tree(context, first, join)?, &tree(context, second, join)?)
}
