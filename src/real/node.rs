//! The graph behind a [`Real`]: its operations, and what each node remembers.

use std::cell::RefCell;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{mem, slice};

use super::Real;
use super::engine::{Source, Value};
use super::signs::Signs;
use crate::{Integer, Rational};

/// The bit beside the signs in [`Node::facts`].
const DEFINED: u8 = 8;
/// The most pairs of nodes that [`Real::is_same`] compares.
const SAME_STEPS: u32 = 64;

pub(super) struct Node {
    op: Op,
    /// The length of the longest path to a leaf.
    depth: u32,
    /// Whether a limit lies below, whose terms may cost far more with each bit.
    has_limit: bool,
    /// The signs that the value can have if it is defined, and whether it is known to be.
    facts: AtomicU8,
    best: Mutex<Option<Arc<Value>>>,
}

pub(super) enum Op {
    /// The paper's vector.
    Rational(Rational),
    Pi,
    /// A domain error that was plain when the node was built.
    Undefined(&'static str),
    Source(Box<dyn Source>),
    Unary(Unary, Real),
    Binary(Binary, [Real; 2]),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Unary {
    /// The matrix `scale · x + offset`. A scale of zero still needs `x` to be defined.
    Affine {
        scale: Rational,
        offset: Rational,
    },
    /// An exponent of at least 2.
    Power(Integer),
    /// A degree of at least 2. Only a signed root takes negative numbers.
    Root {
        degree: u32,
        signed: bool,
    },
    Abs,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
}

/// The first four are the paper's tensors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
    Pow,
    Atan2,
}

impl Op {
    pub(super) fn operands(&self) -> &[Real] {
        match self {
            Self::Unary(_, x) => slice::from_ref(x),
            Self::Binary(_, pair) => pair,
            _ => &[],
        }
    }
}

impl Real {
    pub(super) fn new(op: Op) -> Self {
        let depth = op.operands().iter().map(|x| x.depth().saturating_add(1)).max().unwrap_or(0);
        let facts = op.known_signs().0 | if op.is_known_defined() { DEFINED } else { 0 };
        let has_limit = match &op {
            Op::Source(source) => source.is_limit(),
            op => op.operands().iter().any(Self::has_limit),
        };
        Self(Arc::new(Node { op, depth, has_limit, facts: facts.into(), best: Mutex::new(None) }))
    }

    pub(super) fn unary(&self, op: Unary) -> Self {
        Self::new(Op::Unary(op, self.clone()))
    }

    pub(super) fn binary(&self, op: Binary, other: &Self) -> Self {
        Self::new(Op::Binary(op, [self.clone(), other.clone()]))
    }

    pub(super) fn op(&self) -> &Op {
        &self.0.op
    }

    /// The value of a rational leaf.
    pub(super) fn rational(&self) -> Option<&Rational> {
        match self.op() {
            Op::Rational(value) => Some(value),
            _ => None,
        }
    }

    /// The argument, if this is `function` of it.
    pub(super) fn argument_of(&self, function: &Unary) -> Option<&Self> {
        match self.op() {
            Op::Unary(op, x) if op == function => Some(x),
            _ => None,
        }
    }

    pub(super) fn depth(&self) -> u32 {
        self.0.depth
    }

    pub(super) fn has_limit(&self) -> bool {
        self.0.has_limit
    }

    /// A key that tells this node from all others that are alive.
    pub(super) fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    /// How many nodes and users hold this node.
    pub(super) fn holders(&self) -> usize {
        Arc::strong_count(&self.0)
    }

    /// The signs that the value can have, if it is defined.
    pub(super) fn signs(&self) -> Signs {
        Signs(self.0.facts.load(Ordering::Relaxed)) & Signs::ANY
    }

    pub(super) fn is_defined(&self) -> bool {
        self.0.facts.load(Ordering::Relaxed) & DEFINED != 0
    }

    /// Records that the value is defined and has one of `signs`.
    pub(super) fn learn(&self, signs: Signs) {
        self.0.facts.fetch_and(signs.0 | DEFINED, Ordering::Relaxed);
        self.0.facts.fetch_or(DEFINED, Ordering::Relaxed);
    }

    /// The value that was kept, if it was computed with at least `bits` bits.
    pub(super) fn recall(&self, bits: i64) -> Option<Arc<Value>> {
        lock(&self.0.best).as_ref().filter(|value| value.bits >= bits).cloned()
    }

    pub(super) fn remember(&self, value: &Arc<Value>) {
        let mut best = lock(&self.0.best);
        if best.as_ref().is_none_or(|best| best.bits < value.bits) {
            *best = Some(Arc::clone(value));
        }
    }

    /// Goes back to a value that was kept earlier, or to none.
    #[cfg(feature = "lang")]
    pub(super) fn revert(&self, value: Option<Arc<Value>>) {
        *lock(&self.0.best) = value;
    }

    /// Whether the two are one node, or short expressions built in the same way. `true` proves them
    /// equal, and `false` proves nothing: [`compare`](Self::compare) does that.
    pub fn is_same(&self, other: &Self) -> bool {
        self.is_same_within(other, &mut { SAME_STEPS })
    }

    fn is_same_within(&self, other: &Self, steps: &mut u32) -> bool {
        if Arc::ptr_eq(&self.0, &other.0) {
            return true;
        }
        let alike = match (self.op(), other.op()) {
            _ if *steps == 0 || self.depth() != other.depth() => false,
            (Op::Rational(a), Op::Rational(b)) => a == b,
            (Op::Pi, Op::Pi) => true,
            (Op::Unary(f, _), Op::Unary(g, _)) => f == g,
            (Op::Binary(f, _), Op::Binary(g, _)) => f == g,
            _ => false,
        };
        *steps = steps.saturating_sub(1);
        let mut pairs = self.op().operands().iter().zip(other.op().operands());
        alike && pairs.all(|(x, y)| x.is_same_within(y, steps))
    }
}

/// What these locks guard is whole after every statement, so a panic elsewhere does it no harm.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes the graph apart in a loop, where the derived drop would recurse.
impl Drop for Node {
    fn drop(&mut self) {
        let (mut next, mut waiting) = (Some(mem::replace(&mut self.op, Op::Pi)), Vec::new());
        while let Some(op) = next.take().or_else(|| waiting.pop()) {
            let mut release = |x: Real| {
                if let Some(mut node) = Arc::into_inner(x.0) {
                    waiting.extend(next.replace(mem::replace(&mut node.op, Op::Pi)));
                }
            };
            match op {
                Op::Unary(_, x) => release(x),
                Op::Binary(_, pair) => pair.into_iter().for_each(release),
                Op::Source(source) => drop_source(source),
                _ => {}
            }
        }
    }
}

/// A source's closure may hold reals that hold more sources. The outermost call drops them in turn.
fn drop_source(source: Box<dyn Source>) {
    thread_local!(static WAITING: RefCell<Option<Vec<Box<dyn Source>>>> = const { RefCell::new(None) });
    // While the thread is ending the list may be gone, and the source is dropped with the closure.
    let _ = WAITING.try_with(|waiting| {
        if let Some(list) = waiting.borrow_mut().as_mut() {
            return list.push(source);
        }
        waiting.replace(Some(vec![source]));
        let next = || waiting.borrow_mut().as_mut()?.pop();
        std::iter::from_fn(next).for_each(drop);
        waiting.replace(None);
    });
}
