"""The library against ZEN and pandas. Each side is timed in its own process, after start-up."""

import io
import json
import math
import os
import subprocess
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import pandas as pd
import zen
from rig import EXAMPLES, YARDSTICK, in_turn, report, seconds

# Part A for one scheme, as a single expression node, which is the leanest form that ZEN has.
ZEN_RULES = {
    "generates": "connection.kind == 'generation'",
    "poc": "design.poc_voltage == 'lv' ? 0 : design.poc_voltage == 'hv' ? 1 : 2",
    "required": """$.generates
        ? number(connection.export_kva) - number(connection.existing.export_kva ?? 0)
        : number(connection.import_kva) - number(connection.existing.import_kva ?? 0)""",
    "sections": """map(design.minimum_scheme.sections ?? [] as s, {
        id: s.id, standard: s.increase_needed == false, joins: s.joins_two_points == true,
        need: s.driver == 'fault_level' ? 3 * number(s.contribution_mva) : $.required,
        has: s.driver == 'fault_level' ? number(s.network_limit_mva ?? s.equipment_rating_mva)
            : s.circuits_kva == null ? number(s.capacity_kva ?? s.voltage_rise_limit_kva)
            : sum(map(s.circuits_kva, number(#)))
                - (s.security == 'secure' ? max(map(s.circuits_kva, number(#))) : 0)})""",
    "placed": """map(design.minimum_scheme.items as i, {
        cost: number(i.cost), contestable: i.contestable, within: i.within_development == true,
        section: i.section == null ? null : filter($.sections as s, s.id == i.section)[0],
        level: i.level == null ? 0 : (startsWith(i.level, 'lv') ? 0 : startsWith(i.level, 'hv') ? 1
            : startsWith(i.level, 'ehv') ? 2 : 3) - (i.low_side_switchgear == true ? 1 : 0)})""",
    "items": """map($.placed, {cost: #.cost, contestable: #.contestable, section: #.section,
        pays: #.section == null or #.section.standard or (#.section.joins and #.within) ? 'all'
            : #.level - $.poc > 1 ? 'none' : 'share'})""",
    "shared": "sum(map($.items, #.pays == 'share' ? #.cost : 0))",
    "excess": "$.generates ? max([0, $.shared - 200 * $.required]) : 0",
    "lines": """map($.items, {contestable: #.contestable, amount: #.pays == 'all' ? #.cost
        : #.pays == 'none' ? 0 : round(#.cost * ($.shared - $.excess)
            * min([#.section.need, #.section.has]) / ($.shared * #.section.has), 2)})""",
    "all_works": "$.excess + sum(map($.lines, #.amount))",
    "non_contestable_only": """$.excess + number(design.cic_charges ?? 0)
        + sum(map($.lines, #.contestable ? 0 : #.amount))""",
}
TOTALS = ["all_works", "non_contestable_only"]

NEW, ACCEPTED, OFFERED, CAPACITY = 1500, 500, [300, 900, 200, 700], 9001


def _ours(arguments: list[str], given: bytes) -> tuple[float, list[Any]]:
    result = json.loads(subprocess.check_output([YARDSTICK, *arguments], input=given))
    return result["seconds"], [json.loads(answer) for answer in result["answers"]]


def _median(rounds: int, work: Callable[[], object]) -> float:
    return in_turn(rounds, lambda: seconds(work))[0]


def _decision() -> zen.ZenDecision:
    def node(name: str, rules: dict[str, str]) -> dict[str, object]:
        listed = [
            {"id": key, "key": key, "value": " ".join(rule.split())} for key, rule in rules.items()
        ]
        return {
            "id": name,
            "name": name,
            "type": "expressionNode",
            "content": {"expressions": listed},
        }

    order = ["input", "rules", "totals", "output"]
    graph = {
        "nodes": [
            node("rules", ZEN_RULES),
            # Without this, ZEN would spend time turning its working into Python objects.
            node("totals", {total: total for total in TOTALS}),
            *({"id": end, "name": end, "type": f"{end}Node"} for end in ("input", "output")),
        ],
        "edges": [
            {"id": a, "sourceId": a, "targetId": b} for a, b in zip(order, order[1:], strict=False)
        ],
    }
    return zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))


