"""In each round every caller takes a step at the same moment, and then the judge looks.

A race needs several jobs to be ready for the same step on the same plant, which seldom happens by
chance. So most callers follow a plot together, while the rest do anything anywhere. A seed fixes
the choices, but not the order in which the replicas take a round's steps.
"""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from random import Random
from threading import Barrier

import httpx

from .callers import LIVE, SUITS, Caller, Job, Refused, send
from .judge import HELD, Judge
from .network import FEEDERS, SUBSTATIONS, lay_out

IN_THE_PLOT, BYSTANDERS = 4, 2
PLOTS = [
    "apply_for_little sign_and_pay revise accept_revision",
    "apply sign_and_pay cancel apply sign_and_pay cancel reinstate",
    "apply sign lapse apply sign lapse pay_late",
    "apply design confirm apply sign pay design accept_revision",
]


class Simulation:
    def __init__(self, replicas, seed):
        self.dice, self.service = Random(seed), replicas[0]
        self.today = date(2026, 3, 2)
        self.service.call("PUT", "/sandbox/clock", {"now": f"{self.today}T10:00:00Z"})
        # A primary that is short of room makes the feeders and the town compete.
        assets = lay_out(self.service, self.dice.choice([2200, 9000]))
        self.judge = Judge(self.service.http, assets)
        headers = {"authorization": f"Bearer {self.service.key_for('portal')}"}
        self.clients = [
            (one.http, httpx.Client(base_url=one.url, headers=headers, trust_env=False, timeout=60))
            for one in replicas
        ]
        self.jobs, self.broken, self.faults = [], {}, []
        self.done, self.refused = Counter(), Counter()
        self.direction = "import"

    def run(self, plots):
        """Each eight plots have every kind once on a feeder, and once on a substation's model."""
        deck = []
        for _ in range(plots):
            if not deck:
                deck = [(plot, places) for plot in PLOTS for places in (FEEDERS, [*SUBSTATIONS])]
                self.dice.shuffle(deck)
            plot, places = deck.pop()
            place, self.direction = self.dice.choice(places), self.dice.choice(["import", "export"])
            for step in ["cancel", *plot.split()]:
                steps = self.choose(step, IN_THE_PLOT, [place])
                for other in self.dice.choices(["apply", *SUITS], k=BYSTANDERS):
                    steps += self.choose(other, 1, [*FEEDERS, *SUBSTATIONS])
                self.play(f"{step} on {place}", steps)
        self.take_up_every_offer()

    def choose(self, step, count, places):
        if step == "lapse":
            return [(step, None)]
        if step.startswith("apply"):
            return [(step, self.dice.choice(places)) for _ in range(count)]
        jobs = [job for job in self.jobs if job.place in places and SUITS[step](job)]
        return [(step, job) for job in self.dice.sample(jobs, min(count, len(jobs)))]

    def take_up_every_offer(self):
        """An offer that is not conditional binds when it is paid for, whoever else pays."""
        steps = [("pay", job) for job in self.jobs if job.status == "awaiting_payment"]
        steps += [("sign_and_pay", job) for job in self.jobs if job.is_unconditional]
        self.play("taking up every offer", steps, reads_all=True)
        for _, job in steps:
            if job.status not in HELD:
                self.faults.append(f"{job.quote['reference']} was sure, and is {job.status}")

    def play(self, title, steps, reads_all=False):
        if not steps:
            return
        start, first = Barrier(len(steps)), self.dice.randrange(2)
        callers = [
            Caller(*self.clients[(first + index) % 2], Random(self.dice.random()), self.direction)
            for index in range(len(steps))
        ]

        def take(caller, step, target):
            start.wait()
            try:
                return self.lapse(caller) if step == "lapse" else getattr(caller, step)(target)
            except Refused as refusal:
                return refusal

        with ThreadPoolExecutor(len(steps)) as threads:
            outcomes = list(threads.map(take, callers, *zip(*steps, strict=True)))

        story, moved = [], []
        for index, ((step, job), outcome) in enumerate(zip(steps, outcomes, strict=True)):
            is_refused = isinstance(outcome, Refused)
            (self.refused if is_refused else self.done)[step] += 1
            if isinstance(outcome, Job):
                self.jobs.append(job := outcome)
            moved.append(job)
            name = job.quote["reference"] if isinstance(job, Job) else job or ""
            answer = outcome if is_refused else "done"
            story.append(f"  replica {(first + index) % 2}: {step} {name}: {answer}")
        print(title, *story, sep="\n")
        self.read(job for job in self.jobs if reads_all or job.status in LIVE or job in moved)

        before, self.broken = self.broken, self.judge.faults(self.jobs)
        for key in self.broken.keys() - before.keys():
            self.faults.append(f"after {title}: {' '.join(key)}: {self.broken[key]}")
            print("FAULT", self.faults[-1])

    def lapse(self, caller):
        self.today += timedelta(days=91)
        send(caller.ops, "PUT", "/sandbox/clock", {"now": f"{self.today}T10:00:00Z"})

    def read(self, jobs):
        for job in jobs:
            job.quote = send(self.service.http, "GET", f"/quotes/{job.quote['id']}")
            if job.status == "awaiting_payment":
                job.signed_by_day = self.today
