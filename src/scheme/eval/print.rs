//! Values as text, without recursion and within a size.

use std::fmt::Write;
use std::slice;

use super::atom::ESCAPES;
use super::code::Op;
use super::faults::type_error;
use super::heap::number_bytes;
use super::machine::Machine;
use super::value::{Object, Value};
use crate::{Error, Limit, Result};

/// The most characters of a value in a message.
const BRIEF: usize = 40;

enum Piece<'a> {
    Whole(&'a Value),
    /// What follows an item of a list, up to the closing parenthesis.
    Rest(&'a Value),
}

impl Machine {
    /// The line that a top-level expression with this value prints.
    pub(super) fn print(&self, value: &Value) -> Result<String> {
        let values = match (value, self.heap.object(value)) {
            (Value::Unspecified, _) => &[],
            (_, Some(Object::Values(values))) => &**values,
            _ => slice::from_ref(value),
        };
        let mut text = String::new();
        for value in values {
            text.push_str(if text.is_empty() { "" } else { " " });
            // A list that shares its parts can be far longer as text than in memory.
            self.write(&mut text, value, self.limits().max_memory() / 8)?;
        }
        Ok(text)
    }

    /// The start of a value's text, for a message.
    pub(super) fn brief(&self, value: &Value) -> String {
        if let Some(Object::Values(values)) = self.heap.object(value) {
            return format!("#<{} values>", values.len());
        }
        let mut text = String::new();
        let is_whole = self.write(&mut text, value, 64 * BRIEF).is_ok();
        match text.char_indices().nth(BRIEF) {
            None if is_whole => text,
            cut => format!("{}...", &text[..cut.map_or(text.len(), |(at, _)| at)]),
        }
    }

    /// Fails once `out` is sure to have more than `most` bytes.
    fn write(&self, out: &mut String, value: &Value, most: usize) -> Result<()> {
        let mut pending = vec![Piece::Whole(value)];
        while let Some(piece) = pending.pop() {
            let (Piece::Whole(value) | Piece::Rest(value)) = piece;
            self.limits().check_cancel()?;
            if out.len() + self.heap.number(value).map_or(0, number_bytes) > most {
                let message = format!("the value's text is longer than {most} bytes");
                return Err(Error::at_limit(Limit::Memory, message));
            }
            match (&piece, self.heap.pair(value)) {
                (_, Some((first, rest))) => {
                    out.push(if matches!(piece, Piece::Whole(_)) { '(' } else { ' ' });
                    pending.extend([Piece::Rest(rest), Piece::Whole(first)]);
                }
                (Piece::Rest(Value::Nil), None) => out.push(')'),
                (Piece::Rest(_), None) => {
                    out.push_str(" . ");
                    pending.extend([Piece::Rest(&Value::Nil), Piece::Whole(value)]);
                }
                (Piece::Whole(_), None) => self.write_atom(out, value)?,
            }
        }
        Ok(())
    }

    fn write_atom(&self, out: &mut String, value: &Value) -> Result<()> {
        match (value, self.heap.object(value)) {
            (Value::Number(x), _) | (_, Some(Object::Number(x, _))) => {
                self.library.write(out, x)?
            }
            (Value::Boolean(truth), _) => out.push_str(if *truth { "#t" } else { "#f" }),
            (Value::Symbol(name), _) => out.push_str(self.symbols.name(*name)),
            (Value::Nil, _) => out.push_str("()"),
            (Value::Numeric(procedure), _) => write!(out, "#<procedure {}>", procedure.name())?,
            (Value::Builtin(builtin), _) => write!(out, "#<procedure {}>", builtin.name)?,
            (_, Some(&Object::Closure(entry, _))) => match self.code.ops[entry] {
                Op::Lambda { name: Some(name), .. } => {
                    write!(out, "#<procedure {}>", self.symbols.name(name))?;
                }
                _ => out.push_str("#<procedure>"),
            },
            (_, Some(Object::String(text))) => write_string(out, text)?,
            (_, Some(Object::Values(values))) => {
                let count = values.len();
                let message =
                    format!("{count} values stand where one belongs: use call-with-values");
                return Err(type_error(message));
            }
            _ => out.push_str("#<unspecified>"),
        }
        Ok(())
    }
}

/// On one line, and with no character that a terminal would act on.
fn write_string(out: &mut String, text: &str) -> Result<()> {
    out.push('"');
    for c in text.chars() {
        match ESCAPES.iter().find(|escape| escape.1 == c) {
            Some(&(letter, _)) => out.extend(['\\', letter]),
            None if c.is_control() => write!(out, "\\x{:x};", u32::from(c))?,
            None => out.push(c),
        }
    }
    out.push('"');
    Ok(())
}
