"""Imports, threads and signals, each in a process of its own."""

import os
import signal
import subprocess
import sys

import pytest

# Only a call that never ends takes so long.
TIMEOUT = 120


def python(script):
    return subprocess.Popen(
        [sys.executable, "-c", script],
        # numpy must start no threads of its own.
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        stdout=subprocess.PIPE,
        text=True,
    )


def printed_by(script, after_first_line=lambda process: None):
    with python(script) as process:
        try:
            first = process.stdout.readline()
            after_first_line(process)
            assert process.wait(TIMEOUT) == 0
            return (first + process.stdout.read()).split()
        finally:
            process.kill()


def test_only_numpy_is_imported():
    script = """
import sys, orthohedra
orthohedra.layout(iter([("a", "b")])), orthohedra.pmfg([[0, 1], [1, 0]])
print(*{"numpy", "networkx", "igraph", "rustworkx", "scipy", "pandas"} & set(sys.modules))
"""
    assert printed_by(script) == ["numpy"]


def test_importing_networkx_loads_only_the_description_of_the_backend():
    script = "import sys, networkx; print(*(name for name in sys.modules if 'orthohedra' in name))"
    assert printed_by(script) == ["_orthohedra_backend_info"]


@pytest.mark.skipif(os.name != "posix", reason="needs SIGINT")
@pytest.mark.parametrize(
    "call",
    [
        "realize(graph, refine='small', effort=2**62)",
        "layout(dense, effort=2**50)",
        "layout(large, effort=2**50)",
        "read(pipe)",
    ],
)
def test_an_endless_call_releases_the_gil_and_stops_on_ctrl_c(call, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    # No thread is preempted, so the second can print only while the call has released the GIL.
    script = f"""
import signal, sys, threading, time, orthohedra
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.setswitchinterval(1e6)
ring = lambda n, first: [(first + v, first + (v + 1) % n) for v in range(n)]
graph = ring(100, 0) + ring(100, 100) + [(v, v + 100) for v in range(100)]
dense = [(u, v) for u in range(40) for v in range(u) if (u * v + u + v) % 5 == 0]
large = dense + ring(20000, 39)
pipe = {str(tmp_path / "pipe")!r}
threading.Timer(0.3, lambda: print("running", flush=True)).start()
try:
    orthohedra.{call}
except KeyboardInterrupt:
    print("stopped", orthohedra.is_planar(graph))
"""
    printed = printed_by(script, lambda process: process.send_signal(signal.SIGINT))
    assert printed == ["running", "stopped", "True"]


def test_only_a_large_call_gets_a_thread(monkeypatch):
    # No thread of Rust's can start with so large a stack, so a call that asks for one fails.
    monkeypatch.setenv("RUST_MIN_STACK", str(2**60))
    script = """
import numpy, orthohedra
for length in 50_000, 600_000:
    path = numpy.column_stack([numpy.arange(length), numpy.arange(length) + 1])
    try:
        print(orthohedra.is_planar(path))
    except OSError:
        print("thread")
"""
    assert printed_by(script) == ["True", "thread"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
def test_layout_refuses_a_huge_graph_before_it_allocates():
    script = """
import io, resource, orthohedra
resource.setrlimit(resource.RLIMIT_AS, (2_000_000 << 10,) * 2)
graph = orthohedra.read(io.StringIO("*Vertices 16000000\\n"))
try:
    orthohedra.layout(graph)
except ValueError as error:
    print(error)
"""
    assert "16000000" in " ".join(printed_by(script)).replace(",", "")
