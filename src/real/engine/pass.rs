//! One walk over the graph at one precision, with its stacks on the heap.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::{Cause, Fault, Value, apply, nesting};
use crate::limits::cost;
use crate::real::Real;
use crate::real::ball::{Ball, Bound, MAX_EXPONENT};
use crate::real::kernel::{self, Work};
use crate::real::node::{Binary, Op, Unary};
use crate::{Error, ErrorKind};

/// The most bits that one pass leaves behind in shared nodes: 32 MiB.
const KEPT_BITS: i64 = 1 << 28;
/// The steps for computing a node, however few its bits.
const VISIT_STEPS: u64 = 8;

enum Task<'a> {
    /// Push the value of this node.
    Visit(&'a Real),
    /// The values of this node's operands are on top. Replace them with its own.
    Apply(&'a Real),
}

struct Pass<'a> {
    work: Work<'a>,
    tasks: Vec<Task<'a>>,
    values: Vec<Arc<Value>>,
    kept_bits: i64,
    /// Past `KEPT_BITS`, the values of shared nodes, until each holder has had its turn.
    lent: HashMap<usize, (Arc<Value>, usize)>,
}

/// A ball for `root`. Each node is computed once, or not at all if it remembers enough bits.
pub(in crate::real) fn evaluate(root: &Real, work: Work) -> Result<Arc<Value>, Fault> {
    let tasks = vec![Task::Visit(root)];
    let mut pass = Pass { work, tasks, values: Vec::new(), kept_bits: 0, lent: HashMap::new() };
    while let Some(task) = pass.tasks.pop() {
        match task {
            Task::Visit(x) => pass.visit(x),
            Task::Apply(x) => {
                pass.apply(x).map_err(|fault| pass.at_root(pass.with_trail(x, fault)))?
            }
        }
    }
    Ok(pass.values.pop().expect("the root has left its value"))
}

/// The deeper operand goes first, so that few values wait on the stack.
fn goes_backwards(operands: &[Real]) -> bool {
    matches!(operands, [x, y] if y.depth() > x.depth())
}

impl<'a> Pass<'a> {
    fn visit(&mut self, x: &'a Real) {
        if let Some(value) = self.borrow(x).or_else(|| x.recall(self.work.bits)) {
            return self.values.push(value);
        }
        self.tasks.push(Task::Apply(x));
        let operands = x.op().operands();
        match goes_backwards(operands) {
            true => self.tasks.extend(operands.iter().map(Task::Visit)),
            false => self.tasks.extend(operands.iter().rev().map(Task::Visit)),
        }
    }

    fn apply(&mut self, x: &Real) -> Result<(), Fault> {
        self.work.limits.check_cancel()?;
        let start = self.values.len() - x.op().operands().len();
        if goes_backwards(x.op().operands()) {
            self.values.swap(start, start + 1);
        }
        let value = Arc::new(compute(x, &self.values[start..], self.work)?);
        if let Some(tally) = self.work.limits.tally() {
            self.work.limits.check_steps(tally.add(steps(x.op(), &value.ball)))?;
        }
        self.values.truncate(start);
        self.keep(x, &value);
        self.values.push(value);
        Ok(())
    }

    /// A node with one holder is asked again only through that holder, so it keeps nothing. The root
    /// and what it is a multiple of are what later nodes are built on.
    fn keep(&mut self, x: &Real, value: &Arc<Value>) {
        let is_near_root = self.tasks.len() <= 1;
        if is_near_root || matches!(x.op(), Op::Source(_)) {
            x.remember(value);
        } else if x.holders() > 1 && self.kept_bits < KEPT_BITS {
            self.kept_bits += value.ball.parts().0.bits().cast_signed();
            x.remember(value);
        } else if x.holders() > 1 {
            self.lent.insert(x.address(), (Arc::clone(value), x.holders() - 1));
        }
    }

    fn borrow(&mut self, x: &Real) -> Option<Arc<Value>> {
        if self.lent.is_empty() {
            return None;
        }
        let Entry::Occupied(mut entry) = self.lent.entry(x.address()) else { return None };
        let (value, turns) = entry.get_mut();
        *turns = turns.saturating_sub(1);
        Some(if *turns == 0 { entry.remove().0 } else { Arc::clone(value) })
    }

