"""The matrices that numpy and pandas write, as files for the program and as arguments of `pmfg`."""

import io
import json
import os
import subprocess
from functools import cache
from itertools import combinations, product

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import orthohedra

needs_program = pytest.mark.skipif(
    "ORTHOHEDRA" not in os.environ, reason="ORTHOHEDRA does not name the program"
)


def partial_correlations(correlations):
    inverse = np.linalg.inv(correlations)
    scale = np.sqrt(inverse.diagonal())
    return -inverse / scale / scale[:, None]


KINDS = {
    "correlations": lambda samples: np.corrcoef(samples, dtype=samples.dtype),
    "inverse": lambda samples: np.linalg.inv(np.cov(samples, dtype=samples.dtype)),
    "partial": lambda samples: partial_correlations(KINDS["correlations"](samples)),
    "power": lambda samples: np.linalg.matrix_power(KINDS["correlations"](samples), 3),
}
TREES = ["ash", "birch", "cedar", "elm", "fir", "gum", "hazel", "ivy", "lime", "oak", "pine", "yew"]
MATRICES = list(product(KINDS, [np.float32, np.float64], [5, 7, 12]))


@cache
def example(kind, dtype, side):
    """A frame, and the PMFG that NetworkX finds pair by pair."""
    random = np.random.default_rng(side)
    market = random.normal(size=4 * side) * random.random((side, 1))
    matrix = KINDS[kind]((random.normal(size=(side, 4 * side)) + market).astype(dtype))
    graph = nx.Graph()
    for pair in sorted(combinations(range(side), 2), key=lambda pair: -matrix[pair]):
        graph.add_edge(*pair)
        if not nx.is_planar(graph):
            graph.remove_edge(*pair)
    names = TREES[:side]
    return pd.DataFrame(matrix, names, names), pairs(graph.edges)


def pairs(edges, number=int):
    return sorted(sorted(map(number, edge)) for edge in edges)


def row_number(frame):
    return lambda label: frame.index.get_loc(label) if label in frame.index else int(label)


def only(frame, compare):
    return frame.where(compare(*np.indices(frame.shape)))


def savetxt(matrix, sep, **options):
    text = io.StringIO()
    np.savetxt(text, matrix, delimiter=sep, **options)
    return text.getvalue()


WRITERS = {
    "savetxt": savetxt,
    "six places": lambda frame, sep: savetxt(frame, sep, fmt="%.6f"),
    "zeros above": lambda frame, sep: savetxt(np.tril(frame), sep),
    "named": lambda frame, sep: frame.to_csv(sep=sep, decimal="," if sep == ";" else "."),
    "numbered": lambda frame, sep: pd.DataFrame(frame.to_numpy()).to_csv(sep=sep),
    "header": lambda frame, sep: frame.to_csv(sep=sep, index=False),
    "bare": lambda frame, sep: frame.to_csv(sep=sep, index=False, header=False),
    "lower": lambda frame, sep: only(frame, np.greater_equal).to_csv(sep=sep),
    "upper": lambda frame, sep: only(frame, np.less).to_csv(sep=sep, na_rep="NA"),
    "no diagonal": lambda frame, sep: only(frame, np.not_equal).to_csv(sep=sep),
    "reordered": lambda frame, sep: frame.iloc[::-1].to_csv(sep=sep),
    "stacked": lambda frame, sep: only(frame, np.less).stack().dropna().to_csv(sep=sep),
    "melted": lambda frame, sep: frame.reset_index().melt("index").to_csv(sep=sep, index=False),
}


@needs_program
@pytest.mark.parametrize("writer", WRITERS)
def test_a_written_matrix_gives_its_pmfg(writer, tmp_path):
    files = list(product(MATRICES, ",; "))
    for index, (matrix, sep) in enumerate(files):
        (tmp_path / f"{index}.csv").write_text(WRITERS[writer](example(*matrix)[0], sep))
    # A refusal would end the run, so every file must be read.
    command = [os.environ["ORTHOHEDRA"], "planar-subgraph", "--by-weight", "--to", "json"]
    command += [tmp_path / f"{index}.csv" for index in range(len(files))]
    done = subprocess.run(command, capture_output=True, check=False, text=True)
    assert done.returncode == 0, done.stderr
    for (matrix, sep), line in zip(files, done.stdout.splitlines(), strict=True):
        (frame, expected), answer = example(*matrix), json.loads(line)
        edges = [[answer["labels"][end] for end in edge] for edge in answer["kept"]]
        assert len(answer["labels"]) == len(frame), (matrix, sep)
        assert pairs(edges, row_number(frame)) == expected, (matrix, sep)


FORMS = {
    "frame": lambda frame: frame,
    "array": lambda frame: frame.to_numpy(),
    "zeros above": np.tril,
    "zeros below": lambda frame: np.triu(frame, 1),
    "lower": lambda frame: only(frame, np.greater),
    "no diagonal": lambda frame: only(frame, np.not_equal),
    "reordered": lambda frame: frame.iloc[::-1],
    "read back": lambda frame: pd.read_csv(io.StringIO(frame.to_csv()), index_col=0),
}


@pytest.mark.filterwarnings("ignore:the weights look like distances")
@pytest.mark.parametrize("form", FORMS)
def test_a_matrix_in_memory_gives_its_pmfg(form):
    for matrix in MATRICES:
        frame, expected = example(*matrix)
        given = FORMS[form](frame)
        edges = orthohedra.pmfg(given)
        assert pairs(edges.tolist(), row_number(frame)) == expected, matrix
        orthohedra.verify(given, edges)


def test_integer_names_survive_a_csv_file():
    frame, expected = example("correlations", np.float64, 5)
    names = [10107, 14593, 84788, 93436, 12490]
    text = pd.DataFrame(frame.to_numpy(), names, names).to_csv()
    edges = orthohedra.pmfg(pd.read_csv(io.StringIO(text), index_col=0))
    assert pairs(edges, lambda name: names.index(int(name))) == expected


def test_distances_are_taken_lightest_first_or_cause_a_warning():
    frame, expected = example("correlations", np.float64, 12)
    distances = np.sqrt(2 - 2 * frame.to_numpy())
    edges = orthohedra.pmfg(distances, lightest_first=True)
    assert pairs(edges) == expected
    orthohedra.verify(distances, edges, lightest_first=True)
    with pytest.raises(orthohedra.VerificationError):
        orthohedra.verify(distances, edges)
    with pytest.warns(UserWarning, match="lightest_first=True") as caught:
        orthohedra.pmfg(distances)
    assert caught[0].filename == __file__


def test_a_real_difference_is_refused_with_its_remedy():
    matrix = example("correlations", np.float64, 7)[0].to_numpy().copy()
    matrix[4, 2] += 1e-5
    with pytest.raises(ValueError, match=r"row 2, column 4 .*\(matrix \+ matrix.T\) / 2"):
        orthohedra.pmfg(matrix)


def test_advice_is_worded_as_keywords():
    table = "from,to,a,b\nx,y,1,2\ny,z,3,4\n"
    with pytest.raises(ValueError, match=r"columns='1,2,3'.*columns='1,2,4'"):
        orthohedra.read(io.StringIO(table), weights=True)
