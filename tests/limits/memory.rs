//! Work that would take any amount of memory stops near the limit, without a gauge to tell it.

use numtower::{Limit, Limits};

use crate::work::{Work, erlc, iclp, lll, real, scheme};

const LIMIT: usize = 4_000_000;
/// What a parser may take under any limit.
const PARSING: usize = 1 << 20;

#[track_caller]
fn assert_stops(work: Work, text: &str, most: usize) {
    let limits = Limits::new().with_max_memory(LIMIT);
    let counts = allocation_counter::measure(|| {
        assert_eq!(work(text, &limits).unwrap_err().limit(), Some(Limit::Memory));
    });
    assert!(counts.bytes_max <= most as u64, "{} bytes", counts.bytes_max);
}

/// The counter moves a vector to grow it, and so sees it twice.
#[test]
fn a_growing_heap_does_not_double() {
    assert_stops(scheme, "(let l((x 1))(l(cons x x)))", LIMIT * 5 / 2);
    assert_stops(lll, "main: ipush 1\n jmp main", LIMIT * 5 / 2);
    assert_stops(iclp, "p(X) :- p(f(X, X, X, X)). ?- p(a).", LIMIT * 5 / 2);
}

#[test]
fn parsing_is_counted() {
    let most = 2 * (LIMIT + PARSING);
    assert_stops(real, &("1^".repeat(1_000_000) + "1"), most);
    assert_stops(scheme, &format!("(+ {})", "1 ".repeat(1_000_000)), most);
    assert_stops(lll, &format!("main:{}", "ret\n".repeat(1_000_000)), most);
}

#[test]
fn a_real_counts_for_the_number_that_it_holds() {
    let text = "(do((i 0(+ i 1))(l 0(cons(+ pi(expt 2 900000))l)))((= i 700)0))";
    assert_stops(scheme, text, LIMIT * 3 / 2);
}

#[test]
fn the_bounds_of_a_search_for_extremes_are_counted() {
    let text = r"eval[60000,5] mod @ (\x. x*.x*.x-.x) @ inj 0 @ inj 2;";
    let error = erlc(text, &Limits::new().with_max_memory(200_000)).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Memory));
}
