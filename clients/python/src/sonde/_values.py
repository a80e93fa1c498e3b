"""Dicts, arrays and data frames as JSON. NumPy and pandas are known only by their methods."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from typing import Any


def plain(value: Any) -> Any:
    """The value with only the types of JSON in it. A number that is not finite becomes its text."""
    if hasattr(value, "items"):
        return {str(key): plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    if isinstance(value, os.PathLike):
        return os.path.abspath(value)
    if isinstance(value, (list, tuple, range)):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value if value is None or isinstance(value, (str, int, float)) else plain(float(value))


def rows(table: Any, names: Sequence[str], curves: Sequence[str] = ()) -> list[dict[str, Any]]:
    """The rows of a data frame, a dict of columns or of single values, a list of dicts, or an array.

    An array has a column for each of the names. A curve is a pair of lists, and so no column.
    """
    if hasattr(table, "columns"):
        table = {name: list(table[name]) for name in table.columns}
        curves = ()
    elif getattr(getattr(table, "dtype", None), "names", None):
        table = {name: table[name] for name in table.dtype.names}
    elif isinstance(table, Mapping):
        table = {key: value.tolist() if hasattr(value, "tolist") else value for key, value in table.items()}
    table = plain(table)
    if isinstance(table, dict):
        columns = {key: value for key, value in table.items() if isinstance(value, list) and key not in curves}
        if len({len(column) for column in columns.values()}) > 1:
            raise ValueError(f"The columns {list(columns)} differ in length.")
        return [{**table, **dict(zip(columns, row))} for row in zip(*columns.values())] if columns else [table]
    if table and not isinstance(table[0], (dict, list)):
        table = [[value] for value in table] if len(names) == 1 else [table]
    if any(isinstance(row, list) and len(row) != len(names) for row in table):
        raise ValueError(f"Each row needs {len(names)} values: {list(names)}.")
    return [row if isinstance(row, dict) else dict(zip(names, row)) for row in table]
