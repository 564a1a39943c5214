//! `Rational`, from parts of two digits to parts of a million.

use std::str::FromStr;

use dashu_ratio::RBig;
use num_rational::BigRational;
use numtower::{Integer, Rational, Rounding};
use numtower_benches::{Row, Table, Work, inputs};

#[derive(Clone, Copy)]
enum Operation {
    Add,
    Multiply,
    Divide,
    Compare,
    /// Adds the first of every pair to one total.
    Total,
}

use Operation::*;

pub fn run(table: &mut Table) {
    let operations =
        [("add", Add), ("multiply", Multiply), ("divide", Divide), ("compare", Compare)];
    for (name, operation) in operations {
        // Signs or lengths settle most comparisons, so a few pairs would be no fair sample.
        let least = if matches!(operation, Compare) { 16 } else { 1 };
        for (digits, target) in [(2, 0.33), (4, 0.33), (9, 0.6), (18, 1.0)] {
            table.row(&format!("{name} {digits} digits"), || {
                let (ours, [num, dashu, malachite, gmp]) =
                    works(operation, &operands(digits, least));
                Row::new(ours).target(target, [num, dashu, malachite, gmp])
            });
        }
        for digits in [40, 100, 1000, 10_000] {
            table.row(&format!("{name} {digits} digits"), || {
                long(operation, &operands(digits, least))
            });
        }
    }
    table.row("sum of 1/k to 5000", || {
        let terms: Vec<_> = (1..=5000).map(|k| [format!("1/{k}"), "0".into()]).collect();
        long(Total, &terms)
    });
    for (name, operation) in operations {
        table.row(&format!("{name} random doubles"), || {
            let double =
                |rng: &mut _| rug::Rational::from_f64(inputs::double(rng)).unwrap().to_string();
            let (ours, peers) =
                works(operation, &inputs::varied(2000, |rng| [double(rng), double(rng)]));
            Row::new(ours).beside(peers)
        });
    }
    growth(table, "floor_log_abs", |digits| {
        // So close to a power of the base that only the power itself decides.
        let x = Rational::new(ten().pow(digits).unwrap() * 7 - 1, 7).unwrap();
        Work::once(move || x.floor_log_abs(&ten()))
    });
    growth(table, "round_fraction", |digits| {
        let x: Rational = read(&operands(digits as usize, 1)[0][0]);
        Work::once(move || x.round_fraction(&ten(), digits, Rounding::HalfEven))
    });
    growth(table, "read", |digits| {
        Work::each(operands(digits as usize, 1), |[text, _]| read::<Rational>(text))
    });
    growth(table, "print", |digits| {
        let x: Rational = read(&operands(digits as usize, 1)[0][0]);
        Work::once(move || x.to_string())
    });
}

fn ten() -> Integer {
    10.into()
}

fn long(operation: Operation, texts: &[[String; 2]]) -> Row {
    let (ours, [num, dashu, malachite, gmp]) = works(operation, texts);
    // num takes seconds over the sum, and is never the better of the two there.
    let peers = [dashu].into_iter().chain((!matches!(operation, Total)).then_some(num));
    let row = Row::new(ours).target(1.3, peers).beside([malachite]);
    match operation {
        Add | Multiply | Divide if !cfg!(feature = "gmp") => row.target(0.9, [gmp]),
        _ => row.beside_gmp(texts[0][0].len() > 6000, gmp.1),
    }
}

fn growth(table: &mut Table, name: &str, at: fn(u64) -> Work) {
    for digits in [100_000, 1_000_000] {
        table.row(&format!("growth of {name} to {digits} digits"), || {
            Row::new(at(digits)).target(40.0, [("a tenth the size", at(digits / 10))])
        });
    }
}

/// Pairs of ratios of either sign, whose parts have `digits` digits before they are reduced.
fn operands(digits: usize, least: usize) -> Vec<[String; 2]> {
    let ratio = |rng: &mut inputs::Rng| {
        let sign = if rng.bool() { "-" } else { "" };
        format!("{sign}{}/{}", inputs::digits(rng, digits), inputs::digits(rng, digits))
    };
    inputs::varied((32_768 / digits).max(least), |rng| [ratio(rng), ratio(rng)])
}

fn read<T: FromStr>(text: &str) -> T {
    text.parse().unwrap_or_else(|_| panic!("{text} is a ratio"))
}

fn works(operation: Operation, texts: &[[String; 2]]) -> (Work, [(&'static str, Work); 4]) {
    macro_rules! work {
        ($T:ty) => {{
            let pairs: Vec<[$T; 2]> = texts.iter().map(|[a, b]| [read(a), read(b)]).collect();
            match operation {
                Add => Work::each(pairs, |[a, b]| <$T>::from(a + b)),
                Multiply => Work::each(pairs, |[a, b]| <$T>::from(a * b)),
                Divide => Work::each(pairs, |[a, b]| <$T>::from(a / b)),
                Compare => Work::each(pairs, |[a, b]| a < b),
                Total => Work::once(move || {
                    pairs.iter().fold(<$T>::default(), |total, [term, _]| total + term)
                }),
            }
        }};
    }
    let peers = [
        ("num", work!(BigRational)),
        ("dashu", work!(RBig)),
        ("malachite", work!(malachite_q::Rational)),
        ("GMP", work!(rug::Rational)),
    ];
    (work!(Rational), peers)
}
