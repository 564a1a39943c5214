//! Source text as editors save it, and damaged.

use numtower::Limits;

use crate::run::Language::{self, Erlc, Lll, Lpr};
use crate::run::small_limits;

const PROGRAMS: [(Language, &str); 3] = [
    (Lpr, include_str!("../../examples/arctan.lpr")),
    (Erlc, include_str!("../../examples/e.erlc")),
    (Lll, include_str!("../../examples/trisection.lll")),
];

#[test]
fn the_way_a_file_is_saved_changes_nothing() {
    let limits = Limits::new();
    for (language, text) in PROGRAMS {
        let expected = language.answers(text.as_bytes(), 3, &limits);
        assert!(expected.iter().all(Result::is_ok));
        // Each starts with a comment. In Latin-1 this is an accented letter.
        let latin_1 = [&text.as_bytes()[..3], b"\xE9", &text.as_bytes()[3..]].concat();
        let variants = [
            format!("\u{FEFF}{text}"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace(' ', "\t"),
            text.replace(' ', "\u{A0}\u{A0}"),
            text.trim_end().to_owned(),
            format!("{text}\u{1A}"),
        ];
        for variant in variants.into_iter().map(String::into_bytes).chain([latin_1]) {
            assert_eq!(language.answers(&variant, 3, &limits), expected, "{variant:?}");
        }
    }
}

#[test]
fn a_damaged_program_runs_or_has_a_fault_inside_it() {
    let limits = small_limits().with_max_steps(2000);
    for (language, text) in PROGRAMS.map(|(language, text)| (language, text.as_bytes())) {
        let mut faults = 0;
        for at in (0..text.len()).step_by(text.len() / 60) {
            for damaged in [&text[..at], &[&text[..at], b"\xFF", &text[at + 1..]].concat()] {
                for error in
                    language.answers(damaged, 1, &limits).into_iter().filter_map(Result::err)
                {
                    assert!(damaged.get(error.span().unwrap()).is_some(), "{error:?}");
                    faults += 1;
                }
            }
        }
        assert!(faults > 40, "{faults}");
    }
}
