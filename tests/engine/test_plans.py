"""Plans: references, order, materials, refusals, and files as editors save them."""

import codecs
import json
import subprocess
import sys

import pint
import pytest

import wohler
from support import EXAMPLES, command, refusal, write

HEAD = "format: 1\ntitle: T\n"
SHAFT = "{check: haigh, inputs: {material: steel, load: axial, amplitude: 50 MPa, mean: 0 MPa, K_r: 1, n_required: 1}}"


@pytest.fixture
def run(tmp_path):
    return lambda text: wohler.run(write(tmp_path / "plan.yaml", HEAD + text))


def test_the_roller(tmp_path):
    outcome = command("run", EXAMPLES / "roller.yaml", "--json", "-o", tmp_path / "out")
    results = json.loads(outcome.out)
    assert (outcome.code, results["format"], results["verdict"]) == (0, 1, "pass")
    assert results["parameters"]["M_middle"] | {"origin": "", "formula": ""} == {
        "value": 20,
        "unit": "kN*m",
        "origin": "",
        "formula": "",
    }
    assert results["checks"]["shoulder"]["utilisation"] == pytest.approx(2 / 3.57455, rel=1e-5)
    assert not (tmp_path / "out").exists()


def test_order_follows_from_use(run):
    result = run(
        f"parameters:\n  a: = 2 * b\n  b: = shaft.n\nchecks:\n  shaft: {SHAFT}\nmaterials:\n  steel: SS 1650-01"
    )
    assert result["a"].m == 2 * 200 / 50


def test_a_circle_names_its_members(run):
    assert "a → b → c → a" in refusal(run, "parameters: {a: = b, b: = c, c: = a}")


def test_every_problem_is_told_at_once_with_its_line(run):
    text = "paramters: {}\nparameters:\n  a: 5 kNn\n  b: = a * 2\n  c: = 1 / 0\n  d: = e\n  e1: 1\n"
    text += "checks:\n  x: {check: hiagh}"
    lines = [line.split("plan.yaml:")[1] for line in refusal(run, text).splitlines()]
    assert [line.split(":")[0] for line in lines] == ["3", "5", "7", "8", "11"]
    assert "did you mean 'parameters'" in lines[0]
    assert "did you mean 'haigh'" in lines[-1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("parameters:\n  a: 1\n  a: 2", ":5: 'a' is given twice, first on line 4"),
        ("parameters:\n\ta: 1", ":4: not valid YAML"),
        ("parameters:\n  a: {value: 2,5 mm}", "a comma ends a value"),
        ("parameters:\n  a: {value: = 2[mm]}", "put quotes round a value that has brackets"),
        ("parameters:\n  a:", ":4: a is empty"),
        ("parameters:\n  pi: 3", "cannot be a name"),
        ("parameters:\n  a: !!python/name:os.system ''", "is a YAML tag"),
        ("document: {nubmer: 1}", "did you mean 'number'"),
        ("document: {pictures: [plan.yaml]}", "not a whole PNG, JPEG or SVG"),
        ("report: {paper: a4}", "did you mean 'A4'"),
        ("materials:\n  m: {Rm: 5 MPa}", "did you mean 'R_m'"),
        ("materials:\n  m: {R_m: 300 MPa, R_p02: 400 MPa}", "above R_m"),
        ("materials:\n  m: {base: S355, thickness: 300 mm}", "from 0 mm to 250 mm"),
        ("materials:\n  m: {hardness: 10 HRC}", "covers 20 to 65 HRC"),
        ("materials:\n  m: S355\nparameters:\n  a: = m.R_m", "thickness"),
        ("parameters:\n  a: " + "[" * 100 + "]" * 100, "deeper than the limit"),
        (
            "x0: &x0 [1, 1]\n" + "".join(f"x{n + 1}: &x{n + 1} [*x{n}, *x{n}]\n" for n in range(30)),
            "limit of 1000000 values",
        ),
        ("# " + "x" * 10_000_000, "limit of 10 MB"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals(run, text, message):
    assert message in refusal(run, text)


def test_a_later_format_is_refused(tmp_path):
    assert "upgrade wohler" in refusal(wohler.run, write(tmp_path / "plan.yaml", "format: 2\ntitle: T"))


def test_a_refusal_touches_no_report(tmp_path):
    old = write(tmp_path / "plan.html", "old")
    outcome = command("run", write(tmp_path / "plan.yaml", HEAD + "parameters: {a: x}"), "-o", tmp_path)
    assert (outcome.code, outcome.out, old.read_text()) == (2, "", "old")
    assert "Traceback" not in outcome.err


@pytest.mark.parametrize(
    ("thickness", "strength"), [("16 mm", 355), ("16.1 mm", 345), ("0.04 m", 345), ("250 mm", 275)]
)
def test_strength_by_thickness(run, thickness, strength):
    result = run(f"materials:\n  m: {{base: S355, thickness: {thickness}}}\nparameters:\n  f_y: = m.R_p02")
    assert result["f_y"].m_as("MPa") == strength


def test_a_material_may_be_named_as_its_family_or_its_base(run):
    text = "materials:\n  steel: {family: steel, R_m: 1 GPa}\n"
    text += "  S355: {base: S355, size: 20 mm}\nparameters:\n  a: = S355.R_m"
    assert run(text)["a"].m_as("MPa") == 470


def test_hardness_converts_by_table(run):
    assert run("materials:\n  m: {hardness: 60 HRC}\nparameters:\n  h: = m.hardness / 1[HB]")["h"].m == 654


def test_unconfirmed_data_warn_until_someone_confirms(run):
    plan = f"materials: {{steel: SS 1550-01}}\nchecks:\n  shaft: {SHAFT}\n"
    assert "'SS 1550-01': Fatigue limit, reversed axial load (fatigue_limit_axial); Fatigue" in run(plan).warnings[0]
    confirmed = run(plan + "confirmed: {SS 1550-01: Materials laboratory}")
    assert confirmed.warnings == []
    assert "by Materials laboratory" in confirmed.html()


PLAN = (
    HEAD.replace("T", "Vals på 20 °C") + 'parameters:\n  a: {value: 10 µm, source: "x"}\n  b: = 3 - 1\n  c: -40 000 N\n'
)


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + PLAN.encode(),
        PLAN.encode("utf-16"),
        PLAN.encode("utf-16-le"),
        PLAN.replace("\n", "\r\n").encode("cp1252"),
        PLAN.replace('"x"', "“x”").replace(" ", "\u00a0").replace("-", "–").encode(),
    ],
    ids=["mark", "utf-16", "utf-16 unmarked", "windows", "word"],
)
def test_plans_from_notepad_and_word(tmp_path, content):
    (tmp_path / "plan.yaml").write_bytes(content)
    results = wohler.run(tmp_path / "plan.yaml").to_dict()
    assert results["title"] == "Vals på 20 °C"
    assert [entry["value"] for entry in results["parameters"].values()] == [10, 2, -40000]
    assert results["parameters"]["a"]["source"] == "x"


