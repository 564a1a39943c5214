//! The scanner of every language. A [`Lexicon`] says what differs between them.
//!
//! The text is bytes, because a comment may be in any encoding. Lines end in LF, CRLF or CR.

use super::fault::{Span, quoted};
use crate::literal::grouping_space_error;
use crate::{Error, ErrorKind, Limits, Result};

/// About the memory that a parser keeps for each token.
const TOKEN_BYTES: usize = 32;

/// Unicode counts these as digits, which would make `X²` a new name.
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The words and marks of a language.
pub(crate) struct Lexicon {
    /// Punctuation and operators. The longest that fits is taken.
    pub(crate) symbols: &'static [&'static str],
    /// Other spellings, each with the symbol or keyword that it stands for.
    pub(crate) aliases: &'static [(&'static str, &'static str)],
    pub(crate) keywords: &'static [&'static str],
    pub(crate) keywords_ignore_case: bool,
    /// What a name may hold after its first character, besides letters, digits and `_`.
    pub(crate) name_marks: &'static str,
    pub(crate) numerals: Numerals,
    /// The characters that open and close quoted text. Inside, a doubled one stands for itself.
    pub(crate) quotes: &'static str,
    /// What starts a comment that runs to the end of the line.
    pub(crate) line_comment: Option<&'static str>,
    /// What opens and closes a comment.
    pub(crate) block_comment: Option<(&'static str, &'static str)>,
    pub(crate) comments_nest: bool,
    /// Whether the end of a line is a token.
    pub(crate) line_ends: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Numerals {
    /// With a fraction and an exponent, as in `1.5e-3`.
    Decimal,
    /// Digits only. The text says how the language writes 1.5.
    Whole(&'static str),
}

impl Lexicon {
    /// Names and numerals only: the start for each language's table.
    pub(crate) const BARE: Self = Self {
        symbols: &[],
        aliases: &[],
        keywords: &[],
        keywords_ignore_case: false,
        name_marks: "",
        numerals: Numerals::Decimal,
        quotes: "",
        line_comment: None,
        block_comment: None,
        comments_nest: false,
        line_ends: false,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A symbol or keyword, as the lexicon spells it.
    Fixed(&'static str),
    Name,
    /// Without a sign.
    Numeral,
    /// With its quotes.
    Quoted,
    LineEnd,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind,
    /// As the program spells it.
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

/// The tokens of a text, one ahead of the parser. Clone it to look further.
#[derive(Clone)]
pub(crate) struct Scanner<'a> {
    lexicon: &'static Lexicon,
    source: &'a [u8],
    next: Token<'a>,
    last: Span,
    limits: &'a Limits,
    taken: usize,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(
        source: &'a [u8],
        lexicon: &'static Lexicon,
        limits: &'a Limits,
    ) -> Result<Self> {
        if i32::try_from(source.len()).is_err() {
            return Err(Span::default().error(ErrorKind::Limit, "the program is over 2 GB long"));
        }
        let next = Token { kind: Kind::End, text: "", span: Span::default() };
        let mut scanner = Self { lexicon, source, next, last: next.span, limits, taken: 0 };
        scanner.advance()?;
        Ok(scanner)
    }

    pub(crate) fn peek(&self) -> Token<'a> {
        self.next
    }

    /// The place of the token that was taken last.
    pub(crate) fn last(&self) -> Span {
        self.last
    }

    /// Takes the next token.
    pub(crate) fn advance(&mut self) -> Result<Token<'a>> {
        let taken = self.next;
        self.taken += 1;
        let within = self.limits.check_parsed(self.taken.saturating_mul(TOKEN_BYTES));
        within.map_err(|error| taken.span.blame(error))?;
        let start = self.skip_blanks(taken.span.end as usize)?;
        (self.last, self.next) = (taken.span, self.token_at(start)?);
        Ok(taken)
    }

    /// Takes the next token if it is this symbol or keyword.
    pub(crate) fn eat(&mut self, fixed: &'static str) -> Result<bool> {
        let found = self.next.kind == Kind::Fixed(fixed);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Takes this symbol or keyword.
    pub(crate) fn expect(&mut self, fixed: &'static str) -> Result<()> {
        if self.eat(fixed)? { Ok(()) } else { Err(self.expected(&quoted(fixed))) }
    }

    /// Takes a token of this kind, which the error calls `what`.
    pub(crate) fn take(&mut self, kind: Kind, what: &str) -> Result<Token<'a>> {
        if self.next.kind == kind { self.advance() } else { Err(self.expected(what)) }
    }

    /// The syntax error for a next token that is not `what`.
    #[cold]
    pub(crate) fn expected(&self, what: &str) -> Error {
        // What is missing at an end belongs after the last token, not after a comment.
        let after_last = Span { start: self.last.end, end: self.last.end };
        let (found, span) = match self.next.kind {
            Kind::End => ("the end of the program".to_owned(), after_last),
            Kind::LineEnd => ("the end of the line".to_owned(), after_last),
            _ => (quoted(self.next.text), self.next.span),
        };
        span.error(ErrorKind::Syntax, format!("expected {what}, found {found}"))
    }

    fn skip_blanks(&self, mut at: usize) -> Result<usize> {
        let Lexicon { line_comment, block_comment, line_ends, .. } = *self.lexicon;
        loop {
            at = self.run(at, |c| is_space(c) && !(line_ends && matches!(c, '\n' | '\r')));
            if line_comment.is_some_and(|mark| self.has(at, mark)) {
                at += self.source[at..].iter().take_while(|byte| !b"\n\r".contains(byte)).count();
            } else if let Some(marks) = block_comment.filter(|marks| self.has(at, marks.0)) {
                at = self.comment_end(at, marks)?;
            } else {
                return Ok(at);
            }
        }
    }

    fn comment_end(&self, start: usize, (open, close): (&str, &str)) -> Result<usize> {
        let (mut at, mut depth) = (start + open.len(), 1);
        while depth > 0 {
            if self.has(at, close) {
                (at, depth) = (at + close.len(), depth - 1);
            } else if self.lexicon.comments_nest && self.has(at, open) {
                (at, depth) = (at + open.len(), depth + 1);
            } else if at < self.source.len() {
                at += 1;
            } else {
                let message = format!("expected `{close}` to close this comment");
                return Err(span(start, start + open.len()).error(ErrorKind::Syntax, message));
            }
        }
        Ok(at)
    }

    fn token_at(&self, start: usize) -> Result<Token<'a>> {
        let (kind, end) = match (self.symbol_at(start), self.char_at(start)) {
            (Some((length, symbol)), _) => (Kind::Fixed(symbol), start + length),
            (_, Some('\n' | '\r')) => (Kind::LineEnd, start + 1),
            (_, Some('0'..='9')) => (Kind::Numeral, self.numeral_end(start)?),
            (_, Some(c)) if c.is_alphabetic() || c == '_' => self.word_at(start),
            (_, Some(c)) if self.lexicon.quotes.contains(c) => {
                (Kind::Quoted, self.quoted_end(start, c)?)
            }
            (_, Some(c)) => return Err(self.stray(start, c)),
            (_, None) if start == self.source.len() => (Kind::End, start),
            (_, None) => return Err(not_utf_8(start)),
        };
        let text = str::from_utf8(&self.source[start..end]).map_err(|_| not_utf_8(start))?;
        Ok(Token { kind, text, span: span(start, end) })
    }

    /// The error for a character that starts no token. It may be part of a symbol that was meant.
    #[cold]
    fn stray(&self, at: usize, c: char) -> Error {
        let longer = self.lexicon.symbols.iter().filter(|symbol| symbol.starts_with(c));
        let message = match longer.map(|symbol| quoted(symbol)).collect::<Vec<_>>().join(" or ") {
            _ if SUPERSCRIPTS.contains(c) => {
                format!("{c:?} has no meaning in this language: write the power out")
            }
            none if none.is_empty() => format!("{c:?} has no meaning in this language"),
            symbols => format!("{c:?} has no meaning in this language, except in {symbols}"),
        };
        span(at, at + c.len_utf8()).error(ErrorKind::Syntax, message)
    }

    /// The length of the longest symbol that is spelled here, and the symbol.
    fn symbol_at(&self, at: usize) -> Option<(usize, &'static str)> {
        let plain = self.lexicon.symbols.iter().map(|&symbol| (symbol, symbol));
        let spellings = plain.chain(self.lexicon.aliases.iter().copied());
        let found = spellings.filter(|(spelling, _)| self.has(at, spelling));
        found.map(|(spelling, symbol)| (spelling.len(), symbol)).max()
    }

    fn word_at(&self, start: usize) -> (Kind, usize) {
        let Lexicon { keywords, keywords_ignore_case, name_marks, .. } = *self.lexicon;
        let belongs = |c: char| c.is_alphanumeric() || c == '_' || name_marks.contains(c);
        let end = self.run(start, |c| belongs(c) && !SUPERSCRIPTS.contains(c));
        let word = &self.source[start..end];
        let keyword = keywords.iter().find(|keyword| {
            let keyword = keyword.as_bytes();
            keyword == word || (keywords_ignore_case && keyword.eq_ignore_ascii_case(word))
        });
        (keyword.map_or(Kind::Name, |keyword| Kind::Fixed(keyword)), end)
    }

    /// A point or an `e` belongs to the numeral only if digits follow, so `1..9` and `1.` stay apart.
    fn numeral_end(&self, start: usize) -> Result<usize> {
        let digits = |at| self.run(at, |c| c.is_ascii_digit());
        let part = |at: usize, marks: &[&str]| {
            let starts = marks.iter().filter(|mark| self.has(at, mark)).map(|mark| at + mark.len());
            starts.filter(|&start| digits(start) > start).map(digits).next().unwrap_or(at)
        };
        let fraction_end = part(digits(start), &["."]);
        let end = match self.lexicon.numerals {
            Numerals::Decimal => part(fraction_end, &["e", "e+", "e-", "E", "E+", "E-"]),
            Numerals::Whole(_) if fraction_end == digits(start) => fraction_end,
            Numerals::Whole(mend) => {
                let message = format!("a numeral is a whole number: {mend}");
                return Err(span(start, fraction_end).error(ErrorKind::Syntax, message));
            }
        };
        grouping_space_error(self.source, end).map_or(Ok(end), Err)
    }

    fn quoted_end(&self, start: usize, quote: char) -> Result<usize> {
        let mut at = start;
        while self.char_at(at) == Some(quote) {
            at = self.run(at + quote.len_utf8(), |c| c != quote && c != '\n' && c != '\r');
            match self.char_at(at) {
                Some(c) if c == quote => at += quote.len_utf8(),
                None if at < self.source.len() => return Err(not_utf_8(at)),
                _ => {
                    let message = format!("expected `{quote}` to close this text on its line");
                    return Err(span(start, at).error(ErrorKind::Syntax, message));
                }
            }
        }
        Ok(at)
    }

    /// The end of the characters from `at` that pass `test`.
    fn run(&self, mut at: usize, test: impl Fn(char) -> bool) -> usize {
        while let Some(c) = self.char_at(at).filter(|&c| test(c)) {
            at += c.len_utf8();
        }
        at
    }

    fn char_at(&self, at: usize) -> Option<char> {
        match *self.source.get(at)? {
            byte @ ..0x80 => Some(byte.into()),
            _ => {
                let bytes = &self.source[at..self.source.len().min(at + 4)];
                bytes.utf8_chunks().next()?.valid().chars().next()
            }
        }
    }

    fn has(&self, at: usize, text: &str) -> bool {
        self.source[at..].starts_with(text.as_bytes())
    }
}

