//! A network as an engineer would see it: what each part is rated for, and what it carries already.

use serde_json::{Value, json};

pub struct Plant {
    pub name: &'static str,
    pub level: &'static str,
    parent: Option<usize>,
    pub rating_kva: i64,
    /// In each direction, before any job.
    carries_kva: i64,
    fault_room_kva: i64,
    /// What could stand in its place: a name, a rating and a cost in pounds.
    pub replacements: &'static [(&'static str, i64, i64)],
}

const fn plant(
    name: &'static str,
    level: &'static str,
    parent: Option<usize>,
    [rating_kva, carries_kva, fault_room_kva]: [i64; 3],
    replacements: &'static [(&'static str, i64, i64)],
) -> Plant {
    Plant { name, level, parent, rating_kva, carries_kva, fault_room_kva, replacements }
}

/// The costs are low enough that no job meets the high-cost threshold.
pub const NETWORK: [Plant; 6] = [
    plant("primary", "ehv_hv_substation", None, [9000, 6000, 4000], &[("bigger", 11_000, 15_000)]),
    plant(
        "east",
        "hv_network",
        Some(0),
        [2000, 1400, 9000],
        &[("heavy", 2700, 17_000), ("heavier", 3400, 19_000)],
    ),
    plant("west", "hv_network", Some(0), [2000, 1100, 1500], &[("heavy", 3000, 18_000)]),
    plant("town", "hv_network", Some(0), [2000, 1000, 9000], &[]),
    plant(
        "kiosk",
        "hv_lv_substation",
        Some(3),
        [500, 320, 9000],
        &[("800", 800, 9000), ("1000", 1000, 12_000)],
    ),
    plant("street", "lv_network", Some(4), [200, 140, 9000], &[("overlay", 300, 4000)]),
];

/// What jobs put on the plant.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flow {
    pub import_kva: i64,
    pub export_kva: i64,
    pub homes: i64,
}

impl Flow {
    pub fn and(self, other: Self) -> Self {
        Self {
            import_kva: self.import_kva + other.import_kva,
            export_kva: self.export_kva + other.export_kva,
            homes: self.homes + other.homes,
        }
    }
}

pub fn upstream(from: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(from), |&at| NETWORK[at].parent)
}

impl Plant {
    /// Homes draw 2 kVA each and 18 more, and a generator feeds a fault with 1.2 times its rating.
    pub fn bears(&self, flow: Flow, rating_kva: i64) -> bool {
        let import_kva = flow.import_kva + if flow.homes > 0 { 2 * flow.homes + 18 } else { 0 };
        self.carries_kva + import_kva.max(flow.export_kva) <= rating_kva
            && flow.export_kva * 12 <= self.fault_room_kva * 10
    }

    pub fn overloaded_by_export(&self, flow: Flow) -> bool {
        self.carries_kva + flow.export_kva > self.rating_kva
    }

    /// Only one of them can stand there, so it is the largest.
    pub fn largest<'a>(
        &self,
        named: impl IntoIterator<Item = &'a String>,
    ) -> Option<(&'static str, i64, i64)> {
        let named = Vec::from_iter(named);
        self.replacements
            .iter()
            .filter(|one| named.iter().any(|name| *name == one.0))
            .max_by_key(|one| one.1)
            .copied()
    }

    /// As the operator would register it.
    pub fn entry(&self, prefix: &str) -> Value {
        let upgrades = self.replacements.iter().map(|&(id, rating, cost)| {
            let adds = rating - self.rating_kva;
            json!({"id": id, "description": id, "cost": cost, "adds_import_kva": adds, "adds_export_kva": adds})
        });
        let spare = self.rating_kva - self.carries_kva;
        json!({
            "name": self.name, "level": self.level, "parent": self.parent.map(|at| format!("{prefix}{}", NETWORK[at].name)),
            "spare_import_kva": spare, "spare_export_kva": spare, "rating_kva": self.rating_kva,
            "fault_headroom_mva": format!("{}.{:03}", self.fault_room_kva / 1000, self.fault_room_kva % 1000),
            "upgrades": Vec::from_iter(upgrades),
        })
    }
}
