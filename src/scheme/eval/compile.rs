//! A tree to instructions. Each form gives a plan, and the plans wait on a stack of their own, so
//! that no nesting overflows the real one.

use std::collections::HashMap;

use super::code::{Op, Target};
use super::forms::{self, Form};
use super::locals::Slot;
use super::machine::Machine;
use super::syntax::{Datum, Node, Symbol, Tree};
use super::value::{Object, Value};
use crate::Result;

/// One step of a plan.
pub(super) enum Task<'a> {
    Expression(Node),
    /// An expression whose value gets this name.
    Named(Node, Symbol),
    /// An expression or a definition outside every form but `begin`.
    TopLevel(Node),
    /// Definitions and then expressions, in the scope that holds by then.
    Body(&'a [Node]),
    Emit(Op),
    /// Pushes the variable of this name.
    Fetch(Symbol),
    /// Pops a value into the variable of this name.
    Assign(Symbol),
    Label(Target),
    /// Brings a local variable into scope, or takes the last so many out of it.
    Enter(Symbol),
    Leave(usize),
}

pub(super) type Plan<'a> = Vec<Task<'a>>;

pub(super) struct Compiler<'a> {
    pub(super) tree: &'a Tree,
    pub(super) machine: &'a mut Machine,
    /// The name of the innermost form, if its value is about to get one.
    pub(super) name: Option<Symbol>,
    /// The local variables, the innermost last, and the places of each name among them.
    scope: Vec<Symbol>,
    positions: HashMap<Symbol, Vec<usize>>,
    labels: Vec<Target>,
    assigns: bool,
}

/// Appends the code of `root`, with its spans counted from `offset` bytes earlier. Says whether
/// it has a `set!` or a global definition.
pub(super) fn compile(
    machine: &mut Machine,
    tree: &Tree,
    root: Node,
    offset: usize,
) -> Result<bool> {
    let start = machine.code.len();
    let (scope, positions, labels) = Default::default();
    let mut compiler =
        Compiler { tree, machine, name: None, scope, positions, labels, assigns: false };
    let mut pending = vec![(Task::Emit(Op::Return), root), (Task::TopLevel(root), root)];
    while let Some((task, form)) = pending.pop() {
        let (plan, form) = compiler.perform(task, form, offset)?;
        let held = size_of_val(&*pending) + size_of_val(&compiler.machine.code.ops[start..]);
        let within = compiler.machine.limits().check_parsed(held);
        within.map_err(|error| error.with_span(tree.span(form)))?;
        pending.extend(plan.into_iter().rev().map(|task| (task, form)));
    }
    compiler.machine.code.link(start, &compiler.labels);
    Ok(compiler.assigns)
}

impl<'a> Compiler<'a> {
    /// Does a task of `form`, and gives the tasks that it leads to and the form that they serve.
    fn perform(&mut self, task: Task<'a>, form: Node, offset: usize) -> Result<(Plan<'a>, Node)> {
        match task {
            Task::Expression(node) => return Ok((self.expression(node, None)?, node)),
            Task::Named(node, name) => return Ok((self.expression(node, Some(name))?, node)),
            Task::TopLevel(node) => return Ok((self.top_level(node)?, node)),
            Task::Body(nodes) => return Ok((self.body(nodes, form)?, form)),
            Task::Fetch(name) => return Ok((vec![Task::Emit(self.fetch(name))], form)),
            Task::Assign(name) => {
                let op = self.local(name).map_or(Op::SetGlobal(name), Op::SetLocal);
                return Ok((vec![Task::Emit(op)], form));
            }
            Task::Emit(op) => {
                let span = self.tree.span(form);
                self.machine.code.push(op, span.start + offset..span.end + offset);
            }
            Task::Label(label) => self.labels[label] = self.machine.code.len(),
            Task::Enter(name) => {
                self.positions.entry(name).or_default().push(self.scope.len());
                self.scope.push(name);
            }
            Task::Leave(count) => {
                for name in self.scope.drain(self.scope.len() - count..) {
                    self.positions.entry(name).or_default().pop();
                }
            }
        }
        Ok((Vec::new(), form))
    }

