"""Shared by the Python timing scripts: workload definitions and the timer."""

import json
import os
import sys
import time

import numpy as np

DIR = os.environ.get("WORKLOADS", os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "workloads"))
REPS = int(os.environ.get("REPS", 3))


def halton(n, d):
    out = np.zeros((n, d))
    for j, b in enumerate([2, 3, 5, 7, 11, 13, 17, 19][:d]):
        i = np.arange(1, n + 1)
        f = 1.0
        while i.any():
            f /= b
            out[:, j] += f * (i % b)
            i //= b
    return out


def borehole(u):
    lo = np.array([0.05, 100, 63070, 990, 63.1, 700, 1120, 9855])
    hi = np.array([0.15, 50000, 115600, 1110, 116, 820, 1680, 12045])
    rw, r, Tu, Hu, Tl, Hl, L, Kw = (lo + u * (hi - lo)).T
    g = np.log(r / rw)
    return 2 * np.pi * Tu * (Hu - Hl) / (g * (1 + 2 * L * Tu / (g * rw**2 * Kw) + Tu / Tl))


def load(name):
    a = np.loadtxt(os.path.join(DIR, name + ".csv"), delimiter=",", skiprows=1)
    return a[:, :-1].copy(), a[:, -1].copy()


def hyper(name):
    a = np.loadtxt(os.path.join(DIR, name + "_hyper.csv"), delimiter=",", skiprows=1)
    return a[0], a[1:]


def bench(peer, name, f, check):
    """Best of REPS (one run only if it takes more than 20 s); check() is outside the timing."""
    w, c = [], []
    for _ in range(REPS):
        t0, c0 = time.perf_counter(), time.process_time()
        r = f()
        w.append(time.perf_counter() - t0)
        c.append(time.process_time() - c0)
        if w[-1] > 20:
            break
    print(
        json.dumps(
            dict(peer=peer, workload=name, wall=round(min(w), 4), cpu=round(min(c), 4), reps=len(w), **check(r))
        ),
        flush=True,
    )


def want(name):
    return name in sys.argv[1:] or (len(sys.argv) == 1 and name != "W1_1000")
