"""The package and the program write the same bytes for every kind of answer."""

import json
import os
import subprocess

import numpy as np
import pytest
from graphs import CUBE, K5, K33, TWO_CUBES

import orthohedra

pytestmark = pytest.mark.skipif(
    "ORTHOHEDRA" not in os.environ, reason="ORTHOHEDRA does not name the program"
)


def dot(edges, link="--", name=str, more=""):
    lines = "".join(f'"{name(u)}" {link} "{name(v)}"; ' for u, v in edges)
    return f"{'graph' if link == '--' else 'digraph'} {{ {lines}{more} }}"


def both_ways(edges):
    return [*edges, *((v, u) for u, v in edges[::3])]


GRAPHS = {
    "plain": dot(CUBE),
    "labelled": dot(
        TWO_CUBES, name="=é <{}> & \x85;".format, more='"=é <3> & \x85;" [label="x\\ny"]'
    ),
    "directed": dot(both_ways(CUBE), "->", "v{}".format),
    "diagram": """digraph { rankdir=LR; compound=true
        subgraph cluster_a { label="A"; a [shape=circle]; subgraph cluster_b { b [fillcolor=red] } }
        a -> b [label=go]; b -> c [style=invis]; c -> d [dir=back]; b -> a [style=dashed]
        d -> b [lhead=cluster_b] }""",
    "two-way": "digraph { a -> b; b -> a }",
    "parallel": dot([*CUBE, *CUBE[:2], (3, 3)]),
    "parallel arcs": dot([*both_ways(K5), *K5[:2], (1, 1)], "->"),
    "not planar": dot([*K33[1:], (K33[0][0], "on the way"), ("on the way", K33[0][1])]),
    "cut vertex": "graph { a -- b -- c -- a; c -- d -- e -- c }",
    "tree": "graph { a -- {b c d}; d -- e }",
    "two components": "graph { a -- b; c -- d }",
}

# A PNG is made from the SVG and takes long, so it has a test of its own.
COMMANDS = {
    "realize": (orthohedra.realize, "json csv svg html obj off stl ply glb 3mf"),
    "classify": (orthohedra.classify, "json csv"),
    "planar": (orthohedra.embed, "json svg html"),
    "planar-subgraph": (orthohedra.planar_subgraph, "json"),
    "layout": (orthohedra.layout, "json svg html dot graphml elk"),
    "spqr": (orthohedra.spqr, "json svg dot"),
    "st-number": (orthohedra.st_numbering, "json"),
}


def program(command, source, format, *flags):
    arguments = [os.environ["ORTHOHEDRA"], command, source, "--to", format, *flags]
    done = subprocess.run(arguments, capture_output=True, check=False)
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def saved(result, path, **options):
    result.save(path, **options)
    return path.read_bytes()


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("graph", GRAPHS)
@pytest.mark.parametrize("command", COMMANDS)
def test_each_answer(command, graph, tmp_path):
    (source := tmp_path / "graph.dot").write_text(GRAPHS[graph], "utf-8")
    function, formats = COMMANDS[command]
    try:
        result = function(orthohedra.read(source))
    except orthohedra.RefusalError as refusal:
        result, formats = refusal.witness, formats if command == "planar" else "json"
        # A subdivision is saved as the answer to the question of planarity.
        command = "planar" if result.reason == "not-planar" else command
    for format in formats.split():
        assert saved(result, tmp_path / f"a.{format}") == program(command, source, format), format


@pytest.mark.parametrize(
    ("format", "options", "flags"),
    [
        ("png", {"labels": True, "view": (5, 3, 2)}, "--labels --view 5,3,2"),
        ("stl", {"fit": 40}, "--fit 40"),
        ("obj", {"scale": 0.1}, "--scale 0.1"),
    ],
)
def test_a_refined_polyhedron_with_options(format, options, flags, tmp_path):
    (source := tmp_path / "graph.dot").write_text(dot(TWO_CUBES))
    shape = orthohedra.realize(orthohedra.read(source), refine="small", effort=200, seed=3)
    flags = f"--refine small --effort 200 --seed 3 {flags}".split()
    assert saved(shape, tmp_path / f"a.{format}", **options) == program(
        "realize", source, format, *flags
    )


def test_a_png_wider_than_usual(tmp_path):
    (source := tmp_path / "graph.dot").write_text("graph { a }")
    drawing = orthohedra.layout(orthohedra.read(source), box=(5000, 4))
    assert saved(drawing, tmp_path / "a.png") == program("layout", source, "png", "--box", "5000,4")


@pytest.mark.parametrize("lightest_first", [False, True])
def test_weights(lightest_first, tmp_path):
    flags = ["--by-weight", *["--lightest-first"] * lightest_first]
    source = tmp_path / "weights.csv"
    source.write_text("source,target,weight\n" + "".join(f"v{u},v{v},{u * v}.5\n" for u, v in K5))
    graph = orthohedra.read(source, weights=True)
    found = orthohedra.planar_subgraph(graph, weight="weight", lightest_first=lightest_first)
    assert saved(found, tmp_path / "a.json") == program("planar-subgraph", source, "json", *flags)

    matrix = np.corrcoef(np.random.default_rng(0).random((7, 9)))
    np.savetxt(source, (matrix := (matrix + matrix.T) / 2), delimiter=",")
    kept = json.loads(program("planar-subgraph", source, "json", *flags))["kept"]
    assert orthohedra.pmfg(-matrix if lightest_first else matrix).tolist() == kept
