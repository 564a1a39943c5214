//! Terms and types by operator precedence. What is still open waits on a stack, not in calls.

use std::collections::HashMap;

use super::term::{Binder, Code, Term, TermId};
use super::types::{Base, Node, Type, Types};
use crate::lang::fault::Span;
use crate::lang::scan::{Kind, Lexicon, Scanner, Token};
use crate::{Integer, Limits, Result};

/// A language's notation. `mu` and `if` exist where the lexicon has those keywords.
pub(crate) struct Grammar<C: 'static> {
    pub(crate) lexicon: Lexicon,
    pub(crate) types: &'static [(&'static str, Base)],
    pub(crate) constants: &'static [(&'static str, Form, C)],
    /// Each with its level: a higher one binds tighter. All group to the left.
    pub(crate) infixes: &'static [(&'static str, u8, C)],
    /// The symbol between a function and its argument, if any. Application binds tightest.
    pub(crate) application: Option<&'static str>,
    pub(crate) infers_binders: bool,
}

/// How a constant is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Alone,
    /// Applied to the atom that follows, if one does.
    Prefix,
    /// Followed by a type in parentheses.
    Typed,
    /// Applied to the term before this closing symbol.
    Around(&'static str),
}

pub(crate) struct Parser<'a, C: 'static> {
    pub(crate) scanner: Scanner<'a>,
    pub(crate) code: Code<C>,
    pub(crate) types: Types,
    grammar: &'static Grammar<C>,
    limits: &'a Limits,
    definitions: HashMap<&'a str, u32>,
    /// For each name, the depth and type of the binders of it that are open.
    locals: HashMap<&'a str, Vec<(usize, Type)>>,
    binders: usize,
    brackets: usize,
    open: Vec<(Span, Open<'a>)>,
}

/// A construct that waits for a term.
enum Open<'a> {
    Parenthesis,
    Second(TermId),
    Around(TermId, &'static str),
    Condition,
    Then(TermId),
    Else(TermId, TermId),
    Body {
        name: &'a str,
        binder: Binder,
        is_mu: bool,
    },
    Prefix(TermId),
    /// The function that takes the right operand, and the level of its operator.
    Infix(TermId, u8),
}

impl<'a, C: Copy> Parser<'a, C> {
    pub(crate) fn new(
        source: &'a [u8],
        grammar: &'static Grammar<C>,
        limits: &'a Limits,
    ) -> Result<Self> {
        Ok(Self {
            scanner: Scanner::new(source, &grammar.lexicon, limits)?,
            code: Code::new(),
            types: Types::new(grammar.types, limits),
            grammar,
            limits,
            definitions: HashMap::new(),
            locals: HashMap::new(),
            binders: 0,
            brackets: 0,
            open: Vec::new(),
        })
    }

    /// Reads `NAME = term` with this symbol for `=`, and gives the name to later terms.
    pub(crate) fn definition(&mut self, equals: &'static str) -> Result<TermId> {
        let name = self.scanner.take(Kind::Name, "a name")?;
        self.scanner.expect(equals)?;
        let term = self.term()?;
        self.definitions.insert(name.text, self.code.definitions.len() as u32);
        self.code.definitions.push(term);
        Ok(term)
    }

    pub(crate) fn term(&mut self) -> Result<TermId> {
        let mut term = self.operand()?;
        loop {
            if let Some(&(start, Open::Prefix(function))) = self.open.last() {
                self.open.pop();
                term = self.finish(start, Term::Apply(function, term));
            } else if self.infix(term)? {
                term = self.operand()?;
            } else if let Some((start, open)) = self.open.pop() {
                term = self.close(start, open, term)?;
            } else {
                return Ok(term);
            }
        }
    }

    pub(crate) fn numeral(&mut self) -> Result<Integer> {
        let Token { text, span, .. } = self.scanner.take(Kind::Numeral, "a numeral")?;
        // A digit after the first holds over three bits.
        let bits = 3 * (text.trim_start_matches('0').len() as u64).saturating_sub(1);
        let numeral = self.limits.check_bits(bits).and_then(|()| Integer::from_str_radix(text, 10));
        numeral.map_err(|error| error.with_span(span.range()))
    }

    /// Opens constructs until it comes to an atom.
    fn operand(&mut self) -> Result<TermId> {
        loop {
            let Token { kind, text, span } = self.scanner.peek();
            let word = match kind {
                Kind::Numeral => {
                    let numeral = Term::Natural(self.numeral()?);
                    return Ok(self.finish(span, numeral));
                }
                Kind::Name => {
                    self.scanner.advance()?;
                    return Ok(self.finish(span, self.variable(text, span)));
                }
                Kind::Fixed(word) if self.starts_term() => word,
                _ => return Err(self.scanner.expected("a term")),
            };
            self.scanner.advance()?;
            let open = match (word, self.constant(word)) {
                (_, Some((form, constant))) => {
                    let given = (form == Form::Typed).then(|| self.type_argument()).transpose()?;
                    let constant = self.finish(span, Term::Constant(constant, given));
                    match form {
                        Form::Around(closer) => self.bracket(Open::Around(constant, closer))?,
                        Form::Prefix if self.starts_term() => Open::Prefix(constant),
                        _ => return Ok(constant),
                    }
                }
                ("(", _) => self.bracket(Open::Parenthesis)?,
                ("if", _) => self.bracket(Open::Condition)?,
                ("\\" | "mu", _) => self.binder(word == "mu")?,
                _ => return Ok(self.finish(span, Term::Boolean(word == "true"))),
            };
            self.open.push((span, open));
        }
    }

