//! How one float format holds a number: the fields, the neighbours and the error.

use std::num::FpCategory;

use numtower::float::{Float, Format};
use numtower::literal::{Form, Printer, Value};
use numtower::{Limits, Rational, Result, Rounding};

use super::Section;

/// Columns from one end of a number line to the other.
const LINE_STEPS: usize = 40;
const ERROR_DIGITS: u64 = 4;
/// The label of the rounding error.
pub(super) const ERROR: &str = "error";

pub(super) fn section(value: &Value, format: Format, rounding: Rounding) -> Result<Section> {
    let float = value.to_float(format, rounding);
    let mut rows = fields(float)?;
    if let Ok(x) = value.to_rational() {
        let floor = value.to_float(format, Rounding::Floor);
        let ceiling = value.to_float(format, Rounding::Ceiling);
        let is_exact = floor.to_bits() == ceiling.to_bits();
        let (below, above) =
            if is_exact { (float.next_down(), float.next_up()) } else { (floor, ceiling) };
        let ulp = value.to_float(format, Rounding::Truncate).ulp()?;
        rows.extend([
            ("below", float_in_decimal(below)?),
            ("above", float_in_decimal(above)?),
            ("line", number_line(&x, float, [below, above], &ulp)),
            (ERROR, error_in_ulps(&x, float, &ulp)?),
        ]);
    }
    Ok(Section { title: format.name(), rows })
}

fn fields(float: Float) -> Result<Vec<(&'static str, String)>> {
    let exponent_bits = float.format().exponent_bits() as usize;
    let fraction_bits = float.format().precision() as usize - 1;
    let bias = (1 << (exponent_bits - 1)) - 1;
    let (meaning, hidden_bit) = match float.class() {
        FpCategory::Normal => (format!("2^{}", i64::from(float.exponent_field()) - bias), "(1.)"),
        FpCategory::Subnormal => (format!("2^{}, subnormal", 1 - bias), "(0.)"),
        FpCategory::Zero => ("zero".to_owned(), "(0.)"),
        FpCategory::Infinite => ("infinite".to_owned(), ""),
        FpCategory::Nan => ("NaN".to_owned(), ""),
    };
    Ok(vec![
        ("bits", Printer::new(Form::Bits).print(&Value::Float(float))?),
        ("sign", if float.is_sign_negative() { "1 (-)" } else { "0 (+)" }.to_owned()),
        ("exponent", format!("{:0exponent_bits$b} ({meaning})", float.exponent_field())),
        ("significand", format!("{hidden_bit}{:0fraction_bits$b}", float.fraction_field())),
        ("value", float_in_decimal(float)?),
    ])
}

/// Where `x` lies between its neighbours, and which float it rounds to.
fn number_line(x: &Rational, float: Float, ends: [Float; 2], ulp: &Rational) -> String {
    // An infinity is drawn one ulp past the number.
    let low = ends[0].to_rational().unwrap_or_else(|_| x - ulp);
    let high = ends[1].to_rational().unwrap_or_else(|_| x + ulp);
    let share = Float::from_rational(&((x - &low) / (high - low)), Format::F64, Rounding::HalfEven);
    let column = (share.nearest_f64() * LINE_STEPS as f64).round() as usize;

    let mut line = ['-'; LINE_STEPS + 1];
    [line[0], line[LINE_STEPS]] =
        ends.map(|end| if end.to_bits() == float.to_bits() { '#' } else { '|' });
    line[column.clamp(1, LINE_STEPS - 1)] =
        if float.to_rational().as_ref() == Ok(x) { '#' } else { 'x' };
    format!("below {} above", String::from_iter(line))
}

fn error_in_ulps(x: &Rational, float: Float, ulp: &Rational) -> Result<String> {
    let Ok(rounded) = float.to_rational() else { return Ok("overflow".to_owned()) };
    if rounded == *x {
        return Ok("0 (exact)".to_owned());
    }
    Ok(in_decimal(&Value::Exact((rounded - x) / ulp), ERROR_DIGITS)? + " ulp")
}

/// With a few more digits than tell the float from its neighbours.
fn float_in_decimal(float: Float) -> Result<String> {
    in_decimal(&Value::Float(float), u64::from(float.format().precision()) * 3 / 10 + 6)
}

fn in_decimal(value: &Value, digits: u64) -> Result<String> {
    // The input has passed the user's limit, and a float's range may be wider than that.
    let limits = Limits::new().with_max_bits(u64::MAX);
    let rounded = value.round_fraction(&10.into(), digits, Rounding::HalfEven, &limits)?;
    let mark = if rounded.to_rational() == value.to_rational() { "" } else { "~" };
    Ok(mark.to_owned() + &Printer::new(Form::Decimal).print(&rounded)?)
}
