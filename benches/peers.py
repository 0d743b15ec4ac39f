"""Runs one peer, for benches/run.js: peers.py SOLVER FILE SECONDS.

FILE is G in DIMACS format or the two strings, whichever the solver takes. Prints JSON. Only the
solver's own call is timed, in CPU time. A proof that takes longer than SECONDS ends the process by
SIGPROF.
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

import models

# Shorter runs are repeated until they fill this time.
SHORTEST = 0.2
# The relative gap at which a solver of semidefinite programs may stop. Ours ends with a smaller one.
GAP = 1e-3

Solve = Callable[[], float]


def highs(program: models.Program) -> Solve:
    import highspy

    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("threads", 1)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.setOptionValue("mip_abs_gap", 0.999)
    size, rows = len(program.gains), program.rows
    columns = np.arange(size, dtype=np.int32)
    model.addVars(size, np.zeros(size), np.ones(size))
    model.changeColsCost(size, columns, -np.array(program.gains, dtype=float))
    model.changeColsIntegrality(size, columns, np.ones(size, dtype=np.uint8))
    starts = np.cumsum([0] + [len(row.terms) for row in rows], dtype=np.int32)[:-1]
    indices = np.array([column for row in rows for column in row.terms], dtype=np.int32)
    values = np.array([value for row in rows for value in row.terms.values()], dtype=float)
    least, most = np.array([row.least for row in rows]), np.array([row.most for row in rows])
    model.addRows(len(rows), least, most, len(values), starts, indices, values)

    def solve() -> int:
        model.run()
        assert model.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return round(-model.getObjectiveValue())

    return solve


def toulbar2(network: models.Network) -> Solve:
    from pytoulbar2 import CFN

    model = CFN()
    for letter, size in enumerate(network.domains):
        model.AddVariable(f"x{letter}", range(size))
    for scope, costs in network.costs.items():
        model.AddFunction(list(scope), costs.ravel().tolist())
    return lambda: network.vertices - round(model.Solve()[1])


def kamis_graph(graph: models.Graph) -> object:
    from chszlablib import Graph

    arcs = np.concatenate([graph.edges, graph.edges[:, ::-1]])
    arcs = arcs[np.lexsort((arcs[:, 1], arcs[:, 0]))]
    return Graph.from_csr(np.searchsorted(arcs[:, 0], np.arange(graph.size + 1)), arcs[:, 1].copy())


def branch_reduce(graph: models.Graph) -> Solve:
    from chszlablib import IndependenceProblems

    ready = kamis_graph(graph)
    return lambda: IndependenceProblems.branch_reduce(ready, time_limit=1e6).size


def sdpa(relaxation: models.Relaxation) -> Solve:
    import sdpap
    from scipy.sparse import csc_matrix

    size = len(relaxation.weights)
    diagonal = csc_matrix((np.ones(size), (range(size), range(0, size * size, size + 1))))
    costs = csc_matrix(-relaxation.weights.reshape(-1, 1))
    cones = sdpap.SymCone(s=(size,)), sdpap.SymCone(f=size)
    options = {"print": "no", "numThreads": 1, "epsilonStar": GAP, "epsilonDash": GAP}
    # `sdpap.solve` would also measure the errors of its answer, which is no part of solving.
    settings = sdpap.param(options, False)
    rights = csc_matrix(np.ones((size, 1)))
    return lambda: -sdpap.sdpacall.solve_sdpa(diagonal, rights, costs, cones[0], settings)[3]["dualObj"]


def dsdp(relaxation: models.Relaxation) -> Solve:
    from cvxopt import dsdp as solver
    from cvxopt import matrix, spmatrix

    size = len(relaxation.weights)
    solver.options.update(DSDP_Monitor=0, DSDP_GapTolerance=GAP)
    diagonal = spmatrix(-1.0, range(0, size * size, size + 1), range(size))
    costs, weights = matrix(1.0, (size, 1)), matrix(-relaxation.weights)

    def solve() -> float:
        status, multipliers, *_ = solver.sdp(costs, Gs=[diagonal], hs=[weights])
        assert status == "DSDP_PDFEASIBLE"
        return sum(multipliers)

    return solve


def prove(prepare: Callable[[], Solve], limit: float) -> dict[str, float]:
    # Preparing counts towards the repeats too, or a quick proof of a large model would take for ever.
    end, spent, runs = time.process_time() + 5 * SHORTEST, 0.0, 0
    while runs == 0 or spent < SHORTEST and time.process_time() < end:
        solve = prepare()
        signal.setitimer(signal.ITIMER_PROF, limit)
        start = time.process_time()
        duos = solve()
        spent, runs = spent + time.process_time() - start, runs + 1
        signal.setitimer(signal.ITIMER_PROF, 0)
    return {"duos": duos, "seconds": spent / runs}


def online_mis(graph: models.Graph, limit: float) -> dict[str, float]:
    """Its limit is on the wall clock, so on a busy machine it gets more until it has had its share."""
    from chszlablib import IndependenceProblems

    ready, allowed = kamis_graph(graph), limit
    for _ in range(4):
        start = time.process_time()
        duos = IndependenceProblems.online_mis(ready, time_limit=allowed, ils_iterations=10**9).size
        spent = time.process_time() - start
        if spent >= 0.95 * limit:
            break
        allowed *= 1.1 * limit / spent
    return {"duos": duos, "seconds": spent}


PROVERS = {
    "highs": (highs, lambda path: models.independent_set(models.read_dimacs(path))),
    "highs-compact": (highs, lambda path: models.compact(*models.read_strings(path))),
    "toulbar2": (toulbar2, lambda path: models.letter_network(*models.read_strings(path))),
    "branch-reduce": (branch_reduce, models.read_dimacs),
    "sdpa": (sdpa, lambda path: models.semidefinite(*models.read_strings(path))),
    "dsdp": (dsdp, lambda path: models.semidefinite(*models.read_strings(path))),
}


def main() -> None:
    name, path, limit = sys.argv[1], sys.argv[2], float(sys.argv[3])
    if name == "online-mis":
        result = online_mis(models.read_dimacs(path), limit)
    else:
        solver, read = PROVERS[name]
        model = read(path)
        result = prove(lambda: solver(model), limit)
    print(f"\n{json.dumps(result)}")


main()
