//! A number modulo the transform's four primes at once, and what each processor supplies for it.
//!
//! A residue is an integer of either sign. Its *size* is its magnitude over its prime. Sums are
//! exact up to size 16, so they are reduced only where the next step needs it.

/// Every prime has roots of unity of order 2 to this power.
pub(crate) const MAX_LEVELS: u32 = 22;

/// The greatest primes below 2^49 that have those roots. Their product is nearly 2^196.
pub(crate) const PRIMES: [u64; 4] =
    [0x1_ffff_fd40_0001, 0x1_ffff_fc80_0001, 0x1_ffff_fb00_0001, 0x1_ffff_f240_0001];

/// A coefficient is two digits of this many bits.
pub(crate) const DIGIT_BITS: u32 = 44;

/// Four residues, in the encoding of the [`Arithmetic`] that made them.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub(crate) struct Residues(pub(crate) [u64; 4]);

impl Residues {
    /// Zero in every encoding.
    pub(crate) const ZERO: Self = Self([0; 4]);
}

/// Operations on residues. A value of the type shows that the processor has their instructions.
pub(crate) trait Arithmetic: Copy + Send + Sync + 'static {
    /// [`mul`](Self::mul) also divides by 2 to this power.
    const MONTGOMERY_BITS: u32;

    /// Runs `work`, which the compiler may then build from this arithmetic's instructions.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;

    /// These integers, of size at most 1.
    fn encode(self, integers: [i64; 4]) -> Residues;

    /// The four integers, for a size below 4.
    fn decode(self, x: Residues) -> [i64; 4];

    /// The residues of two digits, at size under 0.6.
    fn coefficient(self, low: u64, high: u64) -> Residues;

    fn add(self, x: Residues, y: Residues) -> Residues;

    fn sub(self, x: Residues, y: Residues) -> Residues;

    /// For sizes whose product s is below 4, the result has size at most 1/2 + s/8.
    fn mul(self, x: Residues, y: Residues) -> Residues;

    /// The same residues at size 1/2, to within 2^−16.
    fn reduce(self, x: Residues) -> Residues;
}
