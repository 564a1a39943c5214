//! Reading and writing digits in radix 2 to 36.

use alloc::format;
use alloc::string::String;
use core::fmt;

use super::Integer;
use crate::exact::magnitude::Buffer;
use crate::limbs::bits::bit_len;
use crate::limbs::radix::{self, Radix, tens};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED, with_scratch};
use crate::{Error, ErrorKind, Limits, Result};

impl Integer {
    /// Reads an optional sign and then digits of either case, and nothing else.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] for a radix outside 2 to 36, [`ErrorKind::Syntax`] for other text, and
    /// [`ErrorKind::Limit`] for a value past the default [`Limits`].
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        check_radix(radix)?;
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        let magnitude = Self::read_unsigned(digits, radix, text.len() - digits.len())?;
        Ok(if text.starts_with('-') { -magnitude } else { magnitude })
    }

    /// Reads digits that start at byte `offset` of the caller's text, for a radix from 2 to 36.
    pub(in crate::exact) fn read_unsigned(digits: &str, radix: u32, offset: usize) -> Result<Self> {
        check_digits(digits, radix, offset)?;
        let digits = digits.trim_start_matches('0').as_bytes();
        let limits = Limits::new();
        Self::from(radix).check_power((digits.len() as u64).saturating_sub(1), &limits)?;
        let magnitude = Self::from_ascii_digits(digits, radix, &limits)?;
        limits.check_bits(magnitude.bits())?;
        Ok(magnitude)
    }

    /// The digits in lower case, after a `-` if negative.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] for a radix outside 2 to 36.
    pub fn to_string_radix(&self, radix: u32) -> Result<String> {
        check_radix(radix)?;
        let mut text = String::new();
        let len = (self.bits() / u64::from(radix.ilog2())) as usize + 2;
        text.try_reserve_exact(len).map_err(|_| Halt::OutOfMemory.into_error())?;
        self.write_radix(&mut text, radix, UNSTOPPED)?;
        Ok(text)
    }

    /// The value of digits that are all valid in `radix`. No digits are 0.
    #[inline]
    pub(crate) fn from_ascii_digits(digits: &[u8], radix: u32, hook: Hook) -> Result<Self> {
        let digits = &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..];
        let radix = Radix::new(radix);
        if digits.len() <= radix.digits {
            return Ok(radix.read_chunk(digits).into());
        }
        Self::from_chunks(digits, radix, hook).map_err(Halt::into_error)
    }

    fn from_chunks(digits: &[u8], radix: Radix, hook: Hook) -> Outcome<Self> {
        let mut words = Buffer::new(digits.len().div_ceil(radix.digits))?;
        radix::from_digits(&mut words, digits, radix, hook)?;
        Ok(Self::from_buffer(false, words))
    }

    /// Writes what [`to_string_radix`](Self::to_string_radix) gives, for a radix from 2 to 36.
    pub(crate) fn write_radix(
        &self,
        out: &mut impl fmt::Write,
        radix: u32,
        hook: Hook,
    ) -> Result<()> {
        if self.is_negative() {
            out.write_char('-')?;
        }
        if let (Some(word), 10) = (self.magnitude_word(), radix) {
            return Ok(out.write_str(itoa::Buffer::new().format(word))?);
        }
        let operand = self.operand();
        if let (words @ [0, ..], 10) = (operand.words(), radix)
            && let Some((quotient, zeros)) = tens::without_zeros(&mut [0; tens::MAX_WORDS], words)
        {
            write_words(out, quotient, radix, hook)?;
            return Ok(out.write_str(zeros)?);
        }
        write_words(out, operand.words(), radix, hook)
    }
}

fn write_words(out: &mut dyn fmt::Write, words: &[u64], radix: u32, hook: Hook) -> Result<()> {
    let radix = Radix::new(radix);
    let written = with_scratch(radix.chunks_for(bit_len(words).max(1)), |chunks| {
        radix::to_chunks(chunks, words, radix, hook)?;
        Ok(radix.write(chunks, out))
    });
    Ok(written.map_err(Halt::into_error)??)
}

pub(crate) fn check_radix(radix: u32) -> Result<u32> {
    if (2..=36).contains(&radix) {
        return Ok(radix);
    }
    Err(Error::new(ErrorKind::Domain, format!("the radix must be from 2 to 36, not {radix}")))
}

/// Refuses anything but one or more digits. They start at byte `offset` of the caller's text.
fn check_digits(digits: &str, radix: u32, offset: usize) -> Result<()> {
    let syntax =
        |message: String, span| Err(Error::new(ErrorKind::Syntax, message).with_span(span));
    // With no early exit this loop is vectorized.
    let decimal_end = radix.min(10) as u8;
    let letter_end = radix.saturating_sub(10) as u8;
    let valid = digits.bytes().fold(true, |valid, byte| {
        let decimal = byte.wrapping_sub(b'0') < decimal_end;
        valid & (decimal | ((byte | 0x20).wrapping_sub(b'a') < letter_end))
    });
    if !valid && let Some((at, bad)) = digits.char_indices().find(|(_, c)| !c.is_digit(radix)) {
        let start = offset + at;
        let message = format!("{bad:?} is not a digit in radix {radix}");
        return syntax(message, start..start + bad.len_utf8());
    }
    if digits.is_empty() { syntax("expected a digit".into(), offset..offset) } else { Ok(()) }
}
