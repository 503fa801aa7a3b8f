import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import wohler
from support import refusal

MODELS = ["goodman", "gerber", "morrow", "morrow-true-fracture", "soderberg", "swt", "walker"]
STEEL = {
    "R_m": "600 MPa",
    "R_p02": "400 MPa",
    "sigma_f": "1000 MPa",
    "true_fracture_strength": "800 MPa",
    "walker_gamma": 0.7,
    "fatigue_limit_axial": "200 MPa",
}


def check(amplitude, mean, model="goodman", material=STEEL, **more):
    stresses = {"amplitude": f"{amplitude!r} MPa", "mean": f"{mean!r} MPa", "n_required": 1}
    return wohler.check("mean-stress", material=material, model=model, **(stresses | more))


def test_compression_gets_credit_only_when_asked():
    assert check(100, -200)["equivalent_amplitude"].m == approx(100)
    assert check(100, -200, compression_credit=True)["equivalent_amplitude"].m == approx(75)
    assert check(100, -200, "gerber", compression_credit=True)["equivalent_amplitude"].m == approx(100)


def test_the_two_safety_factors_and_the_verdict():
    assert check(100, 150, n_required=1.4)["n"].m == approx(1.5)
    proportional = check(100, 150, n_required=1.4, safety_factor="n_am")
    assert (proportional["n"].m, proportional.verdict) == (approx(4 / 3), "fail")


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("mean", [700, -700])
def test_static_failure_is_a_fail(model, mean):
    result = check(10, mean, model, compression_credit=True)
    assert (result.verdict, result.criteria["static"].verdict) == ("fail", "fail")
    assert result["equivalent_amplitude"].m >= 0


def test_range_and_extremes_state_the_same_cycle():
    common = {"material": STEEL, "model": "goodman", "n_required": 1}
    for cycle in ({"range": "200 MPa", "mean": "200 MPa"}, {"max_stress": "300 MPa", "min_stress": "100 MPa"}):
        assert wohler.check("mean-stress", common | cycle)["equivalent_amplitude"].m == approx(150)
    assert "swap" in refusal(wohler.check, "mean-stress", common, max_stress="1 MPa", min_stress="2 MPa")
    assert "lacks the input 'mean'" in refusal(wohler.check, "mean-stress", common, amplitude="1 MPa")


def test_estimates_are_marked_and_hold_for_steel_only():
    estimated = check(100, 100, material={"hardness": "200 HB"})
    assert (estimated["R_m"].m, estimated["fatigue_limit"].m) == approx((690, 345))
    assert sum("estimate" in warning for warning in estimated.warnings) == 2
    assert "Fatigue limit, estimated" in estimated.html()
    assert not check(100, 100).warnings
    assert check(100, 100, material={"R_m": "1500 MPa"}).verdict == "inconclusive"
    assert "give fatigue_limit" in refusal(check, 100, 100, material={"R_m": "400 MPa", "family": "aluminium"})
    assert "no fatigue_limit_bending" in refusal(check, 100, 100, load="bending")


def test_a_model_without_its_constant_is_refused():
    assert "sigma_f" in refusal(check, 100, 100, "morrow", {"R_m": "600 MPa"})
    assert "R_m" in refusal(check, 100, 100, material={"R_p02": "400 MPa"}, fatigue_limit="200 MPa")
    assert "morrow-true-fracture" in refusal(check, 100, 100, "morrow", STEEL | {"family": "aluminium"})


@settings(derandomize=True, deadline=None, max_examples=20)
@given(st.sampled_from(MODELS), st.integers(1, 150), st.integers(-300, 350), st.booleans())
def test_both_limits_lie_on_the_models_line_and_more_load_is_never_safer(model, amplitude, mean, credit):
    def equivalent(amplitude, mean):
        return check(float(amplitude), float(mean), model, compression_credit=credit)["equivalent_amplitude"].m

    result = check(amplitude, mean, model, compression_credit=credit)
    assert equivalent(result["allowable_amplitude"].m, mean) == approx(200)
    if (n := result["n_am"].m) < 100:
        assert equivalent(n * amplitude, n * mean) == approx(200)
    assert equivalent(amplitude + 5, mean + 5) >= result["equivalent_amplitude"].m
