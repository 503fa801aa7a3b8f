"""From a plan to its trace."""

from wohler.engine.binding import Binder
from wohler.engine.evaluation import Evaluation
from wohler.engine.execution import Execution
from wohler.engine.pictures import read_pictures
from wohler.engine.trace import CheckTrace, Trace
from wohler.engine.warnings import gather_warnings
from wohler.errors import BadInput, Problems
from wohler.plan import Plan


def run_plan(plan: Plan, execution: Execution | None = None) -> Trace:
    """Raises Refused with every problem in the plan."""

    def repeat(name: str, binder: Binder) -> CheckTrace:
        raise BadInput("for_each is not available in this version")

    problems = Problems()
    for problem in plan.problems:
        problems.add(problem.location, problem.message)
    with problems:
        pictures = read_pictures(plan.model.document.pictures, plan.node.at("document", "pictures"), plan.files)
    with problems:
        trace = Evaluation(plan, repeat).run()
    problems.raise_any()
    trace.pictures = pictures
    trace.warnings += gather_warnings(trace)
    return trace
