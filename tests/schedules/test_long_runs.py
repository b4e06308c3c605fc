"""Work shared among processes, and an interrupt."""

import os
import signal
import subprocess
import sys
import time

import psutil
from pypdf import PdfReader

from girderlib import parallel


def slowly(number):
    time.sleep(0.02)
    return number, os.getpid()


def test_a_long_run_is_shared_and_keeps_its_order(monkeypatch):
    monkeypatch.setattr(parallel, "_cores", lambda: 2)
    monkeypatch.setattr(parallel, "WORTH_SHARING", 0)
    numbers, processes = zip(*parallel.each(slowly, range(40)), strict=True)
    assert numbers == tuple(range(40))
    assert processes[0] == os.getpid() != processes[-1]


def test_an_interrupt_leaves_only_whole_files(tmp_path):
    rows = "".join(f"G{n},20 m,E250,continuous,99 kN/m,1820x16,610x50,250x18\n" for n in range(500))
    (tmp_path / "s.csv").write_text("title,span,steel,bracing,live,web,flanges,end_stiffener\n" + rows)
    (tmp_path / "out.csv").write_text("old")
    command = [sys.executable, "-m", "girderlib", "schedule", "s.csv", "-o", "out.csv", "--records", "pdf"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, start_new_session=True) as process:
        while not (tmp_path / "pdf" / "G7.pdf").exists():
            assert process.poll() is None
            time.sleep(0.05)
        workers = psutil.Process(process.pid).children()
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does, to the processes that this test started
        assert (process.stderr.read().strip(), process.wait()) == (b"", 130)
    assert all(each.status() == psutil.STATUS_ZOMBIE for each in psutil.wait_procs(workers, timeout=3)[1])
    assert (tmp_path / "out.csv").read_text() == "old"
    assert all(len(PdfReader(path).pages) > 3 for path in (tmp_path / "pdf").iterdir())
