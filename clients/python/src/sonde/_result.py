"""A study's answer."""

from __future__ import annotations

import html
from typing import Any


class Result(dict[str, Any]):
    """The keys of `sonde status --json`. It prints as Sonde's own text, and shows its charts in a notebook."""

    def __init__(self, keys: dict[str, Any], text: str = "", charts: tuple[str, ...] = ()) -> None:
        super().__init__(keys)
        self._text = text
        self._charts = charts

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre-wrap">{html.escape(self._text)}</pre>' + "".join(self._charts)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self._text)
