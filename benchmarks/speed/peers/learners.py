"""scikit-learn on the tables of a folder. usage: learners (lasso|svr|gbdt|forest) FOLDER FEATURES"""
import sys
import time
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from joblib import parallel_backend
from sklearn import ensemble, exceptions, linear_model, metrics, multioutput, svm

from . import serve

# Each has its quickest arrangement: one Gram or kernel matrix for all outputs, and an output to each core.
LEARNERS = {
    "lasso": linear_model.Lasso(alpha=0.001, precompute=True),
    "svr": multioutput.MultiOutputRegressor(svm.SVR(kernel="precomputed", C=10, epsilon=0.05), n_jobs=-1),
    "gbdt": multioutput.MultiOutputRegressor(ensemble.HistGradientBoostingRegressor(
        max_depth=6, max_leaf_nodes=None, min_samples_leaf=10, l2_regularization=1, early_stopping=False), n_jobs=-1),
    "forest": ensemble.RandomForestRegressor(max_depth=14, min_samples_split=5, max_features=0.6, n_jobs=-1),
}


def main(name: str, folder: str, features: str) -> None:
    # A few of the Lasso's outputs end at its usual limit of sweeps. The error is compared anyway.
    warnings.simplefilter("ignore", exceptions.ConvergenceWarning)
    (x, y), (test_x, test_y) = (
        np.hsplit(np.loadtxt(Path(folder, part), delimiter=","), [int(features)])
        for part in ("training.csv", "test.csv"))

    def prepared(rows: Any) -> Any:
        return metrics.pairwise.rbf_kernel(rows, x, gamma=0.005) if name == "svr" else rows

    def fit_and_predict() -> dict[str, float]:
        with parallel_backend("loky" if name == "gbdt" else "threading"):
            began = time.perf_counter()
            fitted = LEARNERS[name].fit(prepared(x), y.squeeze())
            between = time.perf_counter()
            answers = fitted.predict(prepared(test_x))
            ended = time.perf_counter()
        rmse = float(np.sqrt(np.mean((answers - test_y.squeeze()) ** 2)))
        return {"seconds": ended - began, "fit": between - began, "predict": ended - between, "rmse": rmse}

    serve(fit_and_predict)


if __name__ == "__main__":
    main(*sys.argv[1:])
