"""One reader for users' data files: delimited text, xlsx, Parquet, .npy and RPC III."""

from wohler.tables.columns import Column, Options, name_key
from wohler.tables.opening import open_table
from wohler.tables.table import DataTable, Stream

__all__ = ["Column", "DataTable", "Options", "Stream", "name_key", "open_table"]
