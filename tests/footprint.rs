//! The sizes of the number types, and the operations that must not allocate.

use std::fmt::Write;
use std::hint::black_box;

use numtower::literal::{Reader, Syntax};
use numtower::{Error, ErrorKind, Integer, Limits, Rational, Rounding};

/// The allocations that this thread makes during `work`.
fn allocations<R>(work: impl FnOnce() -> R) -> u64 {
    allocation_counter::measure(|| drop(black_box(work()))).count_total
}

fn ratio(numerator: i64, denominator: i64) -> Rational {
    Rational::new(numerator, denominator).unwrap()
}

#[test]
fn numbers_take_sixteen_bytes_and_cross_threads() {
    fn size<T: Send + Sync>() -> usize {
        size_of::<T>()
    }
    assert_eq!(size::<Integer>(), size_of::<(bool, i64)>(), "12 where an i64 is aligned to 4");
    assert_eq!([size::<Rational>(), size::<Option<Rational>>()], [16; 2]);
    assert_eq!(size::<numtower::Result<Rational>>(), 16);
    assert_eq!(size::<Error>(), size_of::<usize>());
}

#[test]
fn word_integers_do_not_allocate() {
    let count = allocations(|| {
        let [a, b, least, most] = [3_000_000_019, -77, i64::MIN, i64::MAX].map(Integer::from);
        let operators =
            [&least + &most, &a - &b, &a * &a, &least / &b, &most % &a, &a ^ &b, -&most];
        let bits = [&b << 50, &least >> 200, Integer::ZERO << 200, !&least];
        let methods = [a.gcd(&least), a.lcm(&b), b.pow(9).unwrap(), most.sqrt().unwrap()];
        let divisions = [least.div_mod(&b), most.div_mod(&least)];
        let sum: Integer = [&a, &b].into_iter().sum();
        (operators, bits, methods, divisions, sum, Integer::from_str_radix("-123456789", 10))
    });
    assert_eq!(count, 0);
}

#[test]
fn word_ratios_do_not_allocate() {
    let count = allocations(|| {
        let (x, y, widest) =
            (ratio(-355, 113), ratio(99_999, 1024), ratio(i64::MIN, (1 << 56) - 1));
        let operators = [&x + &y, &x - &y, &x * &y, &x / &y, &x % &y, -&x, &widest * 3 / 3];
        let wide_intermediates = [&widest - &widest.clone(), &widest / &widest.clone()];
        let methods = [x.recip(), x.pow(-5), x.round_fraction(&10.into(), 6, Rounding::HalfEven)];
        let questions = (widest < x, y.is_decimal_fraction(), widest.floor_log_abs(&10.into()));
        (operators, wide_intermediates, methods, questions, widest.round(), x.div_mod(&y))
    });
    assert_eq!(count, 0);
}

#[test]
fn doubles_and_tagged_words_become_rationals_without_allocating() {
    let reader = Reader::new(Syntax::Tower);
    let count = allocations(|| {
        let doubles =
            [f64::MAX, -5e-324, 1e-3, 1e19, -1e300].map(|x| Rational::try_from(x).unwrap());
        let tagged =
            ["1.7e308|64", "-1.1e-320|64", "0.7|64"].map(|text| reader.read(text).unwrap());
        (doubles[0] > -&doubles[4], doubles.map(|x| x.nearest_f64()), tagged)
    });
    assert_eq!(count, 0);
}

#[test]
fn words_print_without_allocating() {
    let (x, mut text) = (ratio(-355, 113), String::with_capacity(100));
    assert_eq!(allocations(|| write!(text, "{x} {x:x} {}", Integer::from(i64::MIN))), 0);
}

#[test]
fn long_values_share_or_reuse_their_limbs() {
    let mut long = (Integer::ONE << 1000u32) + 1u8;
    let fraction = Rational::new(&long, 3).unwrap();
    assert_eq!(allocations(|| (long.clone(), fraction.clone(), Rational::from(&long))), 0);
    drop(fraction);
    assert_eq!(allocations(|| long += 12_345), 0);
    assert_eq!(allocations(|| long *= 3), 0);
    assert!(allocations(|| &long + 1) <= 1, "a fresh result is one allocation");
}

#[test]
fn the_parts_of_a_rational_are_shared() {
    // A short copy could come from a free list, and would not be counted.
    let long = (Integer::ONE << 100_000u32) + 1u8;
    for x in [Rational::from(&long), Rational::new(-&long, &long + 1u8).unwrap()] {
        assert_eq!(allocations(|| (x.numerator(), x.denominator(), x.to_integer(), -&long)), 0);
    }
}

#[test]
fn a_literal_past_the_limit_is_refused_before_any_arithmetic() {
    let reader = Reader::new(Syntax::Tower).with_limits(Limits::new().with_max_bits(100_000));
    let (fitting, long) = ("7".repeat(30_000), "7".repeat(40_000));
    for (shape, text) in [
        ("an integer", long.clone()),
        ("a decimal that cancels a five", format!("0.{long}5")),
        ("a decimal that cancels twos", format!("0.{long}6")),
        ("a fraction whose numerator fits", format!("{fitting}/{long}")),
    ] {
        let mut kind = None;
        let count = allocations(|| kind = reader.read(&text).err().map(|error| error.kind()));
        assert_eq!(kind, Some(ErrorKind::Limit), "{shape}");
        assert!(count < 10, "{shape} took {count} allocations");
    }
}
