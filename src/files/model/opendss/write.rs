//! Writes a model as one script that solves by itself.

use std::collections::HashSet;

use crate::rules::flow::*;

/// Keeps OpenDSS from turning a load into an impedance when its voltage is out of limits.
const CONSTANT_POWER: &str = "model=1 vminpu=0.1 vmaxpu=100";

/// Bends are left out, and a name that OpenDSS would misread is respelt.
pub fn write(model: &Model) -> String {
    let buses = safe_names(model.buses.iter().map(|bus| &*bus.name), "_-");
    let names =
        |names: &mut dyn Iterator<Item = &String>| safe_names(names.map(String::as_str), "_-.");
    let codes = model.cable_types.iter().map(|kind| kind.code.as_deref().unwrap_or("uncoded"));
    let writer = Writer { model, buses, codes: safe_names(codes, "_-."), reach: model.reach() };

    let Source { bus, kv, per_unit, z1_ohms: z1, z0_ohms: z0 } = model.source;
    let mut lines = vec![
        "Clear".into(),
        format!("Set DefaultBaseFrequency={}", model.hertz),
        format!(
            "New Circuit.gridquote bus1={} basekv={kv} pu={per_unit} r1={} x1={} r0={} x0={}",
            writer.buses[bus], z1.re, z1.im, z0.re, z0.im
        ),
    ];
    let coded = model.cable_types.iter().zip(&writer.codes).filter(|(kind, _)| kind.code.is_some());
    lines.extend(
        coded.map(|(kind, code)| format!("New LineCode.{code} n{} units=km", figures(kind))),
    );
    let transformers = names(&mut model.transformers.iter().map(|one| &one.name));
    lines.extend(
        model
            .transformers
            .iter()
            .zip(transformers)
            .map(|(one, name)| writer.transformer(one, &name)),
    );
    let cables = names(&mut model.cables.iter().map(|one| &one.name));
    lines.extend(model.cables.iter().zip(cables).map(|(one, name)| writer.cable(one, &name)));
    let loads = names(&mut model.loads.iter().map(|one| &one.name));
    lines.extend(model.loads.iter().zip(loads).map(|(one, name)| writer.load(one, &name)));

    let windings = model.transformers.iter().flat_map(|one| one.windings);
    let mut bases: Vec<_> = windings.map(|winding| winding.kv).chain([kv]).collect();
    bases.sort_by(f64::total_cmp);
    bases.dedup();
    lines.extend([format!("Set VoltageBases={bases:?}"), "CalcVoltageBases".into()]);
    for (bus, name) in model.buses.iter().zip(&writer.buses) {
        lines.extend(bus.at.map(|Point(x, y)| format!("SetBusXY bus={name} x={x} y={y}")));
    }
    lines.push("Set Tolerance=1e-8 MaxIterations=500\nSolve\n".into());
    lines.join("\n")
}

/// Each is distinct in any case, and has only letters, digits and the `allowed` marks.
fn safe_names<'a>(names: impl Iterator<Item = &'a str>, allowed: &str) -> Vec<String> {
    let (mut taken, mut repeats) = (HashSet::new(), 1);
    let respell = |name: &str| {
        let stem = name.replace(|c: char| !c.is_ascii_alphanumeric() && !allowed.contains(c), "_");
        let mut name = stem.clone();
        while !taken.insert(name.to_ascii_lowercase()) {
            repeats += 1;
            name = format!("{stem}_{repeats}");
        }
        name
    };
    names.map(respell).collect()
}

fn figures(kind: &CableType) -> String {
    fn triangle<T>(square: &Square<T>, part: fn(&T) -> f64) -> String {
        let row = |(at, row): (usize, &Vec<T>)| {
            row[..=at].iter().map(|entry| part(entry).to_string()).collect::<Vec<_>>().join(" ")
        };
        square.iter().enumerate().map(row).collect::<Vec<_>>().join(" | ")
    }
    format!(
        "phases={} rmatrix=[{}] xmatrix=[{}] cmatrix=[{}]{}",
        kind.conductors(),
        triangle(&kind.ohms_per_km, |ohms| ohms.re),
        triangle(&kind.ohms_per_km, |ohms| ohms.im),
        triangle(&kind.nanofarads_per_km, |nanofarads| *nanofarads),
        kind.rating_amps.map(|amps| format!(" normamps={amps}")).unwrap_or_default(),
    )
}

fn conn(connection: Connection) -> &'static str {
    if connection.is_star() { "wye" } else { "delta" }
}

struct Writer<'a> {
    model: &'a Model,
    buses: Vec<String>,
    codes: Vec<String>,
    reach: Vec<Reach>,
}

impl Writer<'_> {
    fn nodes(&self, Terminal { bus, phases }: Terminal) -> String {
        phases.iter().fold(self.buses[bus].clone(), |nodes, phase| format!("{nodes}.{}", phase + 1))
    }

    fn cable(&self, cable: &Cable, name: &str) -> String {
        let (kind, [from, to]) =
            (&self.model.cable_types[cable.cable_type], cable.ends.map(|end| self.nodes(end)));
        let body = match kind.code {
            Some(_) => {
                format!("linecode={} length={} units=m", self.codes[cable.cable_type], cable.metres)
            }
            None => format!("{} length={} units=km", figures(kind), cable.metres / 1000.0),
        };
        let switch = if cable.is_switch { " switch=yes" } else { "" };
        format!("New Line.{name} bus1={from} bus2={to}{switch} {body}")
    }

    fn transformer(&self, transformer: &Transformer, name: &str) -> String {
        let Transformer { windings, kva, z_percent, leads, .. } = transformer;
        let pair = |part: &dyn Fn(Winding) -> String| windings.map(part).join(" ");
        format!(
            "New Transformer.{name} phases={} buses=[{}] conns=[{}] kvs=[{}] taps=[{}] \
             kvas=[{kva} {kva}] %loadloss={} xhl={} %noloadloss={} %imag={} leadlag={}",
            windings[0].coil_count(),
            pair(&|winding| self.nodes(winding.terminal)),
            pair(&|winding| conn(winding.connection).into()),
            pair(&|winding| winding.kv.to_string()),
            pair(&|winding| winding.tap.to_string()),
            z_percent.re,
            z_percent.im,
            transformer.no_load_loss_percent,
            transformer.magnetising_percent,
            if *leads { "lead" } else { "lag" },
        )
    }

    fn load(&self, load: &Load, name: &str) -> String {
        let phases = load.connection.coils(load.terminal.phases).len();
        let between = if phases == 1 && load.connection.is_star() { 1.0 } else { ROOT_THREE };
        let (class, kva, role) = match load.role {
            Role::Generator => ("Generator", -load.kva, String::new()),
            Role::Business => ("Load", load.kva, " vlowpu=0.05 class=2".into()),
            role => ("Load", load.kva, format!(" vlowpu=0.05 numcust={}", role.homes())),
        };
        format!(
            "New {class}.{name} phases={phases} bus1={} conn={} kv={:.4} kw={} kvar={} \
             {CONSTANT_POWER}{role}",
            self.nodes(load.terminal),
            conn(load.connection),
            self.reach[load.terminal.bus].nominal_volts * between / 1000.0,
            kva.re,
            kva.im,
        )
    }
}
