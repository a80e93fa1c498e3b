"""scikit-learn. Usage: /usr/bin/python3 time_sklearn.py [W1_200 W1_1000 W2]
No trend estimation in this peer: the mean is fixed at the sample mean (simple kriging), nugget 1e-10, ML, one L-BFGS-B start."""

import warnings

import numpy as np
from workloads import bench, borehole, halton, hyper, load, want

warnings.simplefilter("ignore")
from sklearn.gaussian_process import GaussianProcessRegressor as GP
from sklearn.gaussian_process.kernels import ConstantKernel as C
from sklearn.gaussian_process.kernels import Matern

T = halton(10000, 8)
yT = borehole(T)
for n in (200, 1000):
    if want(f"W1_{n}"):
        X, y = load(f"borehole_n{n}")
        bench(
            "sklearn",
            f"W1_{n}",
            lambda: GP(C(1.0) * Matern(np.ones(8), nu=2.5), normalize_y=True).fit(X, y),
            lambda g: dict(rmse=float(np.sqrt(np.mean((g.predict(T) - yT) ** 2))), kernel=str(g.kernel_)),
        )
if want("W2"):
    X, y = load("borehole_n200")
    s2, l = hyper("borehole_n200")
    P = halton(100000, 8)
    g = GP(C(s2) * Matern(l, nu=2.5), alpha=0, optimizer=None).fit(X, y - y.mean())

    def run():
        return np.hstack([g.predict(P[i : i + 1000], return_std=True) for i in range(0, len(P), 1000)])

    bench("sklearn", "W2", run, lambda r: dict(avg_mean=r[0].mean() + y.mean(), avg_var=(r[1] ** 2).mean()))
