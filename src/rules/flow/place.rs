//! Places on the Ordnance Survey's National Grid.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// An easting and a northing, in metres.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[schema(as = GridPoint)]
pub struct Point(pub f64, pub f64);

/// Takes places back to longitude and latitude, to within 0.2 m at 1 km from where it was made.
#[derive(Clone, Copy)]
pub struct ToDegrees {
    degrees: [f64; 2],
    at: Point,
    /// The degrees of each in a metre east, and in a metre north.
    slopes: [[f64; 2]; 2],
}

impl ToDegrees {
    /// By Newton's method, on the transformation the other way.
    pub fn near(point: Point) -> Self {
        const STEP: f64 = 1e-4;
        let tangent = |[longitude, latitude]: [f64; 2]| {
            let [at, east, north] = [(0.0, 0.0), (STEP, 0.0), (0.0, STEP)]
                .map(|(x, y)| from_degrees(longitude + x, latitude + y));
            let [a, b, c, d] = [east.0 - at.0, north.0 - at.0, east.1 - at.1, north.1 - at.1];
            let slopes = [[d, -b], [-c, a]].map(|row| row.map(|x| x * STEP / (a * d - b * c)));
            Self { degrees: [longitude, latitude], at, slopes }
        };
        (0..4).fold(tangent([-2.0, 55.0]), |last, _| tangent(last.of(point)))
    }

    /// The longitude and the latitude, to seven places.
    pub fn of(self, Point(east, north): Point) -> [f64; 2] {
        std::array::from_fn(|axis| {
            let [x, y] = self.slopes[axis];
            ((self.degrees[axis] + x * (east - self.at.0) + y * (north - self.at.1)) * 1e7).round()
                / 1e7
        })
    }
}

/// The semi-major and semi-minor axes, in metres.
#[derive(Clone, Copy)]
struct Ellipsoid(f64, f64);

const WGS84: Ellipsoid = Ellipsoid(6_378_137.0, 6_356_752.314_2);
const AIRY: Ellipsoid = Ellipsoid(6_377_563.396, 6_356_256.909);

impl Ellipsoid {
    fn eccentricity_squared(self) -> f64 {
        1.0 - (self.1 / self.0).powi(2)
    }

    /// The radius of curvature across the meridian.
    fn radius(self, latitude: f64) -> f64 {
        self.0 / (1.0 - self.eccentricity_squared() * latitude.sin().powi(2)).sqrt()
    }
}

impl Point {
    /// By the Ordnance Survey's Helmert transformation, which is good to about 3.5 m. Nothing, if
    /// the place is far from Great Britain.
    pub fn from_wgs84(longitude: f64, latitude: f64) -> Option<Self> {
        let is_near = (-9.0..=2.5).contains(&longitude) && (49.0..=61.5).contains(&latitude);
        is_near.then(|| from_degrees(longitude, latitude))
    }

    /// To the centimetre, so that it is the same when it is stored and read again.
    pub fn rounded(self) -> Self {
        Self((self.0 * 100.0).round() / 100.0, (self.1 * 100.0).round() / 100.0)
    }

    /// Local coordinates are small, and so fall in the sea to the west of Scilly.
    pub fn is_on_the_grid(self) -> bool {
        let Self(east, north) = self;
        (0.0..700e3).contains(&east) && (0.0..1300e3).contains(&north) && east.max(north) > 60e3
    }

    pub fn metres_to(self, other: Self) -> f64 {
        ((self.0 - other.0).powi(2) + (self.1 - other.1).powi(2)).sqrt()
    }

    pub fn metres_along(route: &[Self]) -> f64 {
        route.windows(2).map(|leg| leg[0].metres_to(leg[1])).sum()
    }

