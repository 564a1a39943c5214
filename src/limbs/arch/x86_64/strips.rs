//! Schoolbook products and squares, in strips of up to eight words.
//!
//! A strip of one factor meets each word of the other in turn. The running sum is as wide as the
//! strip and stays in registers, so a product of two words costs a `mulx`, an `adcx` and an `adox`,
//! and memory is written once a row. Each `mulx` puts its high half in the register that the step
//! before has emptied, which moves the sum down by a word at no cost.

use core::arch::asm;

use super::features::Adx;

const MAX_WIDTH: usize = 8;

/// One row over the first `$width` words of the strip, which is at `rsi`. The sum is in `r8` and up,
/// the other factor's word at `rbx + 8·rcx`, and the output's at `rdi + 8·rcx`.
macro_rules! row {
    ($width:literal) => {
        concat!(
            "mov rdx, [rbx + 8*rcx]\n",
            "xor eax, eax\n",
            "mov rbp, r8\n",
            ".if {ADDS}\n adox rbp, [rdi + 8*rcx]\n .endif\n",
            "mulx r8, rax, [rsi]\n",
            "adcx rbp, rax\n",
            "mov [rdi + 8*rcx], rbp\n",
            "mov ebp, 0\n",
            row!($width, 1, "r8", "r9"),
            row!($width, 2, "r9", "r10"),
            row!($width, 3, "r10", "r11"),
            row!($width, 4, "r11", "r12"),
            row!($width, 5, "r12", "r13"),
            row!($width, 6, "r13", "r14"),
            row!($width, 7, "r14", "r15"),
            row!($width, 8, "r15", "r15"),
            "inc rcx",
        )
    };
    ($width:literal, $index:literal, $below:literal, $here:literal) => {
        concat!(
            ".if ",
            $index,
            " < ",
            $width,
            "\n",
            "adox ",
            $below,
            ", ",
            $here,
            "\n",
            "mulx ",
            $here,
            ", rax, [rsi + 8*",
            $index,
            "]\n",
            "adcx ",
            $below,
            ", rax\n",
            ".elseif ",
            $index,
            " == ",
            $width,
            "\n",
            "adox ",
            $below,
            ", rbp\n",
            "adcx ",
            $below,
            ", rbp\n",
            ".endif\n",
        )
    };
}

/// `out = strip · other`, plus the first `len` words of `out` if `ADDS`. With `TRIANGLE`, row `i`
/// takes only the first `i + 1` words of the strip.
///
/// # Safety
/// The processor has ADX and BMI2. `strip` is readable for `WIDTH` words and `other` for `len`, and
/// `out` is valid for `len + WIDTH`. `len` is at least 1, and with `TRIANGLE` at least `WIDTH`.
unsafe fn strip<const WIDTH: usize, const ADDS: bool, const TRIANGLE: bool>(
    out: *mut u64,
    strip: *const u64,
    other: *const u64,
    len: usize,
) {
    // SAFETY: `rcx` counts from `−len` up to 0 against the ends of `other` and of `out[..len]`, and
    // the triangle's `WIDTH − 1` rows leave at least one for the loop. The last stores fill
    // `out[len..]`. `rbx` and `rbp`, which cannot be operands, are saved and restored.
    unsafe {
        asm!(
            "push rbx",
            "push rbp",
            "mov rbx, rax",
            ".irp i, 8, 9, 10, 11, 12, 13, 14, 15",
            ".if \\i - 8 < {WIDTH}", "xor r\\i, r\\i", ".endif",
            ".endr",
            ".irp width, 1, 2, 3, 4, 5, 6, 7",
            ".if {TRIANGLE} && \\width < {WIDTH}", row!("\\width"), ".endif",
            ".endr",
            ".p2align 4",
            "2:",
            row!("{WIDTH}"),
            "jnz 2b",
            ".irp i, 8, 9, 10, 11, 12, 13, 14, 15",
            ".if \\i - 8 < {WIDTH}", "mov [rdi + 8*\\i - 64], r\\i", ".endif",
            ".endr",
            "pop rbp",
            "pop rbx",
            WIDTH = const WIDTH,
            ADDS = const ADDS as u8,
            TRIANGLE = const TRIANGLE as u8,
            in("rdi") out.add(len),
            in("rsi") strip,
            inout("rax") other.add(len) => _,
            inout("rcx") len.wrapping_neg() => _,
            out("rdx") _, out("r8") _, out("r9") _, out("r10") _, out("r11") _,
            out("r12") _, out("r13") _, out("r14") _, out("r15") _,
        );
    }
}

