"""The report as PDF, through WeasyPrint."""

import contextlib
import io
from typing import Any

_REMEDY = """No PDF: WeasyPrint cannot load the Pango libraries. HTML and JSON need none of them. To get PDF:
  Linux    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  (Fedora: sudo dnf install pango)
  macOS    brew install pango
  Windows  install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell,
           and set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin"""


class PdfUnavailable(Exception):
    """WeasyPrint's system libraries are missing. The message has the remedy."""


def load_weasyprint() -> Any:
    try:
        # It prints its own advice on the way out, and one message is enough.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise PdfUnavailable(_REMEDY) from None
    return weasyprint


def render_pdf(html: str) -> bytes:
    weasyprint = load_weasyprint()
    only_embedded = weasyprint.urls.URLFetcher(allowed_protocols=["data"])
    return weasyprint.HTML(string=html, url_fetcher=only_embedded).write_pdf()
