//! The formatting traits. Width, fill, sign, `#` and zero padding work as for Rust's integers.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use super::{Integer, Rational, Rounding};
use crate::limbs::UNSTOPPED;

/// Writes `x` in a radix. With `#`, numerator and denominator both get the prefix.
fn in_radix(x: &Rational, f: &mut fmt::Formatter<'_>, style: RadixStyle) -> fmt::Result {
    if is_plain(f) && !style.upper {
        return x.write_radix(f, style.radix, UNSTOPPED).map_err(|_| fmt::Error);
    }
    let mut text = String::new();
    x.write_radix(&mut text, style.radix, UNSTOPPED).map_err(|_| fmt::Error)?;
    if style.upper {
        text.make_ascii_uppercase();
    }
    if let Some(slash) = text.find('/').filter(|_| f.alternate()) {
        text.insert_str(slash + 1, style.prefix);
    }
    f.pad_integral(x.is_non_negative(), style.prefix, text.trim_start_matches('-'))
}

/// Whether the digits can go straight to the output.
fn is_plain(f: &fmt::Formatter<'_>) -> bool {
    f.width().is_none() && !f.sign_plus() && !f.alternate()
}

struct RadixStyle {
    radix: u32,
    prefix: &'static str,
    upper: bool,
}

const DECIMAL: RadixStyle = RadixStyle { radix: 10, prefix: "", upper: false };

/// `|x| · 10^scale` rounded half to even. A formatter's precision fits 16 bits, so this is cheap.
fn scaled_digits(x: &Rational, scale: i64) -> Result<String, fmt::Error> {
    let rounded =
        x.round_scaled(&10.into(), scale, Rounding::HalfEven, UNSTOPPED).map_err(|_| fmt::Error)?;
    Ok(rounded.abs().to_string())
}

fn fixed_point(x: &Rational, f: &mut fmt::Formatter<'_>, places: usize) -> fmt::Result {
    let digits = scaled_digits(x, places as i64)?;
    let non_negative = x.is_non_negative() || digits == "0";
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    f.pad_integral(non_negative, "", &text)
}

/// `|x|` as `d.ddde-n`: rounded to `places`, or else exact, which needs a decimal fraction.
fn scientific(x: &Rational, places: Option<usize>, marker: char) -> Result<String, fmt::Error> {
    // Only zero has no logarithm.
    let mut exponent = x.floor_log_abs(&10.into()).unwrap_or(0);
    let mut digits = match places {
        Some(places) if x.is_zero() => "0".repeat(places + 1),
        Some(places) => {
            let mut digits = scaled_digits(x, places as i64 - exponent)?;
            // Rounding up may carry into one more digit.
            exponent += i64::from(digits.len() > places + 1);
            digits.truncate(places + 1);
            digits
        }
        None => {
            let mut digits = scaled_digits(x, x.denominator_bits() as i64)?;
            digits.truncate(digits.trim_end_matches('0').len().max(1));
            digits
        }
    };
    if digits.len() > 1 {
        digits.insert(1, '.');
    }
    Ok(format!("{digits}{marker}{exponent}"))
}

fn with_exponent(x: &Rational, f: &mut fmt::Formatter<'_>, marker: char) -> fmt::Result {
    let text = if f.precision().is_some() || x.is_decimal_fraction() {
        scientific(x, f.precision(), marker)?
    } else {
        let exact = |part: Integer| scientific(&part.into(), None, marker);
        format!("{}/{}", exact(x.numerator())?, exact(x.denominator())?)
    };
    f.pad_integral(x.is_non_negative(), "", &text)
}

/// `n` or `n/d`. With a precision, that many decimal places, rounded half to even; a result of zero
/// has no sign.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match f.precision() {
            Some(places) => fixed_point(self, f, places),
            None => in_radix(self, f, DECIMAL),
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if is_plain(f) {
            return self.write_radix(f, 10, UNSTOPPED).map_err(|_| fmt::Error);
        }
        in_radix(&self.into(), f, DECIMAL)
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $Trait:ident => $write:ident($how:expr);)*) => {$(
        $(#[$doc])*
        impl fmt::$Trait for Rational {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $write(self, f, $how)
            }
        }

        impl fmt::$Trait for Integer {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $write(&self.into(), f, $how)
            }
        }
    )*};
}

formats! {
    Debug => in_radix(DECIMAL);
    Binary => in_radix(RadixStyle { radix: 2, prefix: "0b", upper: false });
    Octal => in_radix(RadixStyle { radix: 8, prefix: "0o", upper: false });
    LowerHex => in_radix(RadixStyle { radix: 16, prefix: "0x", upper: false });
    UpperHex => in_radix(RadixStyle { radix: 16, prefix: "0x", upper: true });
    /// Rounded half to even if there is a precision, and otherwise exact: 1/30 is `1e0/3e1`.
    LowerExp => with_exponent('e');
    UpperExp => with_exponent('E');
}
