//! Large graphs, threads and cancellation.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use numtower::{Cancel, ErrorKind, Limits, Real, Rounding};

use crate::support::{kind, limits, rational, real};

#[test]
fn a_real_is_one_pointer_that_threads_share() {
    assert_eq!(size_of::<Option<Real>>(), size_of::<usize>());
    let x = &real("sin(tan(cos(1)))");
    let texts = std::thread::scope(|scope| {
        [900, 300, 600]
            .map(|places| scope.spawn(move || format!("{x:.places$}")))
            .map(|thread| thread.join().unwrap())
    });
    assert!(texts.iter().all(|text| text[..290] == texts[0][..290]));
}

fn sum_of_depth(depth: i64) {
    let terms = [Real::pi(), Real::e()];
    let sum: Real = terms.iter().cycle().take(depth as usize).sum();
    assert_eq!(format!("{sum}"), format!("{}", (Real::pi() + Real::e()) * (depth / 2)));
}

#[test]
fn a_deep_graph_needs_no_deep_stack() {
    let thread = std::thread::Builder::new().stack_size(128 << 10);
    thread.spawn(|| sum_of_depth(30_000)).unwrap().join().unwrap();
}

#[test]
#[ignore = "takes several seconds"]
fn a_graph_a_million_deep_is_evaluated_and_dropped() {
    sum_of_depth(1_000_000);
}

/// Each step uses the last one twice, so there are 2^1000 paths to the start.
#[test]
fn a_shared_node_is_computed_once() {
    let x = (0..1000).fold(real("1/2"), |x, _| &x * (1 - &x) * rational("15/4"));
    assert_eq!(x.to_string(), "0.79174674092244363769");
}

#[test]
fn digits_are_remembered() {
    let calls = Arc::new(AtomicU32::new(0));
    let counter = Arc::clone(&calls);
    let x = Real::limit(move |_, _| {
        Ok(Real::pi()).inspect(|_| _ = counter.fetch_add(1, Ordering::Relaxed))
    });
    x.enclose(500, &limits()).unwrap();
    let before = calls.load(Ordering::Relaxed);
    (x.sin() + &x).enclose(400, &limits()).unwrap();
    assert!(before <= 2 && calls.load(Ordering::Relaxed) == before);
}

#[test]
fn nested_limits_need_no_deep_stack() {
    let chain = |depth| (0..depth).fold(Real::pi(), |x, _| Real::limit(move |_, _| Ok(x.clone())));
    assert_eq!(format!("{:.5}", chain(5000)), "3.14159");
    drop(chain(100_000));
}

#[test]
fn nested_limits_stay_on_a_small_thread() {
    let ask = || {
        let asker = std::thread::current().id();
        let chain = (0..2000).fold(Real::pi(), |x, _| {
            Real::limit(move |_, _| {
                assert_eq!(std::thread::current().id(), asker);
                Ok(x.clone())
            })
        });
        chain.floor(&limits())
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(ask);
    assert_eq!(thread.unwrap().join().unwrap(), Ok(3.into()));
}

#[test]
fn cancelled_work_can_be_asked_again() {
    let cancel = Cancel::new();
    let (x, limits) = (real("exp(sqrt(2))"), Limits::new().with_cancel(cancel.clone()));
    let raiser = cancel.clone();
    let interrupting = Real::limit(move |_, _| Ok(0.into()).inspect(|_| raiser.raise()));
    assert_eq!(
        kind((interrupting + &x).to_decimal(1_000_000, Rounding::Floor, &limits)),
        Some(ErrorKind::Limit)
    );
    cancel.reset();
    assert_eq!(x.floor(&limits), Ok(4.into()));
}

#[test]
fn deep_text_is_read_up_to_the_limit() {
    let nested = |depth: usize| format!("{}pi{}", "abs(".repeat(depth), ")".repeat(depth));
    assert_eq!(real(&nested(10_000)).floor(&limits()), Ok(3.into()));
    assert_eq!(kind(nested(10_001).parse::<Real>()), Some(ErrorKind::Limit));
    let horner = format!("{}1{}", "1+1*-(".repeat(10_000), ")".repeat(10_000));
    assert_eq!(real(&horner).to_rational(), Some(1.into()));
    assert_eq!(real(&("max(1,2,(3))+".repeat(10_001) + "0")).to_rational(), Some(30_003.into()));
}
