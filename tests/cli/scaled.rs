//! Short literals with huge exponents.

use crate::program::run;

/// The power of ten would take 40 GB.
#[test]
fn a_huge_exponent_is_converted_without_its_power() {
    for (options, literal, expected) in [
        ("--to decimal", "1e-99999999999", "1e-99999999999"),
        ("--to shortest", "-12.50e+99999999990", "-1.25e99999999991"),
        ("--to decimal --digits 2 --from r7rs", "#e9.99e-99999999999", "1e-99999999998"),
        ("--to tagged", "3e99999999999", "3e99999999999|232192809488"),
    ] {
        let printed = run(&format!("convert --max-bits 999999999999 {options}"), literal);
        assert_eq!(printed.success().trim_end(), expected);
    }
    let refusal = run("convert --max-bits 999999999999 --to hex-float", "1e-99999999999").stderr;
    assert!(refusal.contains("not a binary fraction"), "{refusal}");
}

#[test]
fn the_limit_on_bits_applies_to_the_long_number() {
    assert_eq!(run("convert --to decimal", "1e-20201781").success(), "1e-20201781\n");
    assert!(run("convert --to decimal", "1e-20201782").stderr.contains("error[limit]"));
}

#[test]
fn a_huge_exponent_is_inspected_without_its_power() {
    let report = run("inspect --float f16", "1e-20000000").success();
    assert!(report.contains("0[19999943 more]0"), "{report}");
    assert!(report.contains("~-1.678e-19999993 ulp"), "{report}");
}

/// An exponent of twelve digits is not reduced.
#[test]
fn the_answers_are_those_of_the_long_number() {
    let literals = |zeros| format!("-6.25e-{zeros}41000\n1.024e{zeros}41000\n");
    for command in [
        "convert",
        "convert --to shortest",
        "convert --to tagged",
        "convert --to python",
        "convert --to javascript",
        "convert --to json --digits 2 --round floor",
        "inspect --float f128 --round floor",
    ] {
        let [short, long] = ["", "0000000"].map(|zeros| run(command, literals(zeros)).stdout);
        assert!(short == long, "{command}");
    }
}
