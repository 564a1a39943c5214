//! `Integer`, from one word to a million digits.

use std::fmt::Display;
use std::str::FromStr;

use dashu_int::IBig;
use dashu_int::ops::{DivRem as _, Gcd as _, SquareRoot as _};
use malachite_base::num::arithmetic::traits::{DivRem as _, FloorSqrt as _, Gcd as _};
use num_bigint::BigInt;
use numtower::{Integer, Rounding};
use numtower_benches::{Row, Table, Work, inputs};
use rug::Complete;

type Malachite = malachite_nz::integer::Integer;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    Add,
    Multiply,
    Compare,
    Square,
    /// Quotient and remainder, of a dividend twice as long as the divisor.
    Divide,
    Gcd,
    /// Of an operand twice as long as the root.
    Sqrt,
    Shift,
    Read,
    Print,
}

use Operation::*;

pub fn run(table: &mut Table) {
    for (name, operation) in [("add", Add), ("multiply", Multiply), ("compare", Compare)] {
        table.row(&format!("{name} words"), || words(operation));
    }
    let operations = [
        ("multiply", Multiply),
        ("square", Square),
        ("divide", Divide),
        ("gcd", Gcd),
        ("sqrt", Sqrt),
        ("read", Read),
        ("print", Print),
    ];
    for (name, operation) in operations {
        for digits in [300, 1000, 3000, 10_000, 100_000, 1_000_000] {
            let target = if digits < 1000 { 1.5 } else { 1.3 };
            table.row(&format!("{name} {digits} digits"), || long(operation, digits, Some(target)));
        }
    }
    for (name, operation) in [("add", Add), ("shift", Shift)] {
        for digits in [40, 1000, 100_000] {
            table.row(&format!("{name} {digits} digits"), || long(operation, digits, None));
        }
    }
    for (name, operation) in [("multiply", Multiply), ("divide", Divide), ("gcd", Gcd)] {
        table.row(&format!("{name} 40 digits"), || long(operation, 40, None));
    }
    // On both sides of the four words that the binary gcd takes.
    for digits in [76, 80] {
        table.row(&format!("gcd {digits} digits"), || long(Gcd, digits, None));
    }
    for (name, operation) in [("read", Read), ("print", Print)] {
        table.row(&format!("growth of {name} to 1000000 digits"), || {
            let at = |digits| Integer::work(operation, &operands(operation, digits));
            Row::new(at(1_000_000)).target(40.0, [("a tenth the size", at(100_000))])
        });
    }
}

fn words(operation: Operation) -> Row {
    word_row(operation, |texts| Integer::work(operation, texts))
}

/// Holds `ours` to the targets for word-sized operands.
pub(super) fn word_row(operation: Operation, ours: impl FnOnce(&[[String; 2]]) -> Work) -> Row {
    let values = inputs::varied(4096, |rng| [(); 2].map(|()| i64::from(rng.i32(..))));
    let texts: Vec<_> = values.iter().map(|pair| pair.map(|value| value.to_string())).collect();
    let bare = match operation {
        Add => Work::each(values, |[a, b]| a.checked_add(*b)),
        Multiply => Work::each(values, |[a, b]| a.checked_mul(*b)),
        _ => Work::each(values, |[a, b]| as_word(a < b)),
    };
    let peers = [
        ("num", BigInt::work(operation, &texts)),
        ("dashu", IBig::work(operation, &texts)),
        ("malachite", Malachite::work(operation, &texts)),
        ("GMP", rug::Integer::work(operation, &texts)),
    ];
    Row::new(ours(&texts)).target(0.6, peers).target(2.0, [("i64", bare)])
}

/// Storing a single byte takes longer than comparing two words, and would hide that time.
pub(super) fn as_word(answer: bool) -> u64 {
    answer.into()
}

fn long(operation: Operation, digits: usize, target: Option<f64>) -> Row {
    let texts = operands(operation, digits);
    let mut peers = vec![("dashu", IBig::work(operation, &texts))];
    // Past this size num's quadratic algorithms take seconds.
    if digits <= 10_000 {
        peers.push(("num", BigInt::work(operation, &texts)));
    }
    let row = Row::new(Integer::work(operation, &texts));
    let row = match target {
        Some(target) => row.target(target, peers),
        None => row.beside(peers),
    };
    row.beside([("malachite", Malachite::work(operation, &texts))])
        .beside_gmp(digits >= 3000 && target.is_some(), rug::Integer::work(operation, &texts))
}

fn operands(operation: Operation, digits: usize) -> Vec<[String; 2]> {
    let first = if matches!(operation, Divide | Sqrt) { 2 * digits } else { digits };
    let count = (100_000 / digits).max(1);
    inputs::varied(count, |rng| [first, digits].map(|length| inputs::digits(rng, length)))
}

pub(super) trait Library: FromStr + Display + Ord + 'static {
    fn work(operation: Operation, texts: &[[String; 2]]) -> Work;

    fn read(text: &str) -> Self {
        text.parse().unwrap_or_else(|_| panic!("{text} is an integer"))
    }
}

/// `$finish` turns what an operator returns into a number, which rug leaves for later.
macro_rules! library {
    ($T:ty, $finish:expr, |$a:ident, $b:ident| $divide:expr, $gcd:expr, $sqrt:expr) => {
        impl Library for $T {
            fn work(operation: Operation, texts: &[[String; 2]]) -> Work {
                let pairs = || -> Vec<[Self; 2]> {
                    texts.iter().map(|[a, b]| [Self::read(a), Self::read(b)]).collect()
                };
                match operation {
                    Add => Work::each(pairs(), |[a, b]| $finish(a + b)),
                    Multiply => Work::each(pairs(), |[a, b]| $finish(a * b)),
                    Compare => Work::each(pairs(), |[a, b]| as_word(a < b)),
                    Square => Work::each(pairs(), |[a, _]| $finish(a * a)),
                    Divide => Work::each(pairs(), |[$a, $b]| $divide),
                    Gcd => Work::each(pairs(), |[$a, $b]| $gcd),
                    Sqrt => Work::each(pairs(), |[$a, _]| $sqrt),
                    Shift => {
                        Work::each(pairs(), |[a, b]| ($finish(a << 77usize), $finish(b >> 77usize)))
                    }
                    Read => Work::each(texts.to_vec(), |[text, _]| Self::read(text)),
                    Print => Work::each(pairs(), |[a, _]| a.to_string()),
                }
            }
        }
    };
}

library!(Integer, Integer::from, |a, b| a.div_round(b, Rounding::Truncate), a.gcd(b), a.sqrt());
library!(IBig, IBig::from, |a, b| a.div_rem(b), a.gcd(b), a.sqrt());
library!(
    BigInt,
    BigInt::from,
    |a, b| num_integer::Integer::div_rem(a, b),
    num_integer::Integer::gcd(a, b),
    a.sqrt()
);
library!(
    Malachite,
    Malachite::from,
    |a, b| a.div_rem(b),
    a.unsigned_abs_ref().gcd(b.unsigned_abs_ref()),
    a.floor_sqrt()
);
library!(
    rug::Integer,
    rug::Integer::from,
    |a, b| a.div_rem_ref(b).complete(),
    a.gcd_ref(b).complete(),
    a.sqrt_ref().complete()
);
