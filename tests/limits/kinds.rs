//! An error says which limit it has met, through every layer that rewords it.

use std::time::Duration;

use numtower::{Cancel, Error, ErrorKind, Integer, Limit, Limits};

use crate::work::{Work, erlc, iclp, lll, lpr, real, scheme};

const ENDLESS: [(Work, &str); 5] = [
    (scheme, "(do () (#f))"),
    (lpr, r"(mu f:num -> num. \n:num. f n) 0"),
    (erlc, r"eval rec_nat(nat) @ 0 @ (\a.\b. b+1) @ 100000000000;"),
    (lll, "main: jmp main"),
    (iclp, "p :- p. ?- p."),
];

#[test]
fn endless_work_meets_the_steps_the_timeout_or_the_flag() {
    let (unbounded, cancel) = (Limits::new().with_max_steps(u64::MAX), Cancel::new());
    cancel.raise();
    for (work, text) in ENDLESS {
        for (limits, limit) in [
            (Limits::new().with_max_steps(1000), Limit::Steps),
            (unbounded.clone().with_timeout(Duration::from_millis(5)), Limit::Time),
            (unbounded.clone().with_cancel(cancel.clone()), Limit::Cancelled),
        ] {
            let error = work(text, &limits).unwrap_err();
            assert_eq!(error.limit(), Some(limit), "{text}: {error}");
            assert_eq!(error.is_cancelled(), limit == Limit::Cancelled);
        }
    }
}

#[test]
fn each_size_is_told_apart() {
    let limits = Limits::new().with_max_bits(100).with_max_depth(50).with_max_nesting(5);
    let cases: [(Work, _, _); 7] = [
        (scheme, "(expt 3 100)", Limit::Bits),
        (scheme, "(let f () (- (f)))", Limit::Depth),
        (scheme, "((((((1))))))", Limit::Nesting),
        (scheme, "(exp 1e29)", Limit::Other),
        (real, "((((((1))))))", Limit::Nesting),
        (real, "exp(1000)", Limit::Bits),
        (lll, "main: scall main", Limit::Depth),
    ];
    for (work, text, limit) in cases {
        assert_eq!(work(text, &limits).unwrap_err().limit(), Some(limit), "{text}");
    }
}

#[test]
fn only_a_limit_error_has_a_limit() {
    assert_eq!(Error::new(ErrorKind::Domain, "no").limit(), None);
    assert_eq!(Error::new(ErrorKind::Limit, "no").limit(), Some(Limit::Other));
}

#[test]
fn a_timeout_stops_one_long_operation() {
    let limits = Limits::new().with_timeout(Duration::from_millis(1));
    let error = Integer::from(3).pow_within(&40_000_000.into(), &limits).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Time));
}

#[test]
fn a_restart_gives_every_clone_its_time_again() {
    let limits = Limits::new().with_timeout(Duration::from_millis(20));
    let clone = limits.clone();
    while clone.check_cancel().is_ok() {}
    // The thread may be put aside for the whole timeout, but not every time.
    assert!((0..100).any(|_| {
        limits.restart_timeout();
        clone.check_cancel().is_ok()
    }));
    assert!(Limits::new().with_timeout(Duration::MAX).check_cancel().is_ok());
}
