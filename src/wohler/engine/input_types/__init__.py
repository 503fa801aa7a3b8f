"""One module for each `type` that an input may have. Any definition can use any of them.

A module has `bind(node, spec, name, binder) -> Entry`, and `schema(spec, schemas) -> dict` for editors.
"""

import pkgutil
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, cast

from wohler.engine.trace import Entry
from wohler.errors import BadInput, nearest
from wohler.library.definition import Input
from wohler.library.nodes import Node

if TYPE_CHECKING:
    from wohler.engine.binding import Binder
    from wohler.engine.schemas import Schemas


class InputType(Protocol):
    def bind(self, node: Node, spec: Input, name: str, binder: "Binder") -> Entry: ...

    def schema(self, spec: Input, schemas: "Schemas") -> dict[str, Any]: ...


@cache
def find(kind: str) -> InputType:
    kinds = [module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__)]
    if kind not in kinds:
        raise BadInput(f"its definition gives it the unknown type '{kind}'; {nearest(kind, kinds)}")
    return cast(InputType, import_module(f"{__name__}.{kind.replace('-', '_')}"))
