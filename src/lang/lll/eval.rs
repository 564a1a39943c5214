//! What each instruction does.

use std::sync::Arc;

use super::sections::{Open, Outcome};
use super::store::Store;
use super::syntax::{Code, Element, Instruction, Label};
use super::value::{Operand, Value};
use crate::lang::charges::CELL_STEPS;
use crate::limits::Budget;
use crate::real::Kleenean;
use crate::{Error, ErrorKind, Integer, Limits, Real, Result};

/// The memory is not counted before it has grown by this much.
const LEAST_GROWTH: usize = 1 << 14;

pub(super) struct Machine {
    pub(super) code: Arc<Code>,
    pub(super) store: Store,
    pub(super) budget: Budget,
    /// The number of the next instruction.
    pub(super) next: usize,
    pub(super) returns: Vec<usize>,
    /// The sections and limits that have been entered and not left, the innermost last.
    pub(super) open: Vec<Open>,
    /// The outcomes of the choices outside every section, if they are to be made alike next time.
    pub(super) choices: Option<Choices>,
    /// The memory that may still be taken before it is counted again.
    allowance: usize,
}

#[derive(Default)]
pub(super) struct Choices {
    pub(super) outcomes: Vec<Option<usize>>,
    /// How many of them this run has made.
    pub(super) made: usize,
}

/// What follows an instruction.
pub(super) enum Flow {
    Next,
    /// The program has ended.
    End,
    /// The section that was being run again has ended.
    Left(Outcome),
}

impl Machine {
    pub(super) fn new(code: &Arc<Code>, store: Store, next: usize, limits: &Limits) -> Self {
        Self {
            code: Arc::clone(code),
            store,
            budget: Budget::new(limits),
            next,
            returns: Vec::new(),
            open: Vec::new(),
            choices: None,
            allowance: LEAST_GROWTH,
        }
    }

    /// Runs to the end of the program, or of the section that is being run again.
    pub(super) fn run(&mut self) -> Result<Option<Outcome>> {
        let code = Arc::clone(&self.code);
        while let Some(&instruction) = code.instructions.get(self.next) {
            let span = &code.spans[self.next];
            self.next += 1;
            match self.step(instruction).map_err(|error| span.blame(error))? {
                Flow::Next => {}
                Flow::End => break,
                Flow::Left(outcome) => return Ok(Some(outcome)),
            }
        }
        self.open.last().map_or(Ok(None), |open| Err(open.never_left()))
    }

    #[inline]
    fn step(&mut self, instruction: Instruction) -> Result<Flow> {
        use Instruction::*;
        self.budget.charge(1 + CELL_STEPS * std::mem::take(&mut self.store.copied) as u64)?;
        let store = &mut self.store;
        let value = match instruction {
            Dup(depth, count) => {
                store.duplicate(depth, count)?;
                return self.grow(count).map(|()| Flow::Next);
            }
            Pop(count) => return store.take(count).map(|_| Flow::Next),
            Rot(depth, count) => {
                store.rotate(depth, count)?;
                self.budget.count(depth as u64 / 4);
                return Ok(Flow::Next);
            }
            Apush(label) => Value::Address(label),
            Dcall => return store.pop().and_then(|label| self.call(label)),
            Scall(label) => return self.call(label),
            Ret => return self.leave_call(),
            Jmp(label) => return Ok(self.jump(label)),
            Jnz(label) if store.pop::<i64>()? != 0 => return Ok(self.jump(label)),
            Jnz(_) => return Ok(Flow::Next),
            Ipush(word) => Value::Word(word),
            Ineg => Value::Word(store.pop::<i64>()?.wrapping_neg()),
            Iadd => self.on_words(i64::wrapping_add)?,
            Imul => self.on_words(i64::wrapping_mul)?,
            Idiv => match store.pop_two::<i64>()? {
                (_, 0) => return Err(division_by_zero()),
                (v, w) => Value::Word(v.wrapping_div(w)),
            },
            Isgn => Value::Word(store.pop::<i64>()?.signum()),
            Zconv => Value::Integer(store.pop::<i64>()?.into()),
            Zneg => Value::Integer(self.budget.multiply(&store.pop()?, &(-1).into())?),
            Zadd => self.on_integers(Budget::add)?,
            Zmul => self.on_integers(Budget::multiply)?,
            Zdiv => self.on_integers(Budget::quotient)?,
            Zsgn => Value::Word(store.pop::<Integer>()?.sign().into()),
            Bor => self.on_words(|v, w| (v != 0 || w != 0).into())?,
            Band => self.on_words(|v, w| (v != 0 && w != 0).into())?,
            Bnot => Value::Word((store.pop::<i64>()? == 0).into()),
            New(element) => return self.new_array(element),
            Load(element) => {
                let (array, index) = store.pop_place(element)?;
                store.array(array)[index].clone()
            }
            Store(element) => return self.store_element(element),
            Kor => store.pop_two::<Kleenean>().and_then(|(a, b)| self.kleenean(a | b))?,
            Kand => store.pop_two::<Kleenean>().and_then(|(a, b)| self.kleenean(a & b))?,
            Knot => store.pop::<Kleenean>().and_then(|a| self.kleenean(!a))?,
            Kch(count) => Value::Word(self.choose(count)?.map_or(0, |index| index as i64 + 1)),
            Rconv => store.pop::<Integer>().and_then(|v| self.real(v.into(), []))?,
            Rneg => store.pop::<Real>().and_then(|v| self.real(-&v, [&v]))?,
            Radd => store.pop_two::<Real>().and_then(|(v, w)| self.real(&v + &w, [&v, &w]))?,
            Rinv => store.pop::<Real>().and_then(|v| self.invert(&v))?,
            Rmul => store.pop_two::<Real>().and_then(|(v, w)| self.real(&v * &w, [&v, &w]))?,
            Rsh => {
                let (w, v): (i64, Real) = (store.pop()?, store.pop()?);
                self.real(v.mul_power_of_two(w), [&v])?
            }
            Rlim(label) => return self.enter_limit(label),
            Rsgn => Value::Kleenean(store.pop::<Real>()?.is_positive()),
            Entc => return self.enter_section(),
            Lvc(count) => return self.leave_section(count),
        };
        let weight = value.weight();
        self.store.push(value);
        self.grow(weight).map(|()| Flow::Next)
    }

