//! Infix expressions, read with two stacks so that no nesting can overflow the native one.
//!
//! The text is first put into postfix order, so a syntax error costs no arithmetic.

mod names;
mod tokens;

use std::ops::Range;
use std::str::FromStr;

use self::names::{Meaning, NAMES};
use self::tokens::{Kind, Token, spelling, token_at};
use super::Real;
use crate::limits::make_room;
use crate::literal::{NO_SEPARATORS, Reader, Syntax, continues_thousands, grouping_space_error};
use crate::{Error, ErrorKind, Limits, Result};

/// A sign in front binds below `^` and above `*`.
const PREFIX_RANK: u8 = 3;

/// About the memory of a value that waits for its operator.
const VALUE_BYTES: usize = 160;

/// One step of the postfix program. Its token is its place in errors.
enum Step {
    Number,
    Negate,
    Operator(char),
    /// A name with so many arguments.
    Call(usize),
}

/// What waits for the rest of its operands.
enum Pending {
    Step {
        step: Step,
        rank: u8,
    },
    Parenthesis,
    /// The call of this name, with so many arguments begun.
    Arguments {
        name: Token,
        count: usize,
    },
}

struct Parser<'a> {
    text: &'a str,
    limits: &'a Limits,
    next: Token,
    pending: Vec<(Pending, Token)>,
    /// How many parentheses are open.
    nesting: usize,
    steps: Vec<(Step, Token)>,
}

impl Real {
    /// Reads an infix expression, as `numtower real` does, and [checks](Self::check) each part of it.
    ///
    /// It has exact literals, `+ - * / ^`, parentheses, `pi`, `e`, and the functions of this type by
    /// name, with `log(x, base)` and `root(x, degree)`.
    ///
    /// ```
    /// use numtower::{Limits, Real};
    ///
    /// assert_eq!(format!("{:.4}", Real::parse("sqrt(e / pi)", &Limits::new())?), "0.9302");
    /// assert_eq!("1 + log(0)".parse::<Real>().unwrap_err().span(), Some(4..7));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Syntax`], and those of [every question](Self#errors), with the bytes at fault.
    pub fn parse(text: &str, limits: &Limits) -> Result<Self> {
        let next = token_at(text, 0);
        let mut parser =
            Parser { text, limits, next, pending: Vec::new(), nesting: 0, steps: Vec::new() };
        parser.operand()?;
        while parser.operator()? {
            parser.operand()?;
        }
        drop(parser.pending);
        let (mut values, program_bytes) = (Vec::new(), size_of_val(&*parser.steps));
        for (step, Token { span, .. }) in parser.steps {
            let value = limits
                .check_parsed(program_bytes + values.len() * VALUE_BYTES)
                .and_then(|()| step.run(&text[span.clone()], &mut values, limits))
                .map_err(|error| placed(error, &step, span))?;
            values.push(value);
        }
        Ok(values.pop().expect("a whole expression leaves one value"))
    }
}

/// [`Real::parse`] under the default [`Limits`].
impl FromStr for Real {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &Limits::new())
    }
}

