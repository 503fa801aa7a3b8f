import contextlib
import html
import math
import re

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from wohler.errors import BadInput, OutOfRange
from wohler.expression import Shown, evaluate, kind_of, literal, parse, substitute, symbol_text, to_html, to_text
from wohler.units import ONE, parse_unit


class Values(dict):
    value = dict.__getitem__
    given = dict.__contains__


def calculate(text, **values):
    tree = parse(text).tree
    kind_of(tree, lambda name: ONE.dimension, Values(values))
    return evaluate(tree, Values(values))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-3^2", -9),
        ("2^3^2", 512),
        ("2**-1 * 4", 2),
        ("8 / 4 / 2", 1),
        ("2 * 3² + 1", 19),
        ("1500[rpm] * 2[h]", 180_000),
        ("400[MPa] / 200[GPa]", 0.002),
        ("sqrt(400[MPa] * 0.1[GPa])", 200),
        ("100[Nm] / 2000[mm^3]", 50),
        ("200[GPa] * 12e-6[1/K] * (80[degC] - 20[degC])", 144),
        ("-40[degC] == -40[degF]", True),
        ("1e-11[m] / 1[MPa*m^0.5]^3.1 / (1[mm] / 1[N/mm^1.5]^3.1)", 2.23872e-13),
        ("0.3[m] <= 300[mm] < 1[ft]", True),
        ("1 < 3 < 2", False),
        ("if(1 > 2, 1 / 0, 5)", 5),
        ('"a" in ("b", "a") and not false and 1 not in (2, 3)', True),
        ("gamma_upper(1, 2) + gamma_lower(1, 2)", 1),
        ("sin(30[deg])", 0.5),
        ("cos(90[deg])", 0),
        ('"a − b" == "a - b"', False),
    ],
)
def test_values(text, value):
    assert calculate(text) == pytest.approx(value, rel=1e-6, abs=0)


def test_lists():
    n, N = np.array([1.0, 2.0, 0.0]), np.array([4.0, 8.0, 0.0])
    assert calculate("sum(if(N > 0, n / N, 0))", n=n, N=N) == 0.5
    assert calculate("at(N, argmax(lambda))", N=N, **{"lambda": n}) == 8
    for text in ("n / N", "sum(n / N)", "max(1 / N)", "if(1 / N > 1, 1, 0)", "argmax(1 / N)", "at(N, 3)"):
        with pytest.raises(OutOfRange):
            calculate(text, n=n, N=N)


@pytest.mark.parametrize(
    "text", ["1 / 0", "sqrt(-1)", "ln(0)", "9^9^9", "(-8)^0.5", "inf - inf", "1e200 * 1e200", "0^-1"]
)
def test_an_error_never_becomes_a_number(text):
    with pytest.raises(OutOfRange):
        calculate(text)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("1[mm] + 1[N]", "a length .mm. meets a force"),
        ("1[mm] + 1", "takes its unit in brackets"),
        ("lg(5[mm])", "divide by a unit"),
        ("2^3[mm]", "must be a plain number"),
        ("12e-6[1/K] * 60[degC]", "thermometer reading"),
        ("600[HV] + 50[HRC]", "meets"),
        ("2,5 * 3", "decimal point"),
        ("100 mm", "unit in brackets"),
        ("log(3)", "ln, or lg"),
        ("__import__('os')", "not a function"),
        ("(1).real", "no meaning"),
        ("(" * 500 + "1" + ")" * 500, "operations deep"),
        ("1" + "+1" * 500, "operations deep"),
        ("1<(" * 20 + "1" + ")<2" * 20, "too long"),
        ("1" * 5000, "4000 characters"),
    ],
)
def test_refusals(text, remedy):
    with pytest.raises(BadInput, match=remedy):
        calculate(text)


def read_back(markup):
    """A formula from the HTML, read as a person reads it: fractions, roots and exponents group what they hold."""
    opening = {'<span class="fraction">': "(", '<span class="above">': "(", '<span class="below">': "/(",
               '<span class="root">': "sqrt(", "<sup>": "^(", '<sup class="high">': "^("}  # fmt: skip
    text, closing = "", []
    for piece in re.split("(<[^>]*>)", markup):
        if piece.startswith("</"):
            text += closing.pop()
        elif piece.startswith("<"):
            text += opening.get(piece, "")
            closing.append(")" if piece in opening else "")
        else:
            text += html.unescape(piece)
    return re.sub("\u00a0(mm|in)", r"*1[\1]", text)


