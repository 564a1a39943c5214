//! Inputs with very many errors. A scan of the input for each would take billions of steps.

use crate::program::run;

const COUNT: usize = 20_000;

#[test]
fn each_of_many_errors_on_one_line_has_its_column() {
    let errors = run("eval", "(car 'é) ".repeat(COUNT)).stderr;
    let places = errors.lines().step_by(3).map(|line| line.split(' ').next().unwrap());
    assert!(places.eq((0..COUNT).map(|i| format!("<stdin>:1:{}:", 9 * i + 1))));
}

#[test]
fn each_of_many_errors_is_traced_to_its_definition() {
    let lines = (1..=COUNT / 2).map(|i| format!("(define (f{i}) F{i}) (f{i})\n"));
    let errors = run("eval", lines.collect::<String>()).stderr;
    let expected = (1..=COUNT / 2).map(|i| {
        let (column, hint) = (14 + i.ilog10(), format!("case matters, and there is f{i}"));
        format!("<stdin>:{i}:{column}: error[type]: F{i} is not defined: {hint}; reached from <stdin>:{i}")
    });
    assert!(errors.lines().step_by(3).eq(expected), "{}", &errors[..300]);
}

#[test]
fn each_of_many_unknown_predicates_has_its_line_and_hint() {
    let lines = (1..=COUNT).map(|i| format!("?- p{i}. p{i}(a).\n"));
    let errors = run("run --language clp -", lines.collect::<String>()).stderr;
    let expected = (1..=COUNT).map(|i| {
        format!(
            "<stdin>:{i}:4: error[type]: unknown predicate `p{i}/0`; it is defined with 1 argument"
        )
    });
    assert!(errors.lines().step_by(3).eq(expected), "{}", &errors[..300]);
}
