//! A call in progress: typed access to its arguments, and the shapes that many procedures share.

use std::fmt::Display;

use super::procedure::IntoAnswer;
use super::{Answer, Argument, Dialect, Library};
use crate::{Context, Error, ErrorKind, Integer, Number, Policy, Result};

/// The arity is checked before one is made. Indexes count from 0, and messages from 1.
pub(super) struct Call<'a> {
    pub(super) library: &'a Library,
    pub(super) context: &'a Context,
    pub(super) arguments: &'a [Argument<'a>],
}

impl<'a> Call<'a> {
    pub(super) fn new(library: &'a Library, arguments: &'a [Argument<'a>]) -> Self {
        Self { library, context: library.context(), arguments }
    }

    pub(super) fn has(&self, index: usize) -> bool {
        index < self.arguments.len()
    }

    #[inline]
    pub(super) fn number(&self, index: usize) -> Result<&'a Number> {
        match &self.arguments[index] {
            Argument::Number(x) => Ok(x),
            _ => Err(self.refuse(index, ErrorKind::Type, "a number")),
        }
    }

    /// The argument as the policy gives it to an exact operation.
    #[inline]
    pub(super) fn operand(&self, index: usize) -> Result<Number> {
        self.context.operand(self.number(index)?)
    }

    pub(super) fn string(&self, index: usize) -> Result<&'a str> {
        match &self.arguments[index] {
            Argument::String(text) => Ok(text),
            _ => Err(self.refuse(index, ErrorKind::Type, "a string")),
        }
    }

    pub(super) fn integer(&self, index: usize) -> Result<Integer> {
        self.context.integer_operand(self.number(index)?)
    }

    /// The argument as the policy gives it to a float operation.
    #[inline]
    pub(super) fn flonum(&self, index: usize) -> Result<f64> {
        let x = self.number(index)?;
        self.context.float_operand(x).map_err(|error| self.not_a_flonum(index, x, error))
    }

    /// The contagious policy's own advice is the reports' `inexact`, which the tower lacks.
    #[cold]
    fn not_a_flonum(&self, index: usize, x: &Number, error: Error) -> Error {
        let setting = (self.library.dialect(), self.context.policy());
        if setting != (Dialect::Tower, Policy::Contagious) || !self.context.is_real(x) {
            return error;
        }
        let refusal = self.refuse(index, ErrorKind::Type, "a flonum under the contagious policy");
        Error::new(ErrorKind::Type, format!("{refusal}: use rational->float"))
    }

    /// The error for an argument that is not `wanted`.
    #[cold]
    pub(super) fn refuse(&self, index: usize, kind: ErrorKind, wanted: impl Display) -> Error {
        let found = match &self.arguments[index] {
            Argument::Number(x) => x.to_fixnum().map(|n| format!(", not {n}")).unwrap_or_default(),
            _ => String::new(),
        };
        Error::new(kind, format!("argument {} must be {wanted}{found}", index + 1))
    }

    #[inline]
    pub(super) fn unary<T: IntoAnswer>(
        &self,
        f: impl Fn(&Context, &Number) -> T,
    ) -> Result<Answer> {
        f(self.context, self.number(0)?).answer()
    }

    #[inline]
    pub(super) fn binary<T: IntoAnswer>(
        &self,
        f: impl Fn(&Context, &Number, &Number) -> T,
    ) -> Result<Answer> {
        f(self.context, self.number(0)?, self.number(1)?).answer()
    }

    /// A type predicate, which is false of anything but a number.
    pub(super) fn is<T: IntoAnswer>(
        &self,
        test: impl Fn(&Context, &Number) -> T,
    ) -> Result<Answer> {
        match &self.arguments[0] {
            Argument::Number(x) => test(self.context, x).answer(),
            _ => false.answer(),
        }
    }

    /// `single` of one argument, or else the arguments combined from the left.
    #[inline]
    pub(super) fn fold(
        &self,
        single: impl Fn(&Context, &Number) -> Result<Number>,
        combine: impl Fn(&Context, &Number, &Number) -> Result<Number>,
    ) -> Result<Answer> {
        if !self.has(1) {
            return self.unary(single);
        }
        let first = combine(self.context, self.number(0)?, self.number(1)?)?;
        (2..self.arguments.len())
            .try_fold(first, |total, index| combine(self.context, &total, self.number(index)?))
            .answer()
    }

    /// The arguments, each taken by `get`, combined from the left. There is at least one.
    pub(super) fn reduce<T>(
        &self,
        get: impl Fn(&Self, usize) -> Result<T>,
        combine: impl Fn(T, T) -> T,
    ) -> Result<T> {
        (1..self.arguments.len())
            .try_fold(get(self, 0)?, |total, index| Ok(combine(total, get(self, index)?)))
    }

    /// Whether `holds` of all neighbours. Every argument is checked, even after a pair has failed.
    #[inline]
    pub(super) fn chain<T>(
        &self,
        get: impl Fn(&Self, usize) -> Result<T>,
        holds: impl Fn(&T, &T) -> Result<bool>,
    ) -> Result<Answer> {
        let (mut left, mut all) = (get(self, 0)?, true);
        for index in 1..self.arguments.len() {
            let right = get(self, index)?;
            all &= holds(&left, &right)?;
            left = right;
        }
        all.answer()
    }
}
