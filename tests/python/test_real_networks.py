"""A month of varied jobs from pins on five real substations, with OpenDSS as the judge.

`GRIDQUOTE_REAL_SUBSTATIONS` names a zip of `n1.dss` to `n5.dss`, made from Electricity North West's
models. Without it these tests are skipped. `GRIDQUOTE_MONTH_JOBS` and `GRIDQUOTE_MONTH_SEED` make
other runs, and `pytest -s` prints the counts.
"""

import os
import random
import re
import zipfile
from collections import Counter
from pathlib import Path

import pytest
from conftest import serve
from test_pins import accept, solved

ZIP = Path(os.environ.get("GRIDQUOTE_REAL_SUBSTATIONS", ""))
pytestmark = pytest.mark.skipif(not ZIP.is_file(), reason="needs the real substations")

# The sample statement's limits and tolerances.
LIMITS = {"drop": 9, "rise": 3, "loading": 100}
TOLERANCES = {"drop": 0.5, "rise": 0.5, "loading": 2}
HOME = {"kind": "demand", "domestic": True, "import_kva": 23}


def random_job(choose):
    """Says what sort it is, and whether it is at premises that have a supply."""
    homes, fused = choose.choice([2, 3, 4, 6, 10, 20]), {"phases": 1, "fuse_amps": 60}
    estate = HOME | {"exit_points": homes, "import_kva": 23 * homes}
    return choose.choice(
        [("home", HOME)] * 6
        + [("home", HOME | {"heat_pumps": 1, "chargers": choose.randint(0, 1)})] * 3
        + [("homes", estate), ("homes", estate | {"heat_pumps": homes})]
        + [("business", {"kind": "demand", "import_kva": choose.choice([23, 45, 69])})] * 2
        + [("large", {"kind": "demand", "import_kva": choose.choice([100, 150, 299, 301, 500])})]
        + [("generator", {"kind": "generation", "export_kva": choose.choice([10, 30, 50, 100])})]
        + [("bigger fuse", HOME | {"existing": fused})] * 2
    )


def measures(script, changes=""):
    """Each customer's drop and rise, and the loading of each cable and transformer phase."""
    idle, engine = solved(script, "\nset loadmult=0"), solved(script, changes)
    element, found = engine.CktElement, {}
    base = max(idle.Circuit.AllBusVMag(), key=lambda volts: volts * (volts < 1000))
    for load in engine.Loads:
        nodes = zip(element.NodeOrder(), element.VoltagesMagAng()[::2], strict=True)
        volts = [size for node, size in nodes if node]
        found["drop", load.Name()] = 100 * (1 - min(volts) / base)
        found["rise", load.Name()] = 100 * (max(volts) / base - 1)
    for line in engine.Lines:
        found["loading", line.Name()] = 100 * max(element.CurrentsMagAng()[::2]) / line.NormAmps()
    for one in engine.Transformers:
        powers = element.Powers()[8:14]
        phases = [abs(complex(*powers[at : at + 2])) for at in (0, 2, 4)]
        found["transformer", one.Name()] = 300 * max(phases) / one.kVA()
    return found


def feeders_of(script):
    """The feeder of each load and cable, as `f1`. The real models' buses are named for theirs."""
    lines = re.findall(r"New Line\.(\S+) .*?bus1=([^ .]+).*? bus2=([^ .]+)", script, re.I)
    parents = {to.lower(): start.lower() for _, start, to in lines}
    loads = re.findall(r"New Load\.(\S+) .*?bus1=([^ .]+)", script, re.I)

    def feeder(bus):
        while not re.match(r"f\d+_", bus) and bus in parents:
            bus = parents[bus]
        return bus.split("_")[0]

    return {name.lower(): feeder(bus.lower()) for name, *_, bus in lines + loads}