    pub(super) fn jump(&mut self, label: Label) -> Flow {
        self.next = self.code.labels[label].1;
        Flow::Next
    }

    pub(super) fn call(&mut self, label: Label) -> Result<Flow> {
        self.returns.push(self.next);
        self.budget.limits().check_depth(self.returns.len())?;
        Ok(self.jump(label))
    }

    /// Notes that `cells` of memory have been taken, and counts it all if that is due.
    #[inline]
    pub(super) fn grow(&mut self, cells: usize) -> Result<()> {
        self.budget.count(cells as u64 / 4);
        if let Some(left) = self.allowance.checked_sub(cells) {
            self.allowance = left;
            return Ok(());
        }
        let memory = self.store.collect();
        self.allowance = LEAST_GROWTH.max(memory / 2);
        self.budget.check_memory(memory)
    }

    #[inline]
    fn on_words(&mut self, operation: impl FnOnce(i64, i64) -> i64) -> Result<Value> {
        self.store.pop_two().map(|(v, w)| Value::Word(operation(v, w)))
    }

    fn on_integers(
        &mut self,
        operation: fn(&mut Budget, &Integer, &Integer) -> Result<Integer>,
    ) -> Result<Value> {
        let (v, w) = self.store.pop_two()?;
        operation(&mut self.budget, &v, &w).map(Value::Integer)
    }

    fn real<const N: usize>(&mut self, result: Real, operands: [&Real; N]) -> Result<Value> {
        self.budget.charge_real(&result, operands).map(|()| Value::Real(result))
    }

    fn kleenean(&mut self, result: Kleenean) -> Result<Value> {
        self.budget.charge_node().map(|()| Value::Kleenean(result))
    }

    /// Proves here and now that there is an inverse, so that a fault names this line.
    fn invert(&mut self, divisor: &Real) -> Result<Value> {
        if self.budget.ask(|limits| divisor.sign(limits))? == 0 {
            return Err(division_by_zero());
        }
        self.real(divisor.recip(), [divisor])
    }

    fn choose(&mut self, count: usize) -> Result<Option<usize>> {
        let options: Vec<_> =
            self.store.take(count)?.map(Kleenean::from_value).collect::<Result<_>>()?;
        let mut choose = || self.budget.ask(|limits| Kleenean::choose(&options, limits));
        let Some(choices) = self.choices.as_mut().filter(|_| self.open.is_empty()) else {
            return choose();
        };
        if choices.made == choices.outcomes.len() {
            choices.outcomes.push(choose()?);
        }
        choices.made += 1;
        Ok(choices.outcomes[choices.made - 1])
    }

    fn new_array(&mut self, element: Element) -> Result<Flow> {
        let length: i64 = self.store.pop()?;
        if length < 0 {
            let message = format!("an array cannot have the length {length}");
            return Err(Error::new(ErrorKind::Domain, message));
        }
        let length = length.try_into().unwrap_or(usize::MAX);
        self.budget.check_memory(length)?;
        self.budget.charge(CELL_STEPS + length as u64)?;
        self.store.push_array(element, length);
        self.grow(1 + length).map(|()| Flow::Next)
    }

    fn store_element(&mut self, element: Element) -> Result<Flow> {
        let value = match element {
            Element::Real => Value::Real(self.store.pop()?),
            Element::Integer => Value::Integer(self.store.pop()?),
        };
        let place = self.store.pop_place(element)?;
        self.store.write(place, value);
        Ok(Flow::Next)
    }
}

fn division_by_zero() -> Error {
    Error::new(ErrorKind::DivisionByZero, "division by zero")
}
