use std::cell::OnceCell;
use std::rc::Rc;

use fastrand::Rng;
use serde_json::{Value, json};

use super::family::Pick;
use super::*;
use crate::rules::ledger::{Ledger, Tallies};
use crate::rules::mains::Mains;
use crate::rules::statement::Statements;
use crate::testing::desk::Desk;
use crate::testing::lanes::{at, lane, mains};
use crate::testing::{TODAY, parse};

/// About what a new one would cost.
const A_SUBSTATION: Money = Money(rust_decimal::dec!(50_000));

fn random_job(random: &mut Rng) -> Value {
    let homes = random.u32(2..6);
    match random.u8(..5) {
        0 => json!({"kind": "demand", "import_kva": 23, "step_kva": random.u32(..25)}),
        1 => {
            json!({"kind": "demand", "import_kva": 12 * homes, "domestic": true, "exit_points": homes, "heat_pumps": homes})
        }
        2 => json!({"kind": "demand", "import_kva": random.u32(40..140)}),
        3 => json!({"kind": "generation", "export_kva": random.u32(10..110)}),
        _ => json!({"kind": "storage", "import_kva": 60, "export_kva": random.u32(30..70)}),
    }
}

/// Every scheme in the ranges, weakest first.
fn picks([weakest, strongest]: [Pick; 2]) -> Vec<Pick> {
    (0..5).fold(vec![weakest], |picks, range| {
        let choices = |pick: Pick| {
            (weakest[range]..=strongest[range]).map(move |choice| {
                std::array::from_fn(|at| if at == range { choice } else { pick[at] })
            })
        };
        picks.into_iter().flat_map(choices).collect()
    })
}

/// A random job on a random lane.
fn try_everything(seed: u64) -> usize {
    let mut random = Rng::with_seed(seed);
    let sections = Vec::from_iter(
        (0..3).map(|_| (random.u32(50..150), ["thin", "thin", "hot", "thick"][random.usize(..4)])),
    );
    let (east, mut script) = (
        sections.iter().map(|(metres, _)| *metres as i32).sum::<i32>(),
        lane([100, 200][random.usize(..2)], &sections),
    );
    if seed.is_multiple_of(3) {
        script += "New Line.back bus1=j2 bus2=j0 linecode=thin length=300 units=m";
    }
    let job = random_job(&mut random);
    let pin = at(east - random.i32(0..60), random.i32(5..40));
    try_cheaper_schemes(&mains(&script), &job, &pin, A_SUBSTATION)
}

/// Solves each cheaper scheme in full, with no estimate and no bound. Gives how many there were.
fn try_cheaper_schemes(mains: &Mains, job: &Value, pin: &Value, ceiling: Money) -> usize {
    let (desk, statements) = (Desk::with_model(&lane(100, &[(10, "thin")])), Statements::shipped());
    let mut statement = statements.current(TODAY).unwrap().figures.clone();
    // So that a new main cannot always go back to the substation.
    statement.automatic_design.as_mut().unwrap().longest_lv_metres =
        crate::values::Number(120.into());
    let (connection, site) = (parse(job), parse(&json!({"location": pin})));
    let chain = Ledger::new(&desk.network, (&statements, TODAY), &Tallies::new(), Vec::new())
        .headroom(&Code::own("sub"));
    let substation = Substation {
        mains: std::borrow::Cow::Borrowed(mains),
        chain,
        accepted: Vec::new(),
        live: Vec::new(),
    };
    let survey = Survey {
        reference: "new",
        statement_version: 1,
        streets: &[],
        substations: vec![substation],
        widen: Box::new(|_| {}),
    };
    let brief = Brief {
        connection: &connection,
        site: &site,
        statement: &statement,
        chain: &[],
        estimate: false,
        survey: Some(&survey),
    };
    let (choices, bases) = (
        Choices::new(&brief, &survey, Standards::of(&statement).unwrap()).unwrap(),
        vec![OnceCell::new()],
    );
    let mut search = Search::new(&choices, &bases, ceiling);
    let (least, mut tried) = (search.run().map_or(ceiling, |found| found.scheme.cost()), 0);

    let taps = choices
        .places()
        .ok()
        .unwrap()
        .into_iter()
        .flat_map(|place| choices.cable_counts().iter().map(move |&count| (place.clone(), count)))
        .filter_map(|(place, count)| choices.tap(place, count).ok());
    for tap in taps.map(Rc::new) {
        let sizes =
            std::iter::successors(Some(None), |&size| search.larger_size(&tap, size).map(Some));
        for family in Vec::from_iter(sizes)
            .into_iter()
            .flat_map(|size| search.families(&tap, size, Money::ZERO))
        {
            let picks = family
                .ranges(&choices)
                .into_iter()
                .flat_map(picks)
                .filter(|&pick| family.is_buildable(&choices, pick));
            for scheme in picks
                .map(|pick| family.scheme(&choices, pick))
                .filter(|scheme| scheme.cost() < least)
            {
                let works = choices.addition(&scheme);
                assert!(
                    family.base.study(&works).is_err(),
                    "{job} at {pin}: {} and not {least}, by {works:?}",
                    scheme.cost()
                );
                tried += 1;
            }
        }
    }
    tried
}

#[test]
fn no_cheaper_scheme_keeps_the_limits() {
    let seeds = std::env::var("GRIDQUOTE_SEARCH_SEEDS").map_or(12, |seeds| seeds.parse().unwrap());
    assert!((0..seeds).map(try_everything).sum::<usize>() > 500);
}

#[test]
fn a_short_overlay_is_found_on_a_loop_that_a_long_one_would_overload() {
    assert!(try_everything(270) > 0);
}

/// Only schemes of up to £6,000 are tried, as a real network has too many dearer ones to solve.
#[test]
#[ignore = "needs the zip that GRIDQUOTE_REAL_SUBSTATIONS names"]
fn no_cheaper_scheme_keeps_the_limits_of_a_real_substation() {
    let file = std::fs::read(std::env::var("GRIDQUOTE_REAL_SUBSTATIONS").unwrap()).unwrap();
    let (mut random, mut tried) = (Rng::with_seed(23), 0);
    for number in 1..=5 {
        let options = parse(&json!({"master": format!("n{number}.dss")}));
        let model = crate::files::model::read(&file, &options).unwrap().model.pruned();
        let mains = Mains::new(Code::own("sub"), 1, model);
        let places = Vec::from_iter(mains.routes().map(|(_, route)| route[0]));
        let home = json!({"kind": "demand", "import_kva": 23, "domestic": true});
        for job in [home.clone(), home, random_job(&mut random), random_job(&mut random)] {
            let place = random.choice(&places).unwrap();
            let pin = json!({"easting": place.0.round() + 8.0, "northing": place.1.round() + 8.0});
            tried += try_cheaper_schemes(&mains, &job, &pin, Money(6000.into()));
        }
        println!("{tried} schemes were solved, up to substation {number}");
    }
    assert!(tried > 0);
}
