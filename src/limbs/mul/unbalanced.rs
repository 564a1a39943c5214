//! A long factor times a much shorter one, a piece at a time.

use crate::limbs::add::add_assign;
use crate::limbs::hook::{Hook, Outcome};

/// `out = a · b`, where `times_b` multiplies up to `piece_len` words, and `saved` is as long as `b`.
pub(super) fn mul(
    out: &mut [u64],
    a: &[u64],
    piece_len: usize,
    saved: &mut [u64],
    mut times_b: impl FnMut(&mut [u64], &[u64]) -> Outcome,
    hook: Hook,
) -> Outcome {
    let (first, rest) = a.split_at(piece_len.min(a.len()));
    times_b(&mut out[..first.len() + saved.len()], first)?;
    for (number, piece) in (1..).zip(rest.chunks(piece_len)) {
        hook.poll()?;
        let out = &mut out[number * piece_len..][..piece.len() + saved.len()];
        saved.copy_from_slice(&out[..saved.len()]);
        times_b(out, piece)?;
        add_assign(out, saved);
    }
    Ok(())
}
