//! The shortest of a value's decimal, fraction and tagged forms.

use alloc::string::String;
use core::fmt::Write;

use super::decimal::Expansion;
use super::layout::Layout;
use super::tagged;
use crate::limbs::Hook;
use crate::{Rational, Result};

/// The forms are tried from the last in a tie to the first. One that its size alone shows to be too
/// long is not worked out.
pub(super) fn write(out: &mut impl Write, x: &Rational, hook: Hook) -> Result<()> {
    let Some(expansion) = Expansion::of(x, hook)? else { return x.write_radix(out, 10, hook) };
    let mut best = Best(None);
    if x.is_binary_fraction() {
        best.offer(0, |text| tagged::write(text, x, None, hook))?;
    }
    best.offer(x.numerator_bits() + x.denominator_bits(), |text| x.write_radix(text, 10, hook))?;
    best.offer(expansion.least_bits(), |text| {
        expansion.write(text, x.is_negative(), Layout::Shorter, hook)
    })?;
    Ok(out.write_str(&best.0.unwrap_or_default())?)
}

struct Best(Option<String>);

impl Best {
    /// Takes what `write` gives unless it is longer. Its digits hold at least `bits` bits.
    fn offer(&mut self, bits: u64, write: impl FnOnce(&mut String) -> Result<()>) -> Result<()> {
        let room = self.0.as_ref().map_or(usize::MAX, String::len);
        if bits.saturating_sub(2) * 3 / 10 <= room as u64 {
            let mut text = String::new();
            write(&mut text)?;
            if text.len() <= room {
                self.0 = Some(text);
            }
        }
        Ok(())
    }
}
