//! A result is refused just when it is too large, and a hopeless one before the work.

use numtower::tower::Division;
use numtower::{Cancel, Context, ErrorKind, Integer, Limits, Number, Rational, Result};

use crate::support::{PAPER, Random};

type Binary = fn(&Context, &Number, &Number) -> Result<Number>;

fn within(bits: u64) -> Context {
    PAPER.with_limits(Limits::new().with_max_bits(bits))
}

#[test]
fn the_limit_is_on_the_result_alone() {
    let mut random = Random::new();
    let quotient: Binary = |cx, x, y| Ok(cx.div_rem(x, y, Division::Floor)?.0);
    for _ in 0..1000 {
        let (x, common) = (random.rational(), random.rational());
        let related = [x.clone(), &common - &x, common.checked_div(&x).unwrap_or_default(), common];
        let (x, y) = (x.into(), related[random.below(4) as usize].clone().into());
        for operation in [Context::add, Context::sub, Context::mul, Context::div, Context::lcm] {
            let Ok(result) = operation(&PAPER, &x, &y) else { continue };
            let bits = result.as_rational().unwrap().bits();
            assert_eq!(operation(&within(bits), &x, &y), Ok(result), "{x} and {y}");
            if bits > 64 {
                let refusal = operation(&within(bits - 1), &x, &y).unwrap_err();
                assert_eq!(refusal.kind(), ErrorKind::Limit);
            }
        }
        if let Ok((q, r)) = PAPER.div_rem(&x, &y, Division::Floor) {
            let bits = q.as_rational().unwrap().bits().max(r.as_rational().unwrap().bits());
            assert_eq!(quotient(&within(bits), &x, &y), Ok(q));
        }
    }
}

#[test]
fn a_hopeless_result_is_refused_without_the_work() {
    let long = (Integer::ONE << 900_000u32) + 1u8;
    let [whole, tiny, ratio]: [Number; 3] = [
        long.clone().into(),
        Rational::new(1, &long).unwrap().into(),
        Rational::new(&long, &long + 1u8).unwrap().into(),
    ];
    let cx = within(1_000_000);
    let cases: [(Binary, _, _); 5] = [
        (Context::mul, &whole, &whole),
        (Context::mul, &ratio, &ratio),
        (Context::div, &whole, &tiny),
        (Context::add, &whole, &tiny),
        (|cx, x, y| Ok(cx.div_mod(x, y)?.0), &whole, &tiny),
    ];
    for (operation, x, y) in cases {
        let used = allocation_counter::measure(|| {
            assert_eq!(operation(&cx, x, y).unwrap_err().kind(), ErrorKind::Limit);
        });
        assert!(used.bytes_total < 1000);
    }
}

#[test]
fn cancelled_work_stops() {
    let cancel = Cancel::new();
    let cx = PAPER.with_limits(Limits::new().with_cancel(cancel.clone()));
    let long = Number::from(u128::MAX);
    cancel.raise();
    for operation in [Context::mul, Context::div] {
        assert_eq!(operation(&cx, &long, &long).unwrap_err().message(), "cancelled");
    }
}

/// GMP cannot be stopped.
#[cfg(not(feature = "gmp"))]
#[test]
fn long_products_and_quotients_stop_in_the_middle() {
    use std::thread;
    use std::time::Duration;

    let cancel = Cancel::new();
    let cx = PAPER.with_limits(Limits::new().with_cancel(cancel.clone()));
    let [x, y] = [(3, 400_000), (7, 100_000)]
        .map(|(base, exponent)| Number::from(Integer::from(base).pow(exponent).unwrap()));
    let operations: [(&str, Binary); 4] = [
        ("mul", Context::mul),
        ("mul_assign", |cx, x, y| {
            let mut product = x.clone();
            let outcome = cx.mul_assign(&mut product, y);
            assert!(outcome.is_ok() || product == *x);
            outcome.map(|()| product)
        }),
        ("integer_div", |cx, x, y| cx.integer_div(x, y, Division::Floor)),
        ("integer_div_rem", |cx, x, y| Ok(cx.integer_div_rem(x, y, Division::Floor)?.0)),
    ];
    for (name, operation) in operations {
        // The flag may rise before the work or after it, so the race is run until it falls within.
        let stops_within = |attempt: u32| {
            cancel.reset();
            thread::scope(|scope| {
                scope.spawn(|| {
                    thread::sleep(Duration::from_micros(50 << (attempt % 8)));
                    cancel.raise();
                });
                let mut error = None;
                let used = allocation_counter::measure(|| error = operation(&cx, &x, &y).err());
                error.is_some_and(|error| error.message() == "cancelled")
                    && used.bytes_total > 10_000
            })
        };
        assert!((0..64).any(stops_within), "{name}");
    }
}
