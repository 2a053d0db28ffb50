"""The steps that applicants, clerks and designers take. Any of them may be refused."""

import time
import uuid
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from random import Random

import httpx

from .network import FEEDERS, SUBSTATIONS, UPGRADE_KVA

WHY = {"reason": "A mistake"}
SIGNED = ("awaiting_payment", "accepted")
LIVE = ("awaiting_design", "offered", "conditionally_accepted", "awaiting_payment")


@dataclass(eq=False)
class Job:
    place: str
    quote: dict
    """As it was read after the last round."""
    signed_by_day: date | None = None
    payments: list = field(default_factory=list)
    """What the bank has received, by the answers that callers were given."""

    @property
    def status(self):
        return self.quote["status"]

    @property
    def design(self):
        return self.quote["offer"]["inputs"]["design"]

    @property
    def is_unconditional(self):
        is_behind = any(place["conditional"] for place in self.quote["queue"])
        return self.status == "offered" and not is_behind


class Refused(Exception):
    pass


def send(client, method, path, body=None, may_give_up=False):
    """A busy replica is asked again, as the manual tells callers to.

    A long search for a design can run out of time on a slow machine, however often it is tried. The
    callers that start one give up instead.
    """
    headers = {"idempotency-key": str(uuid.uuid4())} if method == "POST" else {}
    for _ in range(30):
        reply = client.request(method, path, json=body, headers=headers)
        if reply.status_code != 503 or may_give_up:
            break
        time.sleep(1)
    if reply.status_code in (409, 422) or (reply.status_code == 503 and may_give_up):
        raise Refused(f"{reply.status_code} {reply.json().get('errors') or reply.json()['detail']}")
    assert reply.is_success, f"{method} {path}: {reply.status_code} {reply.text}"
    return reply.json()


def application(name, **details):
    """Each has its own applicant and address, so that none is taken for part of another."""
    return {
        "kind": "connection_offer",
        "applicant": {"name": f"Applicant {name}", "email": f"{name}@example.com"},
        "premises": {"address": f"Plot {name}"},
    } | details


