//! The text of a value on the final stack.

use super::eval::Machine;
use super::value::Value;
use crate::lang::Answer;
use crate::{ErrorKind, Result, Rounding};

impl Machine {
    pub(super) fn show(&mut self, value: &Value, places: u64) -> Result<Answer> {
        let mut answer = Answer::default();
        let shown = self.append(value, places, &mut answer);
        shown.map(|()| answer).map_err(|error| self.last_span().blame(error))
    }

    /// An array holds no arrays, so this recurses once at most.
    fn append(&mut self, value: &Value, places: u64, answer: &mut Answer) -> Result<()> {
        match value {
            Value::Word(word) => answer.push(&word.to_string()),
            Value::Address(label) => answer.push(&self.code.labels[*label].0),
            Value::Integer(integer) => answer.push(&integer.to_string()),
            Value::Kleenean(kleenean) => match self.budget.ask(|limits| kleenean.decide(limits)) {
                Ok(Some(truth)) => answer.push(&truth.to_string()),
                // An error with a place comes from a section that was run again.
                Err(error) if error.kind() != ErrorKind::Undecided || error.span().is_some() => {
                    Err(error)
                }
                _ => answer.push("unknown"),
            },
            Value::Real(real) => answer.push_decimal(
                &self.budget.ask(|limits| real.to_decimal(places, Rounding::HalfEven, limits))?,
            ),
            Value::Array(_, array) => {
                answer.push("[")?;
                for index in 0..self.store.array(*array).len() {
                    answer.push(if index > 0 { ", " } else { "" })?;
                    self.append(&self.store.array(*array)[index].clone(), places, answer)?;
                }
                answer.push("]")
            }
        }
    }
}
