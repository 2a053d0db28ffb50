"""`gridquote flow` against OpenDSS, on seeded random networks and on awkward scripts."""

import json
import random
import subprocess
from pathlib import Path

import pytest
from conftest import BINARY
from opendssdirect import dss


def flow(file, *flags):
    done = subprocess.run([BINARY, "flow", file, "--json", *flags], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def opendss(file):
    """What `flow` should say, by class and name. Nothing, if there is no solution."""
    engine = dss.NewContext()
    engine.Basic.AllowChangeDir(False)
    engine(f'''
        redirect "{file}"
        batchedit load..* vminpu=0.001 vlowpu=0.0005 vmaxpu=100
        batchedit generator..* vminpu=0.001 vmaxpu=100
        batchedit pvsystem..* vminpu=0.001 vmaxpu=100
        set tolerance=1e-8 maxiterations=500
        solve
    ''')
    if not engine.Solution.Converged():
        return None
    element, customers, buses = engine.CktElement, {}, {}
    amps = {one.Name(): max(element.CurrentsMagAng()[::2]) for one in engine.Lines}
    kva = {}
    for one in engine.Transformers:
        powers = element.TotalPowers()
        kva[one.Name()] = max(abs(complex(*powers[:2])), abs(complex(*powers[2:])))
    for one in engine.Loads:
        volts = zip(element.NodeOrder(), element.VoltagesMagAng()[::2], strict=True)
        customers[one.Name()] = {"volts": min(size for node, size in volts if node)}
        buses[one.Name()] = element.BusNames()[0].split(".")[0]
    losses_kw = engine.Circuit.Losses()[0] / 1000

    engine("disable load.*\ndisable generator.*\ndisable pvsystem.*\nsolve\nsolve mode=faultstudy")
    for name, bus in buses.items():
        engine.Circuit.SetActiveBus(bus)
        ohms = abs(2 * complex(*engine.Bus.Zsc1()) + complex(*engine.Bus.Zsc0())) / 3
        open_volts, shorted = sizes(engine.Bus.Voc()), sizes(engine.Bus.Isc())
        customers[name] |= {"all_phase_fault_amps": max(shorted)}
        # OpenDSS's sequences mean nothing at a bus that lacks a phase.
        if len(shorted) == 3:
            customers[name] |= {"loop_ohms": ohms, "fault_amps": sum(open_volts) / 3 / ohms}
    return {"customers": customers, "amps": amps, "kva": kva, "losses_kw": losses_kw}


def sizes(parts):
    return [abs(complex(*parts[at : at + 2])) for at in range(0, len(parts), 2)]


def assert_agrees(ours, theirs):
    assert ours["converged"]
    customers = {one["name"].lower(): one for one in ours["customers"]}
    assert customers.keys() == theirs["customers"].keys()
    for name, figures in theirs["customers"].items():
        for key, figure in figures.items():
            near = {"abs": 1e-3} if key == "volts" else {"rel": 1e-3}
            assert customers[name][key] == pytest.approx(figure, **near), (name, key)
    amps = {one["name"].lower(): one["amps"] for one in ours["cables"]}
    assert {name: amps[name] for name in theirs["amps"]} == pytest.approx(theirs["amps"], abs=0.01)
    kva = {one["name"].lower(): one["kva"] for one in ours["transformers"]}
    assert kva == pytest.approx(theirs["kva"], abs=0.01)
    assert ours["losses_kw"] == pytest.approx(theirs["losses_kw"], abs=0.01)


def random_network(seed, loops):
    """Up to three substations on an 11 kV feeder, with mains, services, loads and generators."""
    dice = random.Random(seed)
    pick, between = dice.choice, dice.uniform
    source = pick(["isc3=3000 isc1=2500", "mvasc3=150 mvasc1=20 x1r1=9", "z1=[.1 .6] z0=[2 5]"])
    lines = [
        "set defaultbasefrequency=50",
        f"new circuit.random basekv=11 pu={between(0.98, 1.05)} {source}",
        "new linecode.hv r1=0.2 x1=0.1 r0=0.7 x0=0.3 c1=400 c0=250 units=km",
        "new linecode.main r1=0.16 x1=0.07 r0=0.65 x0=0.08 c1=600 c0=400 units=km normamps=300",
        "new linecode.old r1=0.5 x1=0.09 r0=1.6 x0=0.1 units=mi basefreq=60",
        "new linecode.open nphases=4 units=km rmatrix=[.35|.05 .35|.05 .05 .35|.05 .05 .05 .5]",
        "~ xmatrix=[.75|.5 .75|.45 .5 .75|.42 .45 .5 .77] kron=yes",
        "new linecode.service nphases=1 rmatrix=[1.7] xmatrix=[0.09] cmatrix=[0] units=km",
    ]

    def cable(one, other, codes=("main", "old", "open"), most_metres=40):
        ends, metres = pick([(one, other), (other, one)]), between(0.05, most_metres)
        lines.append(f"new line.l{len(lines)} {' '.join(ends)} {pick(codes)} {metres} units=m")

    mains, feeder, group = [], ["sourcebus"], pick(["lag", "lead"])
    windings = pick(["delta wye", "delta wye", "wye wye"])
    for site in range(dice.randint(1, 3)):
        cable(pick(feeder), f"hv{site}", ["hv"], 3000)
        feeder.append(f"hv{site}")
        lines.append(
            f"new transformer.t{site} buses=[hv{site} lv{site}] conns=[{windings}] leadlag={group}"
            f" kvs=[11 {pick([0.415, 0.433])}] taps=[{pick([0.975, 1, 1.025])} {pick([1, 1.01])}]"
            f" kva={pick([315, 500, 800])} xhl={between(3, 6)} %loadloss={between(0.5, 2)}"
            f" %noloadloss={between(0, 0.3)} %imag={between(0, 1)}"
        )
        buses = [f"lv{site}"]
        for number in range(dice.randint(3, 40)):
            cable(pick(buses[-4:]), f"b{site}_{number}")
            buses.append(f"b{site}_{number}")
        mains += buses
    for _ in range(loops):
        cable(*dice.sample(mains, 2), most_metres=300)
    if loops:
        cable(*dice.sample(feeder, 2), ["hv"], 3000)

    for number in range(dice.randint(5, 40)):
        bus, (one, other) = pick(mains), dice.sample("123", 2)
        if dice.random() < 0.3:
            cable(f"{bus}.{one}", f"s{number}.{one}", ["service"])
            joined = f"phases=1 bus1=s{number}.{one}"
        else:
            single = [f"phases=1 bus1={bus}.{one}", f"phases=1 bus1={bus}.{one}.{other} conn=delta"]
            several = [f"phases=2 bus1={bus}.{one}.{other}", f"bus1={bus} conn=delta"]
            joined = pick([*single, *several, f"bus1={bus}"])
        kind, factor = pick(["load"] * 4 + ["generator"]), pick([1, 0.95, 0.85, -0.9])
        lines.append(f"new {kind}.c{number} {joined} kv=0.4 kw={between(0, 8)} pf={factor}")
    lines.append(f"new load.works bus1={pick(feeder)} kv=11 kw={between(0, 900)} conn=delta")
    return "\n".join([*lines, "set voltagebases=[11 0.415]", "calcvoltagebases", ""])


@pytest.mark.parametrize("loops", [0, 1, 8])
@pytest.mark.parametrize("seed", range(15))
def test_a_random_network_and_its_exports_agree_with_opendss(seed, loops, tmp_path):
    master, drawn, script = (tmp_path / name for name in ("a.dss", "b.geojson", "c.dss"))
    master.write_text(random_network(seed, loops))
    theirs = opendss(master)
    assert_agrees(flow(master, "--export", drawn), theirs)
    ours = flow(drawn, "--export", script)
    assert_agrees(ours, theirs)
    assert_agrees(ours, opendss(script))
    flow(master, "--export", script, "--collapse")
    assert_agrees(flow(script), opendss(script))
    volts = {one["name"]: one["volts"] for one in ours["customers"] if one["volts"] < 1000}
    collapsed = opendss(script)["customers"]
    assert {name: collapsed[name]["volts"] for name in volts} == pytest.approx(volts, abs=1e-3)


START = """
new circuit.small basekv=11 isc3=3000 isc1=2500
new linecode.main r1=0.3 x1=0.08 r0=1.2 x0=0.1 units=km
new transformer.t buses=[sourcebus lv] conns=[delta wye] kvs=[11 0.415] kvas=[200 200] xhl=4
new line.main lv a main 0.2
new load.home 1 a.1 0.24 6 0.95
"""
FAR = "\nnew load.far bus1=b.2 phases=1 kv=0.24 kw=5"
SCRIPTS = [
    line.replace("; ", "\n").replace(" +far", FAR)
    for line in Path(__file__).with_name("opendss_scripts.txt").read_text().splitlines()
    if line and not line.startswith("#")
]


@pytest.mark.parametrize("script", SCRIPTS)
def test_a_script_means_what_it_does_in_opendss(script, tmp_path):
    master = tmp_path / "master.dss"
    master.write_text(f"{START}{script}\nset voltagebases=[11 0.415]\ncalcv\n")
    assert_agrees(flow(master), opendss(master))


def test_neither_solves_a_network_that_is_loaded_past_collapse(tmp_path):
    master = tmp_path / "master.dss"
    master.write_text(f"{START}load.home.kw=130")
    assert opendss(master) is None
    assert flow(master)["converged"] is False