def rules() -> None:
    beyond = ("enhanced_scheme", "what_if", "candidate_circuits_kva")
    every = (json.dumps(example["request"]) for example in EXAMPLES)
    requests = [request for request in every if not any(word in request for word in beyond)]
    decision, given = _decision(), "\n".join(requests).encode()
    for request, charge in zip(requests, _ours(["rules"], given)[1], strict=True):
        result = decision.evaluate(request)["result"]
        assert all(f"{result[total]:.2f}" == charge[total]["net"] for total in TOTALS), request

    def within_zen() -> float:
        shown = (decision.evaluate(request)["performance"] for request in requests)
        return sum(float(time[:-2]) / {"µs": 1e6, "ms": 1e3}[time[-2:]] for time in shown)

    ours, theirs, graph = in_turn(
        5,
        lambda: _ours(["rules"], given)[0],
        lambda: _median(300, lambda: [decision.evaluate(request) for request in requests]),
        lambda: in_turn(100, within_zen)[0],
    )
    each = 1e6 / len(requests)
    detail = f"{theirs * each:.0f} and {ours * each:.1f} µs for each of {len(requests)} examples"
    report("ZEN's time / the rules' time", theirs / ours, ">= 10", detail)
    report("the same, by ZEN's own clock", graph / ours, ">= 10", f"{graph * each:.0f} µs")


def _profile(rows: int) -> bytes:
    start = datetime(2000, 1, 1)
    loads = (3 + 2 * math.sin(row / 7.64) * math.sin(row / 5576) for row in range(rows))
    lines = (f"{start + timedelta(minutes=30 * row)},{mw:.2f}\n" for row, mw in enumerate(loads))
    return f"datetime,demand_MW\n{''.join(lines)}".encode()


def _pandas_oddities(kva: "pd.Series[float]") -> list[object]:
    """What the service reports of a profile: repeats, gaps, runs of zeros, spikes and its sign."""
    size, zero = kva.abs(), kva == 0
    peak = float(size[~zero].quantile(0.99))
    neighbours = size.shift(1).clip(lower=size.shift(-1)).clip(upper=peak)
    return [
        kva.index[kva.index.duplicated()],
        kva.index[kva.index.to_series().diff() > pd.Timedelta(minutes=30)],
        kva.index[zero & (zero.shift(1, fill_value=False) | zero.shift(-1, fill_value=False))],
        kva.index[size > peak / 2 + neighbours],
        (kva < 0).mean() > 0.5,
    ]


def _pandas_limit(file: bytes, whole_job: bool = True) -> float:
    frame = pd.read_csv(io.BytesIO(file), parse_dates=[0], index_col=0, date_format="ISO8601")
    kva = frame.iloc[:, 0].dropna().sort_index() * 1000 / 0.95
    if whole_job:
        _pandas_oddities(kva)
        kva = kva.resample("30min").mean().dropna()
    year = kva[kva.index > kva.index[-1] - pd.DateOffset(years=1)]
    offered = sorted(OFFERED, reverse=True)
    committed = year + NEW + ACCEPTED + sum(offered[:2]) + sum(offered[2:]) / 2
    if whole_job:
        committed = committed.sort_values(ascending=False)
    return float((committed > CAPACITY * 0.95).sum() / 2)


def limit() -> None:
    """GRIDQUOTE_BENCH_PROFILE names a file of MW, whose last year is whole, to use instead."""
    named = os.environ.get("GRIDQUOTE_BENCH_PROFILE")
    small, large = _profile(46_704), _profile(467_040)
    file = Path(named).read_bytes() if named else small
    asset = {
        "capacity_kva": CAPACITY,
        "measured": "ID",
        "accepted": [{"kva": ACCEPTED}],
        "offered": [{"kva": kva} for kva in OFFERED],
    }
    study = ["limit", json.dumps({"direction": "import", "new": {"kva": NEW}, "assets": [asset]})]
    hours = _ours(study, file)[1][0]["limit_hours"]
    assert float(hours) == _pandas_limit(file)

    ours, theirs, least, once, tenfold = in_turn(
        3,
        lambda: _ours(study, file)[0],
        lambda: _median(30, lambda: _pandas_limit(file)),
        lambda: _median(30, lambda: _pandas_limit(file, whole_job=False)),
        lambda: _ours(study, small)[0],
        lambda: _ours(study, large)[0],
    )
    detail = f"{theirs * 1e3:.1f} and {ours * 1e3:.1f} ms, to find {hours} hours"
    report("pandas' time / the limit's time", theirs / ours, ">= 3", detail)
    report("the same, pandas checking nothing", least / ours, ">= 3", f"{least * 1e3:.1f} ms")
    report(
        "467,040 rows / 46,704",
        tenfold / once,
        "<= 12",
        f"{tenfold * 1e3:.0f} and {once * 1e3:.1f} ms",
    )
