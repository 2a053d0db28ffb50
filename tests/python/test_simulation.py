"""The concurrent simulation. `docs/architecture.md` lists the settings for other runs."""

import os
import subprocess
import tempfile

import pytest
from conftest import BINARY, serve
from simulation.network import SUBSTATIONS
from simulation.rounds import Simulation

FIRST_SEED, _, LAST_SEED = os.environ.get("GRIDQUOTE_CONCURRENT_SEEDS", "1-2").partition("-")
PLOTS = int(os.environ.get("GRIDQUOTE_CONCURRENT_PLOTS", 8))
BINARIES = [os.environ.get(f"GRIDQUOTE_CONCURRENT_BINARY_{n}", BINARY) for n in (0, 1)]


@pytest.fixture
def replicas():
    with (
        tempfile.TemporaryDirectory(dir="/tmp") as folder,
        # It stops when its standard input is closed.
        subprocess.Popen(
            [BINARY, "postgres", "--data-dir", folder],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        ) as postgres,
    ):
        url = postgres.stdout.readline().strip()
        with (
            serve("--sandbox", binary=BINARIES[0], DATABASE_URL=url) as first,
            serve("--sandbox", binary=BINARIES[1], DATABASE_URL=url) as second,
        ):
            yield first, second


@pytest.mark.parametrize("seed", range(int(FIRST_SEED), int(LAST_SEED or FIRST_SEED) + 1))
def test_callers_at_once_are_never_promised_more_than_there_is(replicas, seed):
    simulation = Simulation(replicas, seed)
    simulation.run(PLOTS)
    print(f"done: {dict(simulation.done)}\nrefused: {dict(simulation.refused)}")
    assert simulation.faults == []
    tried = simulation.done + simulation.refused
    assert {"accept_revision", "reinstate", "pay_late", "design"} <= set(tried)
    assert simulation.done["sign_and_pay"] and simulation.judge.load_flows > len(SUBSTATIONS)
