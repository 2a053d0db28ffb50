//! The Import and Export Curtailment Limits (2.4, 2.5).

use std::cmp::Reverse;

use jiff::tz::TimeZone;
use jiff::{Span, Timestamp};
use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, dec};
use serde::Serialize;
use utoipa::ToSchema;

use super::profile::{Power, Slot, is_daylight, kva_of, power_of, start_of};
use super::{AssetStudy, Inflight, Library, LimitRequest};
use crate::values::{Code, Direction, Faults, Hours, Kva, ProfileId, Rule};

/// The Curtailment Threshold (2.3(d)).
const THRESHOLD: Decimal = dec!(0.95);
/// How likely an offer outside the two largest is to be accepted (2.3(b)(v), 2.3(c)(v)).
const CONFIDENCE: Decimal = dec!(0.5);
const HOURS_IN_A_YEAR: usize = 8760;
const CURVE_STEPS: usize = 200;

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Limit {
    pub direction: Direction,
    /// The largest of the assets' figures.
    pub limit_hours: Hours,
    pub assets: Vec<AssetLimit>,
    pub rule: Rule,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct AssetLimit {
    pub asset: Option<Code>,
    pub limit_hours: Hours,
    pub capacity_kva: Kva,
    pub threshold_kva: Kva,
    /// The starts of the first and the last half-hour used.
    pub first: Timestamp,
    pub last: Timestamp,
    pub half_hours: usize,
    pub half_hours_over: usize,
    /// Every half-hour of twelve months was there. If not, the share is scaled to 8,760 hours.
    pub whole_year: bool,
    /// Committed capacity, highest first, at up to 201 even steps through the year.
    pub duration_curve: Vec<CurvePoint>,
}

#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct CurvePoint {
    pub hours: Hours,
    pub kva: Kva,
}

/// One half-hour of an asset's working.
#[derive(Clone, Copy, Default)]
struct HalfHour {
    slot: Slot,
    measured: Power,
    generation: Power,
    charging: Power,
    daylight: bool,
    /// True demand less battery charging (2.4(a)(iv)).
    baseline: Power,
    committed: Power,
}

/// One half-hour of one asset, for the customer to check.
pub struct Datum {
    pub asset: String,
    pub start: Timestamp,
    pub measured: Kva,
    pub generation: Kva,
    pub charging: Kva,
    pub daylight: bool,
    pub baseline: Kva,
    pub committed: Kva,
    pub threshold: Kva,
    pub is_over: bool,
}

/// An asset, its half-hours in order, and whether they make a whole year.
type Working<'a> = (&'a AssetStudy, Vec<HalfHour>, bool);

impl LimitRequest {
    pub fn limit(&self, library: &Library) -> Result<Limit, Faults> {
        let assets: Vec<_> = self
            .workings(library)?
            .into_iter()
            .map(|(asset, year, whole)| summarise(asset, &year, whole))
            .collect();
        let limit_hours = assets.iter().map(|asset| asset.limit_hours).max().unwrap_or_default();
        let (paragraph, flow) = self.direction.pick(("2.4", "demand"), ("2.5", "generation"));
        let reason = format!(
            "Committed {flow} exceeds 95% of the most constrained asset's capacity for {limit_hours} a year."
        );
        Ok(Limit {
            direction: self.direction,
            limit_hours,
            assets,
            rule: Rule::schedule_2d(paragraph, reason),
        })
    }

    /// The half-hourly data behind the limit, which the customer may ask for (2.8).
    pub fn data(&self, library: &Library) -> Result<impl Iterator<Item = Datum>, Faults> {
        Ok(self.workings(library)?.into_iter().zip(1..).flat_map(|((asset, year, _), number)| {
            let name =
                asset.asset.as_ref().map_or_else(|| format!("asset {number}"), ToString::to_string);
            let threshold = threshold_of(asset);
            year.into_iter().map(move |h| Datum {
                asset: name.clone(),
                start: start_of(h.slot),
                measured: kva_of(h.measured),
                generation: kva_of(h.generation),
                charging: kva_of(h.charging),
                daylight: h.daylight,
                baseline: kva_of(h.baseline),
                committed: kva_of(h.committed),
                threshold,
                is_over: h.committed > power_of(threshold.0),
            })
        }))
    }

    fn workings(&self, library: &Library) -> Result<Vec<Working<'_>>, Faults> {
        self.check(library)?;
        let work = |(index, asset)| {
            let (mut year, whole) =
                latest_year(asset, self.direction, library).ok_or_else(|| {
                    Faults::one(
                        format_args!("/assets/{index}"),
                        "has profiles with no half-hour in common",
                    )
                })?;
            find_baseline(asset, &mut year);
            self.commit(asset, &mut year);
            Ok((asset, year, whole))
        };
        self.assets.iter().enumerate().map(work).collect()
    }

    /// Committed Demand or Generation Capacity (2.4(c), 2.5(b)), positive in the direction studied.
    fn commit(&self, asset: &AssetStudy, year: &mut [HalfHour]) {
        let mut offered = asset.offered.clone().unwrap_or_default();
        // Of equal offers, one that can run at night counts as the larger.
        offered.sort_by_key(|offer| (Reverse(offer.kva), offer.pv));
        let likely = offered
            .iter()
            .enumerate()
            .map(|(rank, offer)| (offer, if rank < 2 { Decimal::ONE } else { CONFIDENCE }));
        let certain = asset
            .accepted
            .iter()
            .flatten()
            .chain([&self.new])
            .map(|connection| (connection, Decimal::ONE));
        let inflight: Vec<(&Inflight, Decimal)> = certain.chain(likely).collect();
        let [by_night, by_day] = [false, true].map(|lit| {
            let running = inflight.iter().filter(|(connection, _)| lit || !connection.pv);
            let kva: Decimal = running.map(|(connection, weight)| connection.kva.0 * weight).sum();
            power_of(kva * asset.meshed_factor.map_or(Decimal::ONE, |factor| factor.0))
        });
        let battery = year.iter().map(|half_hour| half_hour.charging).max().unwrap_or(0);
        for half_hour in year {
            half_hour.committed = match self.direction {
                Direction::Import => half_hour.baseline + battery + by_day,
                Direction::Export => {
                    half_hour.generation - half_hour.baseline
                        + if half_hour.daylight { by_day } else { by_night }
                }
            };
        }
    }
}

