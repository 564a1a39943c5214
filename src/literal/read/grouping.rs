//! Spaces that group digits, as in 12 500.
//!
//! Locales and typesetters put a narrow or no-break space between thousands. A lexer that took it
//! for white space would read two numbers where the writer meant one.

use alloc::format;

use super::mend::first_char;
use crate::{Error, ErrorKind};

const SPACES: &[(char, &str)] = &[
    ('\u{A0}', "a no-break space"),
    ('\u{2006}', "a six-per-em space"),
    ('\u{2007}', "a figure space"),
    ('\u{2008}', "a punctuation space"),
    ('\u{2009}', "a thin space"),
    ('\u{200A}', "a hair space"),
    ('\u{200B}', "a zero-width space"),
    ('\u{202F}', "a narrow no-break space"),
    ('\u{205F}', "a medium mathematical space"),
    ('\u{FEFF}', "a zero-width no-break space"),
];

/// Whether such a space stands between two digits at byte `at`, where a number would end.
pub(crate) fn has_grouping_space(text: &[u8], at: usize) -> bool {
    space_at(text, at).is_some()
}

/// The syntax error that names the space, if [`has_grouping_space`].
pub(crate) fn grouping_space_error(text: &[u8], at: usize) -> Option<Error> {
    let (space, name) = space_at(text, at)?;
    let message = format!(
        "{name} (U+{:04X}) stands between digits: leave it out of one number, or put a plain \
         space between two",
        u32::from(space)
    );
    Some(Error::new(ErrorKind::Syntax, message).with_span(at..at + space.len_utf8()))
}

fn space_at(text: &[u8], at: usize) -> Option<(char, &'static str)> {
    let (before, rest) = text.split_at(at);
    if rest.first()?.is_ascii() || !before.last()?.is_ascii_hexdigit() {
        return None;
    }
    let found = first_char(rest)?;
    let row = SPACES.iter().find(|row| row.0 == found)?;
    rest.get(found.len_utf8())?.is_ascii_digit().then_some(*row)
}
