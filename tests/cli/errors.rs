//! What a failed input prints on standard error.

use crate::program::{Run, run};

/// The heading, the quoted line and the caret line of the one error in `input`.
fn message(arguments: &str, input: impl AsRef<[u8]>) -> [String; 3] {
    let run = run(arguments, input);
    assert_eq!(run.status, 1, "{run:?}");
    run.stderr.lines().map(str::to_owned).collect::<Vec<_>>().try_into().unwrap()
}

#[test]
fn an_error_has_its_place_its_line_and_a_caret() {
    let [heading, line, caret] = message("convert", "1\r\n\r\n\u{A0}\t1,5\r\n2\r\n");
    assert!(heading.starts_with("<stdin>:3:4: error[syntax]: "), "{heading}");
    assert_eq!([line, caret], ["    \u{A0} 1,5", "       ^"]);

    let [heading, ..] = message("convert 1 --to decimal 1,5", "");
    assert!(heading.starts_with("<argument 2>:1:2: "), "{heading}");
}

#[test]
fn a_long_line_is_abridged_around_the_fault() {
    let digits = "1".repeat(5000);
    let [heading, line, caret] = message("convert", format!("{digits},{digits}"));
    assert!(heading.starts_with("<stdin>:1:5001: ") && heading.len() < 200, "{heading}");
    assert!(line.starts_with("    ...1") && line.ends_with("1...") && line.len() < 120, "{line}");
    assert_eq!(line.find(','), caret.find('^'));
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let lines = message("convert", b"1\x1B[2J\x07\xC2\x9B\xE2\x80\xAE\xFF\n");
    assert!(!lines.concat().contains(|c: char| c.is_control() || c == '\u{202E}'), "{lines:?}");
    assert_eq!(lines[1], "    1␛[2J␇\u{FFFD}\u{FFFD}\u{FFFD}");
}

#[test]
fn a_file_given_as_an_input_is_recognised() {
    for command in ["convert", "inspect", "eval", "real", "solve"] {
        let [heading, ..] = message(&format!("{command} Cargo.toml"), "");
        assert!(heading.ends_with("pass --file"), "{heading}");
        let [heading, ..] = message(&format!("{command} Cargo.tom"), "");
        assert!(!heading.contains("--file"), "{heading}");
    }
}

#[test]
fn an_error_names_the_option_that_mends_it() {
    for (arguments, literal, option) in [
        ("--to decimal", "1/3", "--digits"),
        ("--to tagged", "0.7", "--width"),
        ("--to hex-float", "0.7", "--float"),
        ("--max-bits 64", "1e30", "--max-bits"),
        ("", "3DCCCCCD", "--from bits --float f32"),
        ("", "3F800000", "--from bits --float f32"),
        ("", "0xFF", "--from c"),
        ("--from bits --float f32", "0x3FF0000000000000", "--float f64"),
        ("--from bits", "3F800000", "--float f32"),
        ("--from bits", "0x3C00", "--float f16"),
        ("--from r7rs", "1+2i", "--to r7rs"),
        ("--from bits", "1/2", "--from tower"),
    ] {
        let [heading, ..] = message(&format!("convert {arguments}"), literal);
        assert!(heading.contains(option), "{heading}");
    }
}

#[test]
fn a_space_that_groups_digits_is_named_in_every_language() {
    let programs = [
        ("convert", "1_000"),
        ("convert --from c", "1_000"),
        ("eval", "(+ 1_000 2)"),
        ("eval", "12_500"),
        ("eval --dialect r6rs", "(* -3.141_592 2)"),
        ("eval --dialect r7rs", "'(#xF_00)"),
        ("real", "max(1_000, 2)"),
        ("solve", "X = 0.123_45"),
        ("run --language clp -", "?- X = 1_000."),
        ("run --language lpr -", "(\\x:num. \\y:num. x) 1_000"),
        ("run --language erlc -", "eval inj 1_000;"),
        ("run --language lll -", "main: ipush 1\n ipush 2\n dup 2_1"),
        ("run examples/sqrt.lll --stream", "1_000"),
    ];
    let spaces = [
        ("\u{A0}", "a no-break space (U+00A0)"),
        ("\u{2009}", "a thin space (U+2009)"),
        ("\u{200B}", "a zero-width space (U+200B)"),
        ("\u{202F}", "a narrow no-break space (U+202F)"),
    ];
    for (arguments, program) in programs {
        for (space, name) in spaces {
            let [heading, ..] = message(arguments, program.replace('_', space));
            assert!(heading.contains(&format!("[syntax]: {name}")), "{program}: {heading}");
        }
    }
}

#[test]
fn elsewhere_such_a_space_is_white_space() {
    let program = "(define_x1_2) (+_x1_3 _4_.5_-1)".replace('_', "\u{A0}");
    assert_eq!(run("eval", program).success(), "17/2\n");
}

#[test]
fn an_atom_is_echoed_with_its_control_characters_escaped() {
    let atom = "'\x1B]0;t\x07\u{9B}\x7F\t'";
    assert_eq!(
        run("solve", format!("X = {atom}")).success(),
        "X = '\\x1b;]0;t\\a\\x9b;\\x7f;\\t'\n"
    );
    let program = format!("?- X = {atom}(1), Y \\= {atom}. ?- {atom}.");
    let traced = format!("?- X = 1, Y in {{{atom}, 2}}, Z*Z = Y.");
    for (arguments, input) in [
        ("run --language clp -", &*program),
        ("run --language clp --json -", &program),
        ("run --language clp --trace -", &traced),
        ("solve --json", &format!("X = {atom}")),
        ("convert --json", atom),
    ] {
        let Run { stdout, stderr, .. } = run(arguments, input);
        let all = stdout + &stderr;
        assert!(all.contains("]0;t"), "{arguments}: {all:?}");
        assert!(!all.contains(|c: char| c.is_control() && c != '\n'), "{arguments}: {all:?}");
    }
    let answer = &run("solve --json", format!("X = {atom}")).objects()[0];
    assert_eq!(answer["bindings"]["X"]["term"], atom);
}

#[test]
fn a_wrong_argument_is_echoed_with_its_control_characters_escaped() {
    for arguments in ["solve --width a\x1B[2Jb", "convert --a\x1B[2Jb", "a\x1B[2Jb"] {
        let refused = run(arguments, "");
        assert!(refused.status == 2 && refused.stderr.contains("a\\x1b;[2Jb"), "{refused:?}");
    }
}

#[test]
fn a_message_names_the_cause() {
    for (arguments, input, words) in [
        ("eval", "(odd? (exp 2))", "the exact real near 7.38905609893065 is not"),
        ("eval", "(odd? (exp 1000))", "the exact real near 1.970071114017047e434 is not"),
        ("eval", "(odd? (- (exp -1000)))", "the exact real near -5.075958897549457e-435 is not"),
        ("run --language erlc -", "eval inj 1.5;", "whole number: write 1.5 as `inj 3 /. inj 2`"),
        ("run --language lpr -", "succ(0.25)", "whole number: write 1.5 as `<(3, 2)>`"),
        ("run --language lll -", "main: ipush 1.5", "whole number: make a fraction"),
        ("real", "√2", "`sqrt(x)`"),
        ("real", "2√2", "`sqrt(x)`"),
        ("real", "2²", "a power is written with `^`"),
        ("real", "sin(pi²)", "a power is written with `^`"),
        ("real", "10⁻³", "a power is written with `^`"),
        ("real", "2^½", "a fraction is written with `/`"),
    ] {
        let [heading, ..] = message(arguments, input);
        assert!(heading.contains(words), "{input}: {heading}");
    }
}
