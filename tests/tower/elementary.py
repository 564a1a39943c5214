"""Writes elementary.tsv: function, operands, true value, and the ulps allowed in each part.

Run as `python3 elementary.py > elementary.tsv`. It needs mpmath. An argument multiplies the
number of rows that are drawn at extreme arguments.
"""
import random
import sys
from fractions import Fraction

import mpmath

mpmath.mp.prec = 6000
random.seed(2004)
ROUNDS = int(sys.argv[1]) if sys.argv[1:] else 1
FUNCTIONS = "sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()
# Exact parts that must not be rounded first.
FAR = dict.fromkeys(["sin", "cos", "tan"], ("1e30", "+1/3"))
FAR |= dict.fromkeys(["exp", "sinh", "cosh", "tanh"], ("1/3", "+1e30"))


def value(part):
    exact = Fraction(part[2:]) if part[:2] == "#e" else Fraction(part if "/" in part else float(part))
    return mpmath.mpf(exact.numerator) / exact.denominator


def nearest(x):
    if abs(x) >= 2**1024 - 2**970:
        return "-inf.0" if x < 0 else "+inf.0"
    sign, mantissa, exponent, _ = (x if abs(x) > mpmath.ldexp(1, -1100) else mpmath.mpf(0))._mpf_
    return f"{float((-1) ** sign * int(mantissa) * Fraction(2) ** exponent):+}"


def row(name, operands, result, ulps):
    result = mpmath.mpc(result)
    print(name, " ".join(operands), f"{nearest(result.real)}{nearest(result.imag)}i", ulps, sep="\t")


def fraction(scale=1):
    x = Fraction(random.randrange(1, 10**6), random.randrange(10**5, 10**6) | 1) * scale
    return f"{x.numerator}/{x.denominator}"


def flonum():
    size = random.choice([0.6, 1, 1, 3, 40, 712, 1e-9, 1e9, 1e-170, 1e170, 1e-315, 1.7e308])
    return f"{random.choice([-1, 1]) * size * random.choice([1, random.uniform(0.5, 1)]):+}"


for name in FUNCTIONS:
    function = getattr(mpmath, name)
    # Exact real operands: the true value, rounded once.
    hard = ["#e1e400", "#e-1e400", "#e1e-400", "#e-3e-320", "#e1.000000000000000000000000000001"]
    for x in hard + ["#e-0.99999999999999999999", fraction(), fraction(-1), fraction(30), fraction(-30)]:
        row(name, [x], function(value(x)), 0)
    edges = [("+0.6", "+0.8"), ("+1.0", "+1e-200"), ("-1e-200", "+1.0"), ("+710.0", "+1e-300")]
    for re, im in edges + [(flonum(), flonum()) for _ in range(30)]:
        row(name, [f"{re}{im}i"], function(mpmath.mpc(value(re), value(im))), 6)
    for re, im in [FAR.get(name, ("-3e400", "+1e400")), ("-2/3", "-1/7")]:
        row(name, [f"#e{re}{im}i"], function(mpmath.mpc(value("#e" + re), value("#e" + im))), 0)

for _ in range(12):
    x, y = fraction(), fraction()
    for sign in ["", "-"]:
        row("pow", [sign + x, y], value(sign + x) ** value(y), 0)
        row("atan2", [x, sign + y], mpmath.atan2(value(x), value(sign + y)), 0)
    row("log_base", [x, y], mpmath.log(value(x), value(y)), 0)
    row("make_polar", [x, y], value(x) * mpmath.expj(value(y)), 0)
for x, y in [("#e1e400", "0.3"), ("#e1e-400", "-1/3"), ("-8", "1/3"), ("-2.5", "0.1"), ("#e-1e700", "0.4")]:
    row("pow", [x, y], value(x) ** value(y), 0)
row("pow", ["1.5+0.5i", "0.25-1.0i"], mpmath.mpc(1.5, 0.5) ** mpmath.mpc(0.25, -1), 0)
row("pow", ["1.5+0.5i", "-7"], mpmath.mpc(1.5, 0.5) ** -7, 0)
row("atan2", ["#e1e400", "#e-3e400"], mpmath.atan2(1, -3), 0)
row("atan2", ["1e300", "#e1e400"], value("1e300") / value("#e1e400"), 0)
row("magnitude", ["#e1e-170+1e-170i"], value("#e1e-170") * mpmath.sqrt(2), 0)


def point(text):
    """A real literal, or the two parts of a complex one, as its text and its value."""
    if isinstance(text, str):
        return text, value(text)
    re, im = text
    exact = "#e" if re[:2] == "#e" else ""
    return f"{re}{im}i", mpmath.mpc(value(re), value(exact + im))


def check(name, function, operands, ulps=0):
    texts, values = zip(*map(point, operands))
    result = mpmath.mpc(function(*values))
    # No true part here is this small beside the other, so it is the rounding error of a zero.
    noise = mpmath.ldexp(abs(result), -4400) if name in ["pow", "log_base"] else 0
    row(name, texts, mpmath.mpc(*(x if abs(x) > noise else 0 for x in (result.real, result.imag))), ulps)


