//! `add_assign` and its kin against `add` and its kin.

use numtower::{Cancel, Context, ErrorKind, Integer, Limits, Number, Policy, Result};

use crate::support::{PAPER, Random, SCHEME, number, show};

type Fresh = fn(&Context, &Number, &Number) -> Result<Number>;
type Assign = fn(&Context, &mut Number, &Number) -> Result<()>;

const OPERATIONS: [(Fresh, Assign); 4] = [
    (Context::add, Context::add_assign),
    (Context::sub, Context::sub_assign),
    (Context::mul, Context::mul_assign),
    (Context::div, Context::div_assign),
];

/// The text tells zeros and exactness apart, and the flonum shows a constant's stale rounding.
fn observe(x: &Number) -> (String, Result<u64>) {
    (show(x), PAPER.float_operand(x).map(f64::to_bits))
}

/// Each call of `make` gives a sole owner of the same value.
fn assert_assignments(cx: &Context, make: impl Fn() -> Number, y: &Number) {
    let before = observe(&make());
    for (fresh, assign) in OPERATIONS {
        let expected = fresh(cx, &make(), y);
        for is_shared in [false, true] {
            let mut x = make();
            let other = is_shared.then(|| x.clone());
            let outcome = assign(cx, &mut x, y);
            assert_eq!(outcome.err(), expected.clone().err(), "{} and {y}", before.0);
            assert_eq!(observe(&x), expected.as_ref().map_or(before.clone(), observe));
            assert!(expected.as_ref().ok().is_none_or(|expected| x == *expected));
            assert!(other.is_none_or(|other| observe(&other) == before));
        }
    }
}

#[test]
fn assignments_agree_for_every_kind_of_number_and_policy() {
    let mut random = Random::new();
    for &policy in Policy::ALL {
        for _ in 0..300 {
            let (x, y) = (random.number(), random.number());
            assert_assignments(&Context::new(policy), || x.clone(), &y);
        }
    }
}

#[test]
fn assignments_to_integers_agree_within_any_limits() {
    let mut random = Random::new();
    for &policy in Policy::ALL {
        for turn in 0..300 {
            let a = random.integer() * random.integer();
            let y = match turn % 3 {
                0 => random.number(),
                1 => Integer::from(random.integer()).into(),
                _ => Integer::from(random.integer() - &a).into(),
            };
            let bits = [a.bits(), a.bits() + 64, 1 << 20][random.below(3) as usize];
            let cx = Context::new(policy).with_limits(Limits::new().with_max_bits(bits));
            assert_assignments(&cx, || Integer::from(&a).into(), &y);
            assert_assignments(&cx, || Number::from(Integer::from(&a)).into_constant(), &y);
        }
    }
}

#[test]
fn an_error_leaves_the_accumulator_as_it_was() {
    let ones = || Number::from((Integer::ONE << 256u32) - 1u8);
    let within = |limits| PAPER.with_limits(limits);
    let cancel = Cancel::new();
    cancel.raise();
    let cases: [(Context, Assign, &str, ErrorKind); 5] = [
        (within(Limits::new().with_max_bits(256)), Context::add_assign, "1", ErrorKind::Limit),
        (within(Limits::new().with_max_bits(256)), Context::sub_assign, "-1", ErrorKind::Limit),
        (within(Limits::new().with_max_bits(257)), Context::mul_assign, "3", ErrorKind::Limit),
        (within(Limits::new().with_cancel(cancel)), Context::mul_assign, "3", ErrorKind::Limit),
        (SCHEME, Context::div_assign, "0", ErrorKind::DivisionByZero),
    ];
    for (cx, assign, y, kind) in cases {
        let mut x = ones();
        assert_eq!(assign(&cx, &mut x, &number(y)).map_err(|error| error.kind()), Err(kind));
        assert_eq!(x, ones());
    }
}

#[test]
fn an_accumulator_allocates_only_as_its_length_grows_by_a_factor() {
    // Shorter storage comes from a free list, and would not be counted.
    let mut x = Number::from(Integer::from(3).pow(10_000).unwrap());
    let (word, long) = (Number::from(i64::MAX), Number::from(Integer::from(7).pow(5000).unwrap()));
    let bits = |x: &Number| x.as_rational().unwrap().bits() as f64;
    let start = bits(&x);
    let used = allocation_counter::measure(|| {
        for _ in 0..2000 {
            SCHEME.mul_assign(&mut x, &word).unwrap();
            SCHEME.add_assign(&mut x, &long).unwrap();
            SCHEME.sub_assign(&mut x, &word).unwrap();
        }
    });
    let eighths = (bits(&x) / start).log(1.125);
    assert!(used.count_total as f64 <= eighths + 2.0, "{} allocations", used.count_total);
}
