//! The completion scripts and the manual pages.

use crate::program::run;

#[test]
fn completions_know_the_options_and_their_choices() {
    for shell in ["bash", "fish", "zsh"] {
        let script = run(&format!("completions {shell}"), "").success();
        assert!(script.contains("max-bits") && script.contains("half-ceiling"), "{shell}");
    }
}

#[test]
fn each_command_has_a_manual_page() {
    let index = run("manual", "").success();
    for command in ["convert", "inspect", "eval", "real", "run", "solve", "roundtrip"] {
        assert!(index.contains(&format!("numtower\\-{command}(1)")), "{command}");
        let page = run(&format!("manual {command}"), "").success();
        assert!(page.contains(&format!(".TH numtower-{command} 1")), "{command}");
        assert!(page.contains(".SH EXAMPLES\n"), "{command}");
    }
    assert_eq!(run("manual nothing", "").status, 2);
}

#[test]
fn a_synopsis_has_the_values_of_its_options() {
    for (command, parts) in [
        ("", &["numtower [--json] [--max-bits BITS] ", " COMMAND"][..]),
        ("solve", &["numtower solve [--file PATH] [--width W] ", " [GOAL]"]),
        ("run", &[" [--trace] [--arg EXPRESSION]... ", " FILE"]),
        ("roundtrip", &[" --syntax SYNTAX [--count N] ", " [-- COMMAND...]"]),
    ] {
        let page = run(&format!("manual {command}"), "").success();
        let roff = page.lines().skip_while(|line| *line != ".SH SYNOPSIS").nth(1).unwrap();
        let marks = ["\\fB", "\\fI", "\\fR", "\\"];
        let synopsis = marks.iter().fold(roff.to_owned(), |text, mark| text.replace(mark, ""));
        assert!(parts.iter().all(|part| synopsis.contains(part)), "{synopsis}");
    }
}
