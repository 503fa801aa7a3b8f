"""Validity and criteria. Doubt is never a pass."""

import math

from wohler.engine.scope import Missing, Scope, Unavailable
from wohler.engine.steps import operand
from wohler.engine.trace import CheckTrace, Doubt, Entry, Judgement, Requirement, worst
from wohler.errors import BadInput, OutOfRange
from wohler.expression import Formula
from wohler.library.definition import Criterion


def applies(condition: Formula | None, scope: Scope) -> bool:
    """For remarks: one whose condition has no value is left out."""
    try:
        return scope.holds(condition)
    except OutOfRange:
        return False


def judge(trace: CheckTrace, scope: Scope) -> None:
    for index, validity in enumerate(trace.definition.validity):
        affects = tuple(validity.affects)
        try:
            if not scope.holds(validity.when):
                continue
            holds, (_, uses) = scope.holds(validity.require), scope.evaluate(validity.require)
        except OutOfRange as error:
            reason = str(error) if isinstance(error, Unavailable) else f"'{validity.require.text}' has {error}."
            trace.doubts.append(Doubt(reason, affects))
            continue
        condition = Entry(f"{trace.path}.validity.{index}", holds, origin="step", formula=validity.require, uses=uses)
        trace.requirements.append(Requirement(condition, scope.fill(validity.reason)))
        if not holds:
            trace.doubts.append(Doubt(trace.requirements[-1].reason, affects))
    for name, criterion in trace.definition.criteria.items():
        if judgement := _judgement(name, criterion, trace, scope):
            trace.criteria[name] = judgement


def _judgement(name: str, criterion: Criterion, trace: CheckTrace, scope: Scope) -> Judgement | None:
    judgement = Judgement(name, scope.fill(criterion.description), scope.fill(criterion.reference), "inconclusive")
    try:
        if not scope.holds(criterion.when):
            return None
        judgement.demand = operand(criterion.demand, scope, f"{trace.path}.{name}.demand")
        judgement.capacity = operand(criterion.capacity, scope, f"{trace.path}.{name}.capacity")
        judgement.utilisation = _utilisation(judgement.demand.value, judgement.capacity.value, criterion.signed)
        judgement.verdict = "pass" if judgement.utilisation <= 1 else "fail"
    except (OutOfRange, Missing) as error:
        explained = any(name in doubt.affects for doubt in trace.doubts)
        if isinstance(error, Missing) and not explained:
            raise
        if not explained:
            judgement.reasons.append(str(error))
    return judgement


def _utilisation(demand: float, capacity: float, signed: bool) -> float:
    if not isinstance(demand, float) or not isinstance(capacity, float):
        raise BadInput("a criterion compares two single numbers; reduce a list with max() in the definition")
    if demand < 0 and not signed:
        raise OutOfRange("The demand is negative, so its ratio to the capacity says nothing. Give its magnitude.")
    if capacity <= 0 and demand > capacity:
        return math.inf
    if capacity <= 0 or (math.isinf(demand) and math.isinf(capacity)):
        raise OutOfRange("Demand and capacity have no ratio.")
    return demand / capacity


def conclude(trace: CheckTrace) -> None:
    """Let each doubt reach the criteria that it affects, and take the worst verdict."""
    for name, judgement in trace.criteria.items():
        for doubt in trace.doubts:
            if not doubt.only_lacking and name in (doubt.affects or (name,)):
                judgement.verdict = "inconclusive"
                judgement.reasons += [doubt.reason] if doubt.reason not in judgement.reasons else []
    verdicts = [judgement.verdict for judgement in trace.criteria.values()]
    trace.verdict = worst([*verdicts, "inconclusive"] if trace.doubts else verdicts)
