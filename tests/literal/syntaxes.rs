//! Where the grammars differ. A row gives a literal, and for each group of syntaxes what it is in
//! the tower's own form: a fraction if it is exact, tagged if it is a float.

use numtower::literal::{Extension, Literal, Reader, Syntax, Value};

use crate::print;

const SCHEME: &[(&str, &str)] = &[
    ("1/2", "tower r5rs r6rs r7rs: 1/2"),
    ("0.5", "tower json: 1/2; r5rs r6rs r7rs c rust python javascript: 0.5|1"),
    ("#e#x10", "r5rs r6rs r7rs: 16"),
    ("#X#I-A/4", "r5rs r6rs r7rs: -2.5|3"),
    ("#e1.5e1", "r5rs r6rs r7rs: 15"),
    ("#i-0", "r5rs r6rs r7rs: -0|1"),
    ("#x#x1", ""),
    ("#e#i1", ""),
    ("#x1.8", ""),
    ("#b1e1", ""),
    ("#x1e1", "tower r5rs r6rs r7rs: 481"),
    ("1d2", "r5rs r6rs: 100|5"),
    ("1#.#", "r5rs: 10|3"),
    ("#e1#/4", "r5rs: 5/2"),
    ("1#1", ""),
    ("1#.1", ""),
    (".#", ""),
    ("0.7|5", "tower r6rs: 0.7|4"),
    ("#e0.7|5", "r6rs: 11/16"),
    (
        "0.1|100",
        "tower: 1014120480182583521197362564301/10141204801825835211973625643008; r6rs: 0.1|52",
    ),
    ("-INF.0", "tower r6rs r7rs: -inf.0"),
    ("inf.0", ""),
    ("#e+inf.0", "r6rs r7rs: domain"),
    ("#i1/0", "r5rs r6rs r7rs: division-by-zero"),
    ("-i", "r5rs r6rs r7rs: 0 -1 i"),
    ("i", ""),
    ("2i", ""),
    ("1+0i", "r5rs r6rs r7rs: 1"),
    ("1+0.0I", "r5rs r6rs r7rs: 1 0|1 i"),
    ("1e2-1e-0i", "r5rs r6rs r7rs: 100|5 -1|1 i"),
    ("+inf.0i", "r6rs r7rs: 0 +inf.0 i"),
    ("2@0", "r5rs r6rs r7rs: 2"),
    ("2@-1", "r5rs r6rs r7rs: 2 @ -1"),
    ("1+2", ""),
    ("1++2i", ""),
    ("1@2i", ""),
];

const LANGUAGES: &[(&str, &str)] = &[
    ("017", "tower r5rs r6rs r7rs rust: 17; c: 15; javascript: 15|4"),
    ("019", "tower r5rs r6rs r7rs rust: 19; javascript: 19|5"),
    ("00", "tower r5rs r6rs r7rs c rust python: 0; javascript: 0|1"),
    ("01.5", "tower: 3/2; r5rs r6rs r7rs c rust python: 1.5|2"),
    (".5", "tower: 1/2; r5rs r6rs r7rs c python javascript: 0.5|1"),
    ("5.", "tower: 5; r5rs r6rs r7rs c rust python javascript: 5|3"),
    ("5.e0", "tower: 5; r5rs r6rs r7rs c python javascript: 5|3"),
    ("0XfF", "c python: 255; javascript: 255|8"),
    ("0o17", "rust python: 15; javascript: 15|4"),
    ("0x_f", "rust python: 15"),
    ("1_0", "rust python: 10; javascript: 10|3"),
    ("1__0_", "rust: 10"),
    ("1'0", "c: 10"),
    ("0x1.8p1f", "c: 3|2"),
    ("0x1.8", ""),
    ("1f32", "rust: 1|1; r5rs r6rs: 1e32|53"),
    ("0x1f32", "c rust python: 7986; javascript: 7986|12"),
    ("256u8", "rust: domain"),
    ("-128i8", "rust: -128"),
    ("-1u", "c: 4294967295"),
    ("-5uwb", "c: 3"),
    ("-4uwb", "c: 4"),
    ("-0uwb", "c: 0"),
    ("-0u8", "rust: domain"),
    ("+5n", ""),
    ("1lL", ""),
    ("0.1dd", "c: 1/10"),
    ("1.5d64x", "c: 3/2"),
    ("-1.5D128x", "c: -3/2"),
    ("9999999999999999999999999999999998.5D64x", "c: 9999999999999999999999999999999998"),
    (
        "9999999999999999999999999999999999999999998.5d128x",
        "c: 9999999999999999999999999999999999999999998",
    ),
    ("1e6145d64x", "c: domain"),
    ("1.5d32x", ""),
    ("1.5d64X", ""),
    ("1d64x", ""),
    ("0x1p0d128x", ""),
    ("-9223372036854775808ll", "c: -9223372036854775808"),
    ("9223372036854775808ll", "c: domain"),
    ("-9223372036854775809ll", "c: domain"),
    ("1e39f", "c: domain"),
    ("-5n", "javascript: -5"),
    ("05n", ""),
    ("2j", "python: 0|1 2|1 i"),
];

