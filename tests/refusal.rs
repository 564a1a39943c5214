//! Wherever the allocator refuses a long block, a call that returns a `Result` gives a limit error.

#![allow(unsafe_code, reason = "an allocator that fails on demand")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use numtower::tower::Division;
use numtower::{Context, ErrorKind, Integer, Number, Rational, Result, Rounding};

/// More bytes than any block from a free list has.
const LONG: usize = 9000;

thread_local! {
    /// The long blocks that this thread still gets before one is refused.
    static GRANTED: Cell<i64> = const { Cell::new(-1) };
}

struct Refusing;

// SAFETY: it passes each call on to the system's allocator, or fails as any allocator may.
unsafe impl GlobalAlloc for Refusing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= LONG && GRANTED.replace(GRANTED.get() - 1) == 0 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's layout is valid.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block came from the system's allocator.
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Refusing = Refusing;

/// Refuses each of the first and last long blocks of `work` in turn.
#[track_caller]
fn sweep<T: PartialEq>(work: impl Fn() -> Result<T>) {
    let right = work().expect("there is room");
    GRANTED.set(-1);
    drop(work());
    let blocks = -1 - GRANTED.get();
    assert!(blocks > 0, "the work is too short to test");
    for granted in (0..blocks).filter(|&at| at < 6 || at >= blocks - 6) {
        GRANTED.set(granted);
        let outcome = work();
        GRANTED.set(-1);
        // A block that would only have saved memory can be done without.
        assert!(
            outcome.map_or_else(|error| error.kind() == ErrorKind::Limit, |value| value == right)
        );
    }
}

#[test]
fn a_refused_block_is_an_error() {
    let power = |base: i64, exponent| Integer::from(base).pow(exponent).unwrap();
    let (long, short) = (power(3, 100_000) << 3u8, power(7, 27_000) << 2u8);
    sweep(|| long.pow(3));
    sweep(|| long.div_round(&short, Rounding::HalfEven));
    sweep(|| long.sqrt_rem());
    sweep(|| long.root(3));
    sweep(|| long.to_string_radix(10));

    let (context, x, y) =
        (Context::default(), Number::from(long.clone()), Number::from(short.clone()));
    sweep(|| context.mul(&x, &y));
    sweep(|| context.integer_div(&x, &y, Division::Truncate));
    sweep(|| context.lcm(&x, &y));

    let [p, q] = [&long, &short].map(|part| Rational::new(1, part).unwrap());
    sweep(|| context.add(&p.clone().into(), &q.clone().into()));
    let ratio = Rational::new(&long + 1u8, Integer::ONE << 100u8).unwrap();
    sweep(|| ratio.round_fraction(&2.into(), 100_000, Rounding::HalfEven));
    sweep(|| ratio.round_fraction(&10.into(), 30_000, Rounding::Floor));
    let decimal = format!("0.{long}");
    sweep(|| decimal.parse::<Number>());
}