impl Parser<'_> {
    fn take(&mut self) -> Token {
        let next = token_at(self.text, self.next.span.end);
        std::mem::replace(&mut self.next, next)
    }

    fn wait(&mut self, pending: Pending, token: Token) -> Result<()> {
        self.nesting += usize::from(!matches!(pending, Pending::Step { .. }));
        // Whatever is pending will be a step too.
        let steps = (self.steps.len() + self.pending.len()) * size_of::<(Step, Token)>();
        self.limits
            .check_nesting(self.nesting)
            .and_then(|()| self.limits.check_parsed(steps + size_of_val(&*self.pending)))
            .map_err(|error| error.with_span(token.span.clone()))?;
        make_room(&mut self.pending);
        make_room(&mut self.steps);
        self.pending.push((pending, token));
        Ok(())
    }

    /// Reads signs and opening parentheses up to a number or a constant.
    fn operand(&mut self) -> Result<()> {
        loop {
            let token = self.take();
            match token.kind {
                Kind::Sign('+') => {}
                Kind::Sign('-') => {
                    self.wait(Pending::Step { step: Step::Negate, rank: PREFIX_RANK }, token)?
                }
                Kind::Sign('(') => self.wait(Pending::Parenthesis, token)?,
                Kind::Name if self.next.kind == Kind::Sign('(') => {
                    self.check_name(&token)?;
                    let parenthesis = self.take();
                    self.wait(Pending::Arguments { name: token, count: 1 }, parenthesis)?;
                }
                Kind::Name => {
                    self.check_name(&token)?;
                    // In `sin 1` the fault is the missing parenthesis, and no missing operator.
                    call(&self.text[token.span.clone()], &[], self.limits)
                        .map_err(|error| error.with_span(token.span.clone()))?;
                    self.steps.push((Step::Call(0), token));
                    return Ok(());
                }
                Kind::Number => {
                    grouping_space_error(self.text.as_bytes(), token.span.end)
                        .map_or(Ok(()), Err)?;
                    self.steps.push((Step::Number, token));
                    return Ok(());
                }
                Kind::Sign('*') if self.text[..token.span.start].ends_with('*') => {
                    return Err(syntax("a power is written with `^`", token.span));
                }
                _ => return Err(self.expected("a number, a name or `(`", &token)),
            }
        }
    }

    /// Reads closing parentheses up to an operator or a comma. Says whether an operand must follow.
    fn operator(&mut self) -> Result<bool> {
        loop {
            let token = self.take();
            self.check_separator(&token)?;
            if let Kind::Sign(sign @ ('+' | '-' | '*' | '/' | '^')) = token.kind {
                let rank = match sign {
                    '+' | '-' => 1,
                    '*' | '/' => 2,
                    _ => PREFIX_RANK + 1,
                };
                // `^` groups to the right.
                self.finish_from(rank + u8::from(sign == '^'));
                return self
                    .wait(Pending::Step { step: Step::Operator(sign), rank }, token)
                    .map(|()| true);
            }
            self.finish_from(0);
            // Only a parenthesis can be on top now. A comma puts it back.
            self.nesting = self.nesting.saturating_sub(1);
            match (token.kind, self.pending.pop()) {
                (Kind::End, None) => return Ok(false),
                (Kind::End, Some((_, open))) => {
                    return Err(syntax("this `(` is never closed", open.span));
                }
                (Kind::Sign(')'), None) => {
                    return Err(syntax("this `)` closes nothing", token.span));
                }
                (Kind::Sign(')'), Some((Pending::Arguments { name, count }, _))) => {
                    self.steps.push((Step::Call(count), name));
                }
                (Kind::Sign(')'), Some(_)) => {}
                (Kind::Sign(','), Some((Pending::Arguments { name, count }, open))) => {
                    return self
                        .wait(Pending::Arguments { name, count: count + 1 }, open)
                        .map(|()| true);
                }
                (Kind::Number | Kind::Name, Some((Pending::Arguments { .. }, _))) => {
                    return Err(self.expected("a comma, or an operator such as `*`", &token));
                }
                (Kind::Number | Kind::Name | Kind::Sign('('), _) => {
                    return Err(self.expected("an operator such as `*`", &token));
                }
                _ => return Err(self.expected("an operator", &token)),
            }
        }
    }

    /// Moves the waiting operators of at least this rank to the program.
    fn finish_from(&mut self, least: u8) {
        let is_due = |top: &mut (Pending, Token)| matches!(top.0, Pending::Step { rank, .. } if rank >= least);
        while let Some((Pending::Step { step, .. }, token)) = self.pending.pop_if(is_due) {
            make_room(&mut self.steps);
            self.steps.push((step, token));
        }
    }

    /// Refuses a separator inside a number. Between arguments `1,5` is two, but `1,024` is not.
    fn check_separator(&self, token: &Token) -> Result<()> {
        let (before, after) = (&self.text[..token.span.start], &self.text[token.span.end..]);
        let is_digit = |c: char| c.is_ascii_digit();
        let innermost = || self.pending.iter().rfind(|top| !matches!(top.0, Pending::Step { .. }));
        let is_in_call = || matches!(innermost(), Some((Pending::Arguments { .. }, _)));
        let digits = self.text[token.span.start..].bytes().take_while(u8::is_ascii_digit).count();
        if digits == 3 && before.trim_end().ends_with(is_digit) && !is_in_call() {
            return Err(syntax(NO_SEPARATORS, token.span.clone()));
        }
        if !before.ends_with(is_digit) || !after.starts_with(is_digit) {
            return Ok(());
        }
        let is_inside = match token.kind {
            Kind::Sign('_' | '\'' | '’') => true,
            Kind::Sign(',') => {
                continues_thousands(&self.text.as_bytes()[token.span.start..]) || !is_in_call()
            }
            _ => false,
        };
        if is_inside { Err(syntax(NO_SEPARATORS, token.span.clone())) } else { Ok(()) }
    }

    fn check_name(&self, token: &Token) -> Result<()> {
        let name = &self.text[token.span.clone()];
        if meanings(name).next().is_some() {
            return Ok(());
        }
        let mut names: Vec<_> =
            NAMES.iter().map(|row| row.0).filter(|name| name.is_ascii()).collect();
        names.dedup();
        Err(syntax(format!("unknown name: use one of {}", names.join(", ")), token.span.clone()))
    }

    fn expected(&self, what: &str, found: &Token) -> Error {
        if let Kind::Sign(sign) = found.kind
            && let Some(spelling) = spelling(sign)
        {
            return syntax(spelling, found.span.clone());
        }
        let message = match found.kind {
            Kind::End => format!("expected {what}, but the expression ends"),
            _ => format!("expected {what}"),
        };
        syntax(message, found.span.clone())
    }
}

