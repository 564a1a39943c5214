//! What each kind of goal does.

use super::{Machine, Scope, Task};
use crate::interval::{Comparison, Primitive};
use crate::lang::iclp::builtin::{self, Builtin, Definition};
use crate::lang::iclp::index::Predicates;
use crate::lang::iclp::syntax::{Cell, Functor, FunctorId, NodeId, NodeKind};
use crate::{Error, ErrorKind, Result};

impl Machine<'_> {
    /// Whether `task` can be done before the store has settled, because it chooses nothing.
    pub(super) fn is_constraint(&self, task: Task) -> bool {
        use Builtin::{And, Compare, Differ, In, Primitive, Unify};
        let Task::Goal(node, _) = task else { return false };
        let builtin = self.store.code.functor_at(node).and_then(Functor::builtin_meaning);
        matches!(builtin, Some(And | Unify | Differ | Compare(_) | Primitive(_) | In))
    }

    pub(super) fn goal(&mut self, node: NodeId, scope: Scope) -> Result<bool> {
        let (code, frame) = (self.store.code, scope.frame);
        let NodeKind::Functor(id) = code.nodes[node].kind else {
            unreachable!("goals are checked")
        };
        self.place = code.nodes[node].span;
        let Some(builtin) = code.functor(id).builtin_meaning() else {
            return self.call(id, node, frame);
        };
        let goals = |node| code.sides(node).map(|side| Task::Goal(side, scope));
        match builtin {
            Builtin::True => {}
            Builtin::Fail => return Ok(false),
            Builtin::Cut => self.choices.truncate(scope.cut as usize),
            Builtin::And => self.push_all(goals(node)),
            Builtin::Or => {
                let ([first, _], [either, or]) = (code.sides(node), goals(node));
                if let Some(Builtin::IfThen) =
                    code.functor_at(first).and_then(|functor| functor.builtin)
                {
                    self.branch(code.sides(first)[0], frame, goals(first)[1], or);
                } else {
                    self.offer(or);
                    self.push(either);
                }
            }
            Builtin::IfThen => self.branch(code.sides(node)[0], frame, goals(node)[1], Task::Fail),
            Builtin::Not => self.branch(node - 1, frame, Task::Fail, Task::Succeed),
            Builtin::Unify => return self.relate(code.sides(node), Comparison::Equal, frame),
            Builtin::Differ => return self.relate(code.sides(node), Comparison::NotEqual, frame),
            Builtin::Compare(how) => return self.store.compare_nodes(code.sides(node), how, frame),
            Builtin::Primitive(definition) => return self.primitive(definition, node, frame),
            Builtin::Is | Builtin::In | Builtin::Indomain | Builtin::Split(_) => {
                let first = code.arguments_backwards(node).last().expect("each has arguments");
                let Some(first) = self.store.build(first, frame)? else { return Ok(false) };
                return match builtin {
                    Builtin::Is => self.store.compute(first, node - 1, frame),
                    Builtin::In => self.membership(first, node - 1, frame),
                    Builtin::Split(how) => self.start_split(first, how),
                    _ => self.indomain(first).map(|()| true),
                };
            }
        }
        Ok(true)
    }

    fn call(&mut self, predicate: FunctorId, node: NodeId, frame: u32) -> Result<bool> {
        let functor = self.store.code.functor(predicate);
        if functor.clauses.is_empty() {
            return Err(unknown_predicate(self.predicates, functor));
        }
        let nodes = self.store.code.arguments_backwards(node);
        let Some(arguments) = self.store.build_all(functor.arity, nodes, frame)? else {
            return Ok(false);
        };
        if functor.lookahead.is_some() {
            let cells = self.store.heap[arguments as usize..][..functor.arity].to_vec();
            if !self.store.variables_in(&cells)?.is_empty() {
                self.store.look_ahead(predicate, arguments);
                return Ok(true);
            }
        }
        self.push(Task::Clauses { predicate, from: 0, arguments });
        Ok(true)
    }

    /// Does `then` after the first proof of `condition`, or `otherwise` if there is none.
    fn branch(&mut self, condition: NodeId, frame: u32, then: Task, otherwise: Task) {
        let height = self.choices.len() as u32;
        self.offer(otherwise);
        let condition = Task::Goal(condition, Scope { frame, cut: height + 1 });
        self.push_all([condition, Task::Commit(height), then]);
    }

    /// `=` or `\=`, between terms or expressions.
    fn relate(&mut self, sides: [NodeId; 2], comparison: Comparison, frame: u32) -> Result<bool> {
        let store = &mut self.store;
        let is_equation = comparison == Comparison::Equal;
        let [term, other] = match sides.map(|side| store.code.is_arithmetic(side)) {
            [true, true] => return store.compare_nodes(sides, comparison, frame),
            [true, false] => [sides[1], sides[0]],
            _ => sides,
        };
        let Some(term) = store.build(term, frame)? else { return Ok(false) };
        if store.code.is_arithmetic(other) {
            return match term {
                Cell::Atom(_) | Cell::Compound(_) => Ok(!is_equation),
                Cell::Reference(_) if is_equation => store.equate(term, other, frame),
                _ => store.compare_nodes(sides, comparison, frame),
            };
        }
        let Some(other) = store.build(other, frame)? else { return Ok(false) };
        if is_equation { store.unify(term, other) } else { store.differ(term, other) }
    }

    fn primitive(
        &mut self,
        definition: &'static Definition,
        node: NodeId,
        frame: u32,
    ) -> Result<bool> {
        let (nodes, arity) = (self.store.code.arguments_backwards(node), definition.arity());
        let Some(start) = self.store.build_all(arity, nodes, frame)? else { return Ok(false) };
        let arguments: Vec<_> = (start..).take(arity).map(Cell::Reference).collect();
        if definition.primitive == Primitive::NotEqual {
            return self.store.differ(arguments[0], arguments[1]);
        }
        self.store.call_primitive(definition, &arguments)
    }
}

fn unknown_predicate(predicates: &Predicates, missing: &Functor) -> Error {
    let built_in = || builtin::all().find(|row| row.0 == missing.name).map(|(_, arity, _)| arity);
    let hint = match predicates.arity(&missing.name).or_else(built_in) {
        Some(1) => "; it is defined with 1 argument".to_owned(),
        Some(arity) => format!("; it is defined with {arity} arguments"),
        None => String::new(),
    };
    Error::new(ErrorKind::Type, format!("unknown predicate {}{hint}", missing.indicator()))
}