    /// Adds the limit that has `failed`, and each node that has another limit still to visit.
    fn with_trail(&self, failed: &Real, mut fault: Fault) -> Fault {
        if matches!(fault.cause, Cause::Error(_)) && failed.has_limit() {
            let forks = self.tasks.windows(2).rev().filter_map(|pair| match *pair {
                [Task::Apply(x), Task::Visit(operand)] if operand.has_limit() => Some(x),
                _ => None,
            });
            fault.trail.extend([failed].into_iter().chain(forks).cloned());
        }
        fault
    }

    /// An overflow is the root's own only if nothing but scalings lie between.
    fn at_root(&self, fault: Fault) -> Fault {
        let Cause::Overflow(Some(sign)) = fault.cause else { return fault };
        let sign = self.tasks.iter().try_fold(sign, |sign, task| match task {
            Task::Apply(x) => match x.op() {
                Op::Unary(Unary::Affine { scale, .. }, _) if !scale.is_zero() => {
                    Some(sign * scale.sign())
                }
                _ => None,
            },
            Task::Visit(_) => None,
        });
        Fault { cause: Cause::Overflow(sign), ..fault }
    }
}

fn compute(x: &Real, operands: &[Arc<Value>], work: Work) -> Result<Value, Fault> {
    let blur = operands.iter().filter_map(|value| value.blur).max();
    let (ball, signs) = match x.op() {
        Op::Source(source) => return consistent(x, nesting::with_room(|| source.evaluate(work))??),
        Op::Undefined(why) => return Err(Error::new(ErrorKind::Domain, *why).into()),
        Op::Rational(value) => (Ok(Ball::of_rational(value, work)?), x.signs()),
        Op::Pi => (Ok(kernel::pi(work)?), x.signs()),
        Op::Unary(op, a) => {
            (apply::unary(op, (a, &operands[0]), work), op.signs(operands[0].signs))
        }
        Op::Binary(op, [a, b]) => (
            apply::binary(*op, (a, &operands[0]), (b, &operands[1]), work),
            op.signs(operands[0].signs, operands[1].signs),
        ),
    };
    let ball = ball.and_then(in_range).map_err(|cause| Fault { cause, blur, trail: Vec::new() })?;
    Ok(Value::new(ball, signs & x.signs(), work.bits, blur))
}

/// Two balls of one source must meet. If they do not, a limit's promise is broken, and neither is true.
fn consistent(source: &Real, value: Value) -> Result<Value, Fault> {
    if source.recall(0).is_some_and(|known| !known.ball.sub(&value.ball, 64).lower().is_zero()) {
        let message =
            "there is no limit: two of its terms are further apart than their precisions allow";
        return Err(Error::new(ErrorKind::Domain, message).into());
    }
    Ok(value)
}

/// What `op` cost to give `ball`.
fn steps(op: &Op, ball: &Ball) -> u64 {
    let bits = ball.parts().0.bits();
    let linear = cost::pass(bits) / 2;
    let products = |count| cost::products(count, bits, bits);
    VISIT_STEPS
        + match op {
            Op::Rational(_) | Op::Source(_) | Op::Unary(Unary::Affine { .. } | Unary::Abs, _) => {
                linear
            }
            Op::Binary(Binary::Add | Binary::Sub | Binary::Min | Binary::Max, _) => linear,
            Op::Binary(Binary::Mul, _) | Op::Unary(Unary::Power(_), _) => products(1),
            Op::Binary(Binary::Div, _) | Op::Unary(Unary::Root { .. }, _) => products(3),
            _ => products(8 * u64::from((bits / 64 + 1).ilog2() + 1)),
        }
}

fn in_range(ball: Ball) -> Result<Ball, Cause> {
    let top = ball.top().max(ball.radius().top());
    if top > MAX_EXPONENT {
        Err(ball.signs().only().map_or(Cause::Wide, |sign| Cause::Overflow(Some(sign))))
    } else if top < -MAX_EXPONENT && !ball.is_zero() {
        Ok(Ball::around_zero(Bound::power_of_two(-MAX_EXPONENT)))
    } else {
        Ok(ball)
    }
}
