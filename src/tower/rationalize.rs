//! Scheme's `rationalize`.

use super::{Context, Number};
use crate::Result;

impl Context {
    /// The simplest rational that differs from `x` by no more than `tolerance`.
    ///
    /// ```
    /// let simplest = numtower::Context::default().rationalize(&"0.3".parse()?, &"0.1".parse()?)?;
    /// assert_eq!(simplest.to_string(), "1/3");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn rationalize(&self, x: &Number, tolerance: &Number) -> Result<Number> {
        self.scalar(x)?;
        self.scalar(tolerance)?;
        match (x.is_finite(), tolerance.is_finite()) {
            (true, true) => {}
            (false, true) => return Ok(x.clone()),
            (true, false) if tolerance.is_infinite() => return Ok(0.0.into()),
            _ => return Ok(f64::NAN.into()),
        }
        let exactness = self.exactness(&[x, tolerance]);
        let x = self.exact(x)?;
        let tolerance = self.rational_operand(&self.exact(tolerance)?)?.abs();
        #[cfg(feature = "real")]
        if let Some(x) = x.as_real() {
            return self.result(x.simplest_within(&tolerance, self.limits())?, exactness);
        }
        self.result(
            self.rational_operand(&x)?.simplest_within(&tolerance, self.limits())?,
            exactness,
        )
    }
}
