//! The long algorithms on slices against num-bigint.
//!
//! `cfg(fuzzing)` lowers every threshold, so operands of some dozens of words reach them all.

#![no_main]

extern crate alloc;

#[path = "../../src/limbs/mod.rs"]
#[allow(dead_code, unused_imports, reason = "the oracle needs only part of it")]
mod limbs;
#[path = "../../src/limbs/tests/oracle.rs"]
mod oracle;

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use num_bigint::BigUint;

use crate::oracle::big;

/// Several times the largest threshold, so that each recursion is entered more than once.
const MAX_WORDS: usize = 300;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = check(&mut Unstructured::new(bytes));
});

fn check(input: &mut Unstructured) -> Result<()> {
    let (operation, small) = (input.int_in_range(0..=11)?, u32::from(input.arbitrary::<u8>()?));
    let (a, b) = (operand(input)?, operand(input)?);
    // A result that is built to be exact, or to miss by one, needs the rare corrections.
    let near = |exact: BigUint| words(&(exact + small % 3 - 1u8));
    match operation {
        0 => oracle::linear(&a, &b, small % 64),
        1 => oracle::product(&a, &b),
        2 => {
            oracle::product(&a, &a);
            oracle::product(&a, &a[small as usize % a.len()..]);
        }
        3 if a.len() < b.len() => oracle::wrapped_product(&b, &a),
        3 => oracle::wrapped_product(&a, &b),
        4 => oracle::division(&a, &b),
        5 => oracle::division(&near(big(&a) * big(&b)), &b),
        6 => oracle::common_divisor(&a, &b),
        7 => {
            let common = big(&operand(input)?);
            oracle::common_divisor(&words(&(big(&a) * &common)), &near(big(&b) * common));
        }
        8 => {
            oracle::square_root(&a);
            oracle::square_root(&near(big(&b).pow(2)));
        }
        9 => oracle::root_and_power(&a, 2 + small),
        10 => oracle::root_and_power(&near(big(&a).pow(2 + small % 5)), 2 + small % 5),
        _ => {
            let radix = 2 + small % 35;
            oracle::digits(&a, radix);
            oracle::digits(&near(BigUint::from(radix).pow(b[0] as u32 % 4096)), radix);
        }
    }
    Ok(())
}

/// A positive number from up to eight runs of words. A few bytes make a long run.
fn operand(input: &mut Unstructured) -> Result<Box<[u64]>> {
    let mut all = Vec::new();
    for _ in 0..input.int_in_range(1..=8)? {
        let len = usize::from(input.arbitrary::<u8>()?);
        match input.int_in_range(0..=5)? {
            0 => all.push(input.arbitrary()?),
            1 => all.push(1 << (len % 64)),
            2 => all.push(u64::MAX >> (len % 64)),
            3 => all.resize(all.len() + len, 0),
            4 => all.resize(all.len() + len, u64::MAX),
            _ => {
                let mut rng = fastrand::Rng::with_seed(input.arbitrary::<u16>()?.into());
                all.extend((0..len).map(|_| rng.u64(..)));
            }
        }
    }
    all.truncate(MAX_WORDS);
    Ok(words(&big(&all)))
}

/// Trimmed words, with 1 for 0. Their allocation has no slack, so a sanitizer sees any read past them.
fn words(value: &BigUint) -> Box<[u64]> {
    if value.bits() == 0 { [1].into() } else { value.to_u64_digits().into() }
}
