import pytest

import wohler
from support import refusal, write

DEFINITION = """
format: 1
title: Any utilisation
inputs: {u: {}}
validity: [{require: u != 7, reason: Seven is out of range.}]
criteria: {limit: {demand: u, capacity: 1}}
"""


@pytest.fixture
def study(tmp_path):
    write(tmp_path / "checks/any.yaml", DEFINITION)

    def run(formula, text):
        plan = f"""
            format: 1
            title: T
            parameters: {{P: 1 kN, k: 1, x: "= k * P / 1[kN]"}}
            checks:
              c: {{check: any, inputs: {{u: "= {formula}"}}}}
            studies:
              s: {text}
            """
        return wohler.run(write(tmp_path / "plan.yaml", plan))

    return run


SOLVE = "{solve: P, for: c, between: [0 kN, 100 kN]}"


@pytest.mark.parametrize(
    ("formula", "value", "jump", "passes"),
    [
        ("(x / 37.3)^3", 37.3, False, "below"),
        ("20 / (x + 1)", 19, False, "above"),
        ("max(x - 80, 0) / 5", 85, False, "below"),
        ("if(x < 41.7, 0, 3)", 41.7, True, "below"),
        ("min(x / 10, 1) + max(x - 60, 0)", 60, False, "below"),
        ("if(x > 51, 7, x / 50.5)", 50.5, False, "below"),
    ],
)
def test_solve_crosses_flat_stretches_and_jumps(study, formula, value, jump, passes):
    found = study(formula, SOLVE).to_dict()["studies"]["s"]
    assert (found["value"], found["unit"], found["jump"], found["passes"]) == (pytest.approx(value), "kN", jump, passes)
    assert found["utilisation"] <= 1


def test_solve_names_every_crossing(study):
    result = study("abs(x - 50) / 20", SOLVE)
    assert result.to_dict()["studies"]["s"]["all"] == pytest.approx([30, 70])
    assert "also changes at 70 kN" in result.html()


@pytest.mark.parametrize(
    ("formula", "words"), [("x / 500", "pass throughout"), ("if(x < 30, 0, if(x < 60, 7, 2))", "Seven")]
)
def test_solve_says_when_there_is_none(study, formula, words):
    result = study(formula, SOLVE)
    found = result.to_dict()["studies"]["s"]
    assert (found["value"], result.verdict) == (None, "pass")
    assert "There is no P" in found["summary"]
    assert words in found["summary"]


def test_sweep_over_two_parameters(study):
    result = study(
        "x / 2", "{sweep: [P, k], values: {P: {from: 1 kN, to: 7000 N, points: 2}, k: [1, 2]}, show: [c.u, x]}"
    )
    points = result.to_dict()["studies"]["s"]["points"]
    assert [(p["P"]["value"], p["k"]["value"], p["c.u"]["value"], p["verdict"]) for p in points] == [
        (1, 1, 0.5, "pass"),
        (1, 2, 1, "pass"),
        (7, 1, 3.5, "fail"),
        (7, 2, 7, "inconclusive"),
    ]
    assert result.verdict == "pass"
    assert "Figure 2." in result.html()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{solve: p, for: c, between: [0 kN, 1 kN]}", "did you mean 'P'"),
        ("{solve: P, for: c, between: [0 mm, 1 mm]}", "give a force"),
        ("{sweep: P, values: [1 kN], show: [c.U]}", "did you mean 'c.u'"),
        ("{sweep: P, values: {from: 1 kN, to: 2 kN, points: 1e9}}", "limit of 10000"),
        (
            "{sweep: [P, k], values: [{from: 1 N, to: 2 N, points: 999}, {from: 1, to: 2, points: 999}]}",
            "limit of 10000",
        ),
        ("{values: [1]}", "needs 'solve' or 'sweep'"),
    ],
)
def test_refusals(study, text, message):
    assert message in refusal(study, "x", text)
