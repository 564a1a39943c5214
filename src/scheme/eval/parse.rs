//! Tokens to a tree, with the open lists on a stack of their own.

use std::ops::Range;

use super::atom;
use super::lex::{Lexer, Token, Unclosed};
use super::syntax::{Datum, Node, Symbols, Tree, shifted, syntax_error};
use crate::Result;
use crate::scheme::Library;

/// What the next datum belongs to.
enum Open {
    List(Vec<Node>),
    /// The items before a dot, and the datum after it once that is read.
    Dotted(Vec<Node>, Option<Node>),
    Quote,
    Skip,
}

struct Parser<'a> {
    text: &'a [u8],
    library: &'a Library,
    symbols: &'a mut Symbols,
    tree: Tree,
    /// Each with the token that opened it.
    open: Vec<(Open, Range<usize>)>,
}

pub(super) fn parse(text: &[u8], library: &Library, symbols: &mut Symbols) -> Result<Tree> {
    let mut parser = Parser { text, library, symbols, tree: Tree::default(), open: Vec::new() };
    let mut lexer = Lexer::default();
    while let Some((token, span)) = lexer.next(text) {
        let within = library.context().limits().check_parsed(parser.tree.bytes());
        within.map_err(|error| error.with_span(span.clone()))?;
        parser.take(token, span)?;
    }
    let (message, span) = match (lexer.unclosed, parser.open.pop()) {
        (None, None) => return Ok(parser.tree),
        (Some(Unclosed::String { start }), _) => {
            ("this string has no closing \"", start..start + 1)
        }
        (Some(Unclosed::Comment { start, .. }), _) => {
            ("this comment has no closing |#", start..start + 2)
        }
        (None, Some((Open::Quote | Open::Skip, span))) => (LACKS_DATUM, span),
        (None, Some((_, span))) => ("this parenthesis is never closed", span),
    };
    Err(syntax_error(message, span))
}

const LACKS_DATUM: &str = "an expression must follow this";
const MISPLACED_DOT: &str = "a dot stands only before the last item of a list";

impl Parser<'_> {
    fn take(&mut self, token: Token, span: Range<usize>) -> Result<()> {
        let text = &self.text[span.clone()];
        let datum = match token {
            Token::Open => return self.open(Open::List(Vec::new()), span),
            Token::Quote => return self.open(Open::Quote, span),
            Token::Skip => return self.open(Open::Skip, span),
            Token::Close => return self.close(span),
            Token::Atom if text == b"." => return self.dot(span),
            Token::Atom => atom::read(text, self.library, self.symbols),
            Token::String => atom::read_string(text).map(Datum::String),
        };
        self.complete(datum.map_err(|error| shifted(error, span.start))?, span)
    }

    fn open(&mut self, open: Open, span: Range<usize>) -> Result<()> {
        let within = self.library.context().limits().check_nesting(self.open.len() + 1);
        within.map_err(|error| error.with_span(span.clone()))?;
        self.open.push((open, span));
        Ok(())
    }

    fn dot(&mut self, span: Range<usize>) -> Result<()> {
        match self.open.pop() {
            Some((Open::List(items), opener)) if !items.is_empty() => {
                self.open.push((Open::Dotted(items, None), opener));
                Ok(())
            }
            _ => Err(syntax_error(MISPLACED_DOT, span)),
        }
    }

    fn close(&mut self, span: Range<usize>) -> Result<()> {
        let (list, opener) = match self.open.pop() {
            Some((Open::List(items), opener)) => (Datum::List(items, None), opener),
            Some((Open::Dotted(items, Some(tail)), opener)) => (self.dotted(items, tail), opener),
            Some((Open::Dotted(..), _)) => return Err(syntax_error(MISPLACED_DOT, span)),
            Some((_, prefix)) => return Err(syntax_error(LACKS_DATUM, prefix)),
            None => return Err(syntax_error("this parenthesis closes nothing", span)),
        };
        let wanted = if self.text[opener.start] == b'(' { b')' } else { b']' };
        if self.text[span.start] != wanted {
            return Err(syntax_error(format!("expected {}", char::from(wanted)), span));
        }
        self.complete(list, opener.start..span.end)
    }

    /// `(a . (b c))` is `(a b c)`.
    fn dotted(&mut self, mut items: Vec<Node>, tail: Node) -> Datum {
        match self.tree.take_list(tail) {
            Some((more, tail)) => {
                items.extend(more);
                Datum::List(items, tail)
            }
            None => Datum::List(items, Some(tail)),
        }
    }

    /// Gives a finished datum to whatever is open.
    fn complete(&mut self, datum: Datum, span: Range<usize>) -> Result<()> {
        let mut node = self.tree.add(datum, span.clone());
        while let Some((_, mark)) = self.open.pop_if(|(open, _)| matches!(open, Open::Quote)) {
            let quote = self.tree.add(Datum::Symbol(self.symbols.intern("quote")), mark.clone());
            node = self.tree.add(Datum::List(vec![quote, node], None), mark.start..span.end);
        }
        match self.open.last_mut() {
            None => self.tree.roots.push(node),
            Some((Open::List(items), _)) => items.push(node),
            Some((Open::Dotted(_, tail @ None), _)) => *tail = Some(node),
            Some((Open::Dotted(..), _)) => return Err(syntax_error(MISPLACED_DOT, span)),
            Some((Open::Skip | Open::Quote, _)) => _ = self.open.pop(),
        }
        Ok(())
    }
}