    fn expression(&mut self, node: Node, name: Option<Symbol>) -> Result<Plan<'a>> {
        let tree = self.tree;
        if let Some((form, operands)) = self.form(node) {
            self.name = name;
            let plan = (form.plan)(self, operands)?;
            return plan.ok_or_else(|| tree.error(node, format!("expected {}", form.shape)));
        }
        Ok(match &tree[node] {
            Datum::Symbol(name) => vec![Task::Emit(self.variable(*name, node)?)],
            Datum::List(_, Some(_)) => return Err(tree.error(node, "a call cannot have a dot")),
            Datum::List(items, None) if items.is_empty() => {
                return Err(tree.error(node, "() calls nothing: the empty list is '()"));
            }
            Datum::List(items, None) => {
                let call = Task::Emit(Op::Call(items.len() - 1));
                items.iter().copied().map(Task::Expression).chain([call]).collect()
            }
            _ => vec![Task::Emit(Op::Constant(self.quoted(node)))],
        })
    }

    fn variable(&self, name: Symbol, node: Node) -> Result<Op> {
        if let Some(form) = self.keyword(node).and_then(forms::find) {
            let message = format!("{} is a form, not a value: write {}", form.name, form.shape);
            return Err(self.tree.error(node, message));
        }
        Ok(self.fetch(name))
    }

    fn fetch(&self, name: Symbol) -> Op {
        self.local(name).map_or(Op::Global(name), |slot| Op::Local(slot, name))
    }

    fn local(&self, name: Symbol) -> Option<Slot> {
        let (position, depth) = (self.positions.get(&name)?.last()?, self.scope.len());
        Some(Slot { index: depth - 1 - position, depth })
    }

    /// The text of a name that no local variable hides.
    pub(super) fn keyword(&self, node: Node) -> Option<&str> {
        let name = self.tree.symbol(node).filter(|&name| self.local(name).is_none())?;
        Some(self.machine.symbols.name(name))
    }

    /// The special form that `node` is, and its operands.
    pub(super) fn form(&self, node: Node) -> Option<(&'static Form, &'a [Node])> {
        let (&head, operands) = self.tree.list(node)?.split_first()?;
        Some((forms::find(self.keyword(head)?)?, operands))
    }

    pub(super) fn label(&mut self) -> Target {
        self.labels.push(0);
        self.labels.len() - 1
    }

    pub(super) fn note_assignment(&mut self) {
        self.assigns = true;
    }

    /// The value of `(quote node)`.
    pub(super) fn quoted(&mut self, node: Node) -> Value {
        let heap = &mut self.machine.heap;
        let mut values = Vec::new();
        // A list is met twice: to ask for its parts, and once they are the last of `values`.
        let mut pending = vec![(node, false)];
        while let Some((node, has_parts)) = pending.pop() {
            let value = match &self.tree[node] {
                Datum::Number(x) => heap.hold(x.clone()),
                Datum::Boolean(truth) => Value::Boolean(*truth),
                Datum::String(text) => heap.allocate(Object::String(text.as_str().into())),
                Datum::Symbol(name) => Value::Symbol(*name),
                Datum::List(items, tail) if has_parts => {
                    let tail = tail.and_then(|_| values.pop()).unwrap_or(Value::Nil);
                    let items = values.drain(values.len() - items.len()..);
                    items.rfold(tail, |rest, item| heap.cons(item, rest))
                }
                Datum::List(items, tail) => {
                    pending.push((node, true));
                    pending.extend(items.iter().chain(tail).rev().map(|&part| (part, false)));
                    continue;
                }
            };
            values.push(value);
        }
        values.swap_remove(0)
    }
}
