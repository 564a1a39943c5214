//! What `Integer` and `Rational` add to the algorithms on words: signs, the lengths of results, and
//! shortcuts. The algorithms are tested at their thresholds in `src/limbs/tests`.

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::Signed;
use numtower::{Integer, Rational, Rounding};

use crate::oracle::{assert_int, int, seeded, two_to, with_bits};

/// Bits on both sides of a whole number of words. Past 128 words, storage is no longer recycled.
fn sizes() -> impl Iterator<Item = u64> {
    [1, 2, 3, 4, 8, 16, 64, 128]
        .into_iter()
        .flat_map(|words| [64 * words - 1, 64 * words, 64 * words + 1])
}

#[test]
fn products_and_quotients_match_at_every_pair_of_sizes() {
    let g = &mut seeded();
    for (turn, (m, n)) in sizes().flat_map(|m| sizes().map(move |n| (m, n))).enumerate() {
        let a = if turn % 7 == 0 { two_to(m - 1) } else { with_bits(g, m) };
        let b = if turn % 5 == 0 { two_to(n - 1) } else { with_bits(g, n) };
        let (a, b) = (if turn & 1 == 0 { a } else { -a }, if turn & 2 == 0 { b } else { -b });
        assert_int(&int(&a) * &int(&b), &(&a * &b));
        assert_int(int(&a) * int(&b), &(&a * &b));
        for dividend in [with_bits(g, m + n) * a.signum(), &a * &b, a] {
            let (quotient, rest) = dividend.div_rem(&b);
            let (x, y) = (int(&dividend), int(&b));
            assert_int(&x / &y, &quotient);
            assert_int(&x % &y, &rest);
            assert_eq!(x.div_round(&y, Rounding::Truncate), Ok((int(&quotient), int(&rest))));
        }
    }
}

#[test]
fn squares_roots_and_digits_match_at_every_size() {
    let g = &mut seeded();
    for bits in sizes() {
        for a in [with_bits(g, bits), two_to(bits) - 1, two_to(bits)] {
            let x = int(&a);
            assert_int(&x * &x, &(&a * &a));
            assert_int((-&x).pow(3).unwrap(), &-a.pow(3));
            for degree in [2, 3, 7, 100] {
                let root = BigInt::from(x.root(degree).unwrap());
                assert!(root.pow(degree) <= a && a < (root + 1u8).pow(degree));
            }
            let (root, rest) = x.sqrt_rem().unwrap();
            assert_eq!((x.sqrt().as_ref(), x.root(2).as_ref()), (Ok(&root), Ok(&root)));
            assert_eq!(&root * &root + rest, x);
            for radix in [2, 7, 10, 16, 36] {
                let text = a.to_str_radix(radix);
                assert_eq!(x.to_string_radix(radix).unwrap(), text);
                assert_int(Integer::from_str_radix(&text, radix).unwrap(), &a);
            }
        }
    }
}

#[test]
fn products_keep_the_zero_words_at_the_bottom_of_their_factors() {
    let g = &mut seeded();
    for (m, n) in (0..10u32).flat_map(|m| (0..10u32).map(move |n| (m, n))) {
        let (a, b) = (with_bits(g, 100) << (64 * m), -with_bits(g, 130) << (64 * n));
        // The result takes over this storage, which is not cleared.
        drop(int(&(two_to(a.bits() + b.bits()) - 1)));
        assert_int(&int(&a) * &int(&b), &(&a * &b));
    }
}

#[test]
fn word_sized_quotients_are_right_beside_every_multiple() {
    let g = &mut seeded();
    for divisor in [with_bits(g, 129), two_to(200), two_to(200) - 1, -two_to(700) - 1] {
        for quotient in (1..66).flat_map(|bits| [two_to(bits) - 1, -two_to(bits)]) {
            for offset in [-1, 0, 1].map(BigInt::from).into_iter().chain([&divisor / 3]) {
                let dividend = &quotient * &divisor + offset;
                let (x, y) = (int(&dividend), int(&divisor));
                assert_int(&x / &y, &(&dividend / &divisor));
                assert_int(&x % &y, &(&dividend % &divisor));
            }
        }
    }
}

#[test]
fn a_word_cancels_from_a_ratio_of_any_length() {
    let g = &mut seeded();
    for bits in sizes().filter(|&bits| bits < 2100) {
        for word in [3, 12, 1 << 40 | 8, (1 << 62) - 1, 1 << 62 | 1, u64::MAX].map(BigInt::from) {
            for long in [with_bits(g, bits) * &word, -two_to(bits) + 1u8] {
                let product = Rational::from(int(&long)) * Rational::new(1, int(&word)).unwrap();
                let common = long.gcd(&word);
                assert_int(product.numerator(), &(long / &common));
                assert_int(product.denominator(), &(&word / common));
            }
        }
    }
}

