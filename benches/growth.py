"""How times grow with the register, the number of quotes and the length of a queue."""

import json
import statistics
import uuid
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from rig import HOME, Server, in_turn, postgres, report, seconds, service, sql

ITEM = {"description": "Cable", "work": "extension", "cost": 10000, "contestable": True}
HV = HOME | {
    "connection": {"kind": "demand", "import_kva": 600},
    "design": {"poc_voltage": "hv", "minimum_scheme": {"items": [ITEM]}},
}

LISTS = [
    "/quotes?",
    "/quotes?status=awaiting_design&",
    "/quotes?kind=budget_estimate&",
    "/quotes?reference=Q-005000&",
    "/quotes?postcode=PH17+3AQ&",
    "/quotes?email=7@example.com&",
    "/quotes?organisation=portal-7&",
    "/quotes?organisation=portal-7&status=awaiting_payment&",
    "/quotes?status=offered&kind=budget_estimate&",
    "/quotes?created_from=2026-03-02&created_to=2026-03-02&",
    "/quotes?applied_from=2026-03-02&applied_to=2026-03-02&",
    "/quotes?q=example&",
    "/quotes?q=Q-005000&",
    "/quotes?q=invoice+777&",
    "/quotes?q=7@example&",
    "/quotes?q=%25&",
    "/quotes?q=nobody+of+that+name&",
    "/desk/late?",
    "/desk/due?",
    "/desk/expiring?",
    "/desk/unpaid?",
]

# Each copy is a week older than the last. Their events and studies are not copied, as no list
# reads them.
HUNDREDFOLD = """
CREATE TEMP VIEW copy AS
  SELECT n, md5(id::text || n)::uuid AS new_id, n * interval '7 days' AS age, q.*
  FROM generate_series(1, 99) n, (SELECT * FROM quotes WHERE number <= 10000) q;
INSERT INTO quotes SELECT new_id, number + n * 10000, organisation, kind, status, created_at - age,
  application_date - age, postcode, email, agent_email, design_due_on, issued_late_on, lapses_after,
  curtailment_due_on, claims_on, state FROM copy;
INSERT INTO search SELECT number + n * 10000,
  'q-' || lpad((number + n * 10000)::text, 7, '0') || substr(words, 9)
  FROM copy JOIN search USING (number);
INSERT INTO offers SELECT new_id, revision, offer FROM copy JOIN offers ON quote_id = id;
INSERT INTO invoices SELECT (jsonb_populate_record(i, jsonb_build_object(
  'id', gen_random_uuid(), 'number', i.number + n * 10000, 'quote_id', new_id))).*
  FROM copy c JOIN invoices i ON quote_id = c.id;
"""


def _register(count: int) -> bytes:
    """Trees of 100: a primary, nine feeders, and ten substations on each."""

    def row(index: int) -> str:
        place = index % 100
        level, parent = (
            ("ehv_hv_substation", "")
            if place == 0
            else ("hv_network", f"a{index - place}")
            if place < 10
            else ("hv_lv_substation", f"a{index - place + place // 10}")
        )
        where = f"{50 + index * 7 % 9000 / 1000:.3f},{index * 13 % 5000 / -1000:.3f}"
        return f"a{index},Asset {index},{level},90000,90000,{parent},{where}\n"

    headings = "id,name,level,spare_import_kva,spare_export_kva,parent,latitude,longitude\n"
    return (headings + "".join(map(row, range(count)))).encode()


def _import(server: Server, count: int) -> float:
    return seconds(partial(server.send, "POST", "/imports/assets", _register(count)))


def quote_and_cancel(server: Server, application: object) -> float:
    made: list[bytes] = []
    body = json.dumps(application).encode()
    taken = seconds(lambda: made.append(server.send("POST", "/quotes", body, key=True)))
    quote = json.loads(made[0])
    assert quote["status"] == "offered", quote
    server.send("POST", f"/quotes/{quote['id']}/cancel")
    return taken


def assets() -> None:
    with (
        postgres() as database,
        service(database()) as small,
        service(database()) as medium,
        service(database()) as large,
    ):
        _import(small, 1000)
        once, tenfold = _import(medium, 50_000), _import(large, 500_000)
        report(
            "import of 500,000 / 50,000", tenfold / once, "<= 12", f"{tenfold:.1f} and {once:.1f} s"
        )
        report("peak MB of that import", large.peak_mb(), "<= 256", "")
        site = HOME["site"] | {"asset": "a777"}
        job = HOME | {"connection": {"kind": "demand", "import_kva": 150}, "site": site}
        few, many = in_turn(1000, *(partial(quote_and_cancel, one, job) for one in (small, large)))
        report(
            "quote on 500,000 assets / 1,000",
            many / few,
            "<= 1.5",
            f"{many * 1e3:.1f} and {few * 1e3:.1f} ms",
        )


