"""Reading graphs, and saving results."""

import gzip
import io
import json
import os
from xml.etree import ElementTree

import networkx as nx
import pytest
from graphs import CUBE, K5, K33, TWO_CUBES, prism

import orthohedra

STARTS = {
    "svg": b"<svg",
    "png": b"\x89PNG",
    "html": b"<!doctype html",
    "json": b'{"index":0',
    "csv": b"index,class",
    "off": b"OFF",
    "ply": b"ply",
    "glb": b"glTF",
    "3mf": b"PK",
    "dot": b"graph",
    "graphml": b"<?xml",
}


@pytest.mark.parametrize(
    ("result", "formats"),
    [
        (orthohedra.realize(CUBE), "svg png html json csv off ply glb 3mf"),
        (orthohedra.layout(K5), "svg html json dot graphml"),
        (orthohedra.spqr(TWO_CUBES), "svg html json dot"),
        (orthohedra.classify(K33).witness, "svg html"),
    ],
)
def test_each_format(result, formats, tmp_path):
    for format in formats.split():
        result.save(path := tmp_path / f"result.{format.upper()}")
        assert path.read_bytes().lower().startswith(STARTS[format].lower())
    assert result._repr_svg_() == (tmp_path / "result.SVG").read_text("utf-8")
    assert len(list(tmp_path.iterdir())) == len(formats.split())


def test_pictures_show_any_labels():
    graph = nx.DiGraph([("<a&b>", (1, 2)), ((1, 2), "é\ud800"), ("é\ud800", "<a&b>")])
    for result in orthohedra.layout(graph), orthohedra.spqr(graph):
        shown = set(ElementTree.fromstring(result._repr_svg_()).itertext())
        assert {"<a&b>", "(1, 2)", "é\\ud800"} <= shown


def test_a_spreadsheet_runs_no_label(tmp_path):
    orthohedra.realize([(f"={u}", f"={v}") for u, v in CUBE]).save(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().splitlines()[1] == "0,corner,'=0,0,0,0"


def test_a_notebook_shows_no_huge_picture():
    assert orthohedra.realize(prism(5000))._repr_svg_() is None


def test_options_of_save(tmp_path):
    shape = orthohedra.realize([(f"v{u}", f"v{v}") for u, v in CUBE])
    shape.save(tmp_path / "a.svg", labels=True, view=(5, 3, 2))
    assert ">v7<" in (tmp_path / "a.svg").read_text()
    shape.save(tmp_path / "a.obj", fit=40)
    assert "v 40 40 40" in (tmp_path / "a.obj").read_text()
    shape.save(tmp_path / "a.json")
    assert json.loads((tmp_path / "a.json").read_text())["vertices"] == shape.vertices.tolist()


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.xyz", {}, r"end it in \.svg"),
        ("a.svg", {"scale": 2}, "apply to meshes"),
        ("a.stl", {"labels": True}, "apply to pictures"),
        ("a.stl", {"scale": -1}, "positive"),
        ("a.stl", {"scale": 1, "fit": 1}, "not both"),
        ("a.svg", {"view": "above"}, "view"),
    ],
)
def test_a_refused_save_leaves_the_old_file(name, options, cause, tmp_path):
    (tmp_path / name).write_text("old")
    with pytest.raises(ValueError, match=cause):
        orthohedra.realize(CUBE).save(tmp_path / name, **options)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_write_that_fails_halfway_leaves_the_old_file(tmp_path):
    resource = pytest.importorskip("resource")
    (tmp_path / "a.html").write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(OSError, match=r"a\.html"):
            orthohedra.realize(CUBE).save(tmp_path / "a.html")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.skipif(os.name != "posix", reason="needs links and modes")
def test_save_keeps_links_and_modes(tmp_path):
    (tmp_path / "real").touch(0o600)
    (tmp_path / "link.off").symlink_to("real")
    orthohedra.realize(CUBE).save(tmp_path / "link.off")
    assert (tmp_path / "real").read_text().startswith("OFF")
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gexf, nx.write_sparse6])
def test_read_what_networkx_writes(write, tmp_path):
    graph = nx.petersen_graph()
    graph.add_node(10)
    write(graph, tmp_path / "plain")
    (tmp_path / "packed").write_bytes(gzip.compress((tmp_path / "plain").read_bytes()))
    for name in "plain", "packed":
        orthohedra.verify(graph, orthohedra.spqr(orthohedra.read(tmp_path / name)))


@pytest.mark.filterwarnings("ignore:.*two vertices")
@pytest.mark.parametrize(
    ("text", "options", "edges"),
    [
        ("graph { -1 -- 99999999999 }", {}, [(-1, 99999999999)]),
        ("graph { 7 -- 07 }", {}, [("7", "07")]),
        ("graph { é -- 1 }", {}, [("é", "1")]),
        ("digraph { b -> a; a -> b; c -> a }", {}, [("b", "a"), ("a", "b"), ("c", "a")]),
        ("1 2\n2 1\n", {"multigraph": True}, [(1, 2), (2, 1)]),
        ("x;y;z\n1;2;3\n", {"columns": ["z", "x"], "delimiter": ";"}, [(3, 1)]),
    ],
)
def test_read_labels_and_options(text, options, edges):
    assert sorted(orthohedra.read(io.StringIO(text), **options).edges) == sorted(edges)


def test_read_weights():
    table = "source,target,weight\n" + "".join(f"{u},{v},{u + v}.5\n" for u, v in K5)
    graph = orthohedra.read(io.StringIO(table), weights=True)
    assert orthohedra.planar_subgraph(graph, weight="weight").dropped == ((1, 0),)


def test_read_passes_warnings_on():
    with pytest.warns(UserWarning, match="both directions") as caught:
        orthohedra.read(io.StringIO("1 2\n2 1\n2 3\n"))
    assert caught[0].filename == __file__


def test_read_all_gives_the_graphs_before_an_error():
    graphs = orthohedra.read_all(io.BytesIO(b"C~\n" * 5000 + b"C\n"), format="graph6")
    assert all(len(next(graphs).edges) == 6 for _ in range(5000))
    with pytest.raises(ValueError, match="line 5001"):
        next(graphs)


@pytest.mark.parametrize(
    ("source", "options", "error", "cause"),
    [
        ("no such file", {}, FileNotFoundError, "no such file"),
        (5, {}, TypeError, "a path or an open file"),
        (io.StringIO("C~\nC~\n"), {}, ValueError, "read_all"),
        (io.StringIO("graph { a -- "), {}, ValueError, "the input: line 1"),
        (io.StringIO("C~\n"), {"format": "docx"}, ValueError, "format: .*graph6"),
        (io.StringIO("C~\n"), {"max_size": 2}, ValueError, "max_size raises it"),
        (io.StringIO("C~\n"), {"sep": ","}, TypeError, "no option 'sep'"),
    ],
)
def test_bad_files_are_refused_with_the_cause(source, options, error, cause):
    with pytest.raises(error, match=cause):
        orthohedra.read(source, **options)
