"""The report as one HTML file. Templates run in a sandbox and can reach only the templates folders."""

import mimetypes
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from wohler.engine.trace import Trace
from wohler.errors import Location, refusal
from wohler.library.catalogue import Library
from wohler.library.nodes import decode
from wohler.report.items import data_address
from wohler.report.view import report_view


def render_html(trace: Trace) -> str:
    return render_template(trace.plan.library, "report.html", report_view(trace))


def render_template(library: Library, name: str, view: dict[str, Any]) -> str:
    def source(name: str) -> str | None:
        content = library.template(name)
        return None if content is None else decode(content)

    def asset(name: str) -> str:
        """A file of the templates folders as a data address, or nothing if there is none."""
        content = library.template(name)
        media_type = "font/woff" if name.endswith(".woff") else mimetypes.guess_type(name)[0]
        return data_address(content, media_type or "application/octet-stream") if content else ""

    environment = ImmutableSandboxedEnvironment(
        loader=FunctionLoader(source), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals["asset"] = asset
    try:
        return environment.get_template(name).render(view)
    except TemplateSyntaxError as error:
        raise refusal(
            Location(f"templates/{error.name}", error.lineno), f"{error.message}; correct the template"
        ) from None
    except TemplateNotFound as error:
        raise refusal(Location("templates"), f"there is no template '{error.name}'; add it") from None
    except TemplateError as error:
        raise refusal(Location("templates"), f"{error.message}; correct the template") from None
