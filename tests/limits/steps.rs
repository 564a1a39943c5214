//! Steps follow the work, and the default has room for long computations.

use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Limit, Limits, Tally};

use crate::work::{lll, scheme};

#[test]
fn a_question_about_a_real_costs_an_evaluator_its_work() {
    let repeat = |x| {
        let text = format!("(do ((n 0 (+ n 1))) ((= n 20)) (floor (exp {x})))");
        scheme(&text, &Limits::new().with_max_steps(10_000)).map_err(|error| error.limit())
    };
    assert_eq!((repeat(9), repeat(9999)), (Ok(()), Err(Some(Limit::Steps))));
}

#[test]
fn each_expression_has_all_the_steps() {
    let library = Library::new(Dialect::Tower).with_limits(Limits::new().with_max_steps(1000));
    let mut evaluator = Evaluator::new(library).with_max_memory(1 << 20);
    assert!(evaluator.eval("(do () (#f) (floor (exp 9)))").is_err());
    (0..100).for_each(|_| assert!(evaluator.eval("(floor (exp 9))").is_ok()));
}

#[test]
fn a_hosts_tally_gets_the_work_on_reals_and_is_never_reset() {
    let tally = Tally::new();
    tally.add(1000);
    scheme("(floor (exp 9))", &Limits::new().with_tally(tally.clone())).unwrap();
    assert!(tally.steps() > 1000);
}

/// The steps of 100,000 turns, which take too long for a build without optimisation.
#[test]
#[ignore = "long"]
fn the_logistic_map_fits_in_the_default() {
    let text = include_str!("../../examples/logistic.lll").replace("ipush 1000", "ipush 100000");
    assert_eq!(lll(&text, &Limits::new()), Ok(()));
}
