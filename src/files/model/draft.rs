//! A model while it is read, with where each part of it came from.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Imported, MOST_FAULTS, ModelOptions, quoted};
use crate::rules::flow::*;
use crate::values::{Fault, Faults};

const LONGEST_NAME: usize = 200;
/// With the limits on buses and elements, these keep a model within a replica's memory.
const MOST_CABLE_TYPES: usize = 20_000;
const LONGEST_NAMES_TOGETHER: usize = 6 << 20;
/// Every map and plan carries a model's bends. It may have this many, and more for each cable.
const BENDS_FOR_MODEL: usize = 20_000;
const BENDS_FOR_CABLE: usize = 20;

/// Each `origin` is the start of a fault about that element, which a flaw would finish.
#[derive(Default)]
pub struct Draft {
    pub hertz: f64,
    pub buses: Vec<Bus>,
    pub warnings: Vec<Warning>,
    source: Option<Source>,
    cable_types: Vec<CableType>,
    cables: Vec<Cable>,
    transformers: Vec<Transformer>,
    loads: Vec<Load>,
    bus_indexes: HashMap<String, usize>,
    type_indexes: HashMap<(Option<String>, Vec<u64>), usize>,
    origins: HashMap<Element, Fault>,
    name_bytes: usize,
}

pub fn check_name(name: &str) -> Result<(), String> {
    if name.is_empty() || name.len() > LONGEST_NAME || name.contains(char::is_control) {
        let rule = "must be 1 to 200 bytes long, with no control character";
        return Err(format!("has the name {}, which {rule}", quoted(name)));
    }
    Ok(())
}

impl Draft {
    pub fn find_bus(&self, name: &str) -> Option<usize> {
        self.bus_indexes.get(&name.to_lowercase()).copied()
    }

    /// Naming a bus makes it.
    pub fn bus(&mut self, name: &str) -> Result<usize, String> {
        if let Some(bus) = self.find_bus(name) {
            return Ok(bus);
        }
        check_name(name)?;
        if self.buses.len() == Model::MOST_BUSES {
            return Err("takes the model past 100,000 buses".into());
        }
        self.bus_indexes.insert(name.to_lowercase(), self.buses.len());
        self.name_bytes += name.len();
        self.buses.push(Bus { name: name.into(), at: None });
        Ok(self.buses.len() - 1)
    }

    /// Types that are the same are kept once.
    pub fn cable_type(&mut self, kind: CableType) -> usize {
        let ohms = kind.ohms_per_km.iter().flatten().flat_map(|ohms| [ohms.re, ohms.im]);
        let figures = ohms.chain(kind.nanofarads_per_km.concat()).chain(kind.rating_amps);
        let key = (kind.code.clone(), figures.map(f64::to_bits).collect());
        *self.type_indexes.entry(key).or_insert_with(|| {
            self.cable_types.push(kind);
            self.cable_types.len() - 1
        })
    }

    pub fn add_source(&mut self, source: Source, origin: Fault) -> Result<(), String> {
        self.origins.insert(Element::Source, origin);
        match self.source.replace(source) {
            Some(_) => Err("is a second source, which is not modelled".into()),
            None => Ok(()),
        }
    }

    pub fn add_cable(&mut self, cable: Cable, origin: Fault) {
        self.origins.insert(Element::Cable(self.cables.len()), origin);
        self.name_bytes += cable.name.len();
        self.cables.push(cable);
    }

    pub fn add_transformer(&mut self, transformer: Transformer, origin: Fault) {
        self.origins.insert(Element::Transformer(self.transformers.len()), origin);
        self.name_bytes += transformer.name.len();
        self.transformers.push(transformer);
    }

    pub fn add_load(&mut self, load: Load, origin: Fault) {
        self.origins.insert(Element::Load(self.loads.len()), origin);
        self.name_bytes += load.name.len();
        self.loads.push(load);
    }

    pub fn warn<'a>(&mut self, detail: &str, names: impl IntoIterator<Item = &'a str>) {
        self.warnings.extend(Warning::about(Concern::Reading, detail, names));
    }

    /// A reader asks after each element, so that it stops before the model has grown too large.
    pub fn check_size(&self) -> Result<(), Faults> {
        if self.name_bytes > LONGEST_NAMES_TOGETHER {
            Err(Faults::one("", "The model's names come to more than 6 MB."))
        } else if self.cable_types.len() > MOST_CABLE_TYPES {
            Err(Faults::one("", "The model has more than 20,000 different types of cable."))
        } else {
            Ok(())
        }
    }

    /// Too many are blamed on the cable that has most.
    fn check_bends(&self) -> Result<(), Faults> {
        let bends = self.cables.iter().map(|cable| cable.bends.len());
        let (total, most) =
            (bends.clone().sum::<usize>(), BENDS_FOR_MODEL + BENDS_FOR_CABLE * self.cables.len());
        let worst = bends.enumerate().max_by_key(|(_, count)| *count);
        if let Some((index, count)) = worst
            && total > most
            && let Some(Fault { pointer, detail }) = self.origins.get(&Element::Cable(index))
        {
            let advice = "Simplify the lines in your GIS, with a tolerance such as 0.1 m.";
            let detail = format!(
                "{detail} has {count} of the model's {total} bends, and the most for a model of this size is {most}. {advice}"
            );
            return Err(Faults::one(pointer, detail));
        }
        Ok(())
    }

    pub fn finish(mut self, options: &ModelOptions) -> Result<Imported, Faults> {
        self.check_bends()?;
        let unused = options.assign_roles(&mut self.loads);
        self.warn("Names in `equipment` or `businesses` match no load.", unused);
        // Solving takes the most memory, so what only reading needed is freed first.
        drop((self.bus_indexes, self.type_indexes));
        let Self { hertz, buses, cable_types, cables, transformers, loads, .. } = self;
        let source = self.source.ok_or_else(|| Faults::one("", "The model has no source."))?;
        let model = Model { hertz, source, buses, cable_types, cables, transformers, loads };
        let network = Network::new(&model).map(Arc::new).map_err(|flaws| {
            let mut faults = Faults::default();
            for Flaw { element, problem } in flaws.into_iter().take(MOST_FAULTS) {
                match element.and_then(|element| self.origins.get(&element)) {
                    Some(Fault { pointer, detail }) => {
                        faults.add(pointer, format!("{detail} {problem}."))
                    }
                    None => faults.add("", format!("The network {problem}.")),
                }
            }
            faults
        })?;
        drop(self.origins);
        let mut findings = Findings::new(&model, &network);
        findings.warnings.extend(self.warnings);
        Ok(Imported { model, network, findings })
    }
}
