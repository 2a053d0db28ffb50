use serde_json::json;

use super::*;
use crate::rules::flow::Point;
use crate::rules::statement::{Statements, Surface};
use crate::testing::lanes::{lane, mains};
use crate::testing::{TODAY, parse};

fn point(east: f64, north: f64) -> Point {
    Point(400e3 + east, 300e3 + north)
}

fn with_sample<T>(work: impl FnOnce(Standards<'_>) -> T) -> T {
    work(Standards::of(&Statements::shipped().current(TODAY).unwrap().figures).unwrap())
}

#[test]
fn a_service_is_no_main_and_gets_its_neutral() {
    let mains = mains(&lane(500, &[(60, "thin"), (30, "thin"), (20, "unrated")]));
    assert_eq!(mains.routes().count(), 3);
    assert_eq!(mains.nearest(point(62.0, -9.0)).unwrap().at, point(62.0, 0.0));
    let model =
        with_sample(|standards| Layout::new(&mains, standards, &[], None).at_maximum_demand(None));
    let service =
        model.cable_types.iter().find(|kind| kind.code.as_deref() == Some("service")).unwrap();
    assert!((service.ohms_per_km[0][0].re - 2.0 * 0.868).abs() < 1e-9);
    // Three homes lie halfway between the table's 7.11 kVA for one and 26.5 for five.
    assert!(model.loads.iter().all(|load| (load.kva.re - 16.805 / 3.0).abs() < 1e-9));
}

#[test]
fn a_route_takes_the_cheapest_streets_or_else_goes_straight() {
    let street = |surface, line: &[(f64, f64)]| Street {
        surface,
        line: line.iter().map(|&(x, y)| point(x, y)).collect(),
    };
    let streets = [
        street(Surface::Carriageway, &[(0.0, 0.0), (100.0, 0.0)]),
        street(
            Surface::Footpath,
            &[(0.0, 0.0), (0.0, 20.0), (100.0, 20.0), (100.0, 0.0), (150.0, 0.0)],
        ),
        street(Surface::Footpath, &[(0.0, 200.0), (50.0, 200.0)]),
    ];
    let runs = |legs: serde_json::Value, streets: &[Street], to: Point| {
        let (weight, legs) = (
            |surface| if surface == Surface::Carriageway { 3 } else { 1 },
            Vec::from_iter(legs.as_array().unwrap().iter().map(parse)),
        );
        let route = with_sample(|standards| {
            Router::new(standards.study, point(-10.0, 0.0), &legs, streets, weight).route(to)
        });
        assert_eq!((route.line[0], route.line[route.line.len() - 1]), (point(-10.0, 0.0), to));
        Vec::from_iter(
            route.runs.iter().map(|run| format!("{} {}", run.metres, run.surface.label())),
        )
        .join(", ")
    };
    assert_eq!(runs(json!([]), &streets, point(120.0, 2.0)), "10 unmade ground, 162 footpath");
    assert_eq!(runs(json!([]), &[], point(90.0, 0.0)), "120 carriageway");
    assert_eq!(runs(json!([]), &streets, point(-10.0, 200.0)), "240 carriageway");
    // A drawing that stops short saves nothing on the rest of the way.
    let drawn = json!([{"to": crate::testing::lanes::at(40, 0), "surface": "customer_duct"}]);
    assert_eq!(runs(drawn, &[], point(90.0, 0.0)), "50 your duct, 60 carriageway");
    // Nor does calling the operator's road a field.
    let drawn =
        [0, 100].map(|east| json!({"to": crate::testing::lanes::at(east, 0), "surface": "unmade"}));
    assert_eq!(
        runs(json!(drawn), &streets[..1], point(100.0, 0.0)),
        "10 unmade ground, 100 carriageway"
    );
}

#[test]
fn a_place_is_one_pair_of_figures_in_great_britain() {
    let read = |given| parse::<Location>(&given).point();
    let grid = read(json!({"easting": 311_500, "northing": "723500.5"})).unwrap();
    assert_eq!(read(json!(Location::of(grid))), Ok(grid));
    for wrong in [
        json!({}),
        json!({"latitude": 56.4, "easting": 311_500}),
        json!({"latitude": -3.44, "longitude": 56.4}),
        json!({"easting": 3115, "northing": 7235}),
        json!({"easting": 311_500, "northing": 723_500, "latitude": 56.5, "longitude": -3.4}),
    ] {
        assert!(read(wrong.clone()).is_err(), "{wrong}");
    }
    let area: Area = "-3.5, 56.3, -3.4, 56.5".parse().unwrap();
    assert!(area.meets(&[grid]) && !area.meets(&[point(0.0, 0.0)]));
    assert!(["1,2,3", "4,0,3,1", "0,0,1,NaN"].iter().all(|text| text.parse::<Area>().is_err()));
}

/// The Ordnance Survey's worked example is the water tower at Caister.
#[test]
fn a_place_is_read_as_people_write_it() {
    let read = |text: &str| text.parse::<super::Location>().and_then(|place| place.point());
    let tower = crate::rules::flow::Point(651_409.9, 313_177.3);
    for text in [
        "651409, 313177",
        "TG 51409 13177",
        "tg5140913177",
        "(52.65798, 1.71605)",
        "52.65798 1.71605",
    ] {
        assert!(read(text).unwrap().metres_to(tower) < 5.0, "{text}");
    }
    assert_eq!(read("NO 0020 6023"), read("300200,760230"));
    for text in [
        "TG 514 131",
        "PH1 3AQ",
        "1.71605, 52.65798",
        "",
        "AA 51409 13177",
        "é5140913177",
        "1, 2, 3",
    ] {
        assert!(read(text).is_err(), "{text}");
    }
}
