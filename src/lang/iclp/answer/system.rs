//! What is left of a query, as a system for the interval solver.

use std::collections::{HashMap, HashSet};

use super::distinct::View;
use super::print::number;
use super::{Answer, Draft, Reporter, Value};
use crate::interval::{
    self, Comparison, Constraint, Expression, Interval, Solutions, Solver, Status, System, Variable,
};
use crate::lang::iclp::store::{Formula, Rule, State, Store, enclosure};
use crate::lang::iclp::syntax::Cell;
use crate::{Rational, Result};

/// The most steps for the proof that a narrow answer has one solution or none.
const PROOF_STEPS: u64 = 100_000;
/// An interval is narrow if it is this small beside its bounds, whatever width was asked for.
const NARROW: f64 = 1e-6;

/// The constraints as they were stated, and not as narrowing has left them: a solution is proved
/// unique only with room around it.
pub(crate) struct Residue {
    pub(crate) system: System,
    variables: HashMap<u32, Variable>,
    /// The numeric unknowns in the values of the query's variables.
    shown: Vec<u32>,
    view: View,
    /// Of each constraint of the system.
    texts: Vec<String>,
    /// The variables of each.
    scopes: Vec<Vec<Variable>>,
    /// The open constraints that are no arithmetic.
    others: Vec<String>,
}

impl Residue {
    /// The solver's `answers`, without those that would look like an earlier one.
    pub(crate) fn distinct(
        &self,
        answers: Vec<interval::Answer>,
        width: f64,
    ) -> Vec<interval::Answer> {
        self.view.distinct(answers, width)
    }

    /// Restricts each unknown's variable to its `interval`.
    pub(crate) fn confine(&mut self, interval: impl Fn(u32) -> Interval) {
        for (&id, &variable) in &self.variables {
            self.system.restrict(variable, interval(id));
        }
    }

    /// An interval that holds a shown unknown at every solution, even if the solver was stopped.
    pub(crate) fn hull(&self, id: u32, found: &Solutions) -> Interval {
        let boxes = found.answers.iter().map(|answer| &answer.domains).chain(&found.unexplored);
        let at = self.variables[&id].index();
        boxes.map(|domains| domains[at]).fold(Interval::EMPTY, Interval::hull)
    }

    /// Whether the solver has left a shown unknown whole, with a constraint on it undecided.
    pub(crate) fn is_futile_to_cut(&self, id: u32, found: &Solutions) -> bool {
        let (variable, hull) = (self.variables[&id], self.hull(id, found));
        let is_left = |answer: &interval::Answer| {
            answer.status == Status::Conditional
                && answer.domains[variable.index()] == hull
                && answer.undecided.iter().any(|&at| self.scopes[at].contains(&variable))
        };
        found.stopped.is_none() && found.answers.iter().all(is_left)
    }

    fn add(&mut self, constraint: Constraint, text: String) {
        let (variables, shown) = (constraint.variables(), self.view.shown);
        self.view.is_linked |= matches!(variables[..], [first, .., last] if first.index() < shown && shown <= last.index());
        self.system.add(constraint);
        self.texts.push(text);
        self.scopes.push(variables);
    }
}

impl Reporter<'_, '_> {
    pub(crate) fn residue(&mut self) -> Result<Residue> {
        let mut shown = self.shown_unknowns()?;
        shown.retain(|&id| self.printer.store.facts(id).linear.is_some());
        let (mut formulas, mut others) = (Vec::new(), Vec::new());
        for at in 0..self.printer.store.constraints.len() {
            let constraint = &self.printer.store.constraints[at];
            match (&constraint.rule, constraint.state) {
                (_, State::Done) => {}
                (Rule::Arithmetic(formula), state) => formulas.push((formula.clone(), state)),
                _ => others.push(self.printer.constraint(at)?),
            }
        }
        let mut terms: Vec<_> = shown.iter().copied().map(Cell::Unknown).collect();
        terms.extend(formulas.iter().flat_map(|(formula, _)| formula.cells()));
        let unknowns = self.unknowns_in(&terms)?;
        let mut system = System::new();
        let variables =
            unknowns.iter().map(|&id| (id, system.variable(Interval::ENTIRE))).collect();
        let view = View { shown: shown.len(), is_linked: false };
        let mut residue = Residue {
            system,
            variables,
            shown,
            view,
            texts: Vec::new(),
            scopes: Vec::new(),
            others,
        };
        self.add_equations(&mut residue, &unknowns)?;
        for (formula, state) in formulas {
            self.add_formula(&mut residue, &formula, state)?;
        }
        Ok(residue)
    }

