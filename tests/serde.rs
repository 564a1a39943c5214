//! Exact numbers through serde's formats, and back.

use numtower::{Integer, Rational, Rounding};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Plain {
    integer: Integer,
    rational: Rational,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct AsString {
    #[serde(with = "numtower::serde_str")]
    integer: Integer,
    #[serde(with = "numtower::serde_str")]
    rational: Rational,
}

/// Values on each side of every width at which a format changes its guess, up to past `f64::MAX`.
fn rows() -> Vec<(Plain, AsString)> {
    let mut rows = Vec::new();
    for bits in [0, 53, 63, 64, 127, 128, 129, 1100] {
        for (sign, offset, denominator) in [(1, -1, 1), (1, 0, 1), (-1, 0, 7), (-1, 1, 1)] {
            let integer: Integer = ((Integer::ONE << bits) + offset) * sign;
            let rational = Rational::new(integer.clone(), denominator).unwrap();
            let plain = Plain { integer: integer.clone(), rational: rational.clone() };
            rows.push((plain, AsString { integer, rational }));
        }
    }
    rows
}

fn to_csv(row: impl Serialize) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(row).unwrap();
    writer.into_inner().unwrap()
}

fn from_csv<T: DeserializeOwned>(text: &[u8]) -> csv::Result<T> {
    csv::Reader::from_reader(text).deserialize().next().unwrap()
}

#[test]
fn the_written_form_is_a_string() {
    let third = Rational::new(-2, 6).unwrap();
    let values = (Integer::ONE << 70, third, Rational::from(5), Rounding::HalfFloor);
    let text = r#"["1180591620717411303424","-1/3","5","half-floor"]"#;
    assert_eq!(serde_json::to_string(&values).unwrap(), text);
    assert_eq!(serde_json::from_str(text).ok(), Some(values));
}

#[test]
fn json_may_hold_a_bare_integer_but_nothing_inexact() {
    use serde_json::from_str;

    let half = Rational::new(1, 2).unwrap();
    assert_eq!(from_str(r#"[-3, "2/4"]"#).ok(), Some((Integer::from(-3), half)));
    for bad in ["0.1", "1180591620717411303424", r#""1/0""#, r#""""#, "null"] {
        assert!(from_str::<Rational>(bad).is_err(), "{bad}");
    }
    assert!(from_str::<Integer>(r#""1/2""#).is_err());
}

#[test]
fn typed_formats_read_back_with_or_without_serde_str() {
    macro_rules! check {
        ($write:path, $read:path) => {
            for (plain, as_string) in rows() {
                let written = $write(&plain).unwrap();
                assert_eq!($write(&as_string).unwrap(), written);
                assert_eq!($read(&written).ok(), Some(plain));
                assert_eq!($read(&written).ok(), Some(as_string));
            }
        };
    }
    check!(serde_json::to_string, serde_json::from_str);
    check!(toml::to_string, toml::from_str);
    check!(postcard::to_allocvec, postcard::from_bytes);
}

#[test]
fn csv_reads_back_at_any_size_with_serde_str() {
    for (plain, as_string) in rows() {
        let written = to_csv(&plain);
        assert_eq!(to_csv(&as_string), written);
        assert_eq!(from_csv::<AsString>(&written).unwrap(), as_string);
    }
    for bad in ["1/2,1", "1.5,1", "1,1/0", "1,"] {
        assert!(from_csv::<AsString>(format!("integer,rational\n{bad}").as_bytes()).is_err());
    }
}

#[test]
fn csv_without_serde_str_reads_128_bits_and_then_names_it() {
    for (plain, _) in rows() {
        let fits = u128::try_from(&plain.integer).is_ok() || i128::try_from(&plain.integer).is_ok();
        match from_csv::<Plain>(&to_csv(&plain)) {
            Ok(read) => assert!(fits && read == plain, "{plain:?}"),
            Err(error) => assert!(!fits && error.to_string().contains("numtower::serde_str")),
        }
    }
}
