//! Words for a syntax error: what was found, what was expected, and the likely mend.

use alloc::format;
use alloc::string::{String, ToString};
use core::ops::Range;

use super::grouping::grouping_space_error;
use crate::literal::syntax::{Grammar, Prefixes};

pub(crate) const NO_SEPARATORS: &str = "use a point for decimals, and nothing between thousands";

/// Whether the text after a digit goes on as in `1,024`. Nobody writes a second number so.
#[cfg(feature = "real")]
pub(crate) fn continues_thousands(after: &[u8]) -> bool {
    after.starts_with(b",0") && after[1..].iter().take_while(|b| b.is_ascii_digit()).count() == 3
}

/// The span and the message for text that cannot go on at `at`.
pub(super) fn explain(
    text: &[u8],
    at: usize,
    grammar: &Grammar,
    radix: u32,
    expected: &str,
) -> (Range<usize>, String) {
    if let Some(message) = foreign_prefix(text, grammar).or_else(|| named_value(text, grammar)) {
        return (0..text.len(), message);
    }
    let (before, rest) = text.split_at(at);
    let (len, found) = describe(rest);
    if let Some(error) = grouping_space_error(text, at) {
        return (at..at + len, error.to_string());
    }
    let mut message = match first_char(rest) {
        Some(digit) if radix != 10 && digit.is_ascii_hexdigit() && !digit.is_digit(radix) => {
            format!("{found} is not a digit in radix {radix}")
        }
        _ if rest.is_empty() => format!("expected {expected}"),
        _ => format!("expected {expected}, found {found}"),
    };
    if let Some(mend) = first_char(rest).and_then(|found| mend(found, before, rest, grammar, radix))
    {
        message = format!("{message}: {mend}");
    }
    (at..at + len, message)
}

/// The first character's length in bytes, and a name for it that is safe to print.
pub(super) fn describe(text: &[u8]) -> (usize, String) {
    let Some(found) = first_char(text) else {
        let name = text.first().map(|byte| format!("the byte 0x{byte:02X}, which is not UTF-8"));
        return (text.len().min(1), name.unwrap_or_default());
    };
    let name = match found {
        ' ' => "a space".to_string(),
        '!'..='~' => format!("'{found}'"),
        _ if found.escape_debug().len() == 1 => format!("'{found}' (U+{:04X})", u32::from(found)),
        _ => format!("U+{:04X}", u32::from(found)),
    };
    (found.len_utf8(), name)
}

pub(super) fn first_char(text: &[u8]) -> Option<char> {
    text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

fn mend(
    found: char,
    before: &[u8],
    rest: &[u8],
    grammar: &Grammar,
    radix: u32,
) -> Option<&'static str> {
    let in_ratio = grammar.ratios && before.contains(&b'/');
    let after_digit = before.last().is_some_and(u8::is_ascii_digit);
    Some(match found {
        '−' | '–' | '—' | '‐' | '‑' | '－' => "write the ASCII minus sign, -",
        '⁄' | '∕' | '÷' if grammar.ratios => "write the ASCII slash, /",
        ',' | '٫' => NO_SEPARATORS,
        '\'' | '‘' | '’' | '“' | '`' if before.is_empty() => "leave out the quotation marks",
        '_' | '\'' | '’' => "leave out the separator",
        '(' if before.is_empty() => "leave out the parentheses, and write a negative with -",
        _ if before.contains(&b'.') && (matches!(found, '(' | '…') || rest == b"...") => {
            "write a repeating decimal as a fraction"
        }
        '¼'..='¾' | '⅐'..='⅞' if grammar.ratios => "write a fraction with a slash, as in 1/2",
        '×' | '^' | '*' | '·' => "write a power of ten as an exponent, as in 1.5e3",
        '%' => "write a percentage with the exponent e-2",
        '"' => "leave out the quotation marks",
        '$' | '€' | '£' | '¥' => "leave out the currency sign",
        '+' | '-' if in_ratio && !after_digit => "the sign goes before the numerator",
        '+' | '-' if matches!(before.last(), Some(b'+' | b'-')) => "use one sign",
        '+' | '-' if grammar.complex && after_digit => "an imaginary part ends in i",
        'i' | 'I' if grammar.complex && rest.len() == 1 => {
            "an imaginary number needs a sign, as in +2i"
        }
        '|' if grammar.tagged.is_some() => "a mantissa width follows a decimal number only",
        '|' => "this syntax has no mantissa widths",
        '/' if !grammar.ratios => "this syntax has no fractions",
        '/' | '.' | 'e' | 'E' if grammar.ratios && (in_ratio || found == '/') => {
            "a fraction is one integer over another"
        }
        '.' if radix != 10 && !before.contains(&b'.') => "only a decimal number has a point",
        '.' if before.contains(&b'.') => "use one point, and nothing between thousands",
        _ if found.is_whitespace() => "a number has no spaces in it",
        _ if found.is_numeric() && !found.is_ascii() => "use the ASCII digits",
        _ => return None,
    })
}

/// `0xFF` where `#xFF` is meant, and the reverse.
fn foreign_prefix(text: &[u8], grammar: &Grammar) -> Option<String> {
    let (sign, unsigned) = split_sign(text);
    let [mark, letter, digits @ ..] = unsigned else { return None };
    let letter = char::from(letter.to_ascii_lowercase());
    let (inner_sign, digits) = split_sign(digits);
    if !"box".contains(letter) || digits.is_empty() || !digits.iter().all(u8::is_ascii_hexdigit) {
        return None;
    }
    let digits = if digits.len() <= 32 { str::from_utf8(digits).ok()? } else { "..." };
    let sign = if inner_sign.is_empty() { sign } else { inner_sign };
    let mended = match (mark, grammar.prefixes) {
        (b'0' | b'#', Prefixes::Hash { .. }) if text[0] != b'#' => {
            format!("#{letter}{sign}{digits}")
        }
        (b'#', Prefixes::Zero(letters)) if letters.contains(&(letter as u8)) => {
            format!("{sign}0{letter}{digits}")
        }
        _ => return None,
    };
    Some(format!("not a radix prefix of the {} syntax: write {mended}", grammar.name))
}

/// Another language's word for an infinity or a NaN.
fn named_value(text: &[u8], grammar: &Grammar) -> Option<String> {
    let (sign, word) = split_sign(text);
    let is_one_of =
        |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name.as_bytes()));
    let name = match sign {
        _ if is_one_of(&["nan", "nan.0"]) => "+nan.0",
        _ if !is_one_of(&["inf", "inf.0", "infinity", "∞"]) => return None,
        "-" => "-inf.0",
        _ => "+inf.0",
    };
    Some(match grammar.infinities {
        true => format!("not a number in the {} syntax: write {name}", grammar.name),
        false => format!("the {} syntax has no literal for an infinity or a NaN", grammar.name),
    })
}

fn split_sign(text: &[u8]) -> (&'static str, &[u8]) {
    match text {
        [b'-', rest @ ..] => ("-", rest),
        [b'+', rest @ ..] => ("+", rest),
        _ => ("", text),
    }
}
