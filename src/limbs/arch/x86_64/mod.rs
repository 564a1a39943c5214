//! The innermost loops for x86-64, with the contracts of their [`portable`] twins.
//!
//! Each function checks its lengths and the processor, and falls back on its twin.

#![allow(unsafe_code, reason = "assembly, and instructions that are chosen at run time")]

mod adc;
mod features;
mod fma;
mod rows;
mod strips;

pub(crate) use self::adc::{add, add_assign, sub, sub_assign, sub_reversed};
use self::features::{Adx, Avx2};
use super::portable;
use crate::limbs::word::Slot;

#[inline]
pub(crate) fn has_tuned_loops() -> bool {
    Adx::detect().is_some()
}

#[inline]
pub(crate) fn vector_arithmetic() -> Option<Avx2> {
    Avx2::detect()
}

#[inline(always)]
pub(crate) fn with_best_instructions<T>(work: impl FnOnce() -> T) -> T {
    match Avx2::detect() {
        Some(avx2) => avx2.run(work),
        None => work(),
    }
}

/// A function that is the method of [`Adx`] with its name, where the processor allows.
macro_rules! by_adx {
    ($($name:ident($($argument:ident: $Type:ty),*) $(-> $Result:ty)?;)*) => {$(
        #[inline(always)]
        pub(crate) fn $name($($argument: $Type),*) $(-> $Result)? {
            #[cold]
            #[inline(never)]
            fn twin($($argument: $Type),*) $(-> $Result)? {
                portable::$name($($argument),*)
            }
            match Adx::detect() {
                Some(adx) => adx.$name($($argument),*),
                None => twin($($argument),*),
            }
        }
    )*};
}

by_adx! {
    mul_word(out: &mut [impl Slot], a: &[u64], factor: u64) -> u64;
    mul_word_assign(a: &mut [u64], factor: u64, carry: u64) -> u64;
    add_mul_word(out: &mut [u64], a: &[u64], factor: u64) -> u64;
    sub_mul_word(out: &mut [u64], a: &[u64], factor: u64) -> u64;
    product(out: &mut [u64], a: &[u64], b: &[u64]);
    add_product(out: &mut [u64], a: &[u64], b: &[u64]);
    square(out: &mut [u64], a: &[u64]);
}

#[inline]
pub(crate) fn shl(out: &mut [impl Slot], a: &[u64], count: u32) -> u64 {
    with_best_instructions(
        #[inline(always)]
        || portable::shl(out, a, count),
    )
}

#[inline]
pub(crate) fn shr(out: &mut [impl Slot], a: &[u64], count: u32) {
    with_best_instructions(
        #[inline(always)]
        || portable::shr(out, a, count),
    );
}
