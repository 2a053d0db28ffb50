//! A substation of the job's own: its HV supply from the register, and a study of its LV side.

use std::borrow::Cow;

use super::choices::Choices;
use super::survey::MOST_PREMISES;
use super::{Siting, StudiedCase, Substation};
use crate::rules::design::{Brief, Costed, NoScheme, Site, Study};
use crate::rules::flow::Phases;
use crate::rules::mains::*;
use crate::rules::statement::{Range, RateItem, StandardTransformer};
use crate::values::{Kva, Money, Number, Voltage};

/// Models have no HV cables, but the nearest transformer is sure to have one.
pub(super) fn from_register(choices: &Choices<'_>) -> Result<Costed, NoScheme> {
    let (brief, from) = (choices.brief, choices.router.start());
    let places = choices.survey.existing().flat_map(|substation| {
        substation.mains.transformers().filter_map(move |(_, at)| Some((substation, at?)))
    });
    let unplaced = || NoScheme::Unknown {
        missing: "no model says where its transformer is".into(),
        at_least: Money::LIMIT,
    };
    let (substation, at) = places
        .min_by(|a, b| from.metres_to(a.1).total_cmp(&from.metres_to(b.1)))
        .ok_or_else(unplaced)?;
    let route = brief.site.hv_cable.is_empty().then(|| choices.router.route(at));
    let hv_cable = route.as_ref().map_or(&brief.site.hv_cable, |route| &route.runs).clone();
    let site = &Site { hv_cable, ..brief.site.clone() };
    let mut scheme = Brief { site, chain: &substation.chain, ..*brief }
        .scheme(choices.standards.policy, Voltage::Hv)?;
    scheme.plan.siting = Some(Box::new(Siting {
        substation: substation.mains.asset.clone(),
        model_version: substation.mains.version,
        point_of_connection: Location::of(at),
        route,
        works: None,
        checks: Vec::new(),
        peak_checks: Vec::new(),
        protection: None,
        earlier_mains: Vec::new(),
        relies_on: Vec::new(),
    }));
    Ok(scheme)
}

/// Gives a scheme the smallest standard substation that keeps every limit, with the fewest mains that
/// do. If none does, `found` says why. A supply that is metered at HV has no substation to study.
pub(super) fn study(choices: &Choices<'_>, scheme: &mut Costed, found: &mut Study) {
    if let Some(part) = scheme.plan.parts.iter().position(|part| part.item == RateItem::Substation)
        && let Err(why) = size_substation(choices, (scheme, part), found)
    {
        found.needs.push(format!("A designer must study the new substation, as {why}."));
    }
}

fn size_substation(
    choices: &Choices<'_>,
    (scheme, part): (&mut Costed, usize),
    found: &mut Study,
) -> Result<(), String> {
    let (Brief { connection, statement, .. }, study) = (choices.brief, choices.standards.study);
    if scheme.plan.parts[part].quantity != Number(1.into())
        || connection.exit_points() > MOST_PREMISES
    {
        return Err("the site has more than one, or more than 500 premises".into());
    }
    let asset = scheme.plan.siting.as_ref().map(|siting| &siting.substation);
    let beside = choices.survey.existing().find(|one| Some(&one.mains.asset) == asset);
    let like = study.transformers.last().ok_or("the statement has no standard `transformers`")?;
    let least = scheme.plan.parts[part].carries_kva;
    let rated = statement.unit_rates.iter().filter(|rate| rate.item == RateItem::Substation);
    let mut sizes = Vec::from_iter(rated.filter_map(|rate| rate.size_kva));
    if sizes.is_empty() {
        sizes.extend(study.transformers.iter().map(|one| one.kva));
    }
    sizes.retain(|&kva| kva >= least);
    sizes.sort();

    let mut why = "no standard size is large enough".to_owned();
    for kva in sizes {
        let standard = study.transformers.iter().find(|one| one.kva >= kva).unwrap_or(like);
        let new = NewSubstation {
            offer: choices.survey.reference.into(),
            at: choices.pin,
            transformer: StandardTransformer { kva, ..*standard },
        };
        let mains = beside.and_then(|beside| beside.mains.beside(&new));
        let mains = mains
            .ok_or("the nearest model has no three-phase transformer to take its voltage from")?;
        let substation = Substation {
            mains: Cow::Owned(mains),
            chain: Vec::new(),
            accepted: Vec::new(),
            live: Vec::new(),
        };
        for ways in 1..=study.board_ways() {
            match with_mains(choices, &substation, ways, (scheme, found)) {
                Ok(()) => return resize(choices, (scheme, part), kva),
                Err(breach) => {
                    why = format!("with the largest that was tried {}", breach.foretell())
                }
            }
        }
    }
    Err(why)
}

fn resize(
    choices: &Choices<'_>,
    (scheme, part): (&mut Costed, usize),
    kva: Kva,
) -> Result<(), String> {
    scheme.plan.parts[part].carries_kva = kva;
    scheme.design = scheme.plan.design(choices.brief.statement, Range::Likely)?;
    Ok(())
}

/// Studies a substation with so many mains of the largest size. The plots share them equally, and are all
/// taken to be at the far end. If it passes, the scheme and the study are given its works and its checks.
fn with_mains(
    choices: &Choices<'_>,
    substation: &Substation<'_>,
    ways: u32,
    (scheme, found): (&mut Costed, &mut Study),
) -> Result<(), Measure> {
    let (connection, standards, study) =
        (choices.brief.connection, choices.standards, choices.standards.study);
    let frontage = study.plot_frontage_metres().0
        * rust_decimal::Decimal::from(connection.exit_points().div_ceil(ways));
    let metres = Number(frontage).max(study.plot_service_metres);
    let board = substation.mains.boards().next();
    let job = choices.job_with(Works {
        is_new_feeder: true,
        cables: Vec::from_iter(study.mains.last().map(|main| Laid::main(main, ways, metres))),
        plot_service: choices.plot_service(),
        ..substation.bare_works((connection, standards), choices.pin, board, Phases::ALL)
    });
    let mut layout = Layout::new(&substation.mains, standards, &[], None);
    layout.keeps_margins = true;
    let solved = layout.add(&job).and_then(|supply| Some((supply, Case::new(layout)?)));
    let (supply, mut case) = solved.ok_or(Measure::unsolved(crate::values::Direction::Import))?;
    case.judge(supply, &[]).map_err(|breach| breach.measure)?;

    if let Some(siting) = &mut scheme.plan.siting {
        siting.record(&mut case, supply, found);
        siting.works = Some(job.works.clone());
    }
    found.case = Some(StudiedCase::new(choices, substation, Some(job)));
    Ok(())
}