/// Checks quotients and roots of about `bits` bits, whose answers are known by construction.
fn assert_long_quotients_and_roots(bits: u64) {
    let g = &mut seeded();
    let shapes = [
        (with_bits(g, bits), with_bits(g, bits)),
        (two_to(bits) - 1, two_to(3 * bits)),
        (two_to(3 * bits + 7) - 1, two_to(bits) - 1),
    ];
    for (quotient, divisor) in shapes {
        let (product, quotient, divisor) = (&quotient * &divisor, int(&quotient), int(&divisor));
        let product = int(&product);
        assert!(&quotient * &divisor == product && &product / &divisor == quotient);
        assert!((product - 1u8).div_mod(&divisor) == (quotient - 1, divisor - 1));
    }
    for root in [with_bits(g, 2 * bits + 1), two_to(2 * bits)] {
        let (square, root) = (int(&(&root * &root)), int(&root));
        assert!(root.pow(2).as_ref() == Ok(&square));
        assert!((&square - 1u8).sqrt_rem() == Ok((&root - 1, (&root - 1) * 2)));
        assert!(square.sqrt_rem() == Ok((root, Integer::ZERO)));
    }
}

#[test]
fn short_decimals_match_at_every_length() {
    let g = &mut seeded();
    for a in (60..4200).step_by(5).flat_map(|bits| [with_bits(g, bits), two_to(bits) - 1]) {
        assert_eq!(int(&a).to_string(), a.to_string());
    }
}

#[test]
fn multiples_of_powers_of_ten_and_their_near_misses_print_every_digit() {
    let g = &mut seeded();
    for (turn, zeros) in (60..660).enumerate() {
        let factor = with_bits(g, [1, 3, 57, 64, 130, 700, 2000][turn % 7]);
        let round = BigInt::from(10).pow(zeros) * &factor;
        let [twos, whole_words] = [zeros, zeros / 64 * 64].map(|twos| two_to(twos.into()));
        let top = two_to(round.bits() / 64 * 64);
        for a in [&round / 5, &round + whole_words, &round + top, factor * twos, -round] {
            assert_eq!(int(&a).to_string(), a.to_string());
        }
    }
}

#[test]
fn powers_of_a_word_fit_the_room_estimated_for_them() {
    for base in [3u8, 5, 10, 36, 37] {
        let mut power = BigInt::from(1);
        for exponent in 0..2600 {
            assert!(Integer::from(base).pow(exponent) == Ok(int(&power)), "{base}^{exponent}");
            power *= base;
        }
    }
}

#[test]
fn gcds_match_at_every_pair_of_sizes() {
    let g = &mut seeded();
    let short = || sizes().filter(|&bits| bits < 1100);
    for (turn, (m, n)) in short().flat_map(|m| short().map(move |n| (m, n))).enumerate() {
        let common = with_bits(g, [1, 1, 5, 64, 200][turn % 5]);
        let (a, b) = (with_bits(g, m) * &common, with_bits(g, n) * -&common);
        assert_int(int(&a).gcd(&int(&b)), &a.gcd(&b));
        assert_int(int(&a).gcd(&int(&two_to(n))), &a.gcd(&two_to(n)));
        let near = &a + (&common << (n - 1));
        assert_int(int(&a).gcd(&int(&near)), &a.gcd(&near));
        assert_int(int(&a).gcd(&int(&(&a << n))), &a);
    }
}

/// Consecutive continuants, which are coprime, of `count` quotients. The product of the quotients'
/// matrices is taken as a tree.
fn continuants(count: u64, quotient: &mut impl FnMut() -> BigInt) -> [[BigInt; 2]; 2] {
    if count <= 32 {
        let identity = [[1, 0], [0, 1]].map(|row| row.map(BigInt::from));
        return (0..count).fold(identity, |rows, _| {
            let quotient = quotient();
            rows.map(|[a, b]| [&a * &quotient + b, a])
        });
    }
    let left = continuants(count / 2, quotient);
    let [top, bottom] = continuants(count - count / 2, quotient);
    left.map(|[a, b]| [0, 1].map(|column| &a * &top[column] + &b * &bottom[column]))
}

/// Checks gcds of about `bits` bits, whose answers are known by construction.
fn assert_long_gcds(bits: u64) {
    let g = &mut seeded();
    let mut turn = 0;
    let [mixed, _] = continuants(bits / 40, &mut || {
        turn += 1;
        with_bits(g, if turn % 1000 == 0 { 20_000 } else { [1, 1, 2, 3, 30, 90][turn % 6] })
    });
    let powers =
        [BigInt::from(3).pow(bits as u32 * 5 / 8), BigInt::from(5).pow(bits as u32 * 3 / 7)];
    let close = [two_to(bits) - 1, two_to(bits) + 1];
    let unequal = [two_to(2 * bits + 1) - 1, two_to(bits) - 1];
    for ([a, b], common_bits) in [(mixed, 1), (powers, 3000), (close, 70), (unequal, bits / 2)] {
        let common = int(&with_bits(g, common_bits));
        assert!((int(&a) * &common).gcd(&(int(&b) * &common)) == common);
    }
    let long = int(&with_bits(g, bits));
    assert!(long.gcd(&long) == long && (&long * 6u8).gcd(&(&long * 35u8)) == long);
}

#[test]
#[ignore = "takes some seconds"]
fn a_million_digits() {
    assert_long_gcds(3_400_000);
    assert_long_quotients_and_roots(1_000_000);
    let g = &mut seeded();
    let (a, b) = (with_bits(g, 3_400_000), with_bits(g, 3_000_000));
    let (x, y) = (int(&a), int(&b));
    let product = &x * &y;
    assert!(product == int(&(a * b)));
    assert!((product - 1u8).div_mod(&y) == (&x - 1, &y - 1));
    assert!((&x * &x - 1u8).sqrt() == Ok(&x - 1));
    assert!(Integer::from_str_radix(&x.to_string(), 10) == Ok(x));
}