    fn starts_term(&self) -> bool {
        match self.scanner.peek().kind {
            Kind::Name | Kind::Numeral => true,
            Kind::Fixed("(" | "\\" | "mu" | "if" | "true" | "false") => true,
            Kind::Fixed(word) => self.constant(word).is_some(),
            _ => false,
        }
    }

    fn constant(&self, word: &str) -> Option<(Form, C)> {
        let found = self.grammar.constants.iter().find(|(name, ..)| *name == word);
        found.map(|&(_, form, constant)| (form, constant))
    }

    fn variable(&self, name: &str, span: Span) -> Term<C> {
        match self.locals.get(name).and_then(|binders| binders.last()) {
            Some(&(depth, of_type)) => Term::Local((self.binders - depth) as u32, of_type),
            None => {
                self.definitions.get(name).map_or(Term::Unbound(span), |&at| Term::Global(at, span))
            }
        }
    }

    fn bracket(&mut self, open: Open<'a>) -> Result<Open<'a>> {
        self.brackets += 1;
        self.check_nesting(self.brackets).map(|()| open)
    }

    fn binder(&mut self, is_mu: bool) -> Result<Open<'a>> {
        let name = self.scanner.take(Kind::Name, "a variable")?;
        let of_type = if self.scanner.eat(":")? {
            self.of_type()?
        } else if self.grammar.infers_binders {
            self.types.add(Node::Unknown)
        } else {
            return Err(self.scanner.expected("`:` and the variable's type"));
        };
        self.scanner.expect(".")?;
        self.binders += 1;
        self.check_nesting(self.binders)?;
        self.locals.entry(name.text).or_default().push((self.binders, of_type));
        Ok(Open::Body { name: name.text, binder: Binder { name: name.span, of_type }, is_mu })
    }

    /// Opens the operator after `left`, if there is one.
    fn infix(&mut self, mut left: TermId) -> Result<bool> {
        let Token { kind, span, .. } = self.scanner.peek();
        let found = self.grammar.infixes.iter().find(|infix| Kind::Fixed(infix.0) == kind);
        let level = match (found, self.grammar.application) {
            (Some(&(_, level, _)), _) => level,
            (None, Some(symbol)) if kind == Kind::Fixed(symbol) => u8::MAX,
            (None, Some(symbol)) if self.starts_term() => {
                return Err(self.scanner.expected(&format!("`{symbol}` or an operator")));
            }
            (None, None) if self.starts_term() => u8::MAX,
            (None, _) => return Ok(false),
        };
        while let Some(&(start, Open::Infix(function, earlier))) = self.open.last()
            && earlier >= level
        {
            self.open.pop();
            left = self.finish(start, Term::Apply(function, left));
        }
        let start = self.code.span(left);
        if !self.starts_term() {
            self.scanner.advance()?;
        }
        if let Some(&(_, _, constant)) = found {
            let operator = self.finish(span, Term::Constant(constant, None));
            left = self.finish(start, Term::Apply(operator, left));
        }
        self.open.push((start, Open::Infix(left, level)));
        Ok(true)
    }

    /// Gives `term` to `open`. The result is the whole, or the first atom of its next part.
    fn close(&mut self, start: Span, open: Open<'a>, term: TermId) -> Result<TermId> {
        let (closer, whole) = match open {
            Open::Parenthesis if self.scanner.peek().kind == Kind::Fixed(",") => {
                return self.go_on(start, ",", Open::Second(term));
            }
            Open::Parenthesis => {
                self.close_bracket(")")?;
                self.code.spans[term.0 as usize] = start.to(self.scanner.last());
                return Ok(term);
            }
            Open::Condition => return self.go_on(start, "then", Open::Then(term)),
            Open::Then(condition) => {
                self.brackets -= 1;
                return self.go_on(start, "else", Open::Else(condition, term));
            }
            Open::Second(first) => (Some(")"), Term::Pair(first, term)),
            Open::Around(constant, closer) => (Some(closer), Term::Apply(constant, term)),
            Open::Else(condition, then) => (None, Term::If(condition, then, term)),
            Open::Prefix(function) | Open::Infix(function, _) => {
                (None, Term::Apply(function, term))
            }
            Open::Body { name, binder, is_mu } => {
                self.binders -= 1;
                self.locals.entry(name).or_default().pop();
                (None, if is_mu { Term::Mu(binder, term) } else { Term::Lambda(binder, term) })
            }
        };
        closer.map(|closer| self.close_bracket(closer)).transpose()?;
        Ok(self.finish(start, whole))
    }

    fn go_on(&mut self, start: Span, separator: &'static str, open: Open<'a>) -> Result<TermId> {
        self.scanner.expect(separator)?;
        self.open.push((start, open));
        self.operand()
    }

    fn close_bracket(&mut self, closer: &'static str) -> Result<()> {
        self.brackets -= 1;
        self.scanner.expect(closer)
    }

    fn finish(&mut self, start: Span, term: Term<C>) -> TermId {
        self.code.push(term, start.to(self.scanner.last()))
    }

    fn check_nesting(&self, levels: usize) -> Result<()> {
        self.limits.check_nesting(levels).map_err(|error| self.scanner.last().blame(error))
    }

    fn type_argument(&mut self) -> Result<Type> {
        if !self.scanner.eat("(")? {
            return Err(self.scanner.expected("a type in parentheses"));
        }
        let given = self.of_type()?;
        self.scanner.expect(")").map(|()| given)
    }

    fn of_type(&mut self) -> Result<Type> {
        super::parse_type::parse(&mut self.scanner, &mut self.types, self.limits)
    }
}