    /// The answer for one of the boxes that the solver has found for `residue`.
    pub(crate) fn boxed(&mut self, residue: &Residue, found: &interval::Answer) -> Result<Answer> {
        let side = |store: &Store, id| {
            let side = found.domains[residue.variables[&id].index()];
            // Every solution lies in the store's interval too, which may be an ulp or two narrower.
            let common = side.intersect(store.interval(id));
            if common.is_empty() { side } else { common }
        };
        let (mut draft, mut described) = (Draft::default(), HashSet::new());
        for (name, cell) in self.variables.clone() {
            let (mut value, mut text) = self.binding(&name, cell, side)?;
            if let (Value::Within(within), Cell::Unknown(id)) =
                (&value, self.printer.store.resolve(cell))
            {
                described.insert(id);
                let (within, stated) = enclosed(&name, *within)?;
                (value, text) = (within, text.or(Some(stated)));
            }
            draft.facts.extend(text);
            draft.bindings.push((name, value));
        }
        for &id in residue.shown.iter().filter(|id| !described.contains(id)) {
            let name = self.printer.term(Cell::Unknown(id))?;
            draft.state(enclosed(&name, side(self.printer.store, id))?.1);
        }
        let undecided = found.undecided.iter().map(|&at| &residue.texts[at]);
        let status = if residue.others.is_empty() { found.status } else { Status::Conditional };
        Ok(draft.finish(status, undecided.chain(&residue.others).cloned().collect()))
    }

    /// Of a conditional answer whose intervals are narrow: whether it holds exactly one solution,
    /// or `None` if it holds none.
    pub(crate) fn is_unique(&mut self, width: f64) -> Result<Option<bool>> {
        let store = &*self.printer.store;
        let is_narrow = |id| {
            let interval = store.interval(id);
            let size = interval.lo().abs().max(interval.hi().abs());
            store.facts(id).domain.is_none()
                && interval.is_bounded()
                && interval.width() <= width.max(NARROW * size)
        };
        let mut numeric = store.unbound().filter(|&id| store.facts(id).linear.is_some()).peekable();
        if numeric.peek().is_none() || !numeric.all(is_narrow) || self.conditions().is_empty() {
            return Ok(Some(false));
        }
        drop(numeric);
        let has_choices = store.unbound().any(|id| store.facts(id).domain.is_some());
        let mut residue = self.residue()?;
        let store = &mut *self.printer.store;
        // Every solution lies in the intervals, so the room around them adds none.
        residue.confine(|id| {
            let interval = store.interval(id);
            let room = interval.width() + NARROW * interval.lo().abs().max(f64::EPSILON);
            interval + Interval::closed(-room, room)
        });
        let solver = Solver::new().with_width(width)?.with_max_boxes(100);
        let found = solver
            .with_limits(store.limits.clone().with_max_steps(PROOF_STEPS))
            .solve(&residue.system);
        store.spend(1000 * (found.boxes + 1))?;
        Ok(match &*found.answers {
            _ if found.stopped.is_some() => Some(false),
            [] => None,
            [only] => {
                Some(only.status == Status::Unique && residue.others.is_empty() && !has_choices)
            }
            _ => Some(false),
        })
    }

    /// The linear equations go in solved form, in which none follows from the others.
    fn add_equations(&mut self, residue: &mut Residue, unknowns: &[u32]) -> Result<()> {
        let store = &mut *self.printer.store;
        let kept: Vec<_> = unknowns.iter().filter_map(|&id| store.facts(id).linear).collect();
        for (unknown, value) in store.tableau.equations(&kept, &store.limits)? {
            let variable = |unknown| {
                residue.variables[&self.printer.store.owner(unknown).expect("it is kept")]
            };
            let terms =
                value.terms().iter().map(|(x, coefficient)| variable(*x) * coefficient.clone());
            let sum =
                terms.fold(Expression::from(value.constant().clone()), |sum, term| sum + term);
            let equation = Constraint::new(variable(unknown), Comparison::Equal, sum);
            residue.add(equation, self.printer.equation(unknown, &value)?);
        }
        Ok(())
    }

    fn add_formula(
        &mut self,
        residue: &mut Residue,
        formula: &Formula,
        state: State,
    ) -> Result<()> {
        let store = &mut *self.printer.store;
        if state == State::Linear && formula.comparison == Comparison::Equal {
            return Ok(());
        }
        if state == State::Linear
            && let Some((form, sign)) = store.linear_reading(formula)?
        {
            if store.tableau.reduce(&form, &store.limits)?.terms().is_empty() {
                return Ok(());
            }
            if let &[(unknown, _)] = form.terms() {
                let (interval, is_exact) = enclosure(&form, sign);
                residue.system.restrict(
                    residue.variables[&store.owner(unknown).expect("it is no slack")],
                    interval,
                );
                if is_exact {
                    return Ok(());
                }
            }
        }
        let constraint = store.constraint(formula, |_, id| residue.variables[&id])?;
        residue.add(constraint, self.printer.formula(formula)?);
        Ok(())
    }
}

/// The value of a variable that lies in `interval`, and the text that says so.
fn enclosed(name: &str, interval: Interval) -> Result<(Value, String)> {
    let Some(point) = interval.as_point().map(Rational::try_from).transpose()? else {
        return Ok((Value::Within(interval), format!("{name} in {interval}")));
    };
    let text = format!("{name} = {}", number(&point)?);
    Ok((Value::Exact(point), text))
}
