//! Equality and disequality of terms, which may be cyclic.

use std::mem;

use super::{Formula, State, Store};
use crate::Result;
use crate::interval::Comparison;
use crate::interval::linear::{Form, Sign};
use crate::lang::iclp::index::Key;
use crate::lang::iclp::syntax::{Cell, NodeId, NodeKind};

impl Store<'_> {
    pub(crate) fn unify(&mut self, left: Cell, right: Cell) -> Result<bool> {
        self.pair_up(left, right, Self::unify_leaves)
    }

    /// Unifies each node with its cell, and builds only the parts that meet a variable.
    pub(crate) fn match_all(
        &mut self,
        pairs: impl Iterator<Item = (NodeId, Cell)>,
        frame: u32,
    ) -> Result<bool> {
        let mut patterns = mem::take(&mut self.patterns);
        patterns.extend(pairs);
        let outcome = self.match_patterns(&mut patterns, frame);
        patterns.clear();
        self.patterns = patterns;
        outcome
    }

    /// False if the outermost functors alone show that `node` does not match `cell`.
    pub(crate) fn may_match(&mut self, node: NodeId, cell: Cell) -> bool {
        self.steps += 1;
        match (self.code.nodes[node].kind, self.resolve(cell)) {
            (NodeKind::Variable(_), _) | (_, Cell::Reference(_) | Cell::Unknown(_)) => true,
            (NodeKind::Number(number), cell) => self.is_same_leaf(number, cell),
            (NodeKind::Functor(id), Cell::Atom(atom)) => id == atom,
            (NodeKind::Functor(id), Cell::Compound(address)) => id == self.compound(address).0,
            (NodeKind::Functor(_), _) => self.code.is_arithmetic(node),
        }
    }

    /// What an index files `cell` under. `None` for a variable.
    pub(crate) fn key(&mut self, cell: Cell) -> Option<Key> {
        match self.resolve(cell) {
            Cell::Atom(id) => Some(Key::Functor(id)),
            Cell::Compound(address) => Some(Key::Functor(self.compound(address).0)),
            cell => self.rational(cell).map(Key::Number),
        }
    }

    fn match_patterns(&mut self, patterns: &mut Vec<(NodeId, Cell)>, frame: u32) -> Result<bool> {
        let code = self.code;
        // These go last, when their variables may have values.
        let (mut builds, mut expressions) = (Vec::new(), Vec::new());
        while let Some((node, cell)) = patterns.pop() {
            let matches = match (code.nodes[node].kind, self.resolve(cell)) {
                (NodeKind::Variable(slot), cell) => {
                    self.unify(Cell::Reference(frame + slot), cell)?
                }
                (NodeKind::Number(number), cell) => self.unify(number, cell)?,
                (_, cell) if code.is_arithmetic(node) => {
                    expressions.push((node, cell));
                    true
                }
                (NodeKind::Functor(id), Cell::Compound(address)) => {
                    let (functor, arguments) = self.compound(address);
                    patterns.extend(
                        code.arguments_backwards(node).zip(arguments.iter().rev().copied()),
                    );
                    functor == id
                }
                (NodeKind::Functor(id), cell) if !cell.is_variable() => cell == Cell::Atom(id),
                (NodeKind::Functor(_), cell) => {
                    builds.push((node, cell));
                    true
                }
            };
            self.steps += 1;
            if !matches {
                return Ok(false);
            }
        }
        for (node, cell) in builds {
            let Some(term) = self.build(node, frame)? else { return Ok(false) };
            ensure!(self.unify(cell, term)?);
        }
        for (node, cell) in expressions {
            ensure!(self.equate(cell, node, frame)?);
        }
        Ok(true)
    }

    /// Walks two terms together. False if their functors clash, or `visit` refuses two subterms that
    /// differ and of which one is a variable.
    fn pair_up(
        &mut self,
        left: Cell,
        right: Cell,
        mut visit: impl FnMut(&mut Self, Cell, Cell) -> Result<bool>,
    ) -> Result<bool> {
        // For the walk, a compound points to the one that it was paired with. So no pair is met
        // twice, however the terms are shared or cyclic.
        let mut moved = Vec::new();
        let mut walk = || {
            let (mut waiting, mut next) = (Vec::new(), Some((left, right)));
            while let Some((left, right)) = next {
                self.spend(1)?;
                match (self.representative(left), self.representative(right)) {
                    (left, right) if self.is_same_leaf(left, right) => {}
                    (Cell::Compound(from), Cell::Compound(to)) => {
                        let (left, right) = (self.compound(from), self.compound(to));
                        ensure!(left.0 == right.0);
                        waiting.extend(left.1.iter().copied().zip(right.1.iter().copied()).rev());
                        moved.push((from, left.0));
                        self.heap[from as usize] = Cell::Compound(to);
                    }
                    (left, right) => {
                        ensure!(left.is_variable() || right.is_variable());
                        ensure!(visit(self, left, right)?);
                    }
                }
                next = waiting.pop();
            }
            Ok(true)
        };
        let outcome = walk();
        for (address, functor) in moved {
            self.heap[address as usize] = Cell::Functor(functor);
        }
        outcome
    }

    fn representative(&mut self, cell: Cell) -> Cell {
        let mut cell = self.resolve(cell);
        while let Cell::Compound(address) = cell
            && let next @ Cell::Compound(_) = self.heap[address as usize]
        {
            self.steps += 1;
            cell = next;
        }
        cell
    }

    fn is_same_leaf(&self, left: Cell, right: Cell) -> bool {
        match (left, right) {
            (Cell::Large(a), Cell::Large(b)) => self.large(a) == self.large(b),
            _ => left == right,
        }
    }

    fn unify_leaves(&mut self, left: Cell, right: Cell) -> Result<bool> {
        match (left, right) {
            (Cell::Reference(a), Cell::Reference(b)) => {
                self.bind(a.max(b), Cell::Reference(a.min(b)))
            }
            (Cell::Reference(address), other) | (other, Cell::Reference(address)) => {
                self.bind(address, other);
            }
            (Cell::Unknown(a), Cell::Unknown(b)) => return self.merge(a.max(b), a.min(b)),
            (Cell::Unknown(id), value) | (value, Cell::Unknown(id)) => {
                return self.assign(id, value);
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Gives an unknown a value that is no variable.
    pub(super) fn assign(&mut self, id: u32, value: Cell) -> Result<bool> {
        match (self.facts(id).linear, self.rational(value)) {
            (Some(unknown), Some(value)) => {
                self.add_linear(&Form::offset(unknown, &value), Sign::Zero)
            }
            (Some(_), None) => Ok(false),
            (None, _) => Ok(self.set_value(id, value)),
        }
    }

    /// Makes two unknowns equal. Numeric ones stay apart, since the solvers know each.
    fn merge(&mut self, newer: u32, older: u32) -> Result<bool> {
        let is_numeric = [newer, older].map(|id| self.facts(id).linear.is_some());
        let (from, to) = if is_numeric == [true, false] { (older, newer) } else { (newer, older) };
        let domains = [from, to].map(|id| self.facts(id).domain.clone());
        if is_numeric == [true, true] {
            ensure!(self.compare(Cell::Unknown(from), Comparison::Equal, Cell::Unknown(to))?);
        } else {
            self.facts_mut(from).value = Some(Cell::Unknown(to));
            self.wake(from);
        }
        for (id, domain) in [to, from].into_iter().zip(domains) {
            ensure!(domain.map_or(Ok(true), |domain| self.confine(Cell::Unknown(id), &domain))?);
        }
        Ok(true)
    }

    /// Does what can be done about `left \= right`, for constraint `at`. `None` if it is false.
    pub(super) fn impose_difference(
        &mut self,
        left: Cell,
        right: Cell,
        at: usize,
    ) -> Result<Option<State>> {
        let mut undecided = Vec::new();
        let may_be_equal = self.pair_up(left, right, |store, left, right| {
            undecided.push([left, right]);
            Ok(store.may_take(left, right) && store.may_take(right, left))
        })?;
        let is_numeric = |cell: Cell| match cell {
            Cell::Unknown(id) => self.facts(id).linear.is_some(),
            _ => cell.is_number(),
        };
        let holds = match undecided[..] {
            _ if !may_be_equal => true,
            [] => false,
            [[left, right]] if is_numeric(left) && is_numeric(right) => {
                self.post(Formula::between(left, Comparison::NotEqual, right))?
            }
            [[Cell::Unknown(id), other] | [other, Cell::Unknown(id)]]
                if self.facts(id).domain.is_some() && self.constant(other).is_some() =>
            {
                let excluded = self.constant(other).expect("it is a constant");
                self.exclude(id, &excluded)?.unwrap_or(true)
            }
            // The terms cannot become equal before the first pair does.
            [pair, ..] => {
                pair.into_iter().for_each(|cell| self.watch(cell, at));
                return Ok(Some(State::Open));
            }
        };
        Ok(holds.then_some(State::Done))
    }

    /// False if `variable` is an unknown whose kind or domain rules out `value`.
    fn may_take(&self, variable: Cell, value: Cell) -> bool {
        let Cell::Unknown(id) = variable else { return true };
        value.is_variable()
            || (value.is_number() || self.facts(id).linear.is_none()) && self.admits(id, value)
    }
}
