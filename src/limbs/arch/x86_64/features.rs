//! Tokens that only a processor with the instructions can get. Each test is cached.

cpufeatures::new!(has_adx, "adx", "bmi2");
cpufeatures::new!(has_avx2, "avx2", "fma", "bmi1", "bmi2");

/// The processor has `mulx`, `adcx` and `adox`.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

impl Adx {
    #[inline(always)]
    pub(super) fn detect() -> Option<Self> {
        has_adx::get().then_some(Self(()))
    }
}

/// The processor has AVX2, and the FMA and BMI that came with it.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub(super) fn detect() -> Option<Self> {
        has_avx2::get().then_some(Self(()))
    }

    /// Runs `work`. What is inlined into it is compiled with these instructions.
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
        fn run<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` shows that the processor has the four features.
        unsafe { run(work) }
    }
}
