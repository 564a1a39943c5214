//! `Integer` from 40 digits to a million, beside GMP. Lengths vary by a tenth.
//!
//! Built with `--cfg numtower_portable`, it times the portable loops beside dashu instead.

use dashu_int::IBig;
use numtower::Integer;
use numtower_benches::{Row, Table, inputs};

use super::integers::Library;
use super::integers::Operation::{self, *};

const OPERATIONS: [(&str, Operation); 7] = [
    ("add", Add),
    ("multiply", Multiply),
    ("divide", Divide),
    ("gcd", Gcd),
    ("sqrt", Sqrt),
    ("read", Read),
    ("print", Print),
];

pub fn run(table: &mut Table) {
    let is_portable = cfg!(numtower_portable);
    let mut all = Vec::new();
    for digits in [40, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000] {
        let ratios = OPERATIONS.map(|(name, operation)| {
            table.row(&format!("{name} {digits} digits"), || {
                let texts = operands(operation, digits);
                let row = Row::new(Integer::work(operation, &texts));
                let target = if cfg!(feature = "gmp") { 1.25 } else { 1.1 };
                match is_portable {
                    true => row.beside([("dashu", IBig::work(operation, &texts))]),
                    false => row.target(target, [("GMP", rug::Integer::work(operation, &texts))]),
                }
            })
        });
        table.mean(
            &format!("geometric mean, {digits} digits"),
            is_portable.then_some(1.0),
            &ratios,
        );
        all.extend(ratios);
    }
    table.mean("geometric mean", (!is_portable && !cfg!(feature = "gmp")).then_some(0.8), &all);
}

fn operands(operation: Operation, digits: usize) -> Vec<[String; 2]> {
    let first = if matches!(operation, Divide | Sqrt) { 2 * digits } else { digits };
    let count = (100_000 / digits).max(if digits < 1_000_000 { 6 } else { 2 });
    inputs::varied(count, |rng| {
        [first, digits].map(|length| {
            let length = rng.usize(length - length / 10..=length + length / 10);
            inputs::digits(rng, length)
        })
    })
}
