//! Draws a job's works, and says in words where they are and which limits they keep.

use maud::{Markup, html};

use super::{Block, Row, fact};
use crate::rules::design::{SitePlan, Siting};
use crate::rules::flow::Point;
use crate::rules::mains::{Area, Check, Criterion, Routing, real};

const WIDTH: f64 = 800.0;
const STREET: &str = "#e4e7e9";
const MAIN: &str = "#6b777e";
const NEW: &str = "#b3261e";
const OVERLAY: &str = "#e69500";

/// A free-standing SVG picture, with north at the top.
pub fn site_plan(plan: &SitePlan) -> Markup {
    let Area(low, high) = plan.area;
    let scale = WIDTH / (high.0 - low.0);
    let (height, tenths) =
        (((high.1 - low.1) * scale).round(), |number: f64| (number * 10.0).round() / 10.0);
    let xy =
        |Point(east, north)| (tenths((east - low.0) * scale), tenths((high.1 - north) * scale));
    let points = |line: &[Point]| {
        Vec::from_iter(line.iter().map(|&point| xy(point)).map(|(x, y)| format!("{x},{y}")))
            .join(" ")
    };
    let bar = [1000.0, 500.0, 200.0, 100.0, 50.0, 20.0]
        .into_iter()
        .find(|metres| metres * scale < WIDTH / 4.0)
        .unwrap_or(10.0);
    let route = plan.siting.route.as_ref();
    let mut key = vec![(MAIN, "Existing main".to_owned())];
    key.extend(route.map(|route| (NEW, format!("New cable, {} m", route.metres()))));
    key.extend(
        plan.overlays
            .iter()
            .map(|(description, _)| description)
            .chain(plan.substations.iter().flat_map(|(_, works)| works))
            .map(|works| (OVERLAY, works.clone())),
    );
    // Each label goes on the side that is away from the other.
    let is_north = plan
        .premises
        .zip(plan.point_of_connection)
        .is_none_or(|(premises, joint)| premises.1 >= joint.1);
    let label = |at: Point, text: &str, is_above: bool| {
        html! {
            @let (x, y) = (xy(at).0.clamp(80.0, WIDTH - 80.0), xy(at).1 + if is_above { -14.0 } else { 25.0 });
            @for is_halo in [true, false] {
                text x=(x) y=(y) text-anchor="middle" font-weight="bold" stroke=[is_halo.then_some("#fff")] stroke-width="4" { (text) }
            }
        }
    };
    html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (WIDTH) " " (height + 14.0 + 22.0 * key.len() as f64) } role="img" aria-label="Plan of the works" font-family="DejaVu Sans, sans-serif" font-size="14" {
            rect width="100%" height="100%" fill="#fff" {}
            svg width=(WIDTH) height=(height) {
                g fill="none" stroke-linecap="round" stroke-linejoin="round" {
                    @for street in &plan.streets { polyline points=(points(&street.line)) stroke=(STREET) stroke-width=(tenths((7.0 * scale).max(6.0))) {} }
                    @for line in plan.overlays.iter().flat_map(|(_, lines)| lines) { polyline points=(points(line)) stroke=(OVERLAY) stroke-width="9" {} }
                    @for line in &plan.mains { polyline points=(points(line)) stroke=(MAIN) stroke-width="2.5" {} }
                    @if let Some(route) = route { polyline points=(points(&route.line)) stroke=(NEW) stroke-width="3.5" stroke-dasharray="8 6" {} }
                }
                @for (at, works) in &plan.substations {
                    rect x=(xy(*at).0 - 8.0) y=(xy(*at).1 - 8.0) width="16" height="16" fill="#111" stroke=(if works.is_empty() { "#fff" } else { OVERLAY }) stroke-width="4" {}
                    @if [plan.premises, plan.point_of_connection].iter().flatten().all(|other| other.metres_to(*at) * scale > 110.0) { (label(*at, "Substation", true)) }
                }
                @if let Some(at) = plan.point_of_connection.filter(|_| route.is_some()) {
                    circle cx=(xy(at).0) cy=(xy(at).1) r="6" fill="#fff" stroke=(NEW) stroke-width="3" {}
                    (label(at, "Point of connection", !is_north))
                }
                @if let Some(at) = plan.premises {
                    path d={ "M" (xy(at).0) " " (xy(at).1 - 9.0) "l9 8v9h-18v-9z" } fill=(NEW) stroke="#fff" {}
                    (label(at, "Your premises", is_north))
                }
                path d={ "M20 " (height - 24.0) "v8h" (tenths(bar * scale)) "v-8M" (WIDTH - 24.0) " 58v-26m-6 9l6-9l6 9" } fill="none" stroke="#111" stroke-width="2" {}
                text x="26" y=(height - 23.0) { (bar) " m" }
                text x=(WIDTH - 24.0) y="26" text-anchor="middle" { "N" }
                rect x="0.5" y="0.5" width=(WIDTH - 1.5) height=(height - 1.5) fill="none" stroke=(MAIN) {}
            }
            @for (row, (colour, text)) in (1..).zip(&key) {
                @let y = height + 22.0 * f64::from(row);
                path d={ "M2 " (y - 5.0) "h30" } stroke=(colour) stroke-width=(if *colour == OVERLAY { 9 } else { 3 }) stroke-dasharray=[(*colour == NEW).then_some("8 4")] {}
                text x="42" y=(y) { (text) }
            }
        }
    }
}

