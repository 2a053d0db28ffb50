//! Reads connections such as `bus.1.2.0`, where each number is the node that a conductor goes to.

use super::Reading;
use super::words::Value;
use crate::files::model::draft::{Draft, check_name};
use crate::files::model::quoted;
use crate::rules::flow::{Connection, Phases, Terminal};

pub const EARTH: u8 = 0;

#[derive(Clone, Default)]
pub struct Nodes {
    pub bus: String,
    given: Vec<u8>,
}

impl Nodes {
    pub fn on(bus: &str) -> Self {
        Self { bus: bus.into(), given: Vec::new() }
    }

    pub fn read(Value(text): Value<'_>) -> Reading<Self> {
        let mut parts = text.trim_end_matches('.').split('.');
        let bus = parts.next().unwrap_or_default();
        check_name(bus)?;
        let given = parts.take(8).map(str::parse).collect::<Result<_, _>>();
        Ok(Self {
            bus: bus.into(),
            given: given.map_err(|_| "must have a node's number after each dot")?,
        })
    }

    /// Unless they are given, phases go to nodes 1, 2 and 3, and a neutral to earth.
    pub fn node(&self, conductor: usize, phases: usize) -> u8 {
        let usual = if conductor < phases { conductor as u8 + 1 } else { EARTH };
        self.given.get(conductor).copied().unwrap_or(usual)
    }

    pub fn terminal(&self, nodes: &[u8], draft: &mut Draft) -> Reading<Terminal> {
        if self.bus.is_empty() {
            return Err("has a terminal with no bus".into());
        }
        let phases: Vec<_> = nodes.iter().map(|node| node.wrapping_sub(1)).collect();
        let phases = Phases::new(&phases).ok_or_else(|| self.unearthed())?;
        Ok(Terminal { bus: draft.bus(&self.bus)?, phases })
    }

    /// Of a load or a winding. One of a single phase lies between its two nodes, whatever it says.
    pub fn coils(
        &self,
        phases: usize,
        connection: Connection,
        draft: &mut Draft,
    ) -> Reading<(Terminal, Connection)> {
        let nodes: Vec<_> = (0..=phases).map(|conductor| self.node(conductor, phases)).collect();
        let (nodes, connection) = match (&nodes[..], connection) {
            ([live @ .., EARTH], _) if phases == 1 || connection.is_star() => {
                (live, Connection::Star)
            }
            ([_, _], _) => (&nodes[..], Connection::Delta),
            ([_, _, _, _], Connection::Delta) => (&nodes[..3], Connection::Delta),
            (_, Connection::Delta) => return Err("is an open delta, which is not modelled".into()),
            (_, Connection::Star) => return Err(self.unearthed()),
        };
        Ok((self.terminal(nodes, draft)?, connection))
    }

    fn unearthed(&self) -> String {
        format!(
            "has a connection at bus {} that is not modelled: phases must be on nodes 1 to 3, and \
             a neutral on node 0 or reduced with `kron=yes`",
            quoted(&self.bus)
        )
    }
}

pub fn connection(value: Value<'_>) -> Reading<Connection> {
    Ok(match value.one_of("wye y ln delta ll")? {
        "delta" | "ll" => Connection::Delta,
        _ => Connection::Star,
    })
}
