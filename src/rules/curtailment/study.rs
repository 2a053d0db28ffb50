//! The inputs to a Curtailment Limit (2.3).

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{Library, ProfileKind};
use crate::values::{Code, Direction, Faults, Kva, Number, ProfileId, name_of};

const MOST_ASSETS: usize = 12;
const MOST_INFLIGHT: usize = 5000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct LimitRequest {
    pub direction: Direction,
    pub new: Inflight,
    /// Those that need reinforcement: from 1 to 12.
    pub assets: Vec<AssetStudy>,
}

/// A connection that is not yet in the measured data.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Inflight {
    pub kva: Kva,
    /// It exports only by day.
    #[serde(default)]
    pub pv: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetStudy {
    /// A registered asset. Whatever is left out here is taken from the register.
    pub asset: Option<Code>,
    /// Network Asset Demand or Generation Capacity.
    pub capacity_kva: Option<Kva>,
    pub measured: Option<ProfileId>,
    pub generation: Option<ProfileId>,
    pub storage: Option<ProfileId>,
    pub daylight: Option<ProfileId>,
    /// Works daylight out from the sun, in place of a profile.
    pub location: Option<Coordinates>,
    pub scale: Option<Scale>,
    /// For a meshed network: the share of each connection's flow that this asset carries.
    pub meshed_factor: Option<Number>,
    /// Accepted, and not yet energised.
    pub accepted: Option<Vec<Inflight>>,
    pub offered: Option<Vec<Inflight>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Coordinates {
    pub latitude: Number,
    pub longitude: Number,
}

/// Fits a substation's data to one of its circuits (2.4(a)(iii), 2.5(a)).
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Scale {
    /// The circuit's expected maximum true demand.
    pub max_demand_kva: Option<Kva>,
    /// Its expected minimum. Default: in proportion to the maximum.
    pub min_demand_kva: Option<Kva>,
    pub max_generation_kva: Option<Kva>,
}

/// The half-hourly data of a registered asset.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetProfiles {
    /// Left out, the profiles of the nearest asset upstream that has some are used (2.3(a)).
    pub measured: Option<ProfileId>,
    pub generation: Option<ProfileId>,
    pub storage: Option<ProfileId>,
    /// Default: from the coordinates of the asset, or of one upstream.
    pub daylight: Option<ProfileId>,
    /// Required where the measured profile is that of an asset upstream.
    pub scale: Option<Scale>,
    pub meshed_factor: Option<Number>,
    /// Default for both: the asset's `rating_kva`.
    pub import_capacity_kva: Option<Kva>,
    pub export_capacity_kva: Option<Kva>,
}

impl AssetProfiles {
    pub fn study(&self, direction: Direction) -> AssetStudy {
        let Self { measured, generation, storage, daylight, scale, meshed_factor, .. } = *self;
        let capacity_kva = direction.pick(self.import_capacity_kva, self.export_capacity_kva);
        AssetStudy {
            capacity_kva,
            measured,
            generation,
            storage,
            daylight,
            scale,
            meshed_factor,
            ..AssetStudy::default()
        }
    }

    pub fn faults(&self, library: &Library) -> Faults {
        let mut faults =
            AssetStudy { capacity_kva: None, ..self.study(Direction::Import) }.faults(library);
        faults.rating("/import_capacity_kva", self.import_capacity_kva.unwrap_or(Kva::LIMIT));
        faults.rating("/export_capacity_kva", self.export_capacity_kva.unwrap_or(Kva::LIMIT));
        faults
    }
}

impl AssetStudy {
    fn profiles(&self) -> impl Iterator<Item = (ProfileKind, ProfileId)> + use<> {
        use ProfileKind::*;
        let all = [
            (Measured, self.measured),
            (Generation, self.generation),
            (Storage, self.storage),
            (Daylight, self.daylight),
        ];
        all.into_iter().filter_map(|(kind, id)| Some((kind, id?)))
    }

    pub fn profile_ids(&self) -> impl Iterator<Item = ProfileId> + use<> {
        self.profiles().map(|(_, id)| id)
    }

    fn faults(&self, library: &Library) -> Faults {
        let mut faults = Faults::default();
        faults.rating("/capacity_kva", self.capacity_kva.unwrap_or(Kva::LIMIT));
        for (kind, id) in self.profiles() {
            let (name, found) = (name_of(&kind), library.get(&id).map(|profile| profile.kind));
            faults.require(
                found == Some(kind),
                format_args!("/{name}"),
                format_args!("must be the id of a profile of kind `{name}`"),
            );
        }
        if let Some(Coordinates { latitude, longitude }) = self.location {
            faults.between("/location/latitude", latitude.0, dec!(-90), dec!(90));
            faults.between("/location/longitude", longitude.0, dec!(-180), dec!(180));
            faults.require(self.daylight.is_none(), "/location", "cannot be given with `daylight`");
        }
        let Scale { max_demand_kva, min_demand_kva, max_generation_kva } =
            self.scale.unwrap_or_default();
        faults.capacity("/scale/max_demand_kva", max_demand_kva.unwrap_or_default());
        faults.capacity("/scale/min_demand_kva", min_demand_kva.unwrap_or_default());
        faults.capacity("/scale/max_generation_kva", max_generation_kva.unwrap_or_default());
        faults.require(
            min_demand_kva <= max_demand_kva,
            "/scale/min_demand_kva",
            "needs a `max_demand_kva` that is no lower",
        );
        faults.between(
            "/meshed_factor",
            self.meshed_factor.unwrap_or_default().0,
            Decimal::ZERO,
            Decimal::ONE,
        );
        for (field, list) in [("accepted", &self.accepted), ("offered", &self.offered)] {
            let list = list.as_deref().unwrap_or_default();
            faults.at_most(format_args!("/{field}"), list, MOST_INFLIGHT);
            for (index, connection) in list.iter().enumerate().take(MOST_INFLIGHT) {
                faults.capacity(format_args!("/{field}/{index}/kva"), connection.kva);
            }
        }
        faults
    }
}

impl LimitRequest {
    pub fn profile_ids(&self) -> Vec<ProfileId> {
        self.assets.iter().take(MOST_ASSETS).flat_map(AssetStudy::profile_ids).collect()
    }

    pub(super) fn check(&self, library: &Library) -> Result<(), Faults> {
        let mut faults = Faults::default();
        faults.rating("/new/kva", self.new.kva);
        faults.require(
            (1..=MOST_ASSETS).contains(&self.assets.len()),
            "/assets",
            "must have from 1 to 12 entries",
        );
        for (index, asset) in self.assets.iter().enumerate().take(MOST_ASSETS) {
            let mut own = asset.faults(library);
            own.require(
                asset.capacity_kva.is_some(),
                "/capacity_kva",
                "is required, unless a registered asset has a rating",
            );
            own.require(
                asset.measured.is_some(),
                "/measured",
                "is required, unless a registered asset or one upstream has a profile",
            );
            let has_pv = self.new.pv
                || asset.accepted.iter().chain(&asset.offered).flatten().any(|other| other.pv);
            let is_lit = asset.daylight.is_some() || asset.location.is_some();
            own.require(
                self.direction == Direction::Import || !has_pv || is_lit,
                "/daylight",
                "is required for PV, unless `location` is given",
            );
            faults.extend(own.under(&format!("/assets/{index}")));
        }
        faults.finish()
    }
}
