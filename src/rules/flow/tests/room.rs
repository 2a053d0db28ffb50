//! How much more a network can take.

use super::*;
use crate::rules::flow::hosting::Constraint;
use crate::values::Direction;

#[test]
fn hosting_stops_at_the_first_limit() {
    let hosting = |model: &Model, direction| {
        let found = Flow::new(&model.network(), &model.loads).hosting(
            on(1, "a"),
            direction,
            &Limits::STATUTORY,
        );
        (found.kw, found.constraint)
    };
    // 119 A drops 23.8 V, for 25.73 kW, and 65 A adds 13 V, for 16.45 kW. 5 kW is there already.
    let mut model = one_load("a", 5.0);
    assert_eq!(hosting(&model, Direction::Import), (Some(20.7), Constraint::LowVolts(1)));
    assert_eq!(hosting(&model, Direction::Export), (Some(21.4), Constraint::HighVolts(1)));
    // 41 A at 231.8 V is 9.504 kW.
    model.cable_types[0].rating_amps = Some(41.0);
    assert_eq!(hosting(&model, Direction::Import), (Some(4.5), Constraint::Cable(0)));
    model.loads[0].kva = 10.0.into();
    assert_eq!(hosting(&model, Direction::Import), (None, Constraint::Cable(0)));
}

#[test]
fn what_is_hosted_is_within_limits_and_a_step_more_is_not() {
    let is_within = |model: &Model| {
        let study = model.study();
        let volts = model.loads.iter().flat_map(|load| load.terminal.nodes());
        let mut volts = volts.map(|node| study.bus_volts.as_flattened()[node]);
        let cables = study.cables.iter().map(|one| one.loading_percent);
        let mut loadings = cables.chain(study.transformers.iter().map(|one| one.loading_percent));
        volts.all(|volts| Limits::STATUTORY.volts.contains(&volts))
            && loadings.all(|percent| percent <= Some(100.0))
    };
    for seed in 0..60 {
        let mut model = Model::random(seed);
        let terminal = on(1 + seed as usize % 6, ["b", "abc"][seed as usize / 2 % 2]);
        let direction = Direction::BOTH[seed as usize % 2];
        let found = Flow::new(&model.network(), &model.loads).hosting(
            terminal,
            direction,
            &Limits::STATUTORY,
        );
        model.draw(terminal, direction.pick(1.0, -1.0) * found.kw.unwrap_or(0.0));
        assert_eq!(is_within(&model), found.kw.is_some(), "seed {seed}");
        model.draw(terminal, direction.pick(0.1, -0.1));
        assert!(found.kw.is_none() || !is_within(&model), "seed {seed}");
    }
}

#[test]
fn the_quick_search_for_room_is_just_below_the_exact_one() {
    let mut compared = 0;
    for (seed, checks_each_phase) in (0..40).flat_map(|seed| [(seed, false), (seed, true)]) {
        let (model, direction) = (Model::random(seed), Direction::BOTH[seed as usize % 2]);
        let limits = Limits { checks_each_phase, ..Limits::STATUTORY };
        let (mut flow, buses) = (Flow::new(&model.network(), &model.loads), [1, 5, 2, 6]);
        let exact = buses.map(|bus| flow.hosting(on(bus, "abc"), direction, &limits).kw);
        let Some(solved) = flow.solve() else { continue };
        for (exact, quick) in
            exact.into_iter().zip(solved.room_at(&buses, direction, &limits, 1.0, &|_| Some(0.0)))
        {
            let Some((exact, quick)) = exact.map(|exact| (exact, quick.kw.unwrap())) else {
                continue;
            };
            assert!((0.99 * exact - 0.1..=exact).contains(&quick), "{quick} and {exact}");
            compared += 1;
        }
    }
    assert!(compared > 60);
}
