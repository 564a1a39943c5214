//! Everyday literals, without the scanner.
//!
//! These are the decimals of JSON's grammar, which every syntax reads alike, perhaps with a
//! denominator or a width. Anything else, an error included, is left to the scanner.

use lexical_core::FromLexical;

use super::chunk::{Chunk, append_digits};
use super::digits::SMALL_EXPONENT;
use super::significant::scale;
use super::words::word_at_width;
use crate::literal::Value;
use crate::literal::syntax::{Grammar, Meaning};
use crate::{Integer, Limits, Rational};

/// Longer text could have digits that make up for an exponent which lexical-core saturates.
pub(super) const MAX_LEN: usize = 4096;
/// No longer text is a [`Short`] with its denominator or width.
const MAX_SHORT_LEN: usize = 52;

/// The part of [`float`] that is worth inlining, for Scheme's syntaxes.
#[inline(always)]
pub(super) fn scheme_double(text: &[u8]) -> Option<f64> {
    if Chunk::new(text.first_chunk::<8>()?, 0).has_point() {
        lexical_core::parse(text).ok()
    } else {
        None
    }
}

/// The nearest float, if the text is a decimal with a point or an exponent.
#[inline(always)]
pub(super) fn float<F: FromLexical>(text: &[u8], grammar: &Grammar) -> Option<F> {
    // Scheme has every decimal that lexical-core has, so a point is enough to rule out an integer.
    let is_plain = grammar.ratios && Chunk::new(text, 0).has_point() || starts_as_float(text);
    (is_plain && text.len() <= MAX_LEN).then(|| lexical_core::parse(text).ok())?
}

fn starts_as_float(text: &[u8]) -> bool {
    let start = usize::from(text.first() == Some(&b'-'));
    let whole = append_digits(text, start, &mut 0);
    matches!(text[start + whole..], [b'.', b'0'..=b'9', ..] | [b'e' | b'E', ..])
        && is_whole_part(text, start, whole)
}

/// The value, if it is a long integer, or is exact or tagged and a word holds its digits.
#[inline(always)]
pub(super) fn value(text: &[u8], grammar: &Grammar, limits: &Limits) -> Option<Value> {
    let short = (text.len() <= MAX_SHORT_LEN).then(|| Short::scan(text)).flatten();
    let Some((x, end)) = short else {
        return long_integer(text, grammar, limits).map(|x| Value::Exact(x.into()));
    };
    let meaning = if x.is_integer { grammar.integer } else { grammar.decimal };
    let exact = match (text.get(end), meaning, grammar.tagged) {
        (Some(b'|'), _, Some(Meaning::Tagged)) if x.word != 0 => {
            return x.tagged(last_word(text, end + 1)?, limits);
        }
        (None, Meaning::Exact, _) if x.exponent.unsigned_abs() <= SMALL_EXPONENT => {
            scale(x.signed(), 10, x.exponent, limits).ok()?
        }
        (Some(b'/'), ..) if grammar.ratios && x.is_integer => {
            Rational::new(x.signed(), last_word(text, end + 1)?).ok()?
        }
        _ => return None,
    };
    (exact.bits() <= limits.max_bits()).then_some(Value::Exact(exact))
}

fn long_integer(text: &[u8], grammar: &Grammar, limits: &Limits) -> Option<Integer> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    // A digit is under four bits. With no early exit, the search takes many bytes at a time.
    let is_plain = matches!(grammar.integer, Meaning::Exact)
        && digits.len() as u64 <= limits.max_bits() / 4
        && digits.len() <= MAX_LEN
        && digits.first().is_some_and(|&first| first != b'0')
        && digits.iter().fold(true, |all, digit| all & digit.is_ascii_digit());
    let magnitude = is_plain.then(|| Integer::from_ascii_digits(digits, 10, limits).ok())??;
    Some(if digits.len() < text.len() { -magnitude } else { magnitude })
}

/// `±word · 10^exponent`.
struct Short {
    negative: bool,
    word: u64,
    exponent: i64,
    /// Whether there is neither point nor exponent.
    is_integer: bool,
}

impl Short {
    /// The decimal that the text starts with, and where it ends.
    #[inline]
    fn scan(text: &[u8]) -> Option<(Self, usize)> {
        let negative = text.first() == Some(&b'-');
        let (start, mut word, mut places) = (usize::from(negative), 0, 0);
        let whole = append_digits(text, start, &mut word);
        let mut at = start + whole;
        if text.get(at) == Some(&b'.') {
            places = Some(append_digits(text, at + 1, &mut word)).filter(|&count| count > 0)?;
            at += 1 + places;
        }
        let mut exponent = 0;
        if let [b'e' | b'E', next, ..] = text[at..] {
            at += 1 + usize::from((next == b'-') | (next == b'+'));
            let chunk = Some(Chunk::new(text, at)).filter(|chunk| chunk.digits() > 0)?;
            exponent = chunk.value().cast_signed() * if next == b'-' { -1 } else { 1 };
            at += chunk.digits();
        }
        let is_integer = at == start + whole;
        (is_whole_part(text, start, whole) && whole + places <= 19).then_some((
            Self { negative, word, exponent: exponent - places as i64, is_integer },
            at,
        ))
    }

    /// The value at `width` bits: a double where one holds it, and else a fraction.
    #[inline(always)]
    fn tagged(&self, width: u64, limits: &Limits) -> Option<Value> {
        let width = (1..=64).contains(&width).then_some(width as u32)?;
        let (odd, twos) = word_at_width(self.word, self.exponent, width)?;
        if odd >> f64::MANTISSA_DIGITS != 0 {
            let fits = 64 + twos.unsigned_abs() <= limits.max_bits();
            return fits.then(|| Value::Exact(Rational::from_odd_word(self.negative, odd, twos)));
        }
        let unscaled = (odd.cast_signed() as f64).to_bits();
        let biased = (unscaled >> 52).cast_signed() + twos;
        let bits = unscaled.wrapping_add_signed(twos << 52) | u64::from(self.negative) << 63;
        (1..2047).contains(&biased).then(|| f64::from_bits(bits).into())
    }

    #[inline]
    fn signed(&self) -> Integer {
        (i128::from(self.word) * if self.negative { -1 } else { 1 }).into()
    }
}

/// Whether `count` digits from `start` are at least one, with no needless zero.
#[inline]
fn is_whole_part(text: &[u8], start: usize, count: usize) -> bool {
    (count == 1) | (count > 1 && text[start] != b'0')
}

/// The number that the rest of the text spells, if a word is sure to hold it. No digits give 0.
#[inline]
fn last_word(text: &[u8], at: usize) -> Option<u64> {
    if let [tens @ b'0'..=b'9', ones @ b'0'..=b'9'] = text[at..] {
        return Some(u64::from((tens - b'0') * 10 + (ones - b'0')));
    }
    let mut word = 0;
    let count = append_digits(text, at, &mut word);
    (at + count == text.len() && count <= 19).then_some(word)
}
