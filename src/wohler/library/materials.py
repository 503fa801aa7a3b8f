"""The format of a file under materials/."""

from typing import Annotated, Any

from pydantic import model_validator

from wohler.library.definition import BoundText, Input
from wohler.library.models import Format, Model, Status, shorthand


class Datum(Model):
    value: str
    source: str = ""
    status: Status | None = None
    confirmed_by: str = ""


class Values(Model):
    """Properties stand directly among the other keys. `source` and `status` hold for those without their own."""

    source: str = ""
    status: Status | None = None
    confirmed_by: str = ""
    values: dict[str, Annotated[Datum, shorthand("value")]] = {}

    @model_validator(mode="before")
    @classmethod
    def _gather_properties(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        own = {key: value for key, value in data.items() if key in cls.model_fields and key != "values"}
        return {**own, "values": {key: value for key, value in data.items() if key not in own}}


class Size(Values):
    over: BoundText
    up_to: BoundText


class Material(Values):
    description: str = ""
    sizes: list[Size] = []


class MaterialFile(Model):
    format: Format
    properties: dict[str, Input] = {}
    materials: dict[str, Any] = {}
