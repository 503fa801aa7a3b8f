"""The numbered warnings of a plan."""

from wohler.engine.trace import Trace


def gather_warnings(trace: Trace) -> list[str]:
    """Also records on each datum who has confirmed it, where the plan says so."""
    confirmed = trace.plan.model.confirmed
    by_text: dict[str, list[str]] = {}
    unconfirmed: dict[str, dict[str, str]] = {}
    met = set()
    for name, check in trace.checks.items():
        for part in check.with_parts():
            for text in part.warnings:
                by_text.setdefault(text, []).append(name)
            for entry in part.data:
                owner, _, what = entry.datum.rpartition(": ")
                for key in {entry.datum, owner} & confirmed.keys():
                    entry.confirmed_by = confirmed[key]
                    met.add(key)
                if entry.status == "unconfirmed" and not entry.confirmed_by:
                    named = f"{entry.description} ({what})" if entry.description else what
                    unconfirmed.setdefault(owner or what, {}).setdefault(what, named)
    return [
        *(f"{', '.join(dict.fromkeys(names))}: {text}" for text, names in by_text.items()),
        *(
            f"Unconfirmed data of '{owner}': {'; '.join(names.values())}. No source was seen for them. "
            "Check them, and record who did under 'confirmed' in the plan."
            for owner, names in unconfirmed.items()
        ),
        *(f"'{key}' is listed as confirmed, but no such datum is used." for key in confirmed if key not in met),
        *(f"{file} replaces {entry} of the built-in library." for entry, file in trace.plan.library.replaced.items()),
    ]
