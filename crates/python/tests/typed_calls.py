"""Calls that mypy must accept. It checks this file, and nothing runs it."""

import bz2
import gzip
import io
import lzma
import sys

import numpy as np

import orthohedra


def open_files() -> None:
    with gzip.open("a.gz") as binary, gzip.open("a.gz", "rt") as text:
        orthohedra.read(binary)
        orthohedra.read_all(text)
    with bz2.open("a.bz2") as one, lzma.open("a.xz") as other:
        orthohedra.read(one)
        orthohedra.read(other)
    orthohedra.read(sys.stdin)
    orthohedra.read(io.BytesIO())


def numpy_numbers(count: np.int64, length: np.float32) -> None:
    graph = orthohedra.read("a.txt", max_size=count)
    orthohedra.layout(graph, box=(count, 4), gap=count, effort=count, seed=count)
    orthohedra.layout(graph, box={"a": np.array([count, count])}, max_crossings=count)
    orthohedra.planar_subgraph(graph, weight=[count, count])
    shape = orthohedra.realize(graph, refine="small", effort=count, seed=count)
    shape.save("a.svg", view=(count, count, count))
    shape.save("a.stl", fit=length)
