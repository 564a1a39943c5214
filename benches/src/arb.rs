//! Arb's balls, from FLINT 3, for the formulas of the `reals` suite.

use std::ffi::{CStr, CString, c_char, c_int, c_long, c_ulong, c_void};

use crate::formula::Formula;

type Pointer = *mut c_void;
type Unary = unsafe extern "C" fn(Pointer, Pointer, c_long);
type Binary = unsafe extern "C" fn(Pointer, Pointer, Pointer, c_long);

#[link(name = "flint")]
unsafe extern "C" {
    fn _arb_vec_init(len: c_long) -> Pointer;
    fn _arb_vec_clear(x: Pointer, len: c_long);
    fn arb_set_str(x: Pointer, text: *const c_char, bits: c_long) -> c_int;
    fn arb_get_str(x: Pointer, digits: c_long, flags: c_ulong) -> *mut c_char;
    fn arb_const_pi(x: Pointer, bits: c_long);
    fn arb_const_e(x: Pointer, bits: c_long);
    fn flint_free(memory: Pointer);
    fn flint_cleanup();
}

/// A table from our names to Arb's functions, which put their result in the first argument.
macro_rules! functions {
    ($TABLE:ident: $Type:ty = $arguments:tt; $($name:literal $function:ident),*) => {
        unsafe extern "C" { $(fn $function $arguments;)* }
        const $TABLE: &[(&str, $Type)] = &[$(($name, $function)),*];
    };
}

functions!(UNARY: Unary = (result: Pointer, x: Pointer, bits: c_long);
    "sqrt" arb_sqrt, "exp" arb_exp, "log" arb_log, "sin" arb_sin, "cos" arb_cos, "tan" arb_tan,
    "atan" arb_atan, "atanh" arb_atanh);
functions!(BINARY: Binary = (result: Pointer, x: Pointer, y: Pointer, bits: c_long);
    "+" arb_add, "*" arb_mul, "/" arb_div, "^" arb_pow);

/// Owns one initialised `arb_t`, which is what every call below needs of its pointers.
struct Ball(Pointer);

impl Drop for Ball {
    fn drop(&mut self) {
        unsafe { _arb_vec_clear(self.0, 1) }
    }
}

fn find<F: Copy>(table: &[(&str, F)], name: &str) -> F {
    table.iter().find(|row| row.0 == name).unwrap_or_else(|| panic!("{name} is not bound")).1
}

fn evaluate(x: &Formula, bits: c_long) -> Ball {
    unsafe {
        let result = Ball(_arb_vec_init(1));
        match x {
            Formula::Leaf(text) if text == "pi" => arb_const_pi(result.0, bits),
            Formula::Leaf(text) if text == "e" => arb_const_e(result.0, bits),
            Formula::Leaf(text) => {
                let text = CString::new(text.as_str()).expect("a literal has no NUL");
                assert_eq!(arb_set_str(result.0, text.as_ptr(), bits), 0, "Arb reads {text:?}");
            }
            Formula::Call(name, x) => find(UNARY, name)(result.0, evaluate(x, bits).0, bits),
            Formula::Pair(name, pair) => {
                let [x, y] = pair.each_ref().map(|x| evaluate(x, bits));
                find(BINARY, name)(result.0, x.0, y.0, bits);
            }
        }
        result
    }
}

/// Up to `digits` significant digits of the value at `bits` bits: as many as Arb has proved.
pub fn decimal(x: &Formula, bits: u32, digits: u32) -> String {
    const NO_RADIUS: c_ulong = 2;
    unsafe {
        let text = arb_get_str(evaluate(x, bits.into()).0, digits.into(), NO_RADIUS);
        let owned = CStr::from_ptr(text).to_str().expect("digits are ASCII").to_owned();
        flint_free(text.cast());
        owned
    }
}

/// Frees the constants and tables that this thread has cached.
pub fn forget_constants() {
    // No `Ball` outlives a call of `decimal`.
    unsafe { flint_cleanup() }
    // That also freed FLINT's pool of integers, which is no more a constant than our heap is.
    decimal(&Formula::leaf(2).call("sqrt"), 400, 100);
}
