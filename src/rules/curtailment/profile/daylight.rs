//! Whether the sun is up, from the low-precision formulae of the Astronomical Almanac.

use super::Slot;

/// The sun's centre at sunrise, allowing for refraction and its own radius.
const HORIZON_DEGREES: f64 = -0.833;
/// Noon on 1 January 2000, in days since 1970.
const EPOCH: f64 = 10_957.5;

/// Judged at the middle of the half-hour.
pub fn is_daylight(slot: Slot, latitude: f64, longitude: f64) -> bool {
    let days = (f64::from(slot) + 0.5) / 48.0 - EPOCH;
    let anomaly = (357.528 + 0.985_600_3 * days).to_radians();
    let along =
        (280.460 + 0.985_647_4 * days + 1.915 * anomaly.sin() + 0.020 * (2.0 * anomaly).sin())
            .to_radians();
    let tilt = 23.439_f64.to_radians();
    let ascension = (tilt.cos() * along.sin()).atan2(along.cos());
    let declination = (tilt.sin() * along.sin()).asin();
    let hour_angle = (280.460_62 + 360.985_647_366 * days + longitude).to_radians() - ascension;
    let latitude = latitude.to_radians();
    let height =
        latitude.sin() * declination.sin() + latitude.cos() * declination.cos() * hour_angle.cos();
    height > HORIZON_DEGREES.to_radians().sin()
}