    /// The part of a route between two distances along it.
    pub fn part_of(route: &[Self], [from, to]: [f64; 2]) -> Vec<Self> {
        let (mut part, mut start) = (Vec::new(), 0.0);
        for leg in route.windows(2) {
            let (metres, [a, b]) = (leg[0].metres_to(leg[1]), [leg[0], leg[1]]);
            let at = |mark: f64| {
                let fraction = ((mark - start) / metres.max(1e-9)).clamp(0.0, 1.0);
                a.towards(b, fraction).rounded()
            };
            if start + metres >= from - 1e-6 && start <= to + 1e-6 {
                part.extend(part.is_empty().then(|| at(from)));
                part.push(at(to));
            }
            start += metres;
        }
        part
    }

    /// The nearest point of a straight line.
    pub fn nearest_between(self, from: Self, to: Self) -> Self {
        let (east, north) = (to.0 - from.0, to.1 - from.1);
        let along = (self.0 - from.0) * east + (self.1 - from.1) * north;
        let squared = (east * east + north * north).max(f64::MIN_POSITIVE);
        from.towards(to, (along / squared).clamp(0.0, 1.0))
    }

    /// The point that is this fraction of the way to another.
    pub fn towards(self, to: Self, fraction: f64) -> Self {
        Self(self.0 + fraction * (to.0 - self.0), self.1 + fraction * (to.1 - self.1))
    }
}

impl FromStr for Point {
    type Err = &'static str;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let metres =
            |text: &str| text.trim().parse().ok().filter(|metres: &f64| metres.abs() < 1e8);
        let point = text.split_once(',').and_then(|(e, n)| Some(Self(metres(e)?, metres(n)?)));
        point.ok_or("must be an easting and a northing in metres, such as 390872,392887")
    }
}

fn from_degrees(longitude: f64, latitude: f64) -> Point {
    let (longitude, latitude) = to_osgb36(longitude.to_radians(), latitude.to_radians());
    project(longitude, latitude)
}

fn to_osgb36(longitude: f64, latitude: f64) -> (f64, f64) {
    let radius = WGS84.radius(latitude);
    let x = radius * latitude.cos() * longitude.cos();
    let y = radius * latitude.cos() * longitude.sin();
    let z = radius * latitude.sin() * (1.0 - WGS84.eccentricity_squared());

    let scale = 1.0 + 20.4894e-6;
    let [rx, ry, rz] = [-0.1502, -0.2470, -0.8421].map(|arc: f64| (arc / 3600.0).to_radians());
    let (x, y, z) = (
        -446.448 + scale * x - rz * y + ry * z,
        125.157 + rz * x + scale * y - rx * z,
        -542.060 - ry * x + rx * y + scale * z,
    );
    let closer = |latitude: f64, _| {
        (z + AIRY.eccentricity_squared() * AIRY.radius(latitude) * latitude.sin()).atan2(x.hypot(y))
    };
    (y.atan2(x), (0..4).fold(latitude, closer))
}

/// The grid's Transverse Mercator projection, by Krüger's series.
fn project(longitude: f64, latitude: f64) -> Point {
    let (n, e) = ((AIRY.0 - AIRY.1) / (AIRY.0 + AIRY.1), AIRY.eccentricity_squared().sqrt());
    let metres = 0.999_601_271_7 * AIRY.0 / (1.0 + n) * (1.0 + n * n / 4.0);
    let terms = [(2.0, n / 2.0 - 2.0 * n * n / 3.0), (4.0, 13.0 * n * n / 48.0)];
    let unrolled = |longitude: f64, latitude: f64| {
        let t = (latitude.sin().atanh() - e * (e * latitude.sin()).atanh()).sinh();
        let sphere =
            super::Complex::new(t.atan2(longitude.cos()), (longitude.sin() / t.hypot(1.0)).atanh());
        terms.iter().fold(sphere, |sum, (order, size)| sum + size * (order * sphere).sin()) * metres
    };
    let from_origin =
        unrolled(longitude + 2_f64.to_radians(), latitude) - unrolled(0.0, 49_f64.to_radians());
    Point(400e3 + from_origin.im, from_origin.re - 100e3)
}
