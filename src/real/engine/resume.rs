//! Going on with a pass that stopped at a limit whose term was not yet known.
//!
//! Starting again from the root for each of n limits takes quadratic time. So a pass that stops
//! leaves a trail of the nodes that it was inside. Each of those is then finished as a root of its
//! own, the innermost first, and remembers its value for the next.

use super::{Cause, LIMIT_LAG, evaluate};
use crate::real::Real;
use crate::real::kernel::Work;
use crate::{Limits, Result};

/// What is left of a pass over one real.
pub(crate) struct Resumption {
    root: Real,
    bits: i64,
    /// The innermost last.
    unfinished: Vec<Real>,
}

impl Resumption {
    pub(crate) fn new(root: Real) -> Self {
        Self { root, bits: 0, unfinished: Vec::new() }
    }

    /// Takes up the pass that asks limits for term `index`, unless one is under way.
    pub(crate) fn begin(&mut self, index: u64) {
        if self.unfinished.is_empty() {
            self.bits = index.cast_signed() + LIMIT_LAG;
            self.unfinished.push(self.root.clone());
        }
    }

    pub(crate) fn is_under_way(&self) -> bool {
        !self.unfinished.is_empty()
    }

    pub(crate) fn abandon(&mut self) {
        self.unfinished.clear();
    }

    /// Goes on to the end, or to an error, after which it can go on again. Any other fault is left
    /// for a question to find, since only that can choose a higher precision.
    pub(crate) fn resume(&mut self, limits: &Limits) -> Result<()> {
        while let Some(x) = self.unfinished.pop() {
            let earlier = x.recall(0);
            let Err(fault) = evaluate(&x, Work { bits: self.bits, limits }) else {
                // The question must see both passes, to tell whether precision still helps.
                if self.unfinished.is_empty() {
                    x.revert(earlier);
                }
                continue;
            };
            let Cause::Error(error) = fault.cause else { break };
            let inner = fault.trail.into_iter().rev().skip_while(|y| y.address() == x.address());
            self.unfinished.extend([x.clone()].into_iter().chain(inner));
            return Err(error);
        }
        self.abandon();
        Ok(())
    }
}
