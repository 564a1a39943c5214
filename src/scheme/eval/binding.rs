//! The plans of the forms that bind names.

use std::collections::HashSet;

use super::code::Op;
use super::compile::Task::{
    Assign, Body, Emit, Enter, Expression, Fetch, Label, Leave, Named, TopLevel,
};
use super::compile::{Compiler, Plan};
use super::forms::{self, Planned, branch, sequence};
use super::syntax::{Datum, Node, Symbol};
use super::value::Value;
use crate::Result;
use crate::scheme::Arity;

/// `(NAME VALUE)`, and in `do` perhaps a step. `node` is the name's.
struct Binding {
    name: Symbol,
    node: Node,
    value: Node,
    step: Option<Node>,
}

pub(super) fn misplaced_define<'a>(compiler: &mut Compiler<'a>, operands: &[Node]) -> Planned<'a> {
    let Some(&name) = operands.first() else { return Ok(None) };
    Err(compiler.tree.error(name, "a definition belongs at the top level or directly in a body"))
}

pub(super) fn lambda<'a>(compiler: &mut Compiler<'a>, operands: &'a [Node]) -> Planned<'a> {
    let [parameters, body @ ..] = operands else { return Ok(None) };
    let (required, rest) = match &compiler.tree[*parameters] {
        Datum::List(required, rest) => (&required[..], *rest),
        _ => (&[][..], Some(*parameters)),
    };
    compiler.procedure(compiler.name, required, rest, vec![Body(body)]).map(Some)
}

pub(super) fn parallel<'a>(compiler: &mut Compiler<'a>, operands: &'a [Node]) -> Planned<'a> {
    let name = operands.first().and_then(|&first| compiler.tree.symbol(first));
    let [bindings, body @ ..] = &operands[usize::from(name.is_some())..] else { return Ok(None) };
    let Some(bindings) = compiler.bindings(*bindings, false) else { return Ok(None) };
    if let Some(name) = name {
        return compiler.enter_loop(name, &bindings, vec![Body(body)]).map(Some);
    }
    let names = compiler.distinct(bindings.iter().map(|binding| binding.node))?;
    let mut plan: Plan =
        bindings.iter().map(|binding| Named(binding.value, binding.name)).collect();
    plan.extend(scoped(&names, vec![Body(body)]));
    Ok(Some(plan))
}

pub(super) fn sequential<'a>(compiler: &mut Compiler<'a>, operands: &'a [Node]) -> Planned<'a> {
    let [bindings, body @ ..] = operands else { return Ok(None) };
    let Some(bindings) = compiler.bindings(*bindings, false) else { return Ok(None) };
    let bind = |b: &Binding| [Named(b.value, b.name), Emit(Op::Bind(1)), Enter(b.name)];
    let finish = [Body(body), Leave(bindings.len()), Emit(Op::Unbind(bindings.len()))];
    Ok(Some(bindings.iter().flat_map(bind).chain(finish).collect()))
}

pub(super) fn recursive<'a>(compiler: &mut Compiler<'a>, operands: &'a [Node]) -> Planned<'a> {
    let [bindings, body @ ..] = operands else { return Ok(None) };
    let Some(bindings) = compiler.bindings(*bindings, false) else { return Ok(None) };
    let names = compiler.distinct(bindings.iter().map(|binding| binding.node))?;
    let assignments = bindings.iter().flat_map(|b| [Named(b.value, b.name), Assign(b.name)]);
    Ok(Some(declared(&names, assignments.chain([Body(body)]).collect())))
}

pub(super) fn iterate<'a>(compiler: &mut Compiler<'a>, operands: &'a [Node]) -> Planned<'a> {
    let [bindings, exit, commands @ ..] = operands else { return Ok(None) };
    let Some(bindings) = compiler.bindings(*bindings, true) else { return Ok(None) };
    let Some([test, results @ ..]) = compiler.tree.list(*exit) else { return Ok(None) };
    // No program can spell a name with a space.
    let name = compiler.machine.symbols.intern("do loop");
    let mut again: Plan = commands.iter().flat_map(|&c| [Expression(c), Emit(Op::Pop)]).collect();
    again.push(Fetch(name));
    again.extend(bindings.iter().map(|binding| Expression(binding.step.unwrap_or(binding.node))));
    again.push(Emit(Op::Call(bindings.len())));
    let body = branch(compiler, *test, sequence(results, Expression), again);
    compiler.enter_loop(name, &bindings, body).map(Some)
}

