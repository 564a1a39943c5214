//! The grammars of JSON, JavaScript, Python, Rust and C.

use super::grammar::*;
use crate::float::{Format, Grid};

/// RFC 8259 section 6.
pub(super) const JSON: Grammar = Grammar {
    name: "json",
    prefixes: Prefixes::Zero(b""),
    plus_sign: false,
    separator: None,
    leading_zeros: LeadingZeros::Refused,
    leading_point: false,
    trailing_point: TrailingPoint::Refused,
    exponent_markers: b"e",
    hex_floats: false,
    hash_digits: false,
    ratios: false,
    infinities: false,
    complex: false,
    integer: &Meaning::Exact,
    decimal: &Meaning::Exact,
    tagged: None,
    suffixes: &[],
    delimiters: b"()[]{},;:",
    style: Style::Decimal,
};

const SAFE_INTEGER: u128 = (1 << 53) - 1;

/// ECMA-262, "Numeric Literals", outside strict mode.
pub(super) const JAVASCRIPT: Grammar = Grammar {
    name: "javascript",
    prefixes: Prefixes::Zero(b"bBoOxX"),
    plus_sign: true,
    separator: Some(Separator::Between(b'_')),
    leading_zeros: LeadingZeros::LegacyOctal,
    leading_point: true,
    trailing_point: TrailingPoint::Allowed,
    integer: &DOUBLE,
    decimal: &DOUBLE,
    suffixes: &[suffix("n", Follows::Integer, Meaning::BigInt)],
    style: Style::Typed(&Types {
        integers: &[(-(SAFE_INTEGER as i128), SAFE_INTEGER, "")],
        big_integers: BigIntegers::Suffixed("n"),
        single: None,
        wide: &[],
        imaginary: None,
    }),
    ..JSON
};

/// The Python Language Reference, "Numeric literals".
pub(super) const PYTHON: Grammar = Grammar {
    name: "python",
    separator: Some(Separator::BeforeDigit),
    leading_zeros: LeadingZeros::RefusedInInteger,
    integer: &Meaning::Exact,
    suffixes: &[suffix("j J", Follows::AnyDecimal, Meaning::Imaginary)],
    style: Style::Typed(&Types {
        integers: &[],
        // CPython refuses a decimal integer of over 4,300 digits, and 2^14284 has that many.
        big_integers: BigIntegers::HexFrom(14285),
        single: None,
        wide: &[],
        imaginary: Some("j"),
    }),
    ..JAVASCRIPT
};

/// The Rust Reference, "Number literals".
pub(super) const RUST: Grammar = Grammar {
    name: "rust",
    prefixes: Prefixes::Zero(b"box"),
    separator: Some(Separator::Anywhere),
    leading_zeros: LeadingZeros::Ignored,
    trailing_point: TrailingPoint::AtEnd,
    integer: &bounded("any integer type", i128::MIN, u128::MAX),
    decimal: &float("f64", Format::F64),
    suffixes: &[
        signed("i8", 8),
        signed("i16", 16),
        signed("i32", 32),
        signed("i64", 64),
        signed("i128", 128),
        signed("isize", 64),
        unsigned("u8", 8),
        unsigned("u16", 16),
        unsigned("u32", 32),
        unsigned("u64", 64),
        unsigned("u128", 128),
        unsigned("usize", 64),
        suffix("f32", Follows::AnyDecimal, float("f32", Format::F32)),
        suffix("f64", Follows::AnyDecimal, float("f64", Format::F64)),
    ],
    style: Style::Typed(&Types {
        integers: &[
            (i32::MIN as i128, i32::MAX as u128, ""),
            (i64::MIN as i128, i64::MAX as u128, "i64"),
            (i128::MIN, i128::MAX as u128, "i128"),
            (0, u128::MAX, "u128"),
        ],
        big_integers: BigIntegers::None,
        single: Some("f32"),
        wide: &[],
        imaginary: None,
    }),
    ..JSON
};

