"""Print what an ask and a tell cost where there is no fit: in the initial design."""

import statistics
import tempfile
import time

import sonde

keys = {
    "inputs": [{"name": f"x{j}", "range": [0, 1]} for j in range(10)],
    "outputs": [{"name": "y"}],
    "goal": {"type": "surrogate", "output": "y"},
    "strategy": {"initial": 100, "budget": 200},
}
seconds = []
with tempfile.TemporaryDirectory() as folder, sonde.Study(keys, dir=folder) as study:
    for _ in range(99):
        start = time.perf_counter()
        [run] = study.ask()
        study.tell(run, run["x0"])
        seconds.append(time.perf_counter() - start)
print(f"An ask and a tell: {1000 * statistics.median(seconds):.1f} ms in the median.")
