"""The peers that DueWindow is measured against. Each command prints one JSON object.

    peers.py assign FILE    SciPy alone, on a problem written by the benchmark
    peers.py workbook BOOK  openpyxl and SciPy, from workbook to workbook
"""

import json
import sys
import time

import numpy as np
import numpy.typing as npt
import openpyxl
from scipy.optimize import linear_sum_assignment

Floats = npt.NDArray[np.float64]


def time_costs(window_type: str, weights: Floats, start_cost: float, size_cost: float) -> Floats:
    """λ, worked out apart from the Go code so that agreeing objectives mean something."""
    if window_type == "DIF":
        own: Floats = np.cumsum(np.minimum(weights, min(start_cost, size_cost))[::-1])[::-1]
        return own
    before = start_cost + np.concatenate([[0.0], np.cumsum(weights)[:-1]])
    common: Floats = np.minimum(np.minimum(before, size_cost), np.cumsum(weights[::-1])[::-1])
    return common if window_type == "CON" else np.append(common[1:], 0.0)


def assign(path: str) -> dict[str, float]:
    """Times only the call, on a finished matrix, in whichever orientation is faster."""
    with open(path, "rb") as file:
        head = json.loads(file.readline())
        n = len(head["Weights"])
        theta = np.frombuffer(file.read(), dtype="<f8").reshape(n, n)
    scale = time_costs(head["WindowType"], np.array(head["Weights"], dtype=float), head["WindowStartCost"], head["WindowSizeCost"])
    cost = np.where(np.isinf(theta), np.inf, np.nan_to_num(theta, posinf=0) * scale)
    best, objective = float("inf"), 0.0
    for matrix in (cost, np.ascontiguousarray(cost.T)):
        spent = 0.0
        for _ in range(5):
            began = time.perf_counter()
            rows, columns = linear_sum_assignment(matrix)
            seconds = time.perf_counter() - began
            best, spent, objective = min(best, seconds), spent + seconds, float(matrix[rows, columns].sum())
            if spent > 1:
                break
    return {"seconds": best, "objective": objective}


def workbook(path: str) -> dict[str, float]:
    book = openpyxl.load_workbook(path)
    settings = dict(book["Settings"].iter_rows(min_row=2, values_only=True))
    weights = np.array([weight for _, weight in book["Weights"].iter_rows(min_row=2, values_only=True)], dtype=float)
    rows = list(book["Theta"].iter_rows(min_row=2, values_only=True))
    theta = np.array([row[1:] for row in rows], dtype=float)
    cost = theta * time_costs("DIF", weights, settings["Window start cost"], settings["Window size cost"])
    positions, jobs = linear_sum_assignment(cost.T)
    objective = float(cost[jobs, positions].sum())

    sheet = book.create_sheet("Schedule")
    sheet.append(["Total cost", objective])
    clock = 0.0
    for position, job in zip(positions, jobs):
        took = float(theta[job, position])
        sheet.append([int(position) + 1, rows[job][0], took, clock, clock + took])
        clock += took
    book.save(path)
    return {"objective": objective}


if __name__ == "__main__":
    print(json.dumps({"assign": assign, "workbook": workbook}[sys.argv[1]](sys.argv[2])))
