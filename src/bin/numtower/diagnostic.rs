//! Errors as a person reads them: the place, the cause, the line, and a caret under the fault.

use std::fmt;
use std::path::Path;

use clap::builder::styling::{AnsiColor, Style};
use numtower::Error;
use unicode_width::UnicodeWidthStr;

use crate::input::{Input, Origin};
use crate::output::Colours;

/// The most characters shown before the fault, of the fault, and after it.
const CONTEXT: usize = 32;
/// Enough for one character more, so that a huge line need not be decoded.
const CONTEXT_BYTES: usize = 4 * (CONTEXT + 1);
const ALARM: Style = AnsiColor::Red.on_default().bold();

/// Why one input has no result: the library's error, and the option that would mend it.
pub(crate) struct Failure {
    pub(crate) error: Error,
    pub(crate) mend: Option<String>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, mend: None }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)?;
        self.mend.iter().try_for_each(|mend| write!(f, "; {mend}"))
    }
}

/// The message for a failed input, which may have several lines. Columns count characters.
pub(crate) fn render(input: &Input, failure: &Failure, colours: Colours) -> String {
    let span = failure.error.span().unwrap_or(0..input.text.len());
    let (start, end) = (input.position(span.start), input.position(span.end));
    let (earlier, rest) = input.source.split_at(start.offset);
    let (fault, after) = rest.split_at(end.offset - start.offset);
    let (fault, after) =
        (abridged(fault), abridged(if end.lines == start.lines { after } else { &[] }));

    let (line, column) = (input.line + start.lines, start.characters + 1);
    let place = harmless(&format!("{}:{line}:{column}:", input.origin));
    let near = start.line_start.max(start.offset.saturating_sub(CONTEXT_BYTES));
    let near: Vec<_> = characters(&earlier[near..]).collect();
    let ellipsis = if start.characters > CONTEXT { "..." } else { "" };
    let before =
        ellipsis.to_owned() + &String::from_iter(&near[near.len().saturating_sub(CONTEXT)..]);
    let advice =
        if names_a_file(input) { "; to read the file of this name, pass --file" } else { "" };
    format!(
        "{} {} {}{advice}\n    {before}{fault}{after}\n    {}{}\n",
        colours.paint(Style::new().bold(), &place),
        colours.paint(ALARM, &format!("error[{}]:", failure.error.kind())),
        harmless(&failure.to_string()),
        " ".repeat(before.width()),
        colours.paint(ALARM, &"^".repeat(fault.width().max(1))),
    )
}

fn names_a_file(input: &Input) -> bool {
    matches!(input.origin, Origin::Argument(_))
        && str::from_utf8(input.text).is_ok_and(|name| Path::new(name).is_file())
}

/// The message for an error that belongs to no one input.
pub(crate) fn render_unplaced(message: &str, colours: Colours) -> String {
    format!("{} {}\n", colours.paint(ALARM, "error:"), harmless(message))
}

/// The message for a failure of the work as a whole.
pub(crate) fn render_placeless(failure: &Failure, colours: Colours) -> String {
    let label = colours.paint(ALARM, &format!("error[{}]:", failure.error.kind()));
    format!("{label} {}\n", harmless(&failure.to_string()))
}

/// A remark on an input that has succeeded.
pub(crate) fn render_note(place: &str, message: &str, colours: Colours) -> String {
    let place = harmless(&format!("{place}: note:"));
    format!("{} {message}\n", colours.paint(Style::new().bold(), &place))
}

/// The start of the first line of `bytes`.
fn abridged(bytes: &[u8]) -> String {
    let bytes = &bytes[..bytes.len().min(CONTEXT_BYTES)];
    let mut characters = characters(&bytes[..memchr::memchr(b'\n', bytes).unwrap_or(bytes.len())]);
    let head: String = characters.by_ref().take(CONTEXT).collect();
    if characters.next().is_some() { head + "..." } else { head }
}

fn harmless(text: &str) -> String {
    text.chars().map(visible).collect()
}

/// The characters to show for `bytes`, with U+FFFD for each byte that is not UTF-8.
fn characters(bytes: &[u8]) -> impl Iterator<Item = char> {
    bytes.utf8_chunks().flat_map(|chunk| {
        let invalid = chunk.invalid().iter().map(|_| char::REPLACEMENT_CHARACTER);
        chunk.valid().chars().map(visible).chain(invalid)
    })
}

/// A stand-in for a character that would move the cursor, reorder the line or not be seen.
fn visible(c: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match c {
        '\t' => ' ',
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or('?'),
        '\u{7F}'..='\u{9F}'
        | '\u{61C}'
        | '\u{200B}'..='\u{200F}'
        | '\u{2028}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{FEFF}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