def _ten_thousand_quotes(server: Server) -> None:
    """Seven in ten are offered. The others are estimates, wait for a design, or are signed."""
    for index in range(10_000):
        if index % 2500 == 0:
            day = ["03-02", "03-16", "04-07", "05-26"][index // 2500]
            server.call("PUT", "/sandbox/clock", {"now": f"2026-{day}T10:00:00Z"})
        group = index // 10
        application = HOME | {
            "applicant": {"name": "Example", "email": f"{group % 90}@example.com"},
            "premises": {"address": "Example", "postcode": f"PH{group % 90} 3AQ"},
            "organisation": f"portal-{group % 20}",
        }
        variations: list[dict[str, object]] = [{"kind": "budget_estimate"}, {"site": None}]
        quote = server.call("POST", "/quotes", application | (variations + [{}] * 8)[index % 10])
        if index % 10 == 2:
            server.call("POST", f"/quotes/{quote['id']}/accept", {"signed_by": "Example"})


def reads() -> None:
    with postgres() as database, service(database()) as small, service(database()) as large:
        for server, copies in ((small, ""), (large, HUNDREDFOLD)):
            _ten_thousand_quotes(server)
            sql(server.database, f"{copies} VACUUM ANALYZE; CHECKPOINT")
        sample = "SELECT id FROM quotes ORDER BY random() LIMIT 3000"
        ids = [sql(server.database, sample).split() for server in (small, large)]

        for route in ["/quotes/{id}", *(f"{start}limit=20" for start in LISTS)]:
            times: list[list[float]] = [[], []]
            for turn in range(3000):
                for server, own, taken in zip((small, large), ids, times, strict=True):
                    taken.append(seconds(partial(server.send, "GET", route.format(id=own[turn]))))
            few, many = (statistics.quantiles(taken, n=100)[98] * 1e3 for taken in times)
            report(
                "p99 at 1,000,000 quotes / 10,000",
                many / few,
                "<= 1.5",
                f"{many:.1f} and {few:.1f} ms: {route}",
            )


def queue() -> None:
    with postgres() as database, service(database()) as server:
        joins = []
        for length in (100, 1000):
            name = str(uuid.uuid4())
            asset = {
                "name": name,
                "level": "hv_network",
                "spare_import_kva": 1000,
                "spare_export_kva": 0,
            }
            server.call("PUT", f"/assets/{name}", asset)
            application = HV | {"design": HV["design"] | {"assets": [name]}}
            for _ in range(length):
                server.call("POST", "/quotes", application)
            joins.append(partial(quote_and_cancel, server, application))
        short, long = in_turn(200, *joins)
        report(
            "joining a queue of 1,000 / 100",
            long / short,
            "<= 12",
            f"{long * 1e3:.1f} and {short * 1e3:.1f} ms",
        )


def _queue_of(server: Server, length: int, asset: str, job: Any) -> Callable[[], float]:
    """Gives a function that times cancelling the first offer, and then makes up the length."""
    waiting: deque[str] = deque()

    def join() -> bool:
        name = uuid.uuid4().hex
        applicant = {"name": name, "email": f"{name}@example.com"}
        own = {"applicant": applicant, "premises": {"address": name}}
        quote = server.call("POST", "/quotes", HOME | job | own)
        assert quote["status"] == "offered", quote
        waiting.append(quote["id"])
        return any(place["asset"] == asset and place["conditional"] for place in quote["queue"])

    def cancel_first() -> float:
        taken = seconds(partial(server.send, "POST", f"/quotes/{waiting.popleft()}/cancel"))
        is_queuing = join()
        assert is_queuing
        return taken

    for _ in range(length):
        join()
    return cancel_first


def cancelling() -> None:
    """The register has room for every job on the model, so that only the model makes them queue."""
    ample = {"name": "Ample", "spare_import_kva": 10**6, "spare_export_kva": 10**6}
    register = {
        "town-market": ample | {"level": "hv_lv_substation"},
        "feeder": ample | {"level": "hv_network", "spare_import_kva": 1000},
    }
    pin = {"location": {"easting": 300_290, "northing": 760_120}}
    jobs = {
        "town-market": {"connection": {"kind": "demand", "import_kva": 40}, "site": pin},
        "feeder": HV | {"design": HV["design"] | {"assets": ["feeder"]}},
    }
    with postgres() as database, service(database()) as few, service(database()) as many:
        for asset, what in (("town-market", "a model"), ("feeder", "an asset")):
            for server in (few, many):
                server.call("PUT", f"/assets/{asset}", register[asset])
            short, long = in_turn(
                25, _queue_of(few, 40, asset, jobs[asset]), _queue_of(many, 400, asset, jobs[asset])
            )
            detail = f"{long * 1e3:.1f} and {short * 1e3:.1f} ms"
            report(f"first of 400 / 40 on {what} cancels", long / short, "<= 12", detail)


def _feeders(server: Server, roots: int) -> list[tuple[str, object]]:
    """A job on each of 100 feeders that have room for any number."""
    room = {"level": "hv_network", "spare_import_kva": 10**7, "spare_export_kva": 0}
    for index in range(100):
        root = f"root-{index % roots}"
        server.call("PUT", f"/assets/{root}", room | {"name": root})
        server.call("PUT", f"/assets/f{index}", room | {"name": "Feeder", "parent": root})
    small = HV | {"connection": {"kind": "demand", "import_kva": 50}}
    return [
        ("/quotes", small | {"design": HV["design"] | {"assets": [f"f{index}"]}})
        for index in range(100)
    ]


def ledger() -> None:
    with (
        postgres() as database,
        service(database()) as few,
        service(database()) as many,
        service(database()) as apart,
    ):
        (_, job), *elsewhere = _feeders(few, 1)
        for _, other in [*elsewhere, elsewhere[0]]:
            few.call("POST", "/quotes", other)
        _feeders(many, 1)
        _feeders(apart, 100)
        together, alone = in_turn(
            5, *(partial(one.rate, elsewhere, 8, 3, key=True) for one in (many, apart))
        )
        detail = f"{together:,.0f} and {alone:,.0f} a second"
        report("feeders of one root / of 100 roots", together / alone, ">= 0.5", detail)
        while (claims := int(sql(many.database, "SELECT count(*) FROM quotes"))) < 100_000:
            many.rate(elsewhere, 8, 5)
        sql(many.database, "CHECKPOINT")
        short, long = in_turn(1000, *(partial(quote_and_cancel, one, job) for one in (few, many)))
        detail = f"{long * 1e3:.1f} and {short * 1e3:.1f} ms"
        report(f"quote beside {claims:,} claims / 100", long / short, "<= 1.5", detail)
