//! Reading and writing `n` or `n/d` in radix 2 to 36.

use alloc::string::String;
use core::fmt;

use super::Rational;
use crate::Result;
use crate::exact::Integer;
use crate::exact::integer::check_radix;
use crate::limbs::{Hook, UNSTOPPED};

impl Rational {
    /// Reads what [`Integer::from_str_radix`] does, then optionally `/` and more digits. For
    /// decimals and the other literals, use [`str::parse`].
    ///
    /// # Errors
    /// As [`Integer::from_str_radix`], and [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        let Some((numerator, denominator)) = text.split_once('/') else {
            return Integer::from_str_radix(text, radix).map(Self::from);
        };
        Self::new(
            Integer::from_str_radix(numerator, radix)?,
            Integer::read_unsigned(denominator, radix, numerator.len() + 1)?,
        )
    }

    /// `n` or `n/d` in lower case.
    ///
    /// # Errors
    /// [`Domain`](crate::ErrorKind::Domain) for a radix outside 2 to 36.
    pub fn to_string_radix(&self, radix: u32) -> Result<String> {
        check_radix(radix)?;
        let mut text = String::new();
        self.write_radix(&mut text, radix, UNSTOPPED)?;
        Ok(text)
    }

    /// Writes what [`to_string_radix`](Self::to_string_radix) gives, for a radix from 2 to 36.
    pub(crate) fn write_radix(
        &self,
        out: &mut impl fmt::Write,
        radix: u32,
        hook: Hook,
    ) -> Result<()> {
        self.numerator().write_radix(out, radix, hook)?;
        if self.is_integer() {
            return Ok(());
        }
        out.write_char('/')?;
        self.denominator().write_radix(out, radix, hook)
    }
}
