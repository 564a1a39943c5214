//! Numbers through the reader and the printer.

use numtower::literal::{Extension, Lexeme, Printer, Reader, Syntax};
use numtower::{ErrorKind, Limits, Number};

use crate::support::{PAPER, Random, number};

#[test]
fn a_precision_cuts_no_digits_from_a_flonum() {
    let [real, complex] = ["123456|17", "1.5+2.25i"].map(|text| text.parse::<Number>().unwrap());
    assert_eq!(format!("{real:.3} {complex:.3}"), format!("{real} {complex}"));
    assert_eq!(format!("{:6}", Number::from(0.5)), " 0.5|1");
}

#[test]
fn every_number_reads_back_in_every_report_and_radix() {
    let mut random = Random::new();
    for syntax in [Syntax::R5rs, Syntax::R6rs, Syntax::R7rs] {
        // The fifth report's text is the seventh's, less the infinities.
        let form = if syntax == Syntax::R5rs { Syntax::R7rs } else { syntax };
        for radix in 2..=36 {
            let printer = Printer::new(form.into()).with_radix(radix).unwrap();
            let reader = Reader::new(syntax).with_extension(Extension::Infinities);
            let reader = reader.with_radix(radix).unwrap();
            for _ in 0..if [2, 8, 10, 16].contains(&radix) { 400 } else { 60 } {
                let x = random.number();
                let text = printer.print_number(&x).unwrap();
                assert_eq!(reader.read_number(&text), Ok(x), "{text} in {syntax}, radix {radix}");
            }
        }
    }
}

#[test]
fn display_reads_back_and_the_tower_syntax_keeps_the_value_in_any_radix() {
    let mut random = Random::new();
    for radix in (2..=36).cycle().take(2000) {
        let x = random.number();
        assert_eq!(x.to_string().parse(), Ok(x.clone()));
        if PAPER.is_real(&x) {
            let printer = Printer::new(Syntax::Tower.into()).with_radix(radix).unwrap();
            let reader = Reader::new(Syntax::Tower).with_radix(radix).unwrap();
            let back = reader.read_number(printer.print_number(&x).unwrap()).unwrap();
            assert!(PAPER.equal(&back, &x).unwrap(), "{x} in radix {radix}");
        }
    }
}

#[test]
fn the_lexer_gives_numbers() {
    let lex = |source| Reader::new(Syntax::R7rs).lex_number(source);
    assert_eq!(lex("1+1e-2i)"), Lexeme::Number { value: number("1.0+0.01i"), len: 7 });
    assert_eq!(lex("2.5 3"), Lexeme::Number { value: 2.5.into(), len: 3 });
    assert_eq!(lex("+ 1"), Lexeme::NotANumber);
    assert!(matches!(lex("1/0)"), Lexeme::Malformed { len: 3, .. }));
    assert!(matches!(lex("#e1e99999999"), Lexeme::TooLarge { len: 12, .. }));
}

#[test]
fn other_float_formats_keep_their_value() {
    let read = |text| Reader::new(Syntax::C).read_number(text).unwrap();
    assert_eq!(read("0.1f"), Number::from(0.1f32));
    assert_eq!(read("0.1L"), "0.1|64".parse().unwrap());
    let error = Printer::new(Syntax::R5rs.into()).print_number(&f64::NAN.into()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Inexact);
}

/// Reducing this angle takes more bits than the reader allows, though the angle itself is a flonum.
#[test]
#[cfg(feature = "real")]
fn a_polar_literal_obeys_the_readers_limits() {
    let (text, reader) = ("1/3@1e300", Reader::new(Syntax::R7rs));
    assert!(reader.read_number(text).is_ok());
    let error = reader.with_limits(Limits::new().with_max_bits(64)).read_number(text).unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Limit, Some(0..text.len())));
}

#[test]
fn both_parts_of_a_literal_are_sized_before_either_is_read() {
    let reader = Reader::new(Syntax::R7rs).with_limits(Limits::new().with_max_bits(1 << 20));
    for text in ["#e1e100000+1e1000000i", "#e1e100000@1e1000000"] {
        let read = || assert_eq!(reader.read(text).unwrap_err().kind(), ErrorKind::Limit);
        assert!(allocation_counter::measure(read).bytes_total < 1000, "{text}");
    }
}