class Substation:
    """One of the five, with its measures as it was loaded."""

    def __init__(self, service, name, files):
        self.service, self.name = service, name
        script = files.read(f"{name}.dss").decode()
        rows = (line.split(",") for line in files.read(f"{name}.csv").decode().splitlines())
        self.places = {bus.lower(): (float(east), float(north)) for bus, east, north in rows}
        self.homes = [bus.lower() for bus in re.findall(r"New Load\S+ .*Bus1=([^ .]+)", script)]
        details = {"name": name, "level": "hv_lv_substation", "parent": "hv"}
        spare = {"spare_import_kva": 900, "spare_export_kva": 900}
        service.call("PUT", f"/assets/{name}", details | spare)
        path = f"/assets/{name}/model?master={name}.dss"
        loaded = service.http.put(path, content=ZIP.read_bytes()).raise_for_status().json()
        self.warnings = [w for w in loaded["findings"]["warnings"] if w["kind"] == "outside_limits"]
        script = self.as_it_stands()
        self.as_loaded, feeders = measures(script), feeders_of(script)
        self.worst_drop = Counter()
        for (limit, name), value in self.as_loaded.items():
            if limit == "drop":
                self.worst_drop[feeders[name]] = max(value, self.worst_drop[feeders[name]])
        self.bad = {feeder for feeder, drop in self.worst_drop.items() if drop > LIMITS["drop"]}

    def as_it_stands(self):
        """With every accepted offer, by way of an estimate for next to nothing."""
        east, north = self.places["bb"]
        job = {"kind": "demand", "import_kva": "0.001"}
        site = {"location": {"easting": east, "northing": north}}
        probe = self.service.apply(kind="budget_estimate", connection=job, site=site)
        path = f"/quotes/{probe['id']}/design/model.dss"
        return self.service.http.get(path).raise_for_status().text

    def breaches(self, script, changes, own=None, at_peak=False):
        """What is beyond its tolerance. A bad feeder counts only against its own jobs."""
        feeders, found = feeders_of(script), []
        for (limit, name), value in measures(script, changes).items():
            # A cable that is cut for a joint names its later parts for their distance along it.
            whole = re.sub(r"-[\d_.]+m$", "", name)
            feeder, was = feeders.get(name), self.as_loaded.get((limit, whole), 0)
            if feeder in self.bad and feeder != feeders.get(own):
                continue
            if limit == "transformer":
                limit, value = "loading", 0 if at_peak else value
            elif limit == "drop" and feeder in self.bad:
                was = was or self.worst_drop[feeder]
            elif was <= LIMITS[limit]:
                was = 0
            if value > max(LIMITS[limit], was + TOLERANCES[limit]) + 0.002:
                found.append((limit, name, round(value, 3)))
        return found


def as_its_letter_states(script, quote):
    """Changes that put an offer at all the demand in its letter, with one home at its peak."""
    supply, connection = quote["offer"]["supply"], quote["connection"]
    loads = re.findall(rf"New Load\.({quote['reference']}-\d+) ", script, re.I)
    if not loads or "import_kva" not in connection:
        return []
    each = float(supply.get("diversified_kva", connection["import_kva"])) / len(loads)
    whole = "".join(f"\nedit load.{load} kw={each} kvar=0" for load in loads)
    if "peak_kva" not in supply:
        return [(whole, False)]
    peak = f"\nedit load.{loads[0]} kw={max(float(supply['peak_kva']), each * (len(loads) > 1))}"
    return [(whole + peak + " kvar=0", True)]


def at_full_export(script, exports):
    changes = ""
    for name, kw in re.findall(r"New Load\.(\S+) .* kw=(\S+)", script):
        reference = name.rsplit("-", 1)[0].upper()
        now = -exports.get(reference, 0) if reference.startswith("Q-") else float(kw) / 10
        changes += f"\nedit load.{name} kw={now} kvar=0"
    return changes


def without(script, references):
    names = re.findall(r"New Load\.(Q-\d+)(-\d+)", script, re.I)
    return "".join(f"\nedit load.{a}{b} kw=0 kvar=0" for a, b in names if a.upper() in references)


