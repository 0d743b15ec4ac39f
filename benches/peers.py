"""Runs one peer on G, for benches/run.js: peers.py SOLVER DIMACS_FILE SECONDS.

Prints JSON. Only the solver's own call is timed, in CPU time. A proof that takes longer than
SECONDS ends the process by SIGPROF.
"""

import json
import os
import signal
import sys
import time
from collections.abc import Callable

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
    os.environ[variable] = "1"

import numpy as np

# Shorter runs are repeated until they fill this time.
SHORTEST = 0.2

Solve = Callable[[], int]


def read_dimacs(path: str) -> tuple[int, np.ndarray]:
    with open(path, encoding="utf-8") as file:
        rows = [line.split() for line in file if line[0] in "pe"]
    edges = np.array([row[1:] for row in rows[1:]], dtype=np.int32).reshape(-1, 2) - 1
    return int(rows[0][2]), edges


def highs(size: int, edges: np.ndarray) -> Solve:
    """A binary variable for each vertex and a row for each edge; HiGHS merges cliques itself."""
    import highspy

    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("threads", 1)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.setOptionValue("mip_abs_gap", 0.999)
    columns, rows = np.arange(size, dtype=np.int32), len(edges)
    model.addVars(size, np.zeros(size), np.ones(size))
    model.changeColsCost(size, columns, -np.ones(size))
    model.changeColsIntegrality(size, columns, np.ones(size, dtype=np.uint8))
    starts = np.arange(0, 2 * rows, 2, dtype=np.int32)
    model.addRows(rows, np.full(rows, -np.inf), np.ones(rows), 2 * rows, starts, edges.ravel(), np.ones(2 * rows))

    def solve() -> int:
        model.run()
        assert model.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return round(-model.getObjectiveValue())

    return solve


def kamis_graph(size: int, edges: np.ndarray) -> object:
    from chszlablib import Graph

    arcs = np.concatenate([edges, edges[:, ::-1]])
    arcs = arcs[np.lexsort((arcs[:, 1], arcs[:, 0]))]
    return Graph.from_csr(np.searchsorted(arcs[:, 0], np.arange(size + 1)), arcs[:, 1].copy())


def branch_reduce(size: int, edges: np.ndarray) -> Solve:
    from chszlablib import IndependenceProblems

    graph = kamis_graph(size, edges)
    return lambda: IndependenceProblems.branch_reduce(graph, time_limit=1e6).size


def prove(prepare: Callable[[], Solve], limit: float) -> dict[str, float]:
    spent, runs = 0.0, 0
    while spent < SHORTEST:
        solve = prepare()
        signal.setitimer(signal.ITIMER_PROF, limit)
        start = time.process_time()
        duos = solve()
        spent, runs = spent + time.process_time() - start, runs + 1
        signal.setitimer(signal.ITIMER_PROF, 0)
    return {"duos": duos, "seconds": spent / runs}


def online_mis(size: int, edges: np.ndarray, limit: float) -> dict[str, float]:
    """Its limit is on the wall clock, so on a busy machine it gets more until it has had its share."""
    from chszlablib import IndependenceProblems

    graph, allowed = kamis_graph(size, edges), limit
    for _ in range(4):
        start = time.process_time()
        duos = IndependenceProblems.online_mis(graph, time_limit=allowed, ils_iterations=10**9).size
        spent = time.process_time() - start
        if spent >= 0.95 * limit:
            break
        allowed *= 1.1 * limit / spent
    return {"duos": duos, "seconds": spent}


def main() -> None:
    solver, (size, edges), limit = sys.argv[1], read_dimacs(sys.argv[2]), float(sys.argv[3])
    if solver == "online-mis":
        result = online_mis(size, edges, limit)
    else:
        prepare = {"highs": highs, "branch-reduce": branch_reduce}[solver]
        result = prove(lambda: prepare(size, edges), limit)
    print(f"\n{json.dumps(result)}")


main()
