//! Reads the sentences of a program: clauses, queries and declarations.

use std::mem;

use super::parse::{LEXICON, Parser};
use super::syntax::{CONS, Clause, Code, FunctorId, Mode, NIL, NodeId, NodeKind, Question};
use crate::lang::fault::Span;
use crate::lang::scan::{Kind, Scanner};
use crate::{ErrorKind, Limits, Result};

pub(super) fn program(source: &[u8], limits: &Limits) -> Result<Code> {
    let mut parser = Parser::new(source, limits)?;
    let mut declared = Vec::new();
    while parser.scanner.peek().kind != Kind::End {
        let is_query = parser.scanner.eat("?-")? || parser.scanner.eat(":-")?;
        if parser.is_at_declaration()? {
            declared.push(parser.declaration()?);
        } else if is_query {
            parser.query(source)?;
        } else {
            parser.clause()?;
        }
        if !parser.scanner.eat(".")? {
            return Err(parser.unfinished("an operator, `,` or `.`"));
        }
        parser.names.clear();
        parser.slots.clear();
    }
    for (id, span) in declared {
        let functor = parser.code.functor(id);
        if functor.clauses.is_empty() {
            return Err(
                span.error(ErrorKind::Type, format!("{} has no clauses", functor.indicator()))
            );
        }
    }
    Ok(parser.code)
}

/// One query, whose `?-` and full stop may be left out.
pub(super) fn goal(source: &[u8], limits: &Limits) -> Result<Code> {
    let mut parser = Parser::new(source, limits)?;
    if !parser.scanner.eat("?-")? {
        parser.scanner.eat(":-")?;
    }
    parser.query(source)?;
    let has_ended = parser.scanner.eat(".")?;
    match parser.scanner.peek().kind {
        Kind::End => Ok(parser.code),
        _ if has_ended => Err(parser.scanner.expected("one goal, with commas between its parts")),
        _ => Err(parser.unfinished("an operator, `,` or the end of the goal")),
    }
}

impl Parser<'_> {
    fn is_at_declaration(&self) -> Result<bool> {
        let mut ahead = self.scanner.clone();
        Ok(ahead.advance()?.text == "lookahead"
            && matches!(ahead.peek().kind, Kind::Name | Kind::Quoted))
    }

    fn declaration(&mut self) -> Result<(FunctorId, Span)> {
        self.scanner.advance()?;
        let (id, head) = self.head()?;
        let mode = |node| match self.code.functor_at(node).map(|atom| (&*atom.name, atom.arity)) {
            Some(("d", 0)) => Ok(Mode::Domain),
            Some(("g", 0)) => Ok(Mode::Ground),
            _ => Err(self.code.nodes[node].span.error(ErrorKind::Syntax, "expected `d` or `g`")),
        };
        let modes = self.code.arguments(head).into_iter().map(mode).collect::<Result<_>>()?;
        let (functor, span) = (&mut self.code.functors[id as usize], self.code.nodes[head].span);
        if functor.lookahead.replace(modes).is_some() {
            let message = format!("{} is declared twice", functor.indicator());
            return Err(span.error(ErrorKind::Type, message));
        }
        Ok((id, span))
    }

    fn query(&mut self, source: &[u8]) -> Result<()> {
        let first = self.scanner.peek().span;
        let goal = self.term()?;
        let text = one_line(&source[first.to(self.scanner.last()).range()])?;
        self.code.queries.push(Question { goal, names: mem::take(&mut self.names), text });
        Ok(())
    }

    fn clause(&mut self) -> Result<()> {
        let (id, head) = self.head()?;
        let body = if self.scanner.eat(":-")? { Some(self.term()?) } else { None };
        let (parameters, variables) = (self.code.arguments(head), self.names.len() as u32);
        self.code.functors[id as usize].clauses.push(Clause { parameters, body, variables });
        Ok(())
    }

    fn head(&mut self) -> Result<(FunctorId, NodeId)> {
        let head = self.term()?;
        let node = self.code.nodes[head];
        let message = match node.kind {
            NodeKind::Functor(id) if id != NIL && id != CONS => {
                let functor = self.code.functor(id);
                let is_word = functor.name.starts_with(char::is_alphabetic)
                    && !["is", "in"].contains(&&*functor.name);
                if is_word || functor.builtin.is_none() && functor.operator.is_none() {
                    return Ok((id, head));
                }
                format!("{} cannot be defined; a query starts with `?-`", functor.indicator())
            }
            _ => "a clause starts with the name of a predicate, in lower case".to_owned(),
        };
        Err(node.span.error(ErrorKind::Syntax, message))
    }
}

/// The tokens of `source`, with one space wherever there were blanks or comments.
fn one_line(source: &[u8]) -> Result<String> {
    // The parser has been through this text within the caller's limits.
    let limits = Limits::new().with_max_memory(usize::MAX);
    let mut scanner = Scanner::new(source, &LEXICON, &limits)?;
    let mut text = String::new();
    while scanner.peek().kind != Kind::End {
        if scanner.last().end < scanner.peek().span.start {
            text.push(' ');
        }
        text.push_str(scanner.advance()?.text);
    }
    Ok(text)
}
