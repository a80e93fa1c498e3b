"""A study, and the loop that calls its function."""

from __future__ import annotations

import inspect
import json
import os
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Union

from ._result import Result
from ._server import BadInputError, Server, SondeError
from ._values import plain, rows

StrPath = Union[str, "os.PathLike[str]"]
_HEADER = "# Written from a Python dict, which replaces this file at each start.\n"


class Study:
    """A study file, or a dict with the same keys. `dir` is the folder of its journal, which a dict needs."""

    def __init__(self, study: StrPath | Mapping[str, Any], dir: StrPath | None = None, *, question: str = "") -> None:
        self.file = _saved(study, dir) if isinstance(study, Mapping) else Path(study).absolute()
        self._arguments = [str(self.file)]
        self._arguments += [f"--dir={os.path.abspath(dir)}"] if dir is not None else []
        self._arguments += [f"--question={question}"] if question else []
        self._server = Server(self._arguments)
        described = self._request("describe")
        self.inputs: list[str] = [each["name"] for each in described["inputs"]]
        self.outputs: list[str] = [each["name"] for each in described["outputs"]]
        self._whole = {each["name"] for each in described["inputs"] if each["whole"]}
        self._curves = [each["name"] for each in described["outputs"] if "along" in each]

    def run(self, solver: Callable[..., Any] | None = None, *, progress: bool = True) -> Result:
        """Run the study to its end, or resume it. Without a function, the study's own solver makes the runs.

        The function gets the inputs by name. It returns a dict of the outputs, or their values in order.
        An exception in it is a failed run.
        """
        return self._work({"command": "next" if solver else "run"}, solver, progress)

    def verify(self, solver: Callable[..., Any] | None = None, count: int = 30, *, progress: bool = True) -> Result:
        """Check the answer by at most `count` fresh runs. The result has the check under "verification"."""
        return self._work({"command": "check" if solver else "verify", "count": count}, solver, progress)

    def ask(self, count: int = 1) -> list[dict[str, Any]]:
        """Up to `count` runs to make, each with its number under "run" and its inputs. None if no more are needed."""
        return self._runs(self._request("ask", count=plain(count)))

    def tell(self, results: Any, outputs: Any = None) -> None:
        """Record results: rows that have "run" or the inputs, and the outputs. A value of NaN is a failed run.

        With `outputs`, the first argument is one run that was asked for, or its number.
        """
        if outputs is not None:
            results = [{**(results if isinstance(results, Mapping) else {"run": results}), **self._named(outputs)}]
        self._request("tell", rows=rows(results, self.inputs + self.outputs, self._curves))

    def result(self) -> Result:
        """The answer so far."""
        reply = self._request("result")
        return Result(reply["result"], reply["text"], tuple(reply["charts"]))

    def predict(self, points: Any, curve: str | None = None) -> dict[str, list[Any]]:
        """The columns of `sonde predict --domain`, by name. `pandas.DataFrame` takes them as they are."""
        reply = self._request("predict", rows=rows(points, self.inputs), curve=curve)
        return {name: [row[k] for row in reply["rows"]] for k, name in enumerate(reply["columns"])}

    def report(self, file: StrPath | None = None) -> Path:
        """Write the HTML report, and return its path."""
        return Path(self._request("report", file=file and os.path.abspath(file))["file"])

    def export_model(self, file: StrPath, prefix: str | None = None) -> Path:
        """Write the model as a .py, .c or .fmu file, and return its path."""
        return Path(self._request("export-model", file=os.path.abspath(file), prefix=prefix)["file"])

    def close(self) -> None:
        """End Sonde's process, which frees the study for others. A later call starts it again."""
        self._server.close()

    def __enter__(self) -> Study:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _request(self, command: str, show_progress: bool = False, **keys: Any) -> dict[str, Any]:
        if not self._server.close.alive:
            self._server = Server(self._arguments)
        return self._server.request({"command": command, **keys}, show_progress)

    def _runs(self, reply: dict[str, Any]) -> list[dict[str, Any]]:
        return [
            {name: int(value) if name in self._whole else value for name, value in zip(reply["columns"], row)}
            for row in reply["rows"]
        ]

    def _work(self, request: dict[str, Any], solver: Callable[..., Any] | None, progress: bool) -> Result:
        if solver is None:
            self._request(show_progress=progress, **request)
            return self.result()
        names = _parameters(solver, self.inputs)
        try:
            while runs := self._runs(self._request(**request)):
                for run in runs:
                    reply = self._request("tell", rows=[{"run": run["run"], **self._outcome(solver, names, run)}])
                    if progress:
                        print(reply["progress"] or f"Run {run['run']} of the check", file=sys.stderr, flush=True)
        finally:
            if self._server.close.alive:
                self._request("release")
        return self.result()

    def _outcome(self, solver: Callable[..., Any], names: list[str], run: dict[str, Any]) -> dict[str, Any]:
        try:
            outputs = solver(**{name: run[name] for name in names})
        except Exception as error:
            cause = f"The function raised {type(error).__name__}: {error}".rstrip(": .") + "."
            print(f"Run {run['run']} gave no result. {cause}", file=sys.stderr, flush=True)
            return {"state": "failed", "cause": cause}
        named = self._named(outputs)
        return {name: named[name] for name in self.outputs if name in named}

    def _named(self, outputs: Any) -> dict[str, Any]:
        values = plain(outputs)
        if isinstance(values, dict):
            return values
        if len(self.outputs) == 1 and values is not None:
            return {self.outputs[0]: values[0] if isinstance(values, list) and len(values) == 1 else values}
        if not isinstance(values, list) or len(values) != len(self.outputs):
            raise BadInputError(f"The result is {outputs!r}.\n  Give a dict with the outputs {self.outputs}.")
        return dict(zip(self.outputs, values))


def _parameters(solver: Callable[..., Any], inputs: list[str]) -> list[str]:
    """The inputs that a function takes. One that could never be called is refused before any run."""
    signature = inspect.signature(solver)
    takes_all = any(each.kind is each.VAR_KEYWORD for each in signature.parameters.values())
    names = [name for name in inputs if takes_all or name in signature.parameters]
    try:
        signature.bind(**dict.fromkeys(names))
    except TypeError as error:
        raise BadInputError(
            f"The function cannot be called: {error}.\n  Name its parameters {inputs}, or take **inputs."
        ) from None
    return names


def _saved(study: Mapping[str, Any], folder: StrPath | None) -> Path:
    """Write a dict as a study file. Beside a folder NAME.sonde, the workbench finds the two together."""
    if folder is None:
        raise BadInputError('A study from a dict needs a folder for its runs.\n  Add dir="NAME.sonde".')
    state = Path(folder).absolute()
    file = state.with_suffix(".study.yaml") if state.suffix == ".sonde" else state / "study.study.yaml"
    text = _HEADER + json.dumps(plain(study), indent=2, ensure_ascii=False) + "\n"
    try:
        if file.exists() and not file.read_bytes().startswith(_HEADER.strip().encode()):
            raise BadInputError(f"{file}: The dict would replace this study file.\n  Give another dir, or the file.")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8")
    except OSError as error:
        raise SondeError(f"Cannot write {file}: {error.strerror}.\n  Give another dir.") from None
    return file
