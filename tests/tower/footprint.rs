//! The size of a number, and the operations that must not allocate.

use std::hint::black_box;

use numtower::literal::{Printer, Reader, Syntax};
use numtower::tower::Division;
use numtower::{Context, Number, Result, Rounding};

use crate::support::{PAPER, SCHEME, number};

fn allocations<R>(work: impl FnOnce() -> R) -> u64 {
    allocation_counter::measure(|| drop(black_box(work()))).count_total
}

#[test]
fn a_number_takes_sixteen_bytes_and_crosses_threads() {
    fn size<T: Send + Sync>() -> usize {
        size_of::<T>()
    }
    assert_eq!([size::<Number>(), size::<Option<Number>>(), size::<Result<Number>>()], [16; 3]);
    size::<Context>();
}

#[test]
fn words_and_flonums_do_not_allocate() {
    let operands = ["3000000019", "-77", "-355/113", "0.1", "2.5e10"].map(number);
    for (x, y) in operands.iter().flat_map(|x| operands.iter().map(move |y| (x, y))) {
        let count = allocations(|| {
            let arithmetic = [SCHEME.add(x, y), SCHEME.mul(x, y), SCHEME.div(x, y)];
            let others =
                [SCHEME.max(x, y), SCHEME.round_with(x, Rounding::Floor), PAPER.float_mul(x, y)];
            (arithmetic, others, PAPER.compare(x, y), SCHEME.equal(x, y), x.total_cmp(y))
        });
        assert_eq!(count, 0, "{x} and {y}");
    }
    let [x, y, _, _, z] = &operands;
    let divide = |x, y| SCHEME.integer_div_rem(x, y, Division::Floor).unwrap();
    assert_eq!(allocations(|| (divide(x, y), divide(z, y), SCHEME.gcd(x, y))), 0);
}

#[test]
fn words_and_flonums_are_read_and_written_without_allocating() {
    let mut text = String::with_capacity(100);
    for syntax in [Syntax::R5rs, Syntax::R6rs, Syntax::R7rs] {
        for literal in ["-2.2250738585072014e-308", "0.1", "-123456789"] {
            text.clear();
            let count = allocations(|| {
                let x = Reader::new(syntax).read_number(literal).unwrap();
                Printer::new(syntax.into()).write_number(&mut text, &x)
            });
            assert_eq!((count, text.as_str()), (0, literal));
        }
    }
}

#[test]
fn a_constant_is_rounded_once_and_stays_exact() {
    // At this length, rounding takes its temporaries from the allocator.
    let plain = number(&format!("#e3.14159265358979323846{}", "1".repeat(30_000)));
    let constant = plain.clone().into_constant();
    assert!(allocations(|| PAPER.float_operand(&plain)) > 0);
    assert_eq!(allocations(|| PAPER.float_mul(&constant, &constant)), 0);
    assert_eq!(PAPER.float_operand(&constant), Ok(std::f64::consts::PI));
    assert_eq!(PAPER.sub(&constant, &plain), Ok(Number::ZERO));
}
