//! Chains of exact operations against num-rational.

#![no_main]

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use numtower::{Context, Integer, Number, Rational, Rounding};
use numtower_fuzz::slow;

/// num-rational's gcd is quadratic, so a chain ends at this size.
const MAX_BITS: u64 = 4096;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = check_chain(&mut Unstructured::new(bytes));
});

fn check_chain(input: &mut Unstructured) -> Result<()> {
    let mut theirs = ratio(input)?;
    let mut ours = slow::adopt(&theirs);
    while !input.is_empty() && ours.bits() < MAX_BITS {
        let b = ratio(input)?;
        let y = slow::adopt(&b);
        assert_eq!(ours.cmp(&y), (&theirs - &b).numer().cmp(&BigInt::ZERO));
        let (mode, exponent) = (*input.choose(Rounding::ALL)?, input.int_in_range(-3..=3)?);
        // `ours` is moved where it can be, so that updates in place are reached.
        (ours, theirs) = match input.int_in_range(0..=9)? {
            0 => (ours + y, theirs + b),
            1 => (ours - &y, theirs - b),
            2 => (ours * y, theirs * b),
            3 if !b.is_zero() => (&ours / &y, theirs / b),
            4 if !b.is_zero() => {
                let (quotient, rest) = ours.div_round(&y, mode).unwrap();
                let expected = slow::round(&(&theirs / &b), mode);
                assert_eq!(quotient, Integer::from(expected.clone()));
                (rest, theirs - b * expected)
            }
            5 => (ours.round_with(mode).into(), slow::round(&theirs, mode).into()),
            6 if !ours.is_zero() => (ours.pow(exponent.into()).unwrap(), theirs.pow(exponent)),
            7 => {
                check_integers(theirs.numer(), b.numer(), input.arbitrary()?);
                check_updates(theirs.numer(), b.numer(), input)?;
                (ours.abs(), theirs.abs())
            }
            8 => {
                let (operator, shared) = (input.int_in_range(0..=3)?, input.arbitrary()?);
                update(ours, theirs, &b, operator, shared)
            }
            _ => (-ours, -theirs),
        };
        // Equality sees the storage, so a value in the wrong form fails too.
        assert_eq!(ours, slow::adopt(&theirs));
        assert_eq!(ours.to_string(), theirs.to_string());
    }
    Ok(())
}

/// One assignment, by the operator and by `Context`. Another owner must keep the old value.
fn update(
    mut x: Rational,
    a: BigRational,
    b: &BigRational,
    operator: u8,
    shared: bool,
) -> (Rational, BigRational) {
    let (y, cx, mut n) = (slow::adopt(b), Context::default(), Number::from(slow::adopt(&a)));
    let (m, kept) = (Number::from(y.clone()), shared.then(|| (x.clone(), n.clone())));
    let (outcome, result) = match operator {
        0 => {
            x += y;
            (cx.add_assign(&mut n, &m), &a + b)
        }
        1 => {
            x -= &y;
            (cx.sub_assign(&mut n, &m), &a - b)
        }
        2 if !b.is_zero() => {
            x /= &y;
            (cx.div_assign(&mut n, &m), &a / b)
        }
        _ => {
            x *= &y;
            (cx.mul_assign(&mut n, &m), &a * b)
        }
    };
    assert_eq!((outcome, n.as_rational()), (Ok(()), Some(&x)));
    if let Some(kept) = kept {
        assert_eq!(kept, (slow::adopt(&a), slow::adopt(&a).into()));
    }
    (x, result)
}

/// Assignments to one integer, which keeps its storage between them unless it is shared.
fn check_updates(a: &BigInt, b: &BigInt, input: &mut Unstructured) -> Result<()> {
    let (mut x, mut a) = (Integer::from(a), a.clone());
    for _ in 0..input.int_in_range(0..=6)? {
        let kept = input.arbitrary::<bool>()?.then(|| (x.clone(), a.clone()));
        let (y, b) =
            if input.ratio(1, 8)? { (x.clone(), a.clone()) } else { (b.into(), b.clone()) };
        let shift = u32::from(input.arbitrary::<u8>()?);
        macro_rules! both {
            ($operator:tt $ours:expr, $theirs:expr) => {{
                x $operator $ours;
                a $operator $theirs;
            }};
        }
        match input.int_in_range(0..=9)? {
            0 => both!(+= &y, b),
            1 => both!(-= y, b),
            2 => both!(*= &y, b),
            3 if !b.is_zero() => both!(/= &y, b),
            4 if !b.is_zero() => both!(%= &y, b),
            5 => both!(&= &y, b),
            6 => both!(|= &y, b),
            7 => both!(^= &y, b),
            8 => both!(<<= shift, shift),
            _ => both!(>>= shift, shift),
        }
        assert_eq!(x, Integer::from(&a));
        if let Some((ours, theirs)) = kept {
            assert_eq!(ours, Integer::from(theirs));
        }
    }
    Ok(())
}

fn check_integers(a: &BigInt, b: &BigInt, small: u8) {
    let (x, y) = (Integer::from(a.clone()), Integer::from(b.clone()));
    let (shift, radix) = (u64::from(small), 2 + u32::from(small) % 35);
    let mut pairs = vec![
        (&x + &y, a + b),
        (&x - &y, a - b),
        (&x * &y, a * b),
        (&x & &y, a & b),
        (&x | &y, a | b),
        (&x ^ &y, a ^ b),
        (x.clone() << shift, a << shift),
        (x.clone() >> shift, a >> shift),
        (x.gcd(&y), a.gcd(b)),
        (x.lcm(&y), a.lcm(b)),
        (x.abs().sqrt().unwrap(), a.abs().sqrt()),
        (x.abs().root(radix).unwrap(), a.abs().nth_root(radix)),
        (Integer::from_str_radix(&a.to_str_radix(radix), radix).unwrap(), a.clone()),
    ];
    if !b.is_zero() {
        pairs.push((x.quotient(&y).unwrap(), a / b));
        pairs.push((x.remainder(&y).unwrap(), a % b));
        pairs.push((x.modulo(&y).unwrap(), a.mod_floor(b)));
    }
    for (row, (ours, theirs)) in pairs.into_iter().enumerate() {
        assert_eq!(ours, Integer::from(theirs), "row {row} of {a} and {b}");
    }
    assert_eq!(x.to_string_radix(radix), Ok(a.to_str_radix(radix)));
}

fn ratio(input: &mut Unstructured) -> Result<BigRational> {
    let (numerator, denominator) = (integer(input)?, integer(input)?);
    Ok(if denominator.is_zero() {
        numerator.into()
    } else {
        BigRational::new(numerator, denominator)
    })
}

/// Half are beside a power of two, where the storage changes.
fn integer(input: &mut Unstructured) -> Result<BigInt> {
    Ok(match input.int_in_range(0..=3)? {
        0 => (BigInt::from(1) << input.arbitrary::<u8>()?) + input.arbitrary::<i8>()?,
        1 => (BigInt::from(-1) << input.arbitrary::<u8>()?) + input.arbitrary::<i8>()?,
        2 => (input.arbitrary::<i64>()? >> input.int_in_range(0..=63u8)?).into(),
        _ => {
            let len = input.arbitrary::<u8>()?;
            BigInt::from_signed_bytes_le(input.bytes(input.len().min(len.into()))?)
        }
    })
}