impl<'a> Compiler<'a> {
    /// A definition leaves [`Value::Unassigned`], which tells it from every expression.
    pub(super) fn top_level(&mut self, node: Node) -> Result<Plan<'a>> {
        match self.form(node) {
            Some((form, operands)) if form.name == "begin" => Ok(sequence(operands, TopLevel)),
            Some((form, operands)) if form.name == "define" => {
                let (name, mut plan) = self.definition(node, operands)?;
                if let Some(form) = forms::find(self.machine.symbols.name(name)) {
                    let message = format!("{} is a form: choose another name", form.name);
                    return Err(self.tree.error(operands[0], message));
                }
                self.note_assignment();
                plan.extend([Op::Define(name), Op::Constant(Value::Unassigned)].map(Emit));
                Ok(plan)
            }
            _ => Ok(vec![Expression(node)]),
        }
    }

    /// The definitions of a body are in scope throughout it, and run in order as in `letrec*`.
    pub(super) fn body(&mut self, nodes: &'a [Node], form: Node) -> Result<Plan<'a>> {
        let (mut names, mut plan) = (Vec::new(), Vec::new());
        let mut pending: Vec<Node> = nodes.iter().rev().copied().collect();
        while let Some(node) = pending.pop() {
            match self.form(node) {
                Some((form, operands)) if form.name == "begin" => {
                    pending.extend(operands.iter().rev());
                }
                Some((form, operands)) if form.name == "define" => {
                    let (name, value) = self.definition(node, operands)?;
                    names.push(name);
                    plan.extend(value.into_iter().chain([Assign(name)]));
                }
                _ => plan.extend([Expression(node), Emit(Op::Pop)]),
            }
        }
        match plan.pop() {
            Some(Emit(Op::Pop)) if names.is_empty() => Ok(plan),
            Some(Emit(Op::Pop)) => Ok(declared(&names, plan)),
            _ => Err(self.tree.error(form, "the body must end in an expression")),
        }
    }

    /// The name that a `define` gives, and the plan of its value.
    fn definition(&mut self, node: Node, operands: &'a [Node]) -> Result<(Symbol, Plan<'a>)> {
        let tree = self.tree;
        match (operands.first().map(|&target| &tree[target]), operands) {
            (Some(&Datum::Symbol(name)), &[_, value]) => Ok((name, vec![Named(value, name)])),
            (Some(Datum::List(header, rest)), [_, body @ ..]) if !header.is_empty() => {
                let name = self.name_at(header[0])?;
                Ok((name, self.procedure(Some(name), &header[1..], *rest, vec![Body(body)])?))
            }
            _ => {
                let shape = self.form(node).map_or("", |(form, _)| form.shape);
                Err(tree.error(node, format!("expected {shape}")))
            }
        }
    }

    fn procedure(
        &mut self,
        name: Option<Symbol>,
        required: &[Node],
        rest: Option<Node>,
        body: Plan<'a>,
    ) -> Result<Plan<'a>> {
        let parameters = self.distinct(required.iter().copied().chain(rest))?;
        let arity = if rest.is_some() { Arity::at_least } else { Arity::exactly }(required.len());
        let end = self.label();
        let mut plan = vec![Emit(Op::Lambda { name, arity, end })];
        plan.extend(parameters.iter().copied().map(Enter).chain(body));
        plan.extend([Leave(parameters.len()), Emit(Op::Return), Label(end)]);
        Ok(plan)
    }

    /// Calls a procedure that is known as `name` in its own `body` alone.
    fn enter_loop(
        &mut self,
        name: Symbol,
        bindings: &[Binding],
        body: Plan<'a>,
    ) -> Result<Plan<'a>> {
        let parameters: Vec<Node> = bindings.iter().map(|binding| binding.node).collect();
        let mut procedure = self.procedure(Some(name), &parameters, None, body)?;
        procedure.extend([Assign(name), Fetch(name)]);
        let mut plan = declared(&[name], procedure);
        plan.extend(bindings.iter().map(|binding| Expression(binding.value)));
        plan.push(Emit(Op::Call(bindings.len())));
        Ok(plan)
    }

    fn bindings(&self, list: Node, may_step: bool) -> Option<Vec<Binding>> {
        let binding = |&binding: &Node| {
            let (node, value, step) = match *self.tree.list(binding)? {
                [node, value] => (node, value, None),
                [node, value, step] if may_step => (node, value, Some(step)),
                _ => return None,
            };
            Some(Binding { name: self.tree.symbol(node)?, node, value, step })
        };
        self.tree.list(list)?.iter().map(binding).collect()
    }

    fn distinct(&self, nodes: impl Iterator<Item = Node>) -> Result<Vec<Symbol>> {
        let mut seen = HashSet::new();
        let fresh = |node| match self.name_at(node)? {
            name if seen.insert(name) => Ok(name),
            _ => Err(self.tree.error(node, "this name is bound twice")),
        };
        nodes.map(fresh).collect()
    }

    fn name_at(&self, node: Node) -> Result<Symbol> {
        self.tree.symbol(node).ok_or_else(|| self.tree.error(node, "expected a name"))
    }
}

/// `body` with `names` bound to the values on the stack.
fn scoped<'a>(names: &[Symbol], body: Plan<'a>) -> Plan<'a> {
    let mut plan = vec![Emit(Op::Bind(names.len()))];
    plan.extend(names.iter().copied().map(Enter).chain(body));
    plan.extend([Leave(names.len()), Emit(Op::Unbind(names.len()))]);
    plan
}

/// `body` with `names` bound but not yet assigned.
fn declared<'a>(names: &[Symbol], body: Plan<'a>) -> Plan<'a> {
    let unassigned = names.iter().map(|_| Emit(Op::Constant(Value::Unassigned)));
    unassigned.chain(scoped(names, body)).collect()
}
