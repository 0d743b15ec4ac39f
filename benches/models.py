"""The forms in which the peers get an instance. Those made from the strings share no code with maxduo."""

from collections import defaultdict
from itertools import permutations
from math import inf
from typing import NamedTuple

import numpy as np


class Graph(NamedTuple):
    size: int
    edges: np.ndarray


class Row(NamedTuple):
    terms: dict[int, int]
    least: float
    most: float


class Program(NamedTuple):
    """Maximise the gains of binary variables."""

    gains: list[float]
    rows: list[Row]


class Network(NamedTuple):
    """Minimise the costs, which count the vertices of G that are lost."""

    domains: list[int]
    costs: dict[tuple[int, ...], np.ndarray]
    vertices: int


class Relaxation(NamedTuple):
    """Maximise the inner product of `weights` with a positive semidefinite matrix of unit diagonal."""

    weights: np.ndarray


def read_dimacs(path: str) -> Graph:
    with open(path, encoding="utf-8") as file:
        rows = [line.split() for line in file if line[0] in "pe"]
    return Graph(int(rows[0][2]), np.array([row[1:] for row in rows[1:]], dtype=np.int32).reshape(-1, 2) - 1)


def read_strings(path: str) -> list[list[str]]:
    """Two lines of letters, with spaces between them or without."""
    with open(path, encoding="utf-8") as file:
        return [line.split() if " " in line else list(line.strip()) for line in file if line.strip()]


def independent_set(graph: Graph) -> Program:
    """A variable for each vertex and a row for each edge; HiGHS merges cliques itself."""
    return Program([1.0] * graph.size, [Row({u: 1, v: 1}, -inf, 1.0) for u, v in graph.edges.tolist()])


def compact(a: list[str], b: list[str]) -> Program:
    """A variable for each place of each common substring in each string. No position is covered
    twice, and each substring is used equally often in both."""
    gains: list[float] = []
    rows, covers = [], defaultdict(dict)
    starts, length = [range(len(a)), range(len(b))], 2
    while starts[0]:
        places = defaultdict(lambda: ([], []))
        for side, string in enumerate((a, b)):
            for start in starts[side]:
                if start + length <= len(string):
                    places[tuple(string[start : start + length])][side].append(start)
        starts = [[], []]
        for found in filter(all, places.values()):
            balance = {}
            for side, sign in enumerate((1, -1)):
                starts[side] += found[side]
                for start in found[side]:
                    balance[len(gains)] = sign
                    for position in range(start, start + length):
                        covers[side, position][len(gains)] = 1
                    # A earns it all, so that the solver sees that the objective is a whole number.
                    gains.append(float(length - 1) if side == 0 else 0.0)
            rows.append(Row(balance, 0.0, 0.0))
        length += 1
    return Program(gains, rows + [Row(terms, -inf, 1.0) for terms in covers.values()])


def letter_network(a: list[str], b: list[str]) -> Network:
    """A variable for each letter, whose values are the ways to match its copies. B must be a
    permutation of A."""
    numbers = {letter: number for number, letter in enumerate(dict.fromkeys(a))}
    in_a, in_b, duos_of_b = defaultdict(list), defaultdict(list), defaultdict(list)
    for position, (x, y) in enumerate(zip(a, b, strict=True)):
        in_a[x].append(position)
        in_b[y].append(position)
        duos_of_b[tuple(b[position : position + 2])].append(position)
    ways = {letter: list(permutations(in_b[letter])) for letter in numbers}

    def has_edge(i: int, j: int) -> np.ndarray:
        return np.array([way[in_a[a[i]].index(i)] == j for way in ways[a[i]]])

    costs, vertices = {}, 0
    for i in range(len(a) - 1):
        for j in duos_of_b[a[i], a[i + 1]]:
            ends = [(numbers[a[i + q]], has_edge(i + q, j + q)) for q in (0, 1)]
            (x, first), (y, second) = sorted(ends, key=lambda end: end[0])
            scope, kept = ((x,), first & second) if x == y else ((x, y), np.outer(first, second))
            costs[scope] = costs.get(scope, 0) + 1 - kept.astype(int)
            vertices += 1
    return Network([len(ways[letter]) for letter in numbers], costs, vertices)


def semidefinite(a: list[str], b: list[str]) -> Relaxation:
    """Vector rounding's program, for k ≤ 2. Row 0 stands for straight, and each other row for a letter
    that can be matched in two ways."""
    in_a, in_b, rows = defaultdict(list), defaultdict(list), {}
    for places, string in ((in_a, a), (in_b, b)):
        for position, letter in enumerate(string):
            places[letter].append(position)

    def setting(i: int, j: int) -> tuple[int, int]:
        """The row and the sign that the edge (i, j) needs."""
        here, there = in_a[a[i]], in_b[a[i]]
        if len(here) + len(there) == 2:
            return 0, 1
        return rows.setdefault(a[i], len(rows) + 1), 1 if here.index(i) == there.index(j) else -1

    starts = [(i, j) for i in range(len(a) - 1) for j in in_b[a[i]] if b[j : j + 2] == a[i : i + 2]]
    needs = [(setting(i, j), setting(i + 1, j + 1)) for i, j in starts]
    weights, straight = np.zeros((len(rows) + 1, len(rows) + 1)), (0, 1)
    for first, second in needs:
        for (x, s), (y, t) in ((straight, straight), (straight, first), (straight, second), (first, second)):
            weights[x, y] += s * t / 8
            weights[y, x] += s * t / 8
    return Relaxation(weights)
