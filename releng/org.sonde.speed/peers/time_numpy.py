"""Plain numpy/scipy baseline (NOT a published peer). Usage: /usr/bin/python3 time_numpy.py [W1_200 W1_1000 W2 W3 W4]
Ordinary kriging, Matern 5/2. 'tensor' rows use DiceKriging's product kernel so that its answers can be checked."""

import numpy as np
from scipy.linalg import blas, cholesky, lapack, solve_triangular
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import ndtr, ndtri, owens_t
from workloads import bench, borehole, halton, hyper, load, want

R5 = 5**0.5


def m52(t):
    return (1 + t * (1 + t / 3)) * np.exp(-t)


class OK:
    def __init__(s, X, y, s2, l, tensor=False, nug=0.0):
        s.X, s.y, s.s2, s.c, s.tensor = X, y, s2, R5 / l, tensor
        s.Li = np.asfortranarray(lapack.dtrtri(cholesky(s.k(X, X) + nug * s2 * np.eye(len(y)), lower=True), lower=1)[0])
        s.o = s.Li.sum(1)
        s.oo = s.o @ s.o
        z = s.Li @ y
        s.b = s.o @ z / s.oo
        s.z = z - s.b * s.o

    def k(s, A, B):
        if s.tensor:
            return s.s2 * m52(np.abs(A[:, None] - B) * s.c).prod(2)
        return s.s2 * m52(cdist(A * s.c, B * s.c))

    def parts(s, P):
        V = blas.dtrmm(1.0, s.Li, s.k(P, s.X).T, lower=1, overwrite_b=1)
        return V, 1 - s.o @ V

    def predict(s, P, B=250):
        m, v = np.empty(len(P)), np.empty(len(P))
        for i in range(0, len(P), B):
            V, u = s.parts(P[i : i + B])
            m[i : i + B] = s.b + s.z @ V
            v[i : i + B] = s.s2 - np.einsum("ij,ij->j", V, V) + u * u / s.oo
        return m, np.maximum(v, 0)

    def neg_ei(s, x, fmin):
        D = (x - s.X) * s.c
        if s.tensor:
            t = np.abs(D)
            k = s.s2 * m52(t).prod(1)
            dk = -k[:, None] * (1 + t) / (3 + t * (3 + t)) * D * s.c
        else:
            t = np.sqrt((D * D).sum(1))
            k = s.s2 * m52(t)
            dk = -(s.s2 / 3 * (1 + t) * np.exp(-t))[:, None] * D * s.c
        V, dV = s.Li @ k, s.Li @ dk
        u = 1 - s.o @ V
        sd = max(s.s2 - V @ V + u * u / s.oo, 1e-300) ** 0.5
        z = (fmin - s.b - s.z @ V) / sd
        z = min(max(z, -40), 40)
        P, p = ndtr(z), np.exp(-z * z / 2) / (2 * np.pi) ** 0.5
        return -sd * (z * P + p), P * (s.z @ dV) + p * (V @ dV + u * (s.o @ dV) / s.oo) / sd


def fit(X, y, nug=1e-12):
    """Profiled REML, analytic gradient, L-BFGS-B from l=1, l in [0.01,1000], relative nugget 1e-12."""
    n = len(y)

    def f(p, full=False):
        Z = (X - 0.5) * (R5 * np.exp(-p))
        t = cdist(Z, Z)
        e = np.exp(-t)
        R = (1 + t * (1 + t / 3)) * e
        R.flat[:: n + 1] += nug
        L = cholesky(R, lower=True, check_finite=False)
        Q = lapack.dpotri(L, lower=1)[0]
        Q = Q + np.tril(Q, -1).T
        o, z = solve_triangular(L, np.c_[np.ones(n), y], lower=True).T
        oo = o @ o
        z = z - o * (o @ z) / oo
        s2 = z @ z / (n - 1)
        if full:
            return s2
        a, g = solve_triangular(L, np.c_[z, o], lower=True, trans=1).T
        W = (Q - np.outer(g, g / oo) - np.outer(a, a / s2)) * (1 + t) * e / 3
        np.fill_diagonal(W, 0)
        return 0.5 * ((n - 1) * np.log(s2) + np.log(oo)) + np.log(np.diag(L)).sum(), W.sum(1) @ (Z * Z) - (
            Z * (W @ Z)
        ).sum(0)

    r = minimize(
        f,
        np.zeros(X.shape[1]),
        jac=True,
        method="L-BFGS-B",
        bounds=[(np.log(0.01), np.log(1000))] * X.shape[1],
        options=dict(ftol=1e-6, maxls=8),
    )
    g = OK(X, y, f(r.x, True), np.exp(r.x), nug=nug)
    g.nfev = r.nfev
    return g


