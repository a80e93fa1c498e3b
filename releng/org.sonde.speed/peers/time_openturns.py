"""OpenTURNS. Usage: /usr/bin/python3 time_openturns.py [W1_200 W1_1000 W2]   (THREADS=1 by default)
Geometric Matern 5/2, constant trend, ML with the default optimiser, start l=1, bounds [0.01,100]."""

import os

import numpy as np
import openturns as ot
from workloads import bench, borehole, halton, hyper, load, want

ot.Log.Show(ot.Log.NONE)
ot.TBB.SetThreadsNumber(int(os.environ.get("THREADS", 1)))
T = halton(10000, 8)
yT = borehole(T)


def algo(X, y, cov):
    return ot.KrigingAlgorithm(ot.Sample(X), ot.Sample(y[:, None]), cov, ot.ConstantBasisFactory(8).build())


for n in (200, 1000):
    if want(f"W1_{n}"):
        X, y = load(f"borehole_n{n}")

        def run():
            a = algo(X, y, ot.MaternModel([1.0] * 8, [1.0], 2.5))
            a.setOptimizationBounds(ot.Interval([0.01] * 8, [100.0] * 8))
            a.run()
            return a.getResult()

        bench(
            "openturns",
            f"W1_{n}",
            run,
            lambda r: dict(
                rmse=float(np.sqrt(np.mean((np.array(r.getMetaModel()(T))[:, 0] - yT) ** 2))),
                l=[round(v, 2) for v in r.getCovarianceModel().getScale()],
            ),
        )
if want("W2"):
    X, y = load("borehole_n200")
    s2, l = hyper("borehole_n200")
    P = ot.Sample(halton(100000, 8))
    a = algo(X, y, ot.MaternModel(list(l), [s2**0.5], 2.5))
    a.setOptimizeParameters(False)
    a.run()
    r = a.getResult()
    bench(
        "openturns",
        "W2",
        lambda: (r.getMetaModel()(P), r.getConditionalMarginalVariance(P)),
        lambda o: dict(
            avg_mean=np.array(o[0]).mean(),
            avg_var=np.array(o[1]).mean(),
            sigma=r.getCovarianceModel().getAmplitude()[0],
        ),
    )