def judge(substation, script, quote, accepted, choose):
    """Holds one offer to its letter, with every accepted offer and with some of them."""
    others = [other["reference"] for other in accepted if other["id"] != quote["id"]]
    own = f"{quote['reference'].lower()}-1"
    exports = {
        q["reference"]: float(q["connection"].get("export_kva", 0)) for q in [*accepted, quote]
    }
    cases = as_its_letter_states(script, quote) or [("", False)]
    if exports[quote["reference"]]:
        cases = [(at_full_export(script, exports), False)]
    for absent in ([], choose.sample(others, len(others) // 2)):
        for changes, at_peak in cases:
            found = substation.breaches(script, changes + without(script, absent), own, at_peak)
            assert found == [], (quote["reference"], quote["connection"], absent)


def test_a_month_of_jobs_is_quoted_within_the_limits():
    choose = random.Random(int(os.environ.get("GRIDQUOTE_MONTH_SEED", 23)))
    with serve("--sandbox") as service, zipfile.ZipFile(ZIP) as files:
        spare = {"spare_import_kva": 9000, "spare_export_kva": 9000, "fault_headroom_mva": 50}
        service.call("PUT", "/assets/hv", {"name": "HV", "level": "hv_network"} | spare)
        substations = {f"n{n}": Substation(service, f"n{n}", files) for n in range(1, 6)}
        listed = service.call("GET", "/desk/outside-limits")["data"]
        for name, one in substations.items():
            feeders = [f["feeder"] for s in listed if s["asset"] == name for f in s["feeders"]]
            assert one.bad <= {feeder.split("_")[0] for feeder in feeders if feeder}
            assert len(one.warnings) == len(feeders)

        counts, reasons, accepted = Counter(), Counter(), {name: [] for name in substations}
        for number in range(int(os.environ.get("GRIDQUOTE_MONTH_JOBS", 30))):
            near, (sort, job) = choose.choice(list(substations.values())), random_job(choose)
            home = choose.choice(near.homes)
            spread = 0 if "existing" in job else 25
            east, north = (
                round(at + choose.uniform(-spread, spread), 1) for at in near.places[home]
            )
            quote = service.apply(
                applicant={"name": f"Applicant {number}", "email": f"a{number}@example.com"},
                premises={"address": f"Plot {number}"},
                connection=job,
                site={"location": {"easting": east, "northing": north}},
            )
            feeder = "bad feeder" if home.split("_")[0] in near.bad else "sound feeder"
            counts[sort, feeder, quote["status"]] += 1
            path = f"/quotes/{quote['id']}/design"
            if quote["status"] != "offered":
                has_draft = service.call("GET", path)["price"] is not None
                reasons[
                    sort, has_draft, re.sub(r"[\d.]+", "…", " ".join(quote["design_needs"]))
                ] += 1
                assert has_draft or sort != "home", quote["design_needs"]
                service.call("POST", f"/quotes/{quote['id']}/cancel", {})
                continue
            siting = quote["offer"]["inputs"]["plan"]["siting"]
            here, script = (
                substations[siting["substation"]],
                service.http.get(f"{path}/model.dss").text,
            )
            judge(here, script, quote, accepted[here.name], choose)
            if choose.random() < 0.7:
                accept(service, quote)
                is_bound = service.call("GET", f"/quotes/{quote['id']}")["status"] == "accepted"
                accepted[here.name] += [quote] * (
                    is_bound and "new_substation" not in siting["works"]
                )

        # Later offers must have left room for each earlier one's own peak.
        for name, quotes in accepted.items():
            script = substations[name].as_it_stands()
            sound = [
                q
                for q in quotes
                if feeders_of(script).get(f"{q['reference'].lower()}-1")
                not in substations[name].bad
            ]
            for quote in sound:
                judge(substations[name], script, quote, quotes, choose)

    print(
        *(f"{count:3} {key}" for key, count in sorted((counts + reasons).items(), key=str)),
        sep="\n",
    )
    offered, waiting = (counts["home", "sound feeder", s] for s in ("offered", "awaiting_design"))
    assert offered >= 9 * waiting and offered > 0
