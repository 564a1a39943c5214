//! Digits in ASCII, a word of them at a time.

use core::fmt;

/// A radix, and the greatest power of it that a word holds.
#[derive(Clone, Copy)]
pub(crate) struct Radix {
    radix: u32,
    /// The digits in a chunk.
    pub(crate) digits: usize,
    /// The radix to that power.
    pub(crate) base: u64,
}

/// The chunks that are written at once.
const RUN: usize = 32;

impl Radix {
    pub(super) const DECIMAL: Self = Self::compute(10);

    /// For a radix from 2 to 36.
    #[inline]
    pub(crate) fn new(radix: u32) -> Self {
        static TABLE: [Radix; 35] = {
            let mut table = [Radix::DECIMAL; 35];
            let mut radix = 2;
            while radix <= 36 {
                table[radix as usize - 2] = Radix::compute(radix);
                radix += 1;
            }
            table
        };
        TABLE[radix as usize - 2]
    }

    const fn compute(radix: u32) -> Self {
        let digits = u64::MAX.ilog(radix as u64);
        Self { radix, digits: digits as usize, base: (radix as u64).pow(digits) }
    }

    /// The bits in a chunk, if the radix is a power of two.
    pub(super) fn chunk_bits(self) -> Option<u32> {
        self.base.is_power_of_two().then(|| self.base.ilog2())
    }

    /// Enough chunks for a number of `bits` bits, and as many as its words.
    #[inline]
    pub(crate) fn chunks_for(self, bits: u64) -> usize {
        bits.div_ceil(self.base.ilog2().into()) as usize
    }

    /// The value of up to a chunk of valid digits, of either case.
    #[inline]
    pub(crate) fn read_chunk(self, mut digits: &[u8]) -> u64 {
        let mut value = 0;
        while self.radix == 10
            && let Some((eight, rest)) = digits.split_first_chunk()
        {
            (value, digits) = (value * 100_000_000 + eight_decimals(*eight), rest);
        }
        digits
            .iter()
            .fold(value, |value, &digit| value * u64::from(self.radix) + digit_value(digit))
    }

    /// Writes chunks in lower case, from the last, with no zeros in front but a lone one.
    pub(crate) fn write(self, chunks: &[u64], out: &mut dyn fmt::Write) -> fmt::Result {
        // Short numbers are common, and clearing a long buffer would show in their time.
        if chunks.len() * self.digits <= 128 {
            self.write_through(&mut [0; 128], chunks, out)
        } else {
            self.write_through(&mut [0; RUN * 20], chunks, out)
        }
    }

    fn write_through(
        self,
        buffer: &mut [u8],
        chunks: &[u64],
        out: &mut dyn fmt::Write,
    ) -> fmt::Result {
        let mut len = 0;
        let top = chunks.iter().rposition(|&chunk| chunk != 0).unwrap_or(0);
        // Counting the first chunk's digits takes no loop whose end is hard to predict.
        let first_digits = match self.radix {
            10 => chunks[top].checked_ilog10(),
            radix => chunks[top].checked_ilog(radix.into()),
        };
        let mut start = self.digits - 1 - first_digits.unwrap_or(0) as usize;
        for (at, &chunk) in chunks[..=top].iter().enumerate().rev() {
            self.write_chunk(&mut buffer[len..len + self.digits], chunk);
            len += self.digits;
            if at == 0 || len + self.digits > buffer.len() {
                let text = &buffer[start..len];
                out.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?)?;
                (start, len) = (0, 0);
            }
        }
        Ok(())
    }

    #[inline]
    fn write_chunk(self, text: &mut [u8], mut chunk: u64) {
        const EIGHT: u64 = 100_000_000;
        if self.radix == 10 {
            text[..8].copy_from_slice(&(eight_digits(chunk / (EIGHT * EIGHT)) >> 40).to_le_bytes());
            text[3..11].copy_from_slice(&eight_digits(chunk / EIGHT % EIGHT).to_le_bytes());
            text[11..19].copy_from_slice(&eight_digits(chunk % EIGHT).to_le_bytes());
            return;
        }
        let radix = u64::from(self.radix);
        for place in text.iter_mut().rev() {
            let above =
                if radix.is_power_of_two() { chunk >> radix.ilog2() } else { chunk / radix };
            *place = b"0123456789abcdefghijklmnopqrstuvwxyz"[(chunk - above * radix) as usize];
            chunk = above;
        }
    }
}

/// Joins neighbouring lanes of a word three times: digits to pairs, to fours, to all eight.
#[inline]
pub(crate) fn eight_decimals(digits: [u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul(10_000) + (fours >> 32)) & 0xffff_ffff
}

/// The reverse, for a value below 10^8. Below 10^4, `x · 5243 >> 19` is `x / 100`, and below 100,
/// `x · 103 >> 10` is `x / 10`.
#[inline]
fn eight_digits(value: u64) -> u64 {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let hundreds = (fours * 5243) >> 19 & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8 | u64::from_le_bytes([b'0'; 8])
}

#[inline]
fn digit_value(digit: u8) -> u64 {
    (if digit <= b'9' { digit - b'0' } else { (digit | 0x20) - b'a' + 10 }).into()
}
