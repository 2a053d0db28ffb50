//! The classes that are read. Properties are in OpenDSS's order, since a value with no name goes to
//! the next one, and a short name means the first that it fits.

use super::conductors::Conductors;
use super::line::Line;
use super::load::Plant;
use super::reactor::Reactor;
use super::source::Vsource;
use super::transformer::Nameplate;

#[derive(Clone)]
pub enum Thing {
    Source(Box<Vsource>),
    LineCode(Conductors),
    Line(Line),
    Reactor(Reactor),
    TransformerCode(Nameplate),
    Transformer(Nameplate),
    Plant(Plant),
    /// It is refused, unless it is disabled.
    NotModelled,
}

#[derive(Clone, Copy)]
pub struct Class {
    pub name: &'static str,
    pub properties: &'static str,
    /// With OpenDSS's defaults, at a frequency.
    pub new: fn(f64) -> Thing,
}

const MODELLED: [Class; 9] = [
    Class {
        name: "Line",
        properties: "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix \
            switch rg xg rho geometry units spacing wires earthmodel cncables tscables b1 b0 \
            seasons ratings linetype normamps emergamps faultrate pctperm repair basefreq enabled \
            like",
        new: |hertz| Thing::Line(Line::new(Conductors::new(hertz))),
    },
    Class {
        name: "LineCode",
        properties: "nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq normamps \
            emergamps faultrate pctperm repair kron rg xg rho neutral b1 b0 seasons ratings \
            linetype like",
        new: |hertz| Thing::LineCode(Conductors::new(hertz)),
    },
    Class {
        name: "Load",
        properties: "phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut \
            status class vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev \
            cvrwatts cvrvars kwh kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu \
            puxharm xrharm spectrum basefreq enabled like",
        new: |_| Thing::Plant(Plant::load()),
    },
    Class {
        name: "Generator",
        properties: "phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode \
            dispvalue conn status class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h \
            d usermodel userdata shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel \
            fuelkwh %fuel %reserve refuel dynamiceq dynout spectrum basefreq enabled like",
        new: |_| Thing::Plant(Plant::generator()),
    },
    Class {
        name: "PVSystem",
        properties: "phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin \
            %cutout effcurve p-tcurve %r %x model vminpu vmaxpu balanced limitcurrent yearly daily \
            duty tyearly tdaily tduty class usermodel userdata debugtrace varfollowinverter \
            dutystart wattpriority pfpriority %pminnovars %pminkvarmax kvarmax kvarmaxabs kvdc kp \
            pitol safevoltage safemode dynamiceq dynout controlmode amplimit amplimitgain spectrum \
            basefreq enabled like",
        new: |_| Thing::Plant(Plant::solar()),
    },
    Class {
        name: "Transformer",
        properties: "phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas \
            taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva \
            emerghkva sub maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode \
            xrconst x12 x13 x23 leadlag wdgcurrents core rdcohms seasons ratings normamps \
            emergamps faultrate pctperm repair basefreq enabled like",
        new: |hertz| Thing::Transformer(Nameplate::new(hertz)),
    },
    Class {
        name: "XfmrCode",
        properties: "phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl \
            xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva \
            maxtap mintap numtaps %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like",
        new: |hertz| Thing::TransformerCode(Nameplate::new(hertz)),
    },
    Class {
        name: "Reactor",
        properties: "bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z \
            rcurve lcurve lmh normamps emergamps faultrate pctperm repair basefreq enabled like",
        new: |hertz| Thing::Reactor(Reactor::new(hertz)),
    },
    VSOURCE,
];

pub const VSOURCE: Class = Class {
    name: "Vsource",
    properties: "bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 \
        x0 scantype sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal \
        spectrum basefreq enabled like",
    new: |hertz| Thing::Source(Box::new(Vsource::new(hertz))),
};

const NOT_MODELLED: &str = "AutoTrans CapControl Capacitor ESPVLControl ExpControl Fault Fuse \
    GenDispatcher GICLine GICsource GICTransformer IndMach012 InvControl Isource Recloser \
    RegControl Relay Storage StorageController SwtControl UPFC UPFCControl VCCS VSConverter \
    WindGen";

/// They only watch, or hold data that a snapshot does not use.
const PASSED_OVER: &str = "CNData DynamicExp EnergyMeter FMonitor GrowthShape LineGeometry \
    LineSpacing LoadShape Monitor PriceShape Sensor Spectrum TCC_Curve TSData TShape WireData \
    XYcurve";

fn listed(list: &'static str, name: &str) -> Option<&'static str> {
    list.split(' ').find(|known| known.eq_ignore_ascii_case(name))
}

impl Class {
    pub fn named(name: &str) -> Option<Self> {
        MODELLED.into_iter().find(|class| class.name.eq_ignore_ascii_case(name)).or_else(|| {
            let name = listed(NOT_MODELLED, name)?;
            Some(Self { name, properties: "enabled", new: |_| Thing::NotModelled })
        })
    }

    pub fn is_passed_over(name: &str) -> bool {
        listed(PASSED_OVER, name).is_some()
    }
}
