"""The service against a bare axum server, and its memory under load."""

from rig import EXAMPLES, HOME, bare, in_turn, postgres, report, service

EXAMPLE_10 = next(example["request"] for example in EXAMPLES if example["name"] == "Example 10")


def _compare(path: str, body: object, connections: int, target: str) -> None:
    with postgres() as database, service(database()) as ours, bare(database()) as theirs:
        rate, floor = in_turn(
            7,
            lambda: ours.rate([(path, body)], connections, 3),
            lambda: theirs.rate([(path, body)], connections, 3),
        )
        detail = f"{rate:,.0f} and {floor:,.0f} a second, in {ours.peak_mb():.0f} MB"
        report(f"POST {path} / bare", rate / floor, target, detail)


def charges() -> None:
    _compare("/charges", EXAMPLE_10, 32, ">= 0.8")


def quotes() -> None:
    _compare("/quotes", HOME, 16, ">= 0.4")


def soak() -> None:
    with postgres() as database, service(database()) as ours:
        requests = [
            ("/charges", EXAMPLE_10),
            ("/quotes", HOME),
            (f"/quotes/{ours.call('POST', '/quotes', HOME)['id']}", None),
            ("/quotes?status=offered&limit=20", None),
            ("/capacity-checks", {"asset": "sample-main", "import_kva": 50}),
            ("/desk/expiring", None),
        ]
        rate = ours.rate(requests, 32, 600)
        report("peak MB in ten minutes", ours.peak_mb(), "<= 64", f"{rate:,.0f} requests a second")