/// The 12 calendar months that end with the last half-hour common to the profiles, and whether
/// they are all there.
fn latest_year(
    asset: &AssetStudy,
    direction: Direction,
    library: &Library,
) -> Option<(Vec<HalfHour>, bool)> {
    let value = |id: Option<ProfileId>, slot| match id {
        None => Some(0),
        Some(id) => {
            let points = &library.get(&id)?.points;
            Some(points[points.binary_search_by_key(&slot, |point| point.0).ok()?].1)
        }
    };
    let is_export = direction == Direction::Export;
    let place = asset
        .location
        .filter(|_| is_export)
        .and_then(|at| at.latitude.0.to_f64().zip(at.longitude.0.to_f64()));
    let common =
        library.get(&asset.measured?)?.points.iter().rev().filter_map(|&(slot, measured)| {
            let lit = value(asset.daylight.filter(|_| is_export), slot)? > 0;
            Some(HalfHour {
                slot,
                measured,
                generation: value(asset.generation, slot)?,
                charging: value(asset.storage, slot)?.max(0),
                daylight: lit
                    || place.is_some_and(|(latitude, longitude)| {
                        is_daylight(slot, latitude, longitude)
                    }),
                ..HalfHour::default()
            })
        });
    let end = common.clone().next()?.slot + 1;
    let start = start_of(end).to_zoned(TimeZone::UTC).checked_sub(Span::new().years(1)).ok()?;
    let start = (start.timestamp().as_second() / 1800) as Slot;
    let mut year = Vec::with_capacity((end - start) as usize);
    year.extend(common.take_while(|half_hour| half_hour.slot >= start));
    year.reverse();
    let whole = year.len() == (end - start) as usize;
    Some((year, whole))
}

/// Adds back latent demand, scales to the circuit, and takes out battery charging (2.4(a)).
fn find_baseline(asset: &AssetStudy, year: &mut [HalfHour]) {
    let scale = asset.scale.unwrap_or_default();
    let true_demand = |half_hour: &HalfHour| half_hour.measured + half_hour.generation;
    let highest = year.iter().map(true_demand).max().unwrap_or(0);
    let lowest =
        year.iter().map(true_demand).min().filter(|_| scale.min_demand_kva.is_some()).unwrap_or(0);
    let most_output = year.iter().map(|half_hour| half_hour.generation).max().unwrap_or(0);
    for half_hour in year {
        let demand = true_demand(half_hour);
        let scaled = scale.max_demand_kva.map(|most| {
            stretch(demand, (lowest, highest), (scale.min_demand_kva.unwrap_or_default(), most))
        });
        half_hour.baseline = scaled.unwrap_or(demand) - half_hour.charging;
        if let Some(most) = scale.max_generation_kva.filter(|_| most_output > 0) {
            half_hour.generation =
                stretch(half_hour.generation, (0, most_output), (Kva::ZERO, most));
        }
    }
}

/// Maps one range on to another. A flat profile goes to the top of the new range.
fn stretch(value: Power, (low, high): (Power, Power), (least, most): (Kva, Kva)) -> Power {
    let (least, most) = (power_of(least.0), power_of(most.0));
    if high <= low {
        return most;
    }
    least
        + (i128::from(value - low) * i128::from(most - least) / i128::from(high - low))
            .clamp(-1 << 57, 1 << 57) as Power
}

fn threshold_of(asset: &AssetStudy) -> Kva {
    Kva(asset.capacity_kva.unwrap_or_default().0 * THRESHOLD)
}

fn summarise(asset: &AssetStudy, year: &[HalfHour], whole_year: bool) -> AssetLimit {
    let hours = |half_hours: usize| {
        let (times, over) = if whole_year { (1, 2) } else { (HOURS_IN_A_YEAR, year.len()) };
        Hours::rounded(Decimal::from(half_hours * times) / Decimal::from(over))
    };
    let mut curve: Vec<_> = year.iter().map(|half_hour| half_hour.committed).collect();
    curve.sort_unstable_by_key(|&power| Reverse(power));
    let threshold = power_of(threshold_of(asset).0);
    let half_hours_over = curve.partition_point(|&power| power > threshold);
    let steps = CURVE_STEPS.min(curve.len());
    let point = |step| {
        let rank = step * curve.len() / steps;
        CurvePoint { hours: hours(rank), kva: kva_of(curve[rank.min(curve.len() - 1)]) }
    };
    AssetLimit {
        asset: asset.asset.clone(),
        limit_hours: hours(half_hours_over),
        capacity_kva: asset.capacity_kva.unwrap_or_default(),
        threshold_kva: threshold_of(asset),
        first: start_of(year[0].slot),
        last: start_of(year[year.len() - 1].slot),
        half_hours: year.len(),
        half_hours_over,
        whole_year,
        duration_curve: (0..=steps).map(point).collect(),
    }
}