def printed(text, result, **values):
    shown = {name: Shown(value, ONE) for name, value in values.items()}
    return read_back(to_html(substitute(parse(text).tree, shown, Shown(result, ONE)))).replace("\u00a0", " ")


def test_the_brackets_that_are_needed_are_printed():
    assert printed("(a - b) / 2", 80.0, a=120.0, b=-40.0) == "((120 − (−40))/(2))"
    assert printed("a^2", 900.0, a=-30.0) == "(−30)^(2)"
    assert printed("2 * a", 8.4e-5, a=4.2e-5) == "2 · 4.2×10^(−5)"
    assert printed("a - b", 0.0004, a=1000.0004, b=1000.0) == "1000.0004 − 1000"
    assert printed("sum(a * 2)", 6.0, a=np.array([1.0, 0.0, 2.0])) == "1 · 2 + 2 · 2"


def test_symbols():
    names = ["sigma_a", "Delta_tau_C", "sigma'_f", "n_y_req", "fatigue_limit", "lambda"]
    assert list(map(symbol_text, names)) == ["σ_a", "Δτ_C", "σ′_f", "n_y,req", "fatigue_limit", "λ"]


def combined(inner):
    binary = st.tuples(inner, st.sampled_from("+-*/^"), inner).map(lambda parts: "({} {} {})".format(*parts))
    unary = st.tuples(st.sampled_from(["-", "sqrt", "exp", "lg"]), inner).map(lambda parts: "({}({}))".format(*parts))
    return binary | binary | unary


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5", "3e-7", "(L / M)", "(L^2 / M^2)"]), combined, max_leaves=9
)
NUMBERS = st.floats(1e-6, 1e7) | st.floats(-50, -0.01) | st.floats(0.1, 5)


@settings(max_examples=max(400, settings.default.max_examples))
@given(FORMULAS, st.tuples(*[NUMBERS] * 5))
def test_the_printed_substitution_gives_the_printed_result(text, numbers):
    values, tree = Values(zip("abcLM", numbers, strict=True)), parse(text).tree
    assert parse(to_text(tree)).tree == tree
    try:
        result = Shown(evaluate(tree, values), ONE)
    except OutOfRange:
        assume(False)
    units = {"L": parse_unit("mm"), "M": parse_unit("in")}
    numbers = substitute(tree, {name: Shown(value, units.get(name, ONE)) for name, value in values.items()}, result)
    if numbers is None:
        # Only where the result is all rounding noise, which not even 17 digits in inches bring back.
        assert "M" in text
        return
    digits = float(literal(result).digits)
    last_place = 10 ** (math.floor(math.log10(abs(digits))) - 3) if digits else 0
    again = evaluate(parse(to_text(numbers)).tree, Values())
    assert again == pytest.approx(digits, abs=0.5001 * last_place)
    # The HTML is read in another order of operations, which an ill-conditioned formula feels.
    noisy = abs(again - _nudged(tree, values)) > 1e-6 * abs(again) or not again
    assert noisy or calculate(read_back(to_html(numbers))) == pytest.approx(again, rel=1e-3)


def _nudged(tree, values):
    try:
        return evaluate(
            tree, Values({name: value * (1 + 1e-13 * n) for n, (name, value) in enumerate(values.items(), 1)})
        )
    except OutOfRange:
        return math.inf


PIECES = [*"0129.,-+*/^()<=[]'\" ax", "[mm]", "[degC]", "e9", "inf", "if(", "max(", "at(", "sum(", "given(", "interp(",
          " and ", " in (", "not ", "true", "gamma(", "sqrt(", "argmax(", "count(", "any(", "==", "'t'"]  # fmt: skip


@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_value_or_a_refusal(text):
    values = Values(a=2.0, x=np.array([1.0, -2.0]))
    with contextlib.suppress(BadInput, OutOfRange):
        formula = parse(text)
        if set(formula.names) <= values.keys():
            value = calculate(text, **values)
            assert np.all(value == value)
            assert to_html(formula.tree)