/// Editors leave byte-order marks and DOS's end-of-file mark, and pages bring zero-width spaces.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

fn span(start: usize, end: usize) -> Span {
    Span { start: start as u32, end: end as u32 }
}

fn not_utf_8(at: usize) -> Error {
    let message = "this byte is not UTF-8: save the program as UTF-8";
    span(at, at + 1).error(ErrorKind::Syntax, message)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PROLOG: Lexicon = Lexicon {
        symbols: &[".", "..", ":-", "-"],
        aliases: &[("←", ":-")],
        quotes: "'",
        block_comment: Some(("/*", "*/")),
        ..Lexicon::BARE
    };

    fn texts(source: &str) -> Result<String> {
        let limits = Limits::new();
        let mut scanner = Scanner::new(source.as_bytes(), &PROLOG, &limits)?;
        let mut texts = Vec::new();
        while scanner.peek().kind != Kind::End {
            texts.push(scanner.advance()?.text);
        }
        Ok(texts.join(" | "))
    }

    #[test]
    fn a_numeral_takes_a_point_or_an_exponent_only_before_digits() {
        assert_eq!(texts("1..9. 1.5e-3 2e-x").unwrap(), "1 | .. | 9 | . | 1.5e-3 | 2 | e | - | x");
    }

    #[test]
    fn quotes_and_comments_must_close() {
        assert_eq!(texts("'it''s'/* /* */←''").unwrap(), "'it''s' | ← | ''");
        assert_eq!(texts("a 'b\n'").unwrap_err().span(), Some(2..4));
        assert_eq!(texts("a /*/").unwrap_err().span(), Some(2..4));
    }
}
