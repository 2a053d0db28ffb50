//! Draws a network from above, coloured by its voltage.

use maud::{Markup, html};

use crate::rules::flow::{Model, Network, Point, Study};

const SIDE: f64 = 800.0;
const MARGIN: f64 = 30.0;
const HEADING: f64 = 60.0;
/// From the lowest voltage to the highest. They differ in lightness too.
const SHADES: [&str; 5] = ["#f59e0b", "#84b02f", "#1f9e89", "#31688e", "#2a2468"];
const UNSOLVED: &str = "#9aa3a8";
const OVERLOADED: &str = "#f4a9a3";

/// A free-standing SVG picture. Nothing, if no cable has coordinates.
pub fn network_map(model: &Model, network: &Network, study: &Study<'_>) -> Option<Markup> {
    let cables = model.cables.iter().zip(&study.cables);
    let drawn: Vec<_> =
        cables.filter_map(|(cable, loading)| Some((cable, loading, model.route(cable)?))).collect();
    let points = || drawn.iter().flat_map(|(.., route)| route);
    let (west, east) = span(points().map(|point| point.0))?;
    let (south, north) = span(points().map(|point| point.1))?;
    let scale = (SIDE - 2.0 * MARGIN) / (east - west).max(north - south).max(1e-6);
    let (left, height) =
        ((SIDE - (east - west) * scale) / 2.0, HEADING + (north - south) * scale + 2.0 * MARGIN);
    let tenths = |number: f64| (number * 10.0).round() / 10.0;
    let xy = |Point(x, y)| {
        (tenths(left + (x - west) * scale), tenths(HEADING + MARGIN + (north - y) * scale))
    };

    let percent =
        |bus: usize| Some(100.0 * study.lowest_volts(bus)? / network.reach[bus].nominal_volts);
    let range =
        span(drawn.iter().flat_map(|(cable, ..)| cable.ends).filter_map(|end| percent(end.bus)));
    let shade = |bus: usize| {
        let place =
            percent(bus).zip(range).map(|(at, (low, high))| (at - low) / (high - low).max(1e-9));
        place.map_or(UNSOLVED, |place| SHADES[((place * 5.0) as usize).min(4)])
    };
    let path = |route: &[Point]| {
        route
            .iter()
            .map(|&point| xy(point))
            .map(|(x, y)| format!("{x},{y}"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    Some(html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (SIDE) " " (height.ceil()) } role="img" aria-label="Map of the network" font-family="sans-serif" font-size="13" {
            rect width="100%" height="100%" fill="#fff" {}
            text x=(MARGIN) y="24" font-size="16" font-weight="bold" {
                @if study.converged { "Lowest phase, as a percentage of nominal voltage" } @else { "The network has no solution" }
            }
            @if let Some((low, high)) = range {
                text x=(MARGIN + 44.0) y="50" text-anchor="end" { (format!("{low:.1}")) }
                @for (place, shade) in (0..).zip(SHADES) {
                    rect x=(MARGIN + 50.0 + f64::from(place) * 24.0) y="40" width="24" height="12" fill=(shade) {}
                }
                text x=(MARGIN + 176.0) y="50" { (format!("{high:.1}")) }
            }
            text x=(SIDE - MARGIN) y="50" text-anchor="end" { "● customer\u{2003}■ transformer\u{2003}" tspan fill=(OVERLOADED) { "█" } " over its rating" }
            g fill="none" stroke-linecap="round" stroke-linejoin="round" stroke-width="2" {
                @for (.., route) in drawn.iter().filter(|(_, loading, _)| loading.loading_percent > Some(100.0)) {
                    polyline points=(path(route)) stroke=(OVERLOADED) stroke-width="10" {}
                }
                @for (cable, _, route) in &drawn {
                    polyline points=(path(route)) stroke=(shade(cable.ends[1].bus)) { title { (cable.name) } }
                }
            }
            @for customer in &study.customers {
                @if let Some((x, y)) = model.buses[customer.bus].at.map(xy) {
                    circle cx=(x) cy=(y) r="4" fill=(shade(customer.bus)) stroke="#fff" {
                        title { (customer.name) @if let Some(volts) = customer.volts { (format!(": {volts:.1} V")) } }
                    }
                }
            }
            @for transformer in &model.transformers {
                @if let Some((x, y)) = transformer.windings.iter().rev().find_map(|side| model.buses[side.terminal.bus].at).map(xy) {
                    rect x=(x - 5.0) y=(y - 5.0) width="10" height="10" fill="#111" stroke="#fff" { title { (transformer.name) } }
                }
            }
        }
    })
}

/// The least and the greatest.
pub(super) fn span(numbers: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    numbers.map(|number| (number, number)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}