@dataclass
class Caller:
    """Takes one step, on one replica."""

    ops: httpx.Client
    portal: httpx.Client
    dice: Random
    direction: str
    """Most jobs want the same direction, so that they compete."""

    def act(self, client, job, action, body):
        return send(client, "POST", f"/quotes/{job.quote['id']}/{action}", body)

    def connection(self, kva):
        is_export = (self.direction == "export") == (self.dice.random() < 0.85)
        if is_export:
            return {"kind": "generation", "export_kva": kva}
        return {"kind": "demand", "import_kva": kva}

    def hand_design(self, place):
        items = [{"description": "Cable", "work": "extension", "cost": 9000, "contestable": True}]
        design = {"assets": [place], "minimum_scheme": {"items": items}}
        if place in SUBSTATIONS:
            return design | {"poc_voltage": "lv"}
        if self.dice.random() < 0.15:
            adds = {"adds_import_kva": UPGRADE_KVA, "adds_export_kva": UPGRADE_KVA}
            design["reinforces"] = [{"asset": place, "upgrade": "overlay"} | adds]
            # Now and then the designer claims the capacity and forgets the works.
            if self.dice.random() < 0.7:
                work = {"work": "reinforcement", "level": "hv_network", "section": "s"}
                items.append(items[0] | work | {"description": "Overlay", "contestable": False})
                section = {"id": "s", "driver": "thermal", "capacity_kva": 3000}
                design["minimum_scheme"]["sections"] = [section]
        return design | {"poc_voltage": "hv"}

    def apply(self, place, is_modest=False):
        dice = self.dice
        request, client = application(f"{dice.getrandbits(48):x}"), self.portal
        if place in FEEDERS:
            kva = dice.randrange(100, 151, 10) if is_modest else dice.randrange(250, 501, 50)
            request["connection"] = self.connection(kva)
            request["site"] = {"asset": place, "cable": [{"surface": "unmade", "metres": 40}]}
            if dice.random() < 0.8:
                client = self.ops
                request |= {"design": self.hand_design(place), "organisation": "web"}
        else:
            homes = dice.randint(1, 8)
            housing = {"domestic": True, "exit_points": homes, "heat_pumps": dice.randint(0, homes)}
            modest = self.connection(dice.randint(12, 22))
            larger = [self.connection(dice.randint(25, most)) for most in (60, 90)]
            jobs = [modest] if is_modest else [modest, {"kind": "demand"} | housing, *larger]
            request["connection"] = dice.choice(jobs)
            east, north = (at + dice.randint(-30, 30) for at in dice.choice(SUBSTATIONS[place][1:]))
            request["site"] = {"location": {"easting": east, "northing": north}}
        return Job(place, send(client, "POST", "/quotes", request, may_give_up=True))

    def apply_for_little(self, place):
        return self.apply(place, is_modest=True)

    def sign(self, job):
        return self.act(self.portal, job, "accept", {"signed_by": "A director"})

    def bank(self, job, invoice, **payment):
        send(self.ops, "POST", f"/invoices/{invoice['id']}/payments", payment)
        job.payments.append(Decimal(payment["amount"]))

    def pay(self, job, quote=None, **when):
        for invoice in (quote or job.quote)["invoices"]:
            if invoice["status"] == "open":
                self.bank(job, invoice, amount=invoice["outstanding"], **when)

    def sign_and_pay(self, job):
        self.pay(job, self.sign(job))

    def pay_late(self, job):
        """The money had come in time, and is recorded only after the offer has lapsed."""
        when = {"received_on": str(job.signed_by_day)}
        self.pay(job, **when)
        charges = [one for one in job.quote["invoices"] if one["kind"] == "connection_charge"]
        self.bank(job, charges[-1], amount=charges[-1]["gross"], **when)

    def revise(self, job):
        """Offers a signed customer more, which counts only once they accept it."""
        connection = dict(job.quote["connection"])
        side = "export_kva" if connection["kind"] == "generation" else "import_kva"
        more = self.dice.randint(250, 450) if job.place in FEEDERS else self.dice.randint(8, 40)
        connection[side] = int(connection[side]) + more
        connection.pop("phases", None)
        change = {"connection": connection, "design": self.hand_design(job.place)}
        self.act(self.ops, job, "changes", change)

    accept_revision = sign

    def design(self, job):
        """Issues a new design by hand, or puts the offer's own design back."""
        is_same = job.quote.get("offer") and self.dice.random() < 0.5
        design = job.design if is_same else self.hand_design(job.place)
        send(self.ops, "PUT", f"/quotes/{job.quote['id']}/design?reason=A+mistake", design)

    def confirm(self, job):
        send(self.ops, "POST", f"/quotes/{job.quote['id']}/confirm", {}, may_give_up=True)

    def cancel(self, job):
        self.act(self.portal, job, "cancel", {})

    def reinstate(self, job):
        self.act(self.ops, job, "reinstate", WHY)

    def energise(self, job):
        self.pay(job)
        self.act(self.ops, job, "energise", {})


# The jobs that each step is worth trying on.
SUITS = {
    "sign": lambda job: job.status == "offered",
    "sign_and_pay": lambda job: job.status == "offered",
    "pay": lambda job: job.status == "awaiting_payment",
    "pay_late": lambda job: job.status == "expired" and job.signed_by_day,
    "revise": lambda job: job.status in SIGNED and not job.quote["connection"]["domestic"],
    "accept_revision": lambda job: job.status in SIGNED and job.quote["revised_offer"],
    "design": lambda job: job.status in (*LIVE, "accepted"),
    "confirm": lambda job: job.status == "awaiting_design",
    "cancel": lambda job: job.status in (*LIVE, "accepted"),
    "reinstate": lambda job: job.status in ("cancelled", "unsuccessful") and job.quote["signature"],
    "energise": lambda job: job.status == "accepted" and job.place in SUBSTATIONS,
}
