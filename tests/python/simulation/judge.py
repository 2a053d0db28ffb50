"""Works out for itself whether the network can carry what has been promised.

It reads quotes, offers, the works that are committed and exported models. It never reads the
service's tallies, or the results of its studies.
"""

import re
import uuid
from decimal import Decimal

from opendssdirect import dss

from .callers import application, send
from .network import SUBSTATIONS

HELD = ("accepted", "energised")
# The least that the sample statement allows for a home, however many there are.
HOME_KVA = 1.8
# A small job at LV answers only to its own substation.
SMALL_KVA = {"import": 69, "export": 50}
# Two solvers may differ by this fraction of a limit.
ROUNDING = 1e-4
# Any less export would connect as of right, with no study.
PROBES = [{"kind": "demand", "import_kva": "0.001"}, {"kind": "generation", "export_kva": 4}]


def kva_of(job, side):
    connection = job.quote["connection"]
    if connection["domestic"]:
        return HOME_KVA * connection.get("exit_points", 1) if side == "import" else 0
    return float(connection.get(f"{side}_kva") or 0)


def is_small(job):
    is_within = all(kva_of(job, side) <= most for side, most in SMALL_KVA.items())
    return is_within and job.design["poc_voltage"] == "lv"


class Judge:
    def __init__(self, ops, assets):
        self.ops, self.assets = ops, assets
        self.priced_upgrades = set()
        self.studies = {}
        self.load_flows = 0

    def faults(self, jobs):
        """Describes each promise that is broken now, under a key that says which and where."""
        for job in jobs:
            items = job.design["minimum_scheme"]["items"] if job.quote.get("offer") else []
            if any(item["work"] == "reinforcement" for item in items):
                named = job.design.get("reinforces", [])
                self.priced_upgrades |= {(one["asset"], one["upgrade"]) for one in named}
        found = dict(self.money(jobs))
        for name in self.assets:
            found |= dict(self.ratings(name, jobs))
        for name in SUBSTATIONS:
            held = [job for job in jobs if job.status in HELD and name in job.design["assets"]]
            state = [(job.quote["reference"], job.quote["offer"]["revision"]) for job in held]
            if name not in self.studies or self.studies[name][0] != state:
                self.studies[name] = state, dict(self.load_flow(name, held))
            found |= self.studies[name][1]
        return found

    def money(self, jobs):
        for job in jobs:
            paid = sum(Decimal(invoice["paid"]) for invoice in job.quote["invoices"])
            if paid != sum(job.payments) or (job.status in HELD and not paid):
                yield ("money", job.quote["reference"]), f"{paid} is recorded of {job.payments}"

    def loads(self, job, asset):
        """Whether a job must fit within an asset's figures."""
        for name in job.design["assets"]:
            while name not in (asset, None) and not (name in SUBSTATIONS and is_small(job)):
                name = self.assets[name]["parent"]
            if name == asset:
                return True
        return False

    def ratings(self, name, jobs):
        """The contracts must fit, and must still fit with each firmer kind of offer added."""
        held = [job for job in jobs if job.status in HELD]
        signed = held + [job for job in jobs if job.status == "awaiting_payment"]
        offered = signed + [job for job in jobs if job.is_unconditional]
        committed = []
        if any(asset == name for asset, _ in self.priced_upgrades):
            commitments = send(self.ops, "GET", f"/assets/{name}")["commitments"]
            committed = [one["upgrade"] for one in commitments]
        for side in ("import", "export"):
            for what, group in (("accepted", held), ("signed", signed), ("offered", offered)):
                group = [job for job in group if self.loads(job, name)]
                named = [one for job in group for one in job.design.get("reinforces", [])]
                adds = [
                    float(one.get(f"adds_{side}_kva", 0))
                    for one in committed + named
                    if one["asset"] == name and (name, one["upgrade"]) in self.priced_upgrades
                ]
                # Only one of an asset's upgrades can be built.
                room = float(self.assets[name][f"spare_{side}_kva"]) + max(adds, default=0)
                loads = {job.quote["reference"]: kva_of(job, side) for job in group}
                if sum(loads.values()) > room:
                    upgrades = sorted({one["upgrade"] for one in named})
                    yield ("rating", name, side), f"{room} kVA has {what} {loads}, with {upgrades}"
                    break

    def export_model(self, name):
        """An estimate for a tiny job at the substation is studied with every contract.

        Reinforcement for that job would hide an overload, so it tries each direction for one that
        needs none.
        """
        east, north = SUBSTATIONS[name][0]
        for connection in PROBES:
            request = application(
                uuid.uuid4().hex,
                kind="budget_estimate",
                connection=connection,
                site={"location": {"easting": east, "northing": north}},
            )
            probe = send(self.ops, "POST", "/quotes", request)
            path = f"/quotes/{probe['id']}/design"
            study = send(self.ops, "GET", path)
            case = study.get("case")
            is_here = case and case["substation"] == name
            if is_here and not (case.get("job") and case["job"]["works"]["reinforcement"]):
                script = self.ops.get(f"{path}/model.dss").raise_for_status().text
                return re.sub(rf"New Load\.{probe['reference']}-.*", "", script)
            print(f"{name} has no room for {connection}: {study['needs']}")

    def load_flow(self, name, held):
        self.load_flows += 1
        script = self.export_model(name)
        if not script:
            yield ("load flow", name), "its contracts leave no room in either direction"
            return
        busiest = dict(re.findall(r"New Load\.(\S+) .* kw=(\S+)", script))
        quietest = {load: float(kw) / 10 for load, kw in busiest.items()}
        for job in held:
            own = [load for load in busiest if load.startswith(f"{job.quote['reference']}-")]
            if not own:
                yield ("model", job.quote["reference"]), f"is not in the model of {name}"
            for load in own:
                quietest[load] = -kva_of(job, "export") / len(own)
                if not job.quote["connection"]["domestic"]:
                    busiest[load] = kva_of(job, "import") / len(own)
        if found := breaches(script, [busiest, quietest]):
            yield ("load flow", name), "; ".join(found[:4])