impl Adx {
    /// [`strip`] at the width of `words`.
    #[inline(always)]
    fn strip<const ADDS: bool, const TRIANGLE: bool>(
        self,
        out: &mut [u64],
        words: &[u64],
        other: &[u64],
    ) {
        assert!(out.len() >= words.len() + other.len());
        assert!(other.len() >= if TRIANGLE { words.len() } else { 1 });
        let widths = const {
            [
                strip::<1, ADDS, TRIANGLE>,
                strip::<2, ADDS, TRIANGLE>,
                strip::<3, ADDS, TRIANGLE>,
                strip::<4, ADDS, TRIANGLE>,
                strip::<5, ADDS, TRIANGLE>,
                strip::<6, ADDS, TRIANGLE>,
                strip::<7, ADDS, TRIANGLE>,
                strip::<8, ADDS, TRIANGLE>,
            ]
        };
        let run = widths[words.len().wrapping_sub(1)];
        // SAFETY: `self` shows the features, the index gives the width, and the lengths are checked.
        unsafe { run(out.as_mut_ptr(), words.as_ptr(), other.as_ptr(), other.len()) }
    }

    #[inline]
    pub(super) fn product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let (first, rest) = b.split_at(next_width(b.len()));
        self.strip::<false, false>(out, first, a);
        if !rest.is_empty() {
            self.add_product(&mut out[first.len()..], a, rest);
        }
    }

    pub(super) fn add_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let mut start = 0;
        while start < b.len() {
            let end = start + next_width(b.len() - start);
            self.strip::<true, false>(&mut out[start..], &b[start..end], a);
            start = end;
        }
    }

    /// Each strip meets the words above its first, which gives every product of two different words
    /// once.
    pub(super) fn square(self, out: &mut [u64], a: &[u64]) {
        assert!(out.len() == 2 * a.len() && !a.is_empty());
        let last = a.len() - 1;
        (out[0], out[2 * last + 1]) = (0, 0);
        for start in (0..last).step_by(MAX_WIDTH) {
            let (words, above) = (&a[start..last.min(start + MAX_WIDTH)], &a[start + 1..]);
            match start {
                0 => self.strip::<false, true>(&mut out[1..], words, above),
                _ => self.strip::<true, true>(&mut out[2 * start + 1..], words, above),
            }
        }
        // SAFETY: `self` shows the features. Each of the `a.len()` turns, which is at least one,
        // takes a word of `a` and two of `out`. `lea` and `jrcxz` keep both carries.
        unsafe {
            asm!(
                "xor {low:e}, {low:e}",
                "2:",
                "mov rdx, [{a} + 8*rcx]",
                "mulx {high}, {low}, rdx",
                "mov {even}, [{out}]",
                "mov rdx, [{out} + 8]",
                "adcx {even}, {even}",
                "adcx rdx, rdx",
                "adox {even}, {low}",
                "adox rdx, {high}",
                "mov [{out}], {even}",
                "mov [{out} + 8], rdx",
                "lea {out}, [{out} + 16]",
                "lea rcx, [rcx + 1]",
                "jrcxz 3f",
                "jmp 2b",
                "3:",
                a = in(reg) a.as_ptr_range().end,
                out = inout(reg) out.as_mut_ptr() => _,
                low = out(reg) _,
                high = out(reg) _,
                even = out(reg) _,
                inout("rcx") a.len().wrapping_neg() => _,
                out("rdx") _,
                options(nostack),
            );
        }
    }
}

/// The width of the next strip. The last two share their words, since a narrow strip is slow.
#[inline(always)]
fn next_width(words_left: usize) -> usize {
    match words_left {
        ..=MAX_WIDTH => words_left,
        _ => MAX_WIDTH.min(words_left.div_ceil(2)),
    }
}
