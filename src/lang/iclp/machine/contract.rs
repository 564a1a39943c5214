//! Bounds for the vast intervals of a split, from the interval solver.
//!
//! Narrowing alone cannot refute `X^2 - 4*X + 3 = 0` for large `X`: where both terms overflow their
//! difference is anything, and a split would visit every float. The solver has Horner's form, slopes
//! and elimination, and it knows where overflow makes cutting futile.

use super::{Machine, Task};
use crate::Result;
use crate::interval::{Solver, Split};
use crate::lang::iclp::answer::Reporter;
use crate::lang::iclp::syntax::Cell;

/// An interval that reaches further than this is as good as unbounded.
const VAST: f64 = 1e30;
/// The most boxes and steps for one call of the solver. A curve would take any number.
const SOLVER_BOXES: usize = 10_000;
const SOLVER_STEPS: u64 = 1_000_000;
/// The steps that a box of the solver counts as.
const BOX_STEPS: u64 = 100;

impl Machine<'_> {
    /// Narrows `count` variables at an address to the solver's boxes if any is vast, and splits them.
    pub(super) fn contract(&mut self, start: u32, count: u32, how: Split) -> Result<bool> {
        let cells = (start..start + count).map(|at| self.store.resolve(Cell::Reference(at)));
        let id = |cell| if let Cell::Unknown(id) = cell { Some(id) } else { None };
        let unknowns: Vec<_> = cells.filter_map(id).collect();
        let store = &self.store;
        // Finite domains are enumerated first.
        let waits = unknowns.iter().any(|&id| store.facts(id).domain.is_some());
        if waits
            || !unknowns.iter().any(|&id| store.interval(id).magnitude() > VAST)
            || store.open_since(0).all(|at| store.holds_throughout(at))
        {
            self.push(Task::Split { start, count, how, contracts: waits });
            return Ok(true);
        }

        let named: Vec<_> = unknowns.iter().map(|&id| (String::new(), Cell::Unknown(id))).collect();
        let mut residue = Reporter::new(&mut self.store, &named).residue()?;
        residue.confine(|id| self.store.interval(id));
        let solver = Solver::new().with_width(self.width)?.with_max_boxes(SOLVER_BOXES);
        let limits = self.store.limits.clone().with_max_steps(SOLVER_STEPS);
        let found = solver.with_limits(limits).solve(&residue.system);
        self.store.spend(BOX_STEPS * found.boxes)?;

        let mut worth_cutting = Vec::new();
        for id in unknowns {
            let hull = residue.hull(id, &found);
            ensure!(!hull.is_empty());
            self.store.restrict(id, || hull);
            if hull.magnitude() <= VAST || !residue.is_futile_to_cut(id, &found) {
                worth_cutting.push(Cell::Unknown(id));
            }
        }
        let (start, count) = (self.store.allocate(worth_cutting.len()), worth_cutting.len() as u32);
        self.store.heap[start as usize..].copy_from_slice(&worth_cutting);
        // A search that met the solver's limit would meet it again in each half.
        self.push(Task::Split { start, count, how, contracts: found.stopped.is_none() });
        Ok(true)
    }
}
