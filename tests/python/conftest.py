"""A sandbox with something of everything in it, from the binary that `cargo test` built."""

import json
import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[2]
BINARY = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "debug/gridquote"
EXAMPLES = json.loads((ROOT / "src/api/examples.json").read_text())
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 740}


class Service:
    key = "the-first-admin-key"

    def __init__(self, url):
        self.url = url
        headers = {"authorization": f"Bearer {self.key}"}
        self.http = httpx.Client(base_url=url, headers=headers, trust_env=False, timeout=60)

    def call(self, method, path, body=None):
        return self.http.request(method, path, json=body).raise_for_status().json()

    def apply(self, **changes):
        return self.call("POST", "/quotes", EXAMPLES["POST /quotes"] | changes)

    def key_for(self, role, **more):
        return self.call("POST", "/keys", {"role": role, "organisation": "web"} | more)["key"]

    def fill(self):
        self.call("PUT", "/sandbox/clock", {"now": "2026-03-02T10:00:00Z"})
        self.apply(connection={"kind": "demand", "import_kva": 900}, site=None)
        self.call("PUT", "/sandbox/clock", {"now": "2026-04-27T10:00:00Z"})
        site = {"asset": "sample-rural-feeder", "cable": [{"surface": "unmade", "metres": 120}]}
        self.queue = [
            self.apply(connection={"kind": "generation", "export_kva": kva}, site=site)
            for kva in (350, 900, 300)
        ]
        self.signed = self.call("POST", f"/quotes/{self.apply()['id']}/accept", {"signed_by": "A"})


@contextmanager
def serve(*flags, address="127.0.0.1:0", log=None, binary=BINARY, **secrets):
    settings = {name: os.environ.get(name, "") for name in ("PATH", "HOME")} | secrets
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        process = subprocess.Popen(
            [binary, "serve", f"--listen={address}", "--log=warn", *flags],
            env=settings | {"GRIDQUOTE_ADMIN_KEY": Service.key, "GRIDQUOTE_DATA_DIR": folder},
            stdout=subprocess.PIPE,
            stderr=log,
            text=True,
        )
        try:
            yield Service(process.stdout.readline().split()[4])
        finally:
            process.terminate()
            process.wait()


def free_address():
    """For a service that must know its own address before it starts."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        return f"127.0.0.1:{free.getsockname()[1]}"


@pytest.fixture(scope="module")
def service():
    with serve("--sandbox") as service:
        service.fill()
        yield service


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


@pytest.fixture
def visitor(browser, service):
    with browser.new_context(base_url=service.url, viewport=DESKTOP) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        yield page
