//! Draws each phase's voltage against the distance along the cables.

use maud::{Markup, html};

use super::duration_curve::ticks;
use super::network_map::span;
use crate::rules::flow::{Cable, Limits, Model, Network, Study};
use crate::values::Number;

const LEFT: f64 = 70.0;
const RIGHT: f64 = 780.0;
const TOP: f64 = 44.0;
const BOTTOM: f64 = 400.0;
const PHASES: [(&str, &str); 3] = [("L1", "#b45309"), ("L2", "#14566b"), ("L3", "#8d79c9")];

/// A free-standing SVG picture of the cables at the lowest voltage level. Nothing, if there are
/// none, or there is no solution.
pub fn voltage_profile(model: &Model, network: &Network, study: &Study<'_>) -> Option<Markup> {
    let level = |cable: &Cable| network.reach[cable.ends[0].bus];
    let live = || model.cables.iter().filter(|cable| study.converged && level(cable).is_live());
    let (lowest_level, _) = span(live().map(|cable| level(cable).nominal_volts))?;
    let shown: Vec<_> =
        live().filter(|cable| level(cable).nominal_volts < 1.5 * lowest_level).collect();
    // A phase's lines, each from one distance and voltage to another.
    let lines = [0, 1, 2].map(|phase| {
        let line = |cable: &&Cable| {
            let conductor = cable.ends[0].phases.iter().position(|&own| own == phase)?;
            let ends = cable.ends.map(|end| {
                (network.reach[end.bus].metres, study.bus_volts[end.bus][end.phases.at(conductor)])
            });
            Some(ends).filter(|ends| ends[0].1 > 0.0)
        };
        shown.iter().filter_map(line).collect::<Vec<_>>()
    });
    let points = || lines.iter().flatten().flatten();
    let (low, high) = span(points().map(|point| point.1))?;
    let (marks, furthest) = (ticks(low, high), span(points().map(|point| point.0))?.1.max(1.0));
    let (low, high) = (marks[0] as f64, marks[marks.len() - 1] as f64);
    let x = |metres: f64| (10.0 * (LEFT + (RIGHT - LEFT) * metres / furthest)).round() / 10.0;
    let y = |volts: f64| {
        (10.0 * (BOTTOM - (BOTTOM - TOP) * (volts - low) / (high - low))).round() / 10.0
    };
    let (least, most) = Limits::STATUTORY.volts.into_inner();
    Some(html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 450" role="img" aria-label="Voltage profile" font-family="sans-serif" font-size="13" {
            rect width="800" height="450" fill="#fff" {}
            text x=(LEFT) y="24" font-size="16" font-weight="bold" { "Voltage profile" }
            @for &mark in &marks {
                line x1=(LEFT) x2=(RIGHT) y1=(y(mark as f64)) y2=(y(mark as f64)) stroke="#d9dde0" {}
                text x=(LEFT - 8.0) y=(y(mark as f64) + 4.0) text-anchor="end" { (Number(mark.into())) }
            }
            @for mark in ticks(0.0, furthest).into_iter().filter(|&mark| mark as f64 <= furthest) {
                text x=(x(mark as f64)) y=(BOTTOM + 20.0) text-anchor="middle" { (Number(mark.into())) }
            }
            @for (place, ((name, colour), lines)) in (0..).zip(PHASES.iter().zip(&lines)) {
                text x=(RIGHT - 130.0 + 48.0 * f64::from(place)) y="24" fill=(colour) font-weight="bold" { "— " (name) }
                path fill="none" stroke=(colour) stroke-width="1.5" stroke-linecap="round" d={
                    @for [from, to] in lines { "M" (x(from.0)) " " (y(from.1)) "L" (x(to.0)) " " (y(to.1)) }
                } {}
            }
            @for limit in [least, most].into_iter().filter(|limit| (low..=high).contains(limit)) {
                line x1=(LEFT) x2=(RIGHT) y1=(y(limit)) y2=(y(limit)) stroke="#b3261e" stroke-width="1.5" stroke-dasharray="6 4" {}
                text x=(LEFT + 6.0) y=(y(limit) - 6.0) fill="#b3261e" { "Limit, " (limit) " V" }
            }
            text x=((LEFT + RIGHT) / 2.0) y="442" text-anchor="middle" { "Metres of cable from the transformer or source" }
            text transform="translate(16 222) rotate(-90)" text-anchor="middle" { "Phase to neutral (V)" }
        }
    })
}
