//! Draws a duration curve.

use maud::{Markup, html};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use crate::rules::curtailment::AssetLimit;
use crate::values::Number;

const LEFT: f64 = 84.0;
const RIGHT: f64 = 700.0;
const TOP: f64 = 40.0;
const BOTTOM: f64 = 300.0;

fn float(number: Decimal) -> f64 {
    number.to_f64().unwrap_or_default()
}

/// Whole, round numbers that cover a range in about five steps.
pub(super) fn ticks(low: f64, high: f64) -> Vec<i64> {
    let rough = ((high - low) / 5.0).max(1.0);
    let magnitude = 10_f64.powf(rough.log10().floor());
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .map(|m| m * magnitude)
        .find(|&step| step >= rough)
        .unwrap_or(10.0 * magnitude);
    ((low / step).floor() as i64..=(high / step).floor() as i64 + 1)
        .map(|index| index * step as i64)
        .collect()
}

impl AssetLimit {
    /// A free-standing SVG picture.
    pub fn chart(&self) -> Markup {
        let levels = || {
            self.duration_curve
                .iter()
                .map(|point| float(point.kva.0))
                .chain([0.0, float(self.capacity_kva.0)])
        };
        let marks = ticks(levels().fold(0.0, f64::min), levels().fold(0.0, f64::max));
        let (low, high) = (marks[0] as f64, marks[marks.len() - 1] as f64);
        let span = self.duration_curve.last().map_or(1.0, |point| float(point.hours.0));
        let x = |hours: f64| (LEFT + (RIGHT - LEFT) * hours / span).round();
        let y = |kva: f64| (BOTTOM - (BOTTOM - TOP) * (kva - low) / (high - low)).round();
        let points: Vec<_> = self
            .duration_curve
            .iter()
            .map(|p| format!("{},{}", x(float(p.hours.0)), y(float(p.kva.0))))
            .collect();
        let threshold = y(float(self.threshold_kva.0));
        let title = format!("Over the threshold for {} a year", self.limit_hours);
        html! {
            svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 350" role="img" aria-label={ "Duration curve. " (title) } font-family="sans-serif" font-size="13" {
                rect width="720" height="350" fill="#fff" {}
                text x=(LEFT) y="22" font-size="16" font-weight="bold" { (title) }
                rect x=(LEFT) y=(TOP) width=(x(float(self.limit_hours.0)) - LEFT) height=(BOTTOM - TOP) fill="#fbe3dd" {}
                @for &mark in &marks {
                    line x1=(LEFT) x2=(RIGHT) y1=(y(mark as f64)) y2=(y(mark as f64)) stroke="#d9dde0" {}
                    text x=(LEFT - 8.0) y=(y(mark as f64) + 4.0) text-anchor="end" { (Number(mark.into())) }
                }
                @for mark in ticks(0.0, span).into_iter().filter(|&mark| mark as f64 <= span) {
                    text x=(x(mark as f64)) y=(BOTTOM + 20.0) text-anchor="middle" { (Number(mark.into())) }
                }
                polyline points=(points.join(" ")) fill="none" stroke="#14566b" stroke-width="2.5" {}
                line x1=(LEFT) x2=(RIGHT) y1=(threshold) y2=(threshold) stroke="#b3261e" stroke-width="1.5" stroke-dasharray="6 4" {}
                text x=(RIGHT) y=(threshold - 6.0) text-anchor="end" fill="#b3261e" { "Threshold, " (self.threshold_kva) }
                text x=((LEFT + RIGHT) / 2.0) y="342" text-anchor="middle" { "Hours a year at or above this level" }
                text transform="translate(16 170) rotate(-90)" text-anchor="middle" { "Committed capacity (kVA)" }
            }
        }
    }
}
