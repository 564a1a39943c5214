//! Links the GMP and MPFR that `build-gmp` has built, if it has, and otherwise the system's.

use std::fs;
use std::path::Path;

fn main() {
    let prefix = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/gmp");
    // Cargo would run this for every build if the folder that it watches were missing.
    fs::create_dir_all(&prefix).expect("the package's folder can be written");
    println!("cargo::rerun-if-changed={}", prefix.display());
    if let Ok(processor) = fs::read_to_string(prefix.join("tuned-for")) {
        println!("cargo::rustc-link-search=native={}", prefix.join("lib").display());
        println!("cargo::rustc-env=GMP_TUNED_FOR={}", processor.trim());
    }
}
