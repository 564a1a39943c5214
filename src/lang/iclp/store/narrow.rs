//! The interval side: gives the network its constraints, and takes back what it learns.

use std::f64::consts::PI;

use super::exact::Value;
use super::{Change, Formula, Item, Rule, State, Store, enclosure, set_owner};
use crate::interval::{
    Comparison, Constraint, ConstraintId, Expression, Interval, Network, Primitive, Variable,
};
use crate::lang::iclp::builtin::Operator;
use crate::lang::iclp::syntax::Cell;
use crate::{Rational, Result};

/// The steps that narrowing by one constraint counts as.
const REVISION: u64 = 24;
/// About what the network holds for a variable, for a constraint, and for each of its items.
const VARIABLE_BYTES: usize = 192;
const CONSTRAINT_BYTES: usize = 768;
const ITEM_BYTES: usize = 128;

impl Store<'_> {
    /// What the network knows of an unknown.
    pub(crate) fn interval(&self, id: u32) -> Interval {
        self.facts(id).variable.map_or(Interval::ENTIRE, |variable| self.network.domain(variable))
    }

    /// Makes `cell` a number whose interval is kept narrow from now on.
    pub(crate) fn enclose(&mut self, cell: Cell) -> Result<bool> {
        ensure!(self.form(cell)?.is_some());
        if let Cell::Unknown(id) = self.resolve(cell) {
            self.variable(id);
            (self.progress.is_narrowing, self.is_stale) = (true, true);
        }
        Ok(true)
    }

    /// Whether all values in the intervals satisfy constraint `at`.
    pub(crate) fn holds_throughout(&self, at: usize) -> bool {
        self.constraints[at].link.is_some_and(|link| self.network.holds_throughout(link))
    }

    /// Tells the tableau the interval of an unknown.
    pub(crate) fn adopt_interval(&mut self, id: u32) -> Result<bool> {
        let interval = self.interval(id);
        let lower =
            if interval.is_lo_open() { Comparison::Greater } else { Comparison::GreaterOrEqual };
        let upper = if interval.is_hi_open() { Comparison::Less } else { Comparison::LessOrEqual };
        for (comparison, bound) in [(lower, interval.lo()), (upper, interval.hi())] {
            if let Ok(bound) = Rational::try_from(bound) {
                let bound = self.number(bound);
                ensure!(self.compare(Cell::Unknown(id), comparison, bound)?);
            }
        }
        Ok(true)
    }

    /// `formula` for a network or a solver, in which `variable` finds each unknown.
    pub(crate) fn constraint(
        &mut self,
        formula: &Formula,
        mut variable: impl FnMut(&mut Self, u32) -> Variable,
    ) -> Result<Constraint> {
        let (mut stack, starts) = (Vec::<Expression>::new(), formula.starts());
        for (at, &item) in formula.items.iter().enumerate() {
            let mut pop = || stack.pop().expect("an operator follows its operands");
            let expression = match item {
                Item::Value(cell) => match self.resolve(cell) {
                    Cell::Unknown(id) => variable(self, id).into(),
                    cell => self.rational(cell).expect("a formula holds numbers").into(),
                },
                Item::Apply(Operator::Pi) => Interval::open(PI, PI.next_up()).into(),
                Item::Apply(Operator::Identity) => pop(),
                Item::Apply(Operator::Negate) => -pop(),
                Item::Apply(Operator::Function(function)) => pop().apply(function),
                Item::Apply(Operator::Quotient | Operator::Modulo) => {
                    stack.truncate(stack.len() - 2);
                    let [Value::Linear(known), _] =
                        self.evaluate(&formula.items[starts[at]..=at])?
                    else {
                        unreachable!("these have a value or are an error")
                    };
                    known.constant().clone().into()
                }
                Item::Apply(operator) => {
                    let (right, left) = (pop(), pop());
                    binary(operator, left, right)
                }
            };
            stack.push(expression);
        }
        let [left, right] = stack.try_into().expect("a formula has two sides");
        Ok(Constraint::new(left, formula.comparison, right))
    }

    /// Narrows the interval of an unknown, if the network has one for it.
    pub(crate) fn restrict(&mut self, id: u32, interval: impl FnOnce() -> Interval) {
        if let Some(variable) = self.facts(id).variable {
            self.network.restrict(variable, interval());
            self.is_stale = true;
        }
    }

    pub(super) fn require_integer(&mut self, id: u32) -> Result<()> {
        let variable = self.variable(id);
        let link = self.network.add_primitive(Primitive::Integer, &[variable])?;
        self.progress.held += ITEM_BYTES;
        self.trace_constraint(link, |printer| {
            Ok(format!("integer({})", printer.term(Cell::Unknown(id))?))
        })
    }

    /// Runs algorithm 2.1, and passes on the values that it fixes and the domains that it shrinks.
    pub(super) fn narrow(&mut self) -> Result<bool> {
        while self.progress.linked < self.constraints.len() {
            self.link(self.progress.linked)?;
            self.progress.linked += 1;
            self.check_memory(0)?;
        }
        let (is_consistent, revisions) =
            if self.trace.is_some() { self.relax_traced()? } else { self.relax(|_| {})? };
        self.spend(REVISION * revisions)?;
        ensure!(is_consistent);
        let narrowed: Vec<_> = self.network.narrowed_since(self.absorbed).collect();
        self.progress.held += narrowed.len() * size_of::<(Variable, Interval)>();
        (self.absorbed, self.is_stale) = (self.network.mark(), false);
        for variable in narrowed {
            if let Some(&Some(id)) = self.interval_owners.get(variable.index()) {
                ensure!(self.absorb(id)?);
            }
        }
        Ok(true)
    }

    /// Whether the network is consistent, and how many states `observe` saw.
    pub(super) fn relax(&mut self, mut observe: impl FnMut(&Network)) -> Result<(bool, u64)> {
        let left = self.limits.max_steps().saturating_sub(self.steps) / REVISION;
        let mut revisions = 0;
        let outcome =
            self.network.narrow_traced(&self.limits.clone().with_max_steps(left), |network| {
                revisions += 1;
                observe(network);
            });
        // The error must name the caller's limit, not the share of it that was left.
        outcome.map(|is_consistent| (is_consistent, revisions)).map_err(|error| {
            self.limits.check_cancel().and(self.limits.check_steps(u64::MAX)).err().unwrap_or(error)
        })
    }

    fn absorb(&mut self, id: u32) -> Result<bool> {
        if self.facts(id).value.is_some() {
            return Ok(true);
        }
        if let Some(Ok(value)) = self.interval(id).as_point().map(Rational::try_from) {
            let value = self.number(value);
            return self.assign(id, value);
        }
        self.reconfine(id)
    }

    fn link(&mut self, at: usize) -> Result<()> {
        let (Rule::Arithmetic(formula), state @ (State::Open | State::Linear)) =
            (self.constraints[at].rule.clone(), self.constraints[at].state)
        else {
            return Ok(());
        };
        // A bound needs no constraint of its own. The thesis's primitives get one, for the trace.
        if state == State::Linear
            && (formula.definition.is_none() || self.trace.is_none())
            && let Some((form, sign)) = self.linear_reading(&formula)?
            && form.terms().len() <= 1
        {
            if let Some(id) = form.unknowns().next().and_then(|unknown| self.owner(unknown)) {
                self.variable(id);
                self.restrict(id, || enclosure(&form, sign).0);
            }
            return Ok(());
        }
        let link = self.add_to_network(&formula)?;
        self.changes.push(Change::Unlinked(at));
        self.constraints[at].link = Some(link);
        self.progress.held += CONSTRAINT_BYTES + ITEM_BYTES * formula.items.len();
        self.spend(2 * REVISION * formula.items.len() as u64)?;
        self.trace_constraint(link, |printer| printer.formula(&formula))
    }

    fn add_to_network(&mut self, formula: &Formula) -> Result<ConstraintId> {
        let Some((definition, arguments)) = formula.call() else {
            let constraint = self.constraint(formula, Self::variable)?;
            return Ok(self.network.add(&constraint));
        };
        let variable = |cell| match self.resolve(cell) {
            Cell::Unknown(id) => self.variable(id),
            cell => {
                let value = self.rational(cell).expect("a formula holds numbers");
                self.network.variable(Interval::from(&value))
            }
        };
        let variables: Vec<_> = arguments.into_iter().map(variable).collect();
        self.network.add_primitive(definition.primitive, &variables)
    }

    fn variable(&mut self, id: u32) -> Variable {
        self.facts(id).variable.unwrap_or_else(|| {
            let variable = self.network.variable(Interval::ENTIRE);
            set_owner(&mut self.interval_owners, variable.index(), id);
            self.progress.held += VARIABLE_BYTES;
            *self.facts_mut(id).variable.insert(variable)
        })
    }
}

fn binary(operator: Operator, left: Expression, right: Expression) -> Expression {
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Power => left.pow(right),
        Operator::Min => left.min(right),
        Operator::Max => left.max(right),
        _ => unreachable!("the other operators take no two expressions"),
    }
}