/// The x87 extended format.
const LONG_DOUBLE: Grid = Grid::ieee(64, 15);

/// C23 sections 6.4.4.2 and 6.4.4.3, and annex H.
pub(super) const C: Grammar = Grammar {
    name: "c",
    prefixes: Prefixes::Zero(b"bBxX"),
    separator: Some(Separator::Between(b'\'')),
    leading_zeros: LeadingZeros::Octal,
    hex_floats: true,
    integer: &Meaning::CInteger { unsigned: false, long: false },
    decimal: &float("double", Format::F64),
    suffixes: &[
        c_integer("u U", true, false),
        c_integer("l L ll LL", false, true),
        c_integer("ul uL Ul UL lu lU Lu LU ull uLL Ull ULL llu llU LLu LLU", true, true),
        suffix("wb WB", Follows::Integer, Meaning::Exact),
        suffix("uwb uWB Uwb UWB wbu wbU WBu WBU", Follows::Integer, Meaning::BitPrecise),
        suffix("f F f32 F32", Follows::Float, float("float", Format::F32)),
        suffix("f16 F16", Follows::Float, float("_Float16", Format::F16)),
        suffix("f64 F64 f32x F32x", Follows::Float, float("double", Format::F64)),
        suffix("f128 F128", Follows::Float, float("_Float128", Format::F128)),
        suffix(
            "l L f64x F64x",
            Follows::Float,
            Meaning::Float(FloatType {
                format: Format::F128,
                grid: LONG_DOUBLE,
                bounded: Some("long double"),
            }),
        ),
        c_decimal("df DF d32 D32", "_Decimal32", 7, 96),
        c_decimal("dd DD d64 D64", "_Decimal64", 16, 384),
        c_decimal("dl DL d128 D128", "_Decimal128", 34, 6144),
        c_decimal("d64x D64x", "_Decimal64x", 34, 6144),
        c_decimal("d128x D128x", "_Decimal128x", 43, 24576),
    ],
    style: Style::Typed(&Types {
        // -2^63 is the negation of a constant that has no type.
        integers: &[(-(i64::MAX as i128), i64::MAX as u128, ""), (0, u64::MAX as u128, "ULL")],
        // `wb` is only sure to reach 64 bits.
        big_integers: BigIntegers::None,
        single: Some("f"),
        wide: &[(LONG_DOUBLE, "L"), (Format::F128.grid(), "f128")],
        imaginary: None,
    }),
    ..JAVASCRIPT
};

const fn suffix(spellings: &'static str, follows: Follows, meaning: Meaning) -> Suffix {
    Suffix { spellings, follows, meaning }
}

const fn bounded(name: &'static str, min: i128, max: u128) -> Meaning {
    Meaning::Bounded(IntegerType { name, min, max })
}

const fn float(name: &'static str, format: Format) -> Meaning {
    Meaning::Float(FloatType { format, grid: format.grid(), bounded: Some(name) })
}

const fn signed(name: &'static str, bits: u32) -> Suffix {
    let meaning = bounded(name, i128::MIN >> (128 - bits), u128::MAX >> (129 - bits));
    suffix(name, Follows::Integer, meaning)
}

const fn unsigned(name: &'static str, bits: u32) -> Suffix {
    suffix(name, Follows::Integer, bounded(name, 0, u128::MAX >> (128 - bits)))
}

const fn c_integer(spellings: &'static str, unsigned: bool, long: bool) -> Suffix {
    suffix(spellings, Follows::Integer, Meaning::CInteger { unsigned, long })
}

const fn c_decimal(
    spellings: &'static str,
    name: &'static str,
    digits: i64,
    max_exponent: i64,
) -> Suffix {
    let decimal = DecimalType { name, digits, max_exponent };
    suffix(spellings, Follows::DecimalFloat, Meaning::DecimalFloat(decimal))
}
