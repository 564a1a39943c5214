//! Calls: of closures, of built-in procedures, and across the boundary to the numeric tables.

use std::mem;

use super::builtins::Action;
use super::code::Op;
use super::cost;
use super::faults::type_error;
use super::heap::number_bytes;
use super::machine::{Frame, Machine};
use super::value::{Object, Value};
use crate::limits::cost::NODE_STEPS;
use crate::limits::make_room;
use crate::scheme::{Answer, Argument, Procedure};
use crate::tower::View;
use crate::{Number, Result};

impl Machine {
    /// Calls the procedure that lies under `count` arguments on the stack.
    #[inline]
    pub(super) fn call(&mut self, mut count: usize, is_tail: bool) -> Result<()> {
        loop {
            self.check_memory()?;
            let base = self.stack.len() - count;
            let result = match self.stack[base - 1] {
                Value::Numeric(procedure) => self.call_numeric(procedure, base)?,
                Value::Builtin(builtin) => {
                    builtin.arity.check(builtin.name, count)?;
                    let Action::Compute(compute) = builtin.action else {
                        count = self.spread(base)?;
                        continue;
                    };
                    let arguments = self.stack.split_off(base);
                    compute(self, &arguments)?
                }
                _ => return self.enter(count, is_tail),
            };
            self.stack.truncate(base);
            self.stack[base - 1] = result;
            return Ok(());
        }
    }

    /// Turns `apply f a... list` on the stack into `f a... items...`, and counts the arguments.
    fn spread(&mut self, base: usize) -> Result<usize> {
        let list = self.pop();
        let items = self.items("apply", &list)?;
        self.stack.remove(base - 1);
        self.stack.extend(items);
        Ok(self.stack.len() - base)
    }

    #[inline]
    fn enter(&mut self, mut count: usize, is_tail: bool) -> Result<()> {
        let callee = &self.stack[self.stack.len() - count - 1];
        let Some(&Object::Closure(entry, ref locals)) = self.heap.object(callee) else {
            return Err(type_error(format!("{} is not a procedure", self.brief(callee))));
        };
        let Op::Lambda { name, arity, .. } = self.code.ops[entry] else {
            unreachable!("a closure starts at its lambda");
        };
        if !arity.accepts(count) {
            return arity.check(name.map_or("lambda", |name| self.symbols.name(name)), count);
        }
        let locals = mem::replace(&mut self.locals, locals.clone());
        if !is_tail {
            make_room(&mut self.stack);
            make_room(&mut self.frames);
            self.frames.push(Frame { next: self.next, site: self.site, locals });
            self.limits().check_depth(self.frames.len())?;
        }
        if arity.most().is_none() {
            let rest = self.stack.drain(self.stack.len() - (count - arity.least())..);
            let rest = self.heap.list(rest);
            self.stack.push(rest);
            count = arity.least() + 1;
        }
        self.bind(count);
        self.pop();
        self.next = entry + 1;
        self.spend(1)
    }

    #[inline]
    fn call_numeric(&mut self, procedure: &Procedure, base: usize) -> Result<Value> {
        let values = &self.stack[base..];
        let call = |arguments: &[Argument]| procedure.call(&self.library, arguments);
        let answer = match values {
            [x] => call(&[self.argument(x)]),
            [x, y] => call(&[self.argument(x), self.argument(y)]),
            _ => call(&values.iter().map(|value| self.argument(value)).collect::<Vec<_>>()),
        };
        let answer = answer.map_err(|error| self.naming_others(error, procedure, values))?;
        if let [Value::Number(_)] | [Value::Number(_), Value::Number(_)] = values
            && cost::answer_bytes(&answer) == 0
        {
            return self.answer(answer);
        }
        let operands = values.iter().map(|value| match self.argument(value) {
            Argument::Number(x) => (number_bytes(&x), x.is_exact_integer()),
            Argument::String(text) => (text.len(), false),
            _ => (0, true),
        });
        let exact = values.iter().filter_map(|value| self.heap.number(value));
        let exact_bytes =
            exact.filter(|x| matches!(x.view(), View::Rational(_))).map(number_bytes).sum();
        self.spend(cost::steps_beyond_result(procedure.name(), operands, &answer))?;
        let result = self.answer(answer)?;
        self.heap.add_operands(&result, exact_bytes);
        self.note_unseen_memory();
        Ok(result)
    }

    #[inline]
    pub(super) fn argument<'a>(&'a self, value: &'a Value) -> Argument<'a> {
        match (value, self.heap.object(value)) {
            (Value::Number(x), _) | (_, Some(Object::Number(x, _))) => Argument::Number(x.clone()),
            (_, Some(Object::String(text))) => Argument::String(text),
            _ => Argument::Other,
        }
    }

    #[inline]
    pub(super) fn answer(&mut self, answer: Answer) -> Result<Value> {
        let object = match answer {
            Answer::Boolean(truth) => return Ok(Value::Boolean(truth)),
            Answer::Number(x) => return self.hold(x),
            Answer::Two(x, y) => Object::Values(Box::new([self.hold(x)?, self.hold(y)?])),
            Answer::String(text) => {
                self.spend_on(text.len())?;
                Object::String(text.into())
            }
        };
        Ok(self.heap.allocate(object))
    }

    #[inline]
    fn hold(&mut self, x: Number) -> Result<Value> {
        if x.to_fixnum().is_some() {
            return Ok(Value::Number(x));
        }
        match x.view() {
            View::Real(_) => self.spend(NODE_STEPS)?,
            _ => self.spend_on(number_bytes(&x))?,
        }
        Ok(self.heap.hold(x))
    }

    /// The items of an argument of `procedure` that must be a list.
    pub(super) fn items(&mut self, procedure: &str, list: &Value) -> Result<Vec<Value>> {
        let items = self.heap.items(list).ok_or_else(|| self.refuse(procedure, "a list", list))?;
        self.spend_on(size_of_val(&*items))?;
        Ok(items)
    }
}
