//! What the register gives to a curtailment study (Schedule 2D, 2.4 and 2.5).

use super::Network;
use crate::rules::curtailment::{AssetStudy, Coordinates, Inflight};
use crate::values::{Code, Direction, Faults};

impl AssetStudy {
    /// Fills what is left out from the register. `inflight` gives an asset's accepted and offered
    /// connections.
    pub fn complete(
        &mut self,
        direction: Direction,
        network: &Network,
        inflight: impl Fn(&Code) -> [Vec<Inflight>; 2],
    ) -> Result<(), Faults> {
        let Some(id) = &self.asset else { return Ok(()) };
        let asset = network
            .0
            .get(id)
            .ok_or_else(|| Faults::one("/asset", "is not in the asset register"))?;
        let own = asset.profiles.clone().unwrap_or_default().study(direction);
        self.capacity_kva = self.capacity_kva.or(own.capacity_kva).or(asset.details.rating_kva);
        self.scale = self.scale.or(own.scale);
        self.meshed_factor = self.meshed_factor.or(own.meshed_factor);
        self.generation = self.generation.or(own.generation);
        // A battery upstream is not on this asset, unless the asset names it too.
        self.storage = self.storage.or(own.storage);
        let source = network.chain(id).find_map(|above| {
            Some((&above.id, above.profiles.as_ref().filter(|p| p.measured.is_some())?))
        });
        if let Some((from, data)) = source.filter(|_| self.measured.is_none()) {
            if from != id && self.scale.is_none_or(|scale| scale.max_demand_kva.is_none()) {
                let detail = format_args!(
                    "is required: `{id}` has no profile of its own, and that of `{from}` must be scaled to it (2.4)"
                );
                return Err(Faults::one("/scale/max_demand_kva", detail));
            }
            let inherits_output = self.generation.is_none() && data.generation.is_some();
            if inherits_output
                && direction == Direction::Export
                && self.scale.is_none_or(|scale| scale.max_generation_kva.is_none())
            {
                let detail = format_args!(
                    "is required: the generation on `{from}` must be scaled to `{id}` (2.5)"
                );
                return Err(Faults::one("/scale/max_generation_kva", detail));
            }
            (self.measured, self.generation) = (data.measured, self.generation.or(data.generation));
        }
        if self.location.is_none() && self.daylight.is_none() {
            self.daylight = network.chain(id).find_map(|above| above.profiles.as_ref()?.daylight);
            let place = network
                .chain(id)
                .find_map(|above| above.details.latitude.zip(above.details.longitude));
            self.location = place
                .filter(|_| self.daylight.is_none())
                .map(|(latitude, longitude)| Coordinates { latitude, longitude });
        }
        let [accepted, offered] = inflight(id);
        self.accepted.get_or_insert(accepted);
        self.offered.get_or_insert(offered);
        Ok(())
    }
}
