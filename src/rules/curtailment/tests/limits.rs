use proptest::prelude::*;

use super::*;
use crate::testing::{money, seeded};

const START: &str = "2025-06-01T00:00Z";

/// An asset of 1,000 kVA, and so a threshold of 950, with a file for each kind of profile.
fn asset(library: &mut Library, files: &[(&str, String)], changes: Value) -> Value {
    let mut asset = with(json!({"capacity_kva": 1000}), changes);
    for (kind, file) in files {
        let (profile, summary) = try_read(file, &format!("kind={kind}")).unwrap();
        library.insert(parse::<ProfileSummary>(&summary).id, profile);
        asset[kind] = summary["id"].clone();
    }
    asset
}

fn limit(direction: &str, new: Value, files: &[(&str, String)], changes: Value) -> Value {
    let mut library = Library::new();
    let assets = [asset(&mut library, files, changes)];
    let request: LimitRequest =
        parse(&json!({"direction": direction, "new": new, "assets": assets}));
    outcome(request.limit(&library)).unwrap()["assets"][0].clone()
}

/// Of four half-hours, each that is over makes 2,190 hours.
fn import(kva: i32, files: &[(&str, [i32; 4])], changes: Value) -> Value {
    let files: Vec<_> =
        files.iter().map(|(kind, values)| (*kind, file_of(START, *values))).collect();
    limit("import", json!({"kva": kva}), &files, changes)["limit_hours"].clone()
}

const RISING: (&str, [i32; 4]) = ("measured", [100, 200, 300, 400]);

#[test]
fn a_half_hour_on_the_threshold_does_not_exceed_it() {
    assert_eq!(import(550, &[RISING], json!({})), "0.00");
    assert_eq!(import(551, &[RISING], json!({})), "2190.00");
}

#[test]
fn the_two_largest_offers_count_in_full_and_the_rest_at_half() {
    // 50 accepted, 200 and 150 in full, and half of 100 make 450.
    let offered = [100, 200, 150].map(|kva| json!({"kva": kva}));
    let inflight = json!({"accepted": [{"kva": 50}], "offered": offered});
    assert_eq!(import(100, &[RISING], inflight.clone()), "0.00");
    assert_eq!(import(101, &[RISING], inflight), "2190.00");
}

#[test]
fn generation_hides_demand_and_a_battery_counts_at_its_peak() {
    // True demand is 600, 200, 300 and 400.
    assert_eq!(import(400, &[RISING, ("generation", [500, 0, 0, 0])], json!({})), "2190.00");
    // Without charging, 100, 200, 300 and 100. With the peak of 300, only 600 is over 550.
    assert_eq!(import(400, &[RISING, ("storage", [0, 0, 0, 300])], json!({})), "2190.00");
}

#[test]
fn a_profile_is_scaled_to_its_circuit_and_a_mesh_takes_a_share() {
    // 200, 400, 600 and 800, against 550.
    assert_eq!(import(400, &[RISING], json!({"scale": {"max_demand_kva": 800}})), "4380.00");
    // Half of 1,400, against 950.
    assert_eq!(import(1400, &[RISING], json!({"meshed_factor": 0.5})), "4380.00");
}

#[test]
fn solar_exports_only_by_day() {
    let files =
        [("measured", file_of(START, [100; 4])), ("daylight", file_of(START, [0, 0, 0, 7]))];
    let hours = |pv| {
        limit("export", json!({"kva": 2000, "pv": pv}), &files, json!({}))["limit_hours"].clone()
    };
    assert_eq!([hours(true), hours(false)], ["2190.00", "8760.00"]);

    // Greenwich has 16 hours and 38 minutes of daylight at midsummer.
    let day = [("measured", file_of("2025-06-21T00:00Z", [100; 48]))];
    let place = json!({"location": {"latitude": 51.48, "longitude": 0}});
    let lit =
        limit("export", json!({"kva": 2000, "pv": true}), &day, place)["half_hours_over"].clone();
    assert!(lit == 33 || lit == 34, "{lit}");
}

#[test]
fn a_whole_year_is_counted_and_older_data_is_left_out() {
    // 2024 has 17,568 half-hours. The 100 before it and its first 3 are high.
    let values = (0..17_668).map(|index| if index < 103 { 900 } else { 100 });
    let files = [("measured", file_of("2023-12-29T22:00Z", values))];
    let found = limit("import", json!({"kva": 100}), &files, json!({}));
    assert_eq!(json!([found["limit_hours"], found["whole_year"]]), json!(["1.50", true]));
}

#[test]
fn the_worst_asset_sets_the_limit() {
    let mut library = Library::new();
    let files = [("measured", file_of(START, RISING.1))];
    let assets = [1000, 400].map(|kva| asset(&mut library, &files, json!({"capacity_kva": kva})));
    let request: LimitRequest =
        parse(&json!({"direction": "import", "new": {"kva": 100}, "assets": assets}));
    assert_eq!(outcome(request.limit(&library)).unwrap()["limit_hours"], "4380.00");
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn more_capacity_never_raises_a_limit(values in prop::collection::vec(-1500..1500, 20..80), kva in 1..2000, more in 0..500) {
        let files = [("measured", file_of(START, values))];
        for direction in ["import", "export"] {
            let hours = |kva| money(&limit(direction, json!({"kva": 300}), &files, json!({"capacity_kva": kva}))["limit_hours"]);
            prop_assert!(hours(kva + more) <= hours(kva));
        }
    }

    #[test]
    fn shuffling_and_encoding_change_nothing(values in prop::collection::vec(1..1500, 20..80), seed: u64) {
        let file = file_of(START, values);
        let mut rows: Vec<_> = file.lines().collect();
        fastrand::Rng::with_seed(seed).shuffle(&mut rows[1..]);
        let text = format!("\u{feff}{}", rows.join("\r\n").replace(',', ";"));
        let utf16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        prop_assert_eq!(try_read(utf16, "").unwrap().0.points, try_read(file, "").unwrap().0.points);
    }
}