/// The part of an offer letter that a location gives it.
pub(super) fn blocks(plan: &SitePlan) -> Vec<Block> {
    let Siting {
        point_of_connection: at, route, works, checks, peak_checks, model_version, ..
    } = &plan.siting;
    let [easting, northing] =
        [at.easting, at.northing].map(|metres| real(metres.unwrap_or_default().0).round());
    let mut facts = vec![fact(
        "Point of connection",
        format_args!("Easting {easting}, northing {northing}, on the National Grid"),
    )];
    facts.extend(route.iter().map(|route| {
        let runs = Vec::from_iter(
            route.runs.iter().map(|run| format!("{} m in {}", run.metres, run.surface.label())),
        )
        .join(", ");
        let how = if route.found == Routing::Straight {
            ". Where we have no map of the streets, we add an allowance to the straight line"
        } else {
            ""
        };
        fact("Route, from your premises", runs + how)
    }));
    if let Some(works) = works {
        let fed_from = match (&works.tee, &works.new_substation) {
            (Some(_), _) => {
                Some("A new main that is being laid for an earlier customer".to_owned())
            }
            (_, Some(new)) => {
                Some(format!("A new substation of {}, on a feeder of its own", new.transformer.kva))
            }
            _ if works.is_new_feeder => Some("A new feeder from our substation's board".to_owned()),
            _ => None,
        };
        facts.extend(fed_from.map(|source| fact("Fed from", source)));
        let plots =
            works.plot_service.iter().map(|laid| format!("{} for each plot", laid.describe()));
        let cables = Vec::from_iter(works.cables.iter().map(|laid| laid.describe()).chain(plots));
        facts.push(fact(
            "Cable",
            if cables.is_empty() { "Your existing service".into() } else { cables.join(", then ") },
        ));
        let phases =
            Vec::from_iter(works.phases.iter().map(|phase| format!("L{}", phase + 1))).join(", ");
        let are_shared = works.phases.len() > works.phases_each as usize;
        facts.push(fact(
            "Phases used",
            if are_shared { format!("{phases}, taken in turn by the premises") } else { phases },
        ));
    }
    let mut blocks = vec![
        Block::heading("Plan of the works"),
        Block::Picture {
            svg: site_plan(plan).into_string(),
            alt: "A plan of the route and the works, which the list below describes",
        },
        Block::text("This plan is for pricing. Do not use it to find cables before digging."),
        Block::Facts(facts),
    ];
    if !checks.is_empty() {
        blocks.extend([
            Block::heading("How the network stands with your connection"),
            Block::text(format!("We studied these works on version {model_version} of our model of the network, with the offers that others have accepted.")),
            table_of(checks),
        ]);
    }
    if let Some(peak) =
        works.as_ref().and_then(|works| works.peak_kva).filter(|_| !peak_checks.is_empty())
    {
        let which = if works.as_ref().is_some_and(|works| works.premises > 1) {
            "one of your premises"
        } else {
            "your premises"
        };
        blocks.extend([
            Block::text(format!(
                "We also studied the cables and the voltage with {which} at a peak of {peak}."
            )),
            table_of(peak_checks),
        ]);
    }
    if checks.iter().chain(peak_checks).any(|check| check.is_tolerated) {
        blocks.push(Block::text("* Our network was past its usual limit there before you applied. The limit shown is what it had then, with the small tolerance that we allow."));
    }
    blocks
}

fn table_of(checks: &[Check]) -> Block {
    let rows = checks.iter().map(|check| {
        let limit = check.limit;
        let mark = if check.is_tolerated { " *" } else { "" };
        let bound = if limit == Criterion::LowestVolts { "At least" } else { "At most" };
        Row::of(&[
            &format!("The {}, at {}", limit.label(), check.at),
            &format!(
                "{}{}",
                if limit.is_thermal() { "Up to " } else { "" },
                limit.show(check.value)
            ),
            &format!("{bound} {}{mark}", limit.show(check.allowed)),
        ])
    });
    Block::table(&["Measure", "Result", "Limit"], rows)
}
