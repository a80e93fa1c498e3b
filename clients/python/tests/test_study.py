"""The client against the real product, which the variable SONDE names."""

from __future__ import annotations

import json
import math
import os
import runpy
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import sonde

SMALL: dict[str, Any] = {
    "inputs": [{"name": "x", "law": "normal", "mean": np.float32(0), "sd": 1}],
    "outputs": [{"name": "y", "unit": "<b>"}],
    "goal": {"type": "failure-probability", "output": "y", "above": 4},
}
TRUTH = 0.5 * math.erfc(math.sqrt(2))


def cubic(x: float) -> float:
    return x + x**3 / 4


def status(file: Path) -> Any:
    command = [os.environ.get("SONDE", "sonde"), "status", str(file), "--json"]
    return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)


def test_a_function_is_the_solver_and_the_command_line_sees_its_study(tmp_path: Path, capsys: Any) -> None:
    with sonde.Study(SMALL, dir=tmp_path / "small.sonde") as study:
        result = study.run(lambda x: {"y": cubic(x), "other": "ignored"})
        assert result["estimate"] == pytest.approx(TRUTH, rel=0.03)
        assert status(tmp_path / "small.study.yaml") == result
        assert "95% interval" in capsys.readouterr().err
        assert "<b>" in str(result)
        assert "<b>" not in result._repr_html_()
        assert "<svg" in result._repr_html_()
        assert study.run(lambda x: 1 / 0) == result

        checked = study.verify(cubic, count=8)
        assert checked["verification"]["agrees"]
        assert checked["estimate"] == result["estimate"]
        assert "Probability that y" in study.report().read_text(encoding="utf-8")

        x = np.array([0.5, 2, 50])
        predicted = study.predict({"x": x})
        assert predicted["inside"] == [1, 1, 0]
        assert study.predict(x) == study.predict(x[:, None]) == study.predict(pd.DataFrame({"x": x})) == predicted
        exported = runpy.run_path(str(study.export_model(tmp_path / "model.py")))["predict"]
        assert exported(pd.DataFrame({"x": x}))["y_mean"][1] == pytest.approx(predicted["y_mean"][1])
        assert exported({"x": 2})["inside"] == 1


def test_an_exception_is_a_failed_run_and_a_function_that_always_fails_stops(tmp_path: Path) -> None:
    study = sonde.Study(SMALL, dir=tmp_path)
    with pytest.raises(sonde.BadInputError, match="cannot be called"):
        study.run(lambda load: load)
    with pytest.raises(sonde.SondeError, match=r"Every run has failed.*ZeroDivisionError"):
        study.run(lambda x: 1 / 0)
    with pytest.raises(sonde.BadInputError, match="none of the study's outputs"):
        study.run(lambda x: {"why": x})
    result = study.run(lambda x: cubic(x) + 0 * math.sqrt(x + 2))
    assert 0 < result["failed"] < result["runs"] / 2
    assert result["estimate"] == pytest.approx(TRUTH, rel=0.05)


def test_ask_and_tell_take_rows_frames_and_curves(tmp_path: Path) -> None:
    keys = {
        "inputs": [{"name": "n", "range": [1, 9], "integer": True}, {"name": "m", "choices": ["a", "b"]}],
        "outputs": [{"name": "y"}, {"name": "v", "along": "t"}],
        "goal": {"type": "surrogate", "output": "v"},
    }
    t = np.linspace(0, 1, 5)
    study = sonde.Study(keys, dir=tmp_path)
    runs = study.ask(6)
    assert [(type(run["n"]), type(run["m"])) for run in runs] == [(int, str)] * 6
    study.tell(runs[0], {"y": math.nan})
    study.tell({**runs[1], "y": 1, "v": (t, t * runs[1]["n"])})
    study.tell(pd.DataFrame([{**run, "y": run["n"], "v": (t, t * run["n"])} for run in runs[2:]]))
    with pytest.raises(sonde.BadInputError, match="There is no run 99"):
        study.tell(99, [1, (t, t)])
    assert (study.result()["runs"], study.result()["failed"]) == (6, 1)
    curve = study.predict({"n": runs[2]["n"], "m": runs[2]["m"]}, curve="v")
    assert curve["v_mean"] == pytest.approx(t * runs[2]["n"], abs=1e-3)


def test_a_mistake_raises_sondes_own_message(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    with pytest.raises(sonde.BadInputError, match=r"study.yaml:\d+: 'z' is not one of the study's outputs"):
        sonde.Study({**SMALL, "goal": {**SMALL["goal"], "output": "z"}}, dir=tmp_path)
    (tmp_path / "mine.study.yaml").write_text("# by hand")
    with pytest.raises(sonde.BadInputError, match="would replace"):
        sonde.Study(SMALL, dir=tmp_path / "mine.sonde")
    monkeypatch.setenv("SONDE", str(tmp_path / "absent"))
    with pytest.raises(sonde.SondeError, match="Cannot find the program"):
        sonde.Study(SMALL, dir=tmp_path)


def test_the_studys_own_solver_runs_without_a_function(tmp_path: Path) -> None:
    study = sonde.Study({**SMALL, "solver": {"type": "formula", "formulas": {"y": "x + x^3 / 4"}}}, dir=tmp_path)
    assert study.run()["stopped"] == "converged"
    assert study.verify(count=5)["verification"]["runs"] == 5


def test_a_killed_script_leaves_no_process_and_loses_no_run(tmp_path: Path) -> None:
    with sonde.Study(SMALL, dir=tmp_path / "small.sonde") as study:
        file = study.file
    script = f"""
import os, signal, sonde
calls = []
def solve(x):
    calls.append(x)
    if len(calls) == 6:
        os.kill(os.getpid(), signal.SIGKILL)
    return x + x**3 / 4
sonde.Study({str(file)!r}).run(solve)
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == -signal.SIGKILL
    deadline = time.monotonic() + 10
    while subprocess.run(["pgrep", "-f", str(file)], capture_output=True).returncode == 0:
        assert time.monotonic() < deadline
        time.sleep(0.1)
    assert status(file)["runs"] == 5
    calls: list[float] = []
    result = sonde.Study(file).run(lambda x: calls.append(x) or cubic(x))
    assert len(calls) == result["runs"] - 5
