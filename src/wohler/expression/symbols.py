"""Names as symbols: sigma_a is σ with the subscript a, and Delta_tau_C is Δτ with C."""

import re
from functools import lru_cache
from html import escape

_GREEK = dict(
    zip(
        "alpha beta gamma delta eps epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "  # noqa: SIM905
        "Gamma Delta Theta Lambda Sigma Phi Psi Omega".split(),
        "αβγδεεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ",
        strict=True,
    )
)


def _parts(symbol: str) -> tuple[str, str]:
    """The letter and its subscript. A name made of words, such as fatigue_limit, has no subscript."""
    words = [
        re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), part).replace("'", "′")
        for part in symbol.split("_")
    ]
    if words[0] == "Δ" and len(words) > 1:
        words[:2] = ["Δ" + words[1]]
    if re.search("[a-z]{3}", words[0]):
        return symbol, ""
    return words[0], ",".join(words[1:])


def symbol_text(symbol: str) -> str:
    return "_".join(filter(None, _parts(symbol)))


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    letter, subscript = _parts(symbol)
    is_word = re.search("[A-Za-z]{3}|[A-Z]{2}", letter)
    head = escape(letter) if is_word else f"<i>{escape(letter)}</i>"
    return f"{head}<sub>{escape(subscript)}</sub>" if subscript else head