fn outcome(reader: &Reader, text: &str) -> String {
    let show = |x: Value| print(Syntax::Tower, x).unwrap();
    match reader.read(text) {
        Ok(Literal::Real(x)) => show(x),
        Ok(Literal::Rectangular(x, y)) => format!("{} {} i", show(x), show(y)),
        Ok(Literal::Polar(x, y)) => format!("{} @ {}", show(x), show(y)),
        Err(error) => error.kind().to_string(),
    }
}

#[test]
fn each_syntax_reads_its_own_literals_and_refuses_the_rest() {
    let mut faults = Vec::new();
    for &(text, groups) in SCHEME.iter().chain(LANGUAGES) {
        for &syntax in Syntax::ALL {
            let mut groups = groups.split("; ").filter_map(|group| group.split_once(": "));
            let group =
                groups.find(|(names, _)| names.split(' ').any(|name| name == syntax.name()));
            let expected = group.map_or("syntax", |(_, expected)| expected);
            let found = outcome(&Reader::new(syntax), text);
            if found != expected {
                faults.push(format!("{text} in {syntax}: {found}, not {expected}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn extensions_are_off_until_asked_for() {
    for (syntax, extension, text, expected) in [
        (Syntax::R7rs, Extension::Underscores, "1_0.2_5e0_1", "102.5|8"),
        (Syntax::R7rs, Extension::Underscores, "#xf_f/1_0", "255/16"),
        (Syntax::R7rs, Extension::Underscores, "1__0", "syntax"),
        (Syntax::R7rs, Extension::Underscores, "1_", "syntax"),
        (Syntax::R7rs, Extension::Underscores, "1_.0", "syntax"),
        (Syntax::R7rs, Extension::Underscores, "#x_1", "syntax"),
        (Syntax::R7rs, Extension::HexFloats, "#x-1.8P-1", "-0.8|2"),
        (Syntax::R7rs, Extension::HexFloats, "#e#x.1p2", "1/4"),
        (Syntax::R7rs, Extension::HexFloats, "#x1.8", "syntax"),
        (Syntax::R6rs, Extension::HexFloats, "#x1.7pd0|2", "1.5|2"),
        (Syntax::R6rs, Extension::HexFloats, "#x17|2", "syntax"),
        (Syntax::R5rs, Extension::Infinities, "+nan.0", "+nan.0"),
    ] {
        assert_eq!(outcome(&Reader::new(syntax), text), "syntax", "{text}");
        assert_eq!(
            outcome(&Reader::new(syntax).with_extension(extension), text),
            expected,
            "{text}"
        );
    }
}

#[test]
fn the_widest_decimal_type_has_the_range_of_decimal160() {
    let read = |text: &str| outcome(&Reader::new(Syntax::C), text);
    assert_eq!(read("9e24576d128x"), format!("9{}", "0".repeat(24576)));
    assert_eq!(read("6e-24618d128x"), format!("1/1{}", "0".repeat(24617)));
    assert_eq!([read("1e24577d128x"), read("5e-24618d128x")], ["domain", "0"]);
}
