//! The reader as one step of a host's lexer.

use super::Reader;
use super::grouping::has_grouping_space;
use super::mend::first_char;
use crate::literal::Literal;
use crate::literal::syntax::Prefixes;
use crate::{Error, ErrorKind, Result};

/// What stands at the start of some source text. A lexer handles every variant, so there will be no
/// others.
///
/// ```
/// use numtower::literal::{Lexeme, Reader, Syntax};
///
/// let reader = Reader::new(Syntax::R7rs);
/// assert!(matches!(reader.lex("1/2)"), Lexeme::Number { len: 3, .. }));
/// assert!(matches!(reader.lex("->list x"), Lexeme::NotANumber));
/// assert!(matches!(reader.lex("1.2.3 x"), Lexeme::Malformed { len: 5, .. }));
/// assert!(matches!(reader.lex("#e1e99999999"), Lexeme::TooLarge { .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lexeme<T = Literal> {
    /// A number.
    Number {
        /// What it means.
        value: T,
        /// The token's length in bytes.
        len: usize,
    },
    /// Something that does not start as a number does: perhaps a symbol such as `+` or `...`.
    NotANumber,
    /// A token that starts as a number but is none, such as `1.2.3`, `#xG` or `1/0`.
    Malformed {
        /// Why it is refused.
        error: Error,
        /// The token's length in bytes.
        len: usize,
    },
    /// A well-formed number that is past the limits.
    TooLarge {
        /// Why it is refused.
        error: Error,
        /// The token's length in bytes.
        len: usize,
    },
}

impl Reader {
    /// Reads the token that `source` starts with, up to white space or one of the syntax's
    /// delimiters. A narrow or no-break space between digits ends no token, and makes it malformed.
    pub fn lex(&self, source: impl AsRef<[u8]>) -> Lexeme {
        self.lex_with(source.as_ref(), |token| self.read(token))
    }

    pub(crate) fn lex_with<T>(
        &self,
        source: &[u8],
        read: impl FnOnce(&[u8]) -> Result<T>,
    ) -> Lexeme<T> {
        let has_prefix =
            matches!(self.grammar.prefixes, Prefixes::Hash { .. }) && is_prefix(source);
        let is_digit = |byte: &u8| char::from(*byte).is_digit(self.radix);
        if !has_prefix
            && !source.first().is_some_and(|byte| b"+-.".contains(byte) || is_digit(byte))
        {
            return Lexeme::NotANumber;
        }
        let len = self.token_len(source);
        match read(&source[..len]) {
            Ok(value) => Lexeme::Number { value, len },
            Err(error) if error.kind() == ErrorKind::Limit => Lexeme::TooLarge { error, len },
            Err(error)
                if has_prefix || error.kind() != ErrorKind::Syntax || starts_as_number(source) =>
            {
                Lexeme::Malformed { error, len }
            }
            Err(_) => Lexeme::NotANumber,
        }
    }

    fn token_len(&self, source: &[u8]) -> usize {
        // In R6RS a `#` ends a token, but not the one of a prefix.
        let prefixes = source.chunks(2).take_while(|pair| is_prefix(pair)).count();
        let ends_token = |&at: &usize| match source[at] {
            b'0'..=b'9' => false,
            0xC0.. => {
                first_char(&source[at..]).is_some_and(char::is_whitespace)
                    && !number_goes_on(source, at)
            }
            byte => matches!(byte, b'\t'..=b'\r' | b' ') || self.grammar.delimiters.contains(&byte),
        };
        (2 * prefixes..source.len()).find(ends_token).unwrap_or(source.len())
    }
}

/// Whether `source` starts with a number whose digits go on past the space at byte `at`. After a
/// name such as `x1` that space is white space.
pub(crate) fn number_goes_on(source: &[u8], at: usize) -> bool {
    has_grouping_space(source, at) && (is_prefix(source) || starts_as_number(source))
}

fn is_prefix(text: &[u8]) -> bool {
    matches!(text, [b'#', letter, ..] if b"bodxei".contains(&letter.to_ascii_lowercase()))
}

/// No report has an identifier that starts so.
fn starts_as_number(text: &[u8]) -> bool {
    let unsigned = text.strip_prefix(b"+").or(text.strip_prefix(b"-")).unwrap_or(text);
    matches!(unsigned, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}