def test_a_stray_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "plan.yaml").write_bytes(PLAN.encode() + b"# \xeb")
    assert ":7: a character is damaged" in refusal(wohler.run, tmp_path / "plan.yaml")


def test_one_check_on_quantities_of_any_registry(tmp_path):
    units = pint.UnitRegistry()
    loads = [{"position": 1 * units.m, "force": 9 * units.kip}]
    result = wohler.check("beam", supports=[0, 2] * units.m, loads=loads, at=1000 * units.mm)
    assert result["M"].m_as("kip*m") == pytest.approx(4.5)
    assert result._repr_html_().startswith("<iframe")
    assert [path.name for path in result.write(tmp_path, ["json"])] == ["beam.json"]
    with pytest.raises(KeyError, match="did you mean 'R_A'"):
        result["r_a"]


def test_the_roller_needs_no_heavy_import():
    code = f"import sys, wohler; wohler.run({str(EXAMPLES / 'roller.yaml')!r}).to_dict(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numba", "matplotlib", "weasyprint", "polars"} & set(loaded)


def test_each_check_has_its_own_warnings():
    result = wohler.run(EXAMPLES / "crane-girder.yaml")
    assert [len(check.warnings) for check in result.checks.values()] == [1, 1, 0]


@pytest.mark.parametrize(
    ("formula", "words"), [("if(T < 0, 1, 2)", "0[degC]"), ("1[kg] * 1[m] * n^2", "rpm counts turns")]
)
def test_formulas_whose_dimensions_agree_but_mislead_are_refused(tmp_path, formula, words):
    plan = write(tmp_path / "plan.yaml", f"{HEAD}parameters:\n  T: -20 °C\n  n: 3000 rpm\n  x: = {formula}\n")
    assert words in refusal(wohler.run, plan)


def test_a_value_that_an_inconclusive_criterion_judges_passes_its_doubt_on(tmp_path):
    curve = "{points: [{range: 200 MPa, cycles: 1e5}, {range: 100 MPa, cycles: 2e6}], below_knee: elementary}"
    checks = [
        f"  {name}: {{check: miner, inputs: {{curve: {curve}, loading: {{spectrum: [{{range: {stress}, cycles: 9}}]}}, "
        f"D_allow: {allowed}}}}}\n"
        for name, stress, allowed in (("a", "300 MPa", 1), ("b", "100 MPa", "= 1 - a.D"))
    ]
    result = wohler.run(write(tmp_path / "plan.yaml", f"{HEAD}checks:\n{''.join(checks)}"))
    assert result["b"].verdict == "inconclusive"