impl Step {
    /// Takes the operands off `values` and gives the result. `word` is the step's own text.
    fn run(&self, word: &str, values: &mut Vec<Real>, limits: &Limits) -> Result<Real> {
        let count = match self {
            Self::Number => 0,
            Self::Negate => 1,
            Self::Operator(_) => 2,
            Self::Call(count) => *count,
        };
        let operands = values.split_off(values.len() - count);
        let value = match self {
            Self::Number => {
                let reader = Reader::new(Syntax::Tower).with_limits(limits.clone());
                Real::try_from(&reader.read(word)?.into_real()?)?
            }
            Self::Negate => -&operands[0],
            Self::Operator('+') => &operands[0] + &operands[1],
            Self::Operator('-') => &operands[0] - &operands[1],
            Self::Operator('*') => &operands[0] * &operands[1],
            Self::Operator('/') => &operands[0] / &operands[1],
            Self::Operator(_) => operands[0].pow(&operands[1]),
            Self::Call(_) => call(word, &operands, limits)?,
        };
        value.check(limits).map(|()| value)
    }
}

fn meanings(name: &str) -> impl Iterator<Item = Meaning> {
    NAMES.iter().filter(move |row| row.0 == name).map(|row| row.1)
}

fn call(name: &str, arguments: &[Real], limits: &Limits) -> Result<Real> {
    meanings(name).find_map(|meaning| meaning.call(arguments, limits)).unwrap_or_else(|| {
        let counts: Vec<_> = meanings(name).map(Meaning::arguments).collect();
        let mend = if arguments.is_empty() { ", in parentheses" } else { "" };
        Err(Error::new(ErrorKind::Syntax, format!("{name} takes {}{mend}", counts.join(" or "))))
    })
}

/// The error with its place in the whole text. The reader's own span counts from its literal.
fn placed(error: Error, step: &Step, span: Range<usize>) -> Error {
    match (step, error.span()) {
        (Step::Number, Some(inner)) => {
            error.with_span(span.start + inner.start..span.start + inner.end)
        }
        _ => error.with_span(span),
    }
}

fn syntax(message: impl Into<std::borrow::Cow<'static, str>>, span: Range<usize>) -> Error {
    Error::new(ErrorKind::Syntax, message).with_span(span)
}
