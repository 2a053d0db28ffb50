"""Runs the benchmarks that are named, or all of them."""

import sys

from flow import flow
from growth import assets, cancelling, ledger, queue, reads
from pins import pins
from rivals import limit, rules
from throughput import charges, quotes, soak

BENCHMARKS = {
    one.__name__: one
    for one in (
        rules,
        limit,
        flow,
        pins,
        charges,
        quotes,
        queue,
        cancelling,
        ledger,
        assets,
        reads,
        soak,
    )
}

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    sys.exit(f"there is no benchmark {unknown.pop()}: choose from {', '.join(BENCHMARKS)}")
for name in sys.argv[1:] or BENCHMARKS:
    BENCHMARKS[name]()
