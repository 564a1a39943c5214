//! Depth, length and endless work: each ends in a value or a `limit` error, on a small stack.

use std::thread;

use numtower::scheme::{Dialect, Evaluator, Library};
use numtower::{Cancel, Limits};

use crate::support::{check, evaluator, expect};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

fn limited(limits: Limits) -> Evaluator {
    Evaluator::new(Library::new(Dialect::Tower).with_limits(limits))
}

fn nested(open: &str, levels: usize, inside: &str, close: &str) -> String {
    open.repeat(levels) + inside + &close.repeat(levels)
}

#[test]
fn recursion_goes_a_million_deep() {
    on_small_stack(|| {
        let lines = "
            (define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
            (count 1000000) ==> 1000000";
        check(evaluator(Dialect::Tower), lines);
    });
}

#[test]
fn text_nests_to_the_limit_and_no_further() {
    on_small_stack(|| {
        let evaluator = &mut evaluator(Dialect::Tower);
        expect(evaluator, &nested("(+ 1 ", 10_000, "0", ")"), 10_000);
        expect(evaluator, &nested("(+ 1 ", 10_001, "0", ")"), "error:limit");
        for (open, close) in [
            ("(begin ", ")"),
            ("(if #t ", " 0)"),
            ("(let ((x 1)) ", ")"),
            ("(let loop () ", ")"),
            ("(and 1 ", ")"),
        ] {
            expect(evaluator, &nested(open, 9_990, "7", close), 7);
        }
        expect(evaluator, &nested("((lambda () ", 4_990, "7", "))"), 7);
        let list = nested("(", 9_998, "", ")");
        expect(evaluator, &format!("'{list}"), &list);
        expect(evaluator, &format!("(equal? '{list} '{list})"), "#t");
        for open in ["(", "'", "#;"] {
            expect(evaluator, &open.repeat(100_000), "error:limit");
        }
    });
}

#[test]
fn deep_values_are_compared_printed_and_dropped() {
    on_small_stack(|| {
        let evaluator = &mut evaluator(Dialect::Tower);
        let wrap = "(define (wrap f) (do ((n 0 (+ n 1)) (x '() (f x))) ((= n 30000) x)))";
        expect(evaluator, wrap, "");
        expect(evaluator, "(equal? (wrap list) (wrap list))", "#t");
        expect(evaluator, "(wrap list)", nested("(", 30_001, "", ")"));
        expect(evaluator, "(define chain (wrap (lambda (x) (lambda () x))))", "");
        expect(evaluator, &format!("(+ {})", "1 ".repeat(30_000)), 30_000);
    });
}

#[test]
fn tail_calls_take_no_depth_and_no_memory() {
    let mut evaluator = limited(Limits::new().with_max_depth(10)).with_max_memory(20_000);
    for call in [
        "(f m)",
        "(begin 1 (f m))",
        "(let* ((a m) (b a)) (let ((c b)) (define d c) (f d)))",
        "(and 1 (or #f (when 1 (unless #f (f m)))))",
        "(cond (#f 1) (m => f) (else 2))",
        "(cond (#f 1) (else (cond (1 (f m)))))",
        "(if-sign -1 (if-sign 0 0 (if-sign 1 0 0 (f m)) 0) 0 0)",
        "(do () (#t (f m)))",
        "(let loop ((k 1)) (if (= k 0) (f m) (loop 0)))",
        "(apply f (list m))",
        "(call-with-values (lambda () m) f)",
    ] {
        let text = format!("(define (f n) (let ((m (- n 1))) (if (= n 0) 'done {call}))) (f 2000)");
        expect(&mut evaluator, &text, "done");
    }
    expect(&mut evaluator, "(let f ((n 20)) (if (= n 0) 0 (- (f (- n 1)))))", "error:limit");
}

#[test]
fn endless_work_meets_a_limit() {
    let shared = "(define (shared) (do ((n 0 (+ n 1)) (x 1 (cons x x))) ((= n 99) x)))";
    for (text, cause) in [
        ("(let loop () (loop))", "steps"),
        ("(do () (#f))", "steps"),
        ("(equal? (shared) (shared))", "steps"),
        ("(let f () (- (f)))", "calls"),
        ("(let loop ((x 3)) (loop (* x x)))", "bits"),
        ("(let loop ((x '())) (loop (list x x x x x x x x x x x x)))", "memory"),
        ("(let f ((x (^ 2 40000))) (+ x (f (+ x 1))))", "memory"),
        ("(shared)", "text"),
    ] {
        let limits =
            Limits::new().with_max_steps(20_000).with_max_depth(1000).with_max_bits(50_000);
        let mut evaluator = limited(limits).with_max_memory(1 << 20);
        let error = evaluator.eval(format!("{shared} {text}")).unwrap_err();
        assert!(error.message().contains(cause), "{text}: {error}");
        expect(&mut evaluator, "(+ 1 2)", 3);
    }
}

#[test]
fn work_on_long_numbers_costs_steps_however_short_its_result() {
    // Each number is 100 steps long, so twenty results of that size are well within the limit.
    let repeat = |call: &str| {
        let mut evaluator = limited(Limits::new().with_max_steps(3500));
        evaluator.eval("(define x (- (^ 2 102400) 1)) (define y (- x 2))").unwrap();
        evaluator.eval(format!("(do ((n 0 (+ n 1))) ((= n 20) n) {call})")).is_ok()
    };
    for call in ["(* x y)", "(/ x y)", "(gcd x y)", "(quotient x y)", "(^ 3 64000)"] {
        assert!(!repeat(call), "{call}");
    }
    for call in ["(+ x y)", "(* x 3)", "(< x y)", "(remainder x 7)", "(odd? x)", "(floor x)"] {
        assert!(repeat(call), "{call}");
    }
}

#[test]
fn a_large_number_is_counted_once_however_many_hold_it() {
    let text = "(let f ((n 500) (x (^ 2 400000))) (if (= n 0) 0 (+ (f (- n 1) x) (sign x))))";
    expect(&mut evaluator(Dialect::Tower).with_max_memory(1 << 20), text, 500);
}

#[test]
fn what_is_in_use_survives_collection() {
    let lines = r#"
        (define (constants) '("text" (1e40)))
        (define kept (let ((x (list 1 2))) (lambda () x)))
        (define (churn) (do ((n 0 (+ n 1))) ((= n 5000) 0) (list n n n)))
        (let ((local (list 3))) (list (list 4) (churn) local (kept) (car (constants)))) ==> ((4) 0 (3) (1 2) "text")
        (= (car (cadr (constants))) (^ 10 40)) ==> #t"#;
    check(evaluator(Dialect::Tower), lines);
}

#[test]
fn another_thread_cancels_a_loop() {
    let cancel = Cancel::new();
    let mut evaluator = limited(Limits::new().with_max_steps(u64::MAX).with_cancel(cancel.clone()));
    thread::scope(|scope| {
        let running = scope.spawn(|| evaluator.eval("(define x 1) (let loop () (loop))"));
        cancel.raise();
        assert_eq!(running.join().unwrap().unwrap_err().message(), "cancelled");
    });
    cancel.reset();
    expect(&mut evaluator, "(+ x 1)", 2);
}