def breaches(script, cases):
    """Solves a model in OpenDSS with each case's loads, and holds it to the sample's limits."""
    dss(script)
    element, measures = dss.CktElement, []

    def volts_with(kws):
        dss("".join(f"edit load.{load} kw={kw} kvar=0\n" for load, kw in kws.items()) + "solve")
        return {
            f"{load.Name()}.{node}": volts
            for load in dss.Loads
            for node, volts in zip(element.NodeOrder(), element.VoltagesMagAng()[::2], strict=True)
            if node
        }

    idle = volts_with(dict.fromkeys(cases[0], 0))
    for case in cases:
        loaded = volts_with(case)
        if not dss.Solution.Converged():
            return ["there is no solution"]
        for at, volts in loaded.items():
            change = 100 * (volts / idle[at] - 1)
            measures += [(f"volts at {at}", volts, 253), (f"volts lost at {at}", 230 - volts, 13.8)]
            measures += [(f"rise at {at}", change, 3), (f"drop at {at}", -change, 9)]
        for line in dss.Lines:
            amps = max(element.CurrentsMagAng()[::2])
            measures.append((f"amps in {line.Name()}", amps, line.NormAmps()))
        for one in dss.Transformers:
            kva = abs(complex(*element.TotalPowers()[:2]))
            measures.append((f"kVA in {one.Name()}", kva, one.kVA()))
            # The second winding is the LV one, and each of its phases has a third of the rating.
            powers = element.Powers()[2 * element.NumConductors() :]
            kva = max(abs(complex(*powers[at : at + 2])) for at in (0, 2, 4))
            measures.append((f"kVA on a phase of {one.Name()}", kva, one.kVA() / 3))
    return [
        f"{what} is {value:.2f} of {limit}"
        for what, value, limit in measures
        if value > limit * (1 + ROUNDING)
    ]