def sur(X, y, s2, l, P, tensor):
    g = OK(X, y, s2, l, tensor)
    m, v = g.predict(P, 1000)
    h = np.abs(m) / np.sqrt(v)
    i = np.sort(np.argpartition(h, 500)[:500])
    U = P[i]
    V, u = g.parts(U)
    C = g.k(U, U) - V.T @ V + np.outer(u, u) / g.oo
    r = np.minimum(C * C / np.outer(v[i], v[i]), 1)
    J = 2 * owens_t(h[i], np.sqrt((1 - r) / (1 + r))).sum(1) / len(P)
    return dict(best_index=int(i[J.argmin()]) + 1, J4_min=J.min(), J4_avg=J.mean(), pf=ndtr(-m / np.sqrt(v)).mean())


def max_ei(g, P, starts=10):
    m, v = g.predict(P)
    sd = np.sqrt(v) + 1e-150
    fmin = g.y.min()
    z = np.maximum((fmin - m) / sd, -40)
    e = sd * (z * ndtr(z) + np.exp(-z * z / 2) / (2 * np.pi) ** 0.5)
    r = min(
        (
            minimize(g.neg_ei, P[i], (fmin,), jac=True, method="L-BFGS-B", bounds=[(0, 1)] * P.shape[1])
            for i in np.argsort(-e)[:starts]
        ),
        key=lambda r: r.fun,
    )
    return r.x, -r.fun


def liar(X, y, s2, l, P, tensor, q):
    out = []
    for _ in range(q):
        x, e = max_ei(OK(X, y, s2, l, tensor), P)
        out.append(float(e))
        X = np.vstack([X, x])
        y = np.append(y, y.min())
    return dict(ei=out, x_first=X[-q].round(5).tolist())


if __name__ == "__main__":
    T = halton(10000, 8)
    yT = borehole(T)
    for n in (200, 1000):
        if want(f"W1_{n}"):
            X, y = load(f"borehole_n{n}")
            bench(
                "numpy",
                f"W1_{n}",
                lambda: fit(X, y),
                lambda g: dict(
                    rmse=np.sqrt(np.mean((g.predict(T)[0] - yT) ** 2)), nfev=g.nfev, l=(R5 / g.c).round(1).tolist()
                ),
            )
    if want("W2"):
        g = OK(*load("borehole_n200"), *hyper("borehole_n200"))
        P = halton(100000, 8)
        bench("numpy", "W2", lambda: g.predict(P), lambda r: dict(avg_mean=r[0].mean(), avg_var=r[1].mean()))
    for tensor in (False, True):
        tag = "numpy-tensor" if tensor else "numpy"
        if want("W3"):
            a = (*load("fourbranch_n40"), *hyper("fourbranch_n40"), ndtri(halton(30000, 2)), tensor)
            bench(tag, "W3", lambda: sur(*a), dict)
        if want("W4"):
            a = (*load("hartmann6_n100"), *hyper("hartmann6_n100"), halton(5000, 6), tensor)
            bench(tag, "W4_EI", lambda: liar(*a, 1), dict)
            bench(tag, "W4_CL8", lambda: liar(*a, 8), dict)
