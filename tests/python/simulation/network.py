"""The sandbox's town, with two HV feeders beside it that a few jobs will fill."""

FEEDERS = ["east", "west"]
FEEDER_SPARE_KVA, UPGRADE_KVA = 1000, 400

# Where each substation stands, and then some places along its mains.
SUBSTATIONS = {
    "town-park": [(300150, 760201), (300050, 760200), (300250, 760200)],
    "town-crescent": [(300600, 760001), (300720, 760120), (300400, 760000)],
    "town-glen": [(300300, 759681), (300500, 759600), (300700, 759590)],
    "town-market": [(300160, 760001), (300000, 760120), (300300, 760120)],
}


def lay_out(service, primary_spare_kva):
    """Gives every asset's record as it is before any job."""

    def put(name, level, spare_kva, **more):
        spare = {"spare_import_kva": spare_kva, "spare_export_kva": spare_kva}
        service.call("PUT", f"/assets/{name}", {"name": name, "level": level} | spare | more)

    put("town-primary", "ehv_hv_substation", primary_spare_kva, rating_kva=12_000)
    adds = {"adds_import_kva": UPGRADE_KVA, "adds_export_kva": UPGRADE_KVA}
    upgrades = [{"id": "overlay", "description": "Overlay", "cost": 9000} | adds]
    for name in FEEDERS:
        more = {"parent": "town-primary", "rating_kva": 3000 - UPGRADE_KVA, "upgrades": upgrades}
        put(name, "hv_network", FEEDER_SPARE_KVA, **more)
    names = ["town-primary", "town-feeder", *FEEDERS, *SUBSTATIONS]
    return {name: service.call("GET", f"/assets/{name}") for name in names}
