"""A sandbox with something of everything in it, from the binary that `cargo test` built."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parents[2]
BINARY = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "debug/gridquote"
EXAMPLES = json.loads((ROOT / "src/api/examples.json").read_text())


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


@pytest.fixture(scope="module")
def service():
    settings = {name: os.environ.get(name, "") for name in ("PATH", "HOME")}
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        process = subprocess.Popen(
            [BINARY, "serve", "--sandbox", "--listen=127.0.0.1:0", "--log=warn"],
            env=settings | {"GRIDQUOTE_ADMIN_KEY": Service.key, "GRIDQUOTE_DATA_DIR": folder},
            stdout=subprocess.PIPE,
            text=True,
        )
        try:
            service = Service(process.stdout.readline().split()[4])
            service.fill()
            yield service
        finally:
            process.terminate()
            process.wait()
