mod algorithms;
mod loops;
mod operands;
mod oracle;
// GMP cannot be stopped.
#[cfg(not(feature = "gmp"))]
mod stopping;