def polar(magnitude, angle):
    return magnitude * mpmath.expj(angle)


def extreme():
    """A flonum at an end of the range, at a threshold of overflow, or beside a branch point or a pole."""
    size = random.choice(
        [5e-324, 2.2250738585072014e-308, 1e-300, 1e-162, 1e-154, 1e-150, 1e-17, 1e-8, 0.5, 0.7071067811865476]
        + [0.9999999999999999, 1.0, 1.0000000000000002, 1.5707963267948966, 3.141592653589793, 22.0, 355.0, 372.0]
        + [709.0, 710.4, 745.0, 1420.0, 1454.0, 1e16, 1e150, 1e154, 1e300, 1.7976931348623157e308]
    )
    return f"{random.choice([-1, 1]) * size * random.choice([1, 1, random.uniform(0.5, 1)]):+}"


def signed():
    return random.choice("+-") + fraction(random.choice([1, 1, 100]))


# An exact operand beside a flonum, or in a complex number, is not rounded first.
ABOVE_ONE, TINY = "#e1." + "0" * 399 + "1", "#e1e-400"
for _ in range(8):
    x = repr(random.uniform(1, 2) * 10.0 ** random.randrange(-300, 300))
    y, small = fraction(Fraction(1, 10)), repr(random.uniform(-3, 3))
    for operands in [(x, y), (y, repr(random.uniform(-150, 150))), ("-" + x, y), ("-" + y, small)]:
        check("pow", mpmath.power, operands)
    for operands in [(y, small), (small, y), (small, "-" + y)]:
        check("atan2", mpmath.atan2, operands)
    near_one = f"{10**12 + random.randrange(1, 1000)}/{10**12 - 1}"
    for operands in [(x, near_one), (near_one, x), ("-" + x, y), (y, "-" + x)]:
        check("log_base", mpmath.log, operands)
    check("log_base", mpmath.log, [(small, extreme()), near_one])
    check("log_base", mpmath.log, [(signed(), signed()), (extreme(), extreme())])
    for operands in [(y, small), (x, fraction(10**20))]:
        check("make_polar", polar, operands)
    check("make_polar", polar, [extreme(), extreme()], 1)
for operands in [("1e300", TINY), ("#e1e400", "1e-300"), ("5e-324", "1/3")]:
    check("make_polar", polar, operands)
for operands in [("2.0", ABOVE_ONE), (ABOVE_ONE, "-1.0"), (("3.0", "+4.0"), ("2.0", "+1.0")), ("-8.0", "2")]:
    check("log_base", mpmath.log, operands)
for name in FUNCTIONS:
    edges = [("2101/3", "+1/3"), ("-1/3", "+2101/3"), ("#e1000", "+1e-400"), (TINY, "-1000"), (TINY, "+1e-200")]
    edges += [("#e1e400", "-1e-400"), ("#e-1e-400", "+1e400"), ("#e0", "+1/3"), (ABOVE_ONE, "+1e-500")]
    for z in edges + [(signed(), signed()) for _ in range(3)]:
        check(name, getattr(mpmath, name), [z])

for name in FUNCTIONS:
    for _ in range(30 * ROUNDS):
        check(name, getattr(mpmath, name), [(extreme(), extreme())], 6)
for _ in range(10 * ROUNDS):
    check("magnitude", abs, [(extreme(), extreme())])
    check("angle", mpmath.arg, [(extreme(), extreme())])

# Powers on and beside the axes, the diagonals and the unit circle, and at the ends of the range.
BASES = [("0.0", "+1.0"), ("1.0", "+1.0"), ("-0.5", "+0.5"), ("0.6", "-0.8"), ("1e200", "+1e200"), ("-3.0", "+0.0")]
BASES += [("1e200", "+1e-200"), ("-1.0", "+5e-324"), ("1e-300", "-1.0"), ("1.0", "+1.0000000000000002")]
EXPONENTS = ["2", "-3", "1030", "-2047.0", "1099511627776", "1e300", "#e1e400", "2/3", "-1.5", f"{10**400}/3"]
for x in BASES:
    for y in EXPONENTS + [("0.0", "+1.0"), ("2.0", "-1e-320"), ("1/3", "+100/7")]:
        check("pow", mpmath.power, [x, y])
for x in [("#e0", "+1"), ("3/5", "+4/5"), ("#e1", "+1e-400"), "-1", "1/3", "-2.5"]:
    for y in [f"{10**400}/3", ("1e15", "+0.0"), ("0.5", "+1e22"), ("#e0", "+1")]:
        check("pow", mpmath.power, [x, y])
check("pow", mpmath.power, ["-1e300", "#e5." + "0" * 1249 + "1"])
for _ in range(30 * ROUNDS):
    x = (extreme(), extreme())
    check("pow", mpmath.power, [x, random.choice([signed(), str(random.randrange(2, 9)), (extreme(), extreme())])])
