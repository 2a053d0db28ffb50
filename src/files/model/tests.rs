use std::io::{Cursor, Write};

use serde_json::{Value, json};
use zip::write::SimpleFileOptions;

use super::*;
use crate::files::json::read_query;
use crate::rules::flow::{Concern, Point, Role};

pub const STREET: &str = include_str!("../../../samples/street.dss");

pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(contents).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn import(body: impl AsRef<[u8]>, query: &str) -> Result<Imported, String> {
    let options = read_query(query, |_| true).unwrap();
    read(body.as_ref(), &options).map_err(|faults| faults.to_string())
}

fn street() -> Model {
    import(STREET, "").unwrap().model
}

#[track_caller]
fn assert_refused(body: impl AsRef<[u8]>, query: &str, words: &str) {
    let message = import(body, query).err().unwrap();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_script_is_counted_and_its_loads_have_roles() {
    let Imported { model, findings, .. } = import(STREET, "").unwrap();
    let counts = json!({"buses": 5, "cables": 3, "cable_metres": 390, "transformers": 1, "loops": 0,
        "customers": 4, "homes": 6, "generators": 1, "converged": true, "warnings": []});
    assert_eq!(json!(findings), counts);
    assert_eq!(model.loads[0].role, Role::Business);

    let Imported { model, findings, .. } =
        import(STREET, "equipment=MILL*,roof&businesses=vicarage").unwrap();
    let roles: Vec<_> = model.loads.iter().map(|load| load.role).collect();
    assert_eq!(roles[1..], [Role::Equipment, Role::Equipment, Role::Business, Role::Generator]);
    assert_eq!(findings.warnings[0].examples, ["roof"]);
}

#[test]
fn a_script_reads_the_same_however_it_was_saved() {
    let utf16 = format!("\u{feff}{STREET}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let saved: [Vec<u8>; 6] = [
        format!("\u{feff}{}\u{1a}", STREET.replace('\n', "\r\n")).into(),
        STREET.replace('\n', "\r").into(),
        STREET.replace(' ', "\t").replace('=', " = ").into(),
        STREET.replace(' ', "\u{a0}").replace("~\u{a0}", "~").into(),
        [b"! 95 mm\xb2\n", STREET.as_bytes()].concat(),
        utf16,
    ];
    for body in saved {
        assert_eq!(import(body, "").unwrap().model, street());
    }
}

#[test]
fn a_broken_script_is_refused_by_its_file_and_line() {
    for (line, words) in [
        ("New Widget.w", "`Widget.w` is an unknown kind of element"),
        ("New Capacitor.c bus1=mill kvar=5", "Capacitor.c is not modelled"),
        ("New RegControl.r transformer=substation", "RegControl.r is not modelled"),
        ("New Vsource.other bus1=mill", "Vsource.other is a second source"),
        ("New Reactor.r bus1=mill kvar=5", "Reactor.r goes to earth"),
        ("New Line.x mill far nothing", "in Line.x, `linecode=nothing` is an unknown LineCode"),
        ("New Line.x mill far geometry=poles", "in Line.x, `geometry=poles` is not modelled"),
        ("New Line.x mill far main_95 0", "Line.x has zero impedance"),
        ("New Line.x mill far r1=0 x1=0 r0=0 x0=0", "Line.x has zero impedance"),
        (
            "New Line.x mill far length=1,5",
            "in Line.x, `length=1,5` is not a number: write it with a point",
        ),
        ("New Line.x mill far units=metres", "in Line.x, `units=metres` must be one of"),
        (
            "New Line.x mill far rmatrix=[1 0 1]",
            "in Line.x, `rmatrix=1 0 1` must have a row for each",
        ),
        ("New Line.x mill.1.2.3.4 far.1.2.3.4 phases=4", "Line.x has a connection at bus `mill`"),
        ("New Line.x bus1=mill", "Line.x has a terminal with no bus"),
        ("New Line.MILL_LANE", "Line.mill_lane is defined already, at street.dss, line 12"),
        ("New Load.x bus1=nowhere", "Load.x is fed by nothing"),
        ("New Load.x bus1=mill model=2", "Load.x has `model=2`"),
        ("New Load.x bus1=mill kw=lots", "in Load.x, `kw=lots` is not a number"),
        ("New Load.x bus1=mill colour=red", "in Load.x, `colour=red` is not one of its properties"),
        ("New Transformer.x windings=3", "in Transformer.x, `windings=3` is not modelled"),
        ("Edit Load.nobody kw=1", "no Load `nobody` has been defined"),
        ("Open Line.mill_lane 1 2", "only the whole of terminal 1 or 2"),
        ("BatchEdit Load.( kw=1", "`(` is not a plain regular expression"),
        ("Set LoadModel=admittance", "`LoadModel=admittance` must be one of"),
        ("Reduce", "`Reduce` is not a command that can be followed"),
        ("SetBusXY mill 1 north", "bus `mill` must have two numbers"),
        ("Redirect lost.dss", "the file `lost.dss` is missing"),
        ("Redirect ../Master.dss", "`Master.dss` includes itself"),
        ("Redirect ..\\..\\street.dss", "`../street.dss` is outside the zip"),
        ("Redirect /street.dss", "`/street.dss` is outside the zip"),
        ("BusCoords C:\\street.dss", "`C:/street.dss` is outside the zip"),
    ] {
        let zip = zipped(&[
            ("Master.dss", b"Redirect street.dss\nRedirect more/extra.dss"),
            ("street.dss", STREET.as_bytes()),
            ("more/extra.dss", format!("! A comment\n\n{line}").as_bytes()),
        ]);
        assert_refused(zip, "", &format!("more/extra.dss, line 3: {words}"));
    }
    assert_refused("", "", "has no `New Circuit`");
    assert_refused("New Circuit.a basekv=11 mvasc3=10", "", "fault levels that no impedance gives");
}

#[test]
fn what_is_passed_over_or_assumed_is_warned_of() {
    let script = format!(
        "{STREET}Solve mode=daily\nPlot channels=1,3\nNew Line.spur mill far basefreq=60 normamps=9"
    );
    let warnings = import(script, "").unwrap().findings.warnings;
    let read = warnings.iter().filter(|warning| warning.kind == Concern::Reading);
    assert_eq!(Vec::from_iter(read.flat_map(|one| &one.examples)), ["spur", "spur", "mode=daily"]);
}

#[test]
fn includes_are_found_as_on_windows_in_a_zip_or_on_disk() {
    let files: [(&str, &[u8]); 4] = [
        (
            "job/Run.dss",
            b"Set DataPath=C:\\Users\\me\nCompile (Parts\\First)\nRedirect 'the rest.TXT'",
        ),
        ("job/parts/first.dss", b""),
        ("job/parts/The Rest.txt", b"Redirect .\\..\\..\\STREET.dss"),
        ("street.dss", STREET.as_bytes()),
    ];
    assert_eq!(import(zipped(&files), "master=run.dss").unwrap().model, street());
    assert_refused(
        zipped(&files),
        "",
        "/master: must name one file in the zip, such as `job/parts/first.dss`",
    );
    assert_eq!(import(zipped(&files[3..]), "").unwrap().model, street());

    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("job/parts")).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let master = folder.path().join(files[0].0);
    assert_eq!(read_file(files[0].1, &master, &ModelOptions::default()).unwrap().model, street());
    // A body has no folder, so even a file that is there is not read.
    assert_refused(format!("Redirect {}", master.display()), "", "is missing: send a zip");
}

#[test]
fn sizes_and_depths_have_limits() {
    let nest = |depth: usize, times: usize| {
        let file = |at: usize| {
            let text = format!("Redirect {}\n", at + 1).repeat(if at < depth { times } else { 0 });
            (format!("{at}.dss"), text)
        };
        let files: Vec<_> = (0..=depth).map(file).collect();
        zipped(&Vec::from_iter(files.iter().map(|(name, text)| (&**name, text.as_bytes()))))
    };
    assert_refused(nest(21, 1), "master=0.dss", "20.dss, line 1: includes are more than 20 deep");
    assert_refused(nest(12, 9), "master=0.dss", "comes to more than 64 MB");
    let edits = format!("BatchEdit Line..* linetype={}\n", "x".repeat(16_000)).repeat(700);
    assert_refused(format!("{STREET}{edits}"), "", "more than 2 million lines and edits");
    assert_refused(format!("Redirect {}", "a/".repeat(2049)), "", "longer than 4,096 bytes");
    let deep = format!("{}a.dss", "folder/".repeat(9000));
    assert!(import(zipped(&[(&deep, b"Nonsense")]), "").unwrap_err().len() < 300);
    assert_refused(b"PK\x01\x02".repeat(20_001), "", "more than 20,000 files");
    assert_refused("{".repeat(1_000_001), "", "more than a million objects");
    assert_refused(vec![b' '; LARGEST_MODEL + 1], "", "larger than 64 MB");

    let zip = zipped(&[("large", &[b' '; 100_000])]);
    assert_eq!(Folder::zip(&zip).unwrap().read("large", 10).unwrap().unwrap().len(), 11);
}

#[test]
fn coordinates_come_from_a_file_and_are_placed_by_the_options() {
    let script = STREET.split("SetBusXY").next().unwrap();
    let mill = |command: &str, list: &str, query| {
        let script = format!("{script}{command}");
        let zip = zipped(&[("a.dss", script.as_bytes()), ("BusCoords.csv", list.as_bytes())]);
        let model = import(zip, query)?.model;
        Ok::<_, String>(model.buses[model.bus_named("mill").unwrap()].at.unwrap())
    };
    for list in
        ["bus,x,y\nMill, 1.5, -2", "mill\t1.5\t-2\t0", "\"mill\";1,5;-2", "mill  1.5 -2 ! end"]
    {
        assert_eq!(mill("", list, "origin=400000,300000"), Ok(Point(400_001.5, 299_998.0)));
    }
    let expected = Ok(Point::from_wgs84(-2.0, 53.0).unwrap());
    assert_eq!(mill("BusCoords buscoords.csv", "mill,-2,53", "crs=wgs84"), expected);
    assert_eq!(mill("LatLongCoords buscoords.csv", "mill,53,-2", ""), expected);
    assert!(
        mill("", "\nmill,53,-2", "crs=wgs84")
            .unwrap_err()
            .contains("csv, line 2: bus `mill` is not at")
    );
    assert!(mill("", "", "origin=here").unwrap_err().starts_with("/origin"));
}

#[test]
fn a_model_comes_back_from_either_format() {
    for model in (0..20).map(Model::random).chain([street()]) {
        for text in [write_opendss(&model), write_geojson(&model)] {
            let again = import(text, "").unwrap().model;
            model.assert_like(&again);
            let parts = |model: &Model| {
                let loads = model.loads.iter().map(|load| (load.name.clone(), load.role));
                let cables = model.cables.iter().map(|cable| {
                    let kind = &model.cable_types[cable.cable_type];
                    (kind.code.clone(), kind.rating_amps, model.route(cable), cable.metres as f32)
                });
                (Vec::from_iter(loads), Vec::from_iter(cables))
            };
            assert_eq!(parts(&model), parts(&again));
        }
    }
}

#[test]
fn a_name_cannot_become_a_command() {
    let mut model = street();
    model.buses[1].name = "a.1 b=\"c\" ! Redirect x".into();
    model.buses[2].name = "A.1 b='c' / Redirect x".into();
    model.cables[0].name = "x enabled=no".into();
    model.cable_types[0].code = Some("4 × 185 (Al)".into());
    model.assert_like(&import(write_opendss(&model), "").unwrap().model);
    assert_eq!(import(write_geojson(&model), "").unwrap().model.buses, model.buses);
}

/// As a GIS would give it: in degrees, with nulls, numbers for names, and a cable drawn backwards.
pub fn drawn() -> Value {
    let feature = |shape: &str, coordinates: Value, properties: Value| json!({"type": "Feature", "geometry": {"type": shape, "coordinates": coordinates}, "properties": properties});
    json!({"type": "FeatureCollection", "features": [
        feature("Point", json!([-2.0, 53.0]),
            json!({"kind": "source", "bus": 1, "kv": 0.4, "r1": 0.01, "x1": 0, "r0": 0.01, "x0": 0, "kw": null})),
        feature("MultiLineString", json!([[[-2.0, 53.001], [-2.0, 53.0004], [-2.0, 53.0]]]),
            json!({"kind": "cable", "name": 7, "from": 1.0, "to": "end", "phases": "b", "r1": "1", "x1": 0, "r0": 4, "x0": 0, "fid": 3})),
        feature("Point", json!([-2.0, 53.001, 12]),
            json!({"kind": "load", "name": "flats", "bus": "End", "phases": "2", "kw": 6, "homes": 3})),
    ]})
}

#[test]
fn geojson_takes_lengths_and_places_from_its_drawing() {
    let Imported { model, findings, .. } = import(drawn().to_string(), "crs=wgs84").unwrap();
    assert_eq!((findings.buses, findings.homes, findings.cable_metres), (2, 3, 111));
    assert_eq!(model.buses[1].at, Point::from_wgs84(-2.0, 53.001));
    assert_eq!(findings.warnings.last().unwrap().examples, ["fid"]);
    assert!((model.study().customers[0].loop_ohms - 0.2325).abs() < 1e-4);
    assert_refused(drawn().to_string(), "", "/crs: is needed");
    assert_refused(write_geojson(&model), "crs=wgs84", "/crs: is not the one that the file names");
}

#[test]
fn broken_geojson_is_refused_by_its_feature() {
    for (feature, property, value, words) in [
        (1, "r0", json!(null), "/features/1: The cable `7` needs `r0`"),
        (1, "metres", json!(0), "/features/1: The cable `7` has zero impedance"),
        (1, "r1", json!("1,5"), "/features/1/properties/r1: must be a plain number"),
        (2, "phases", json!("a"), "/features/2: The load `flats` is fed by nothing"),
        (2, "kind", json!("capacitor"), "/features/2/properties/kind: must be one of"),
        (2, "name", json!("a\nb"), "no control character"),
    ] {
        let mut file = drawn();
        file["features"][feature]["properties"][property] = value;
        assert_refused(file.to_string(), "crs=wgs84", words);
    }
    assert_refused("{\"features\": [\n}", "", "line 2");
    assert_refused(format!("// Saved by hand\n{}", drawn()), "", "not valid JSON");
    let mut file = drawn();
    file["features"][0]["geometry"]["coordinates"] = json!([[[[[-2, 53]]]]]);
    assert_refused(file.to_string(), "", "must be the numbers of a point or a line");
}

#[test]
fn what_would_swell_a_model_or_its_maps_is_refused() {
    let with_bends = |count: usize| {
        let mut file = drawn();
        let line = (0..count + 2).map(|at| [-2.0, 53.0 + at as f64 * 1e-8]);
        file["features"][1]["geometry"] =
            json!({"type": "LineString", "coordinates": Vec::from_iter(line)});
        file.to_string()
    };
    assert_eq!(
        import(with_bends(20_020), "crs=wgs84").unwrap().model.cables[0].bends.len(),
        20_020
    );
    assert_refused(with_bends(20_021), "crs=wgs84", "/features/1: The cable `7` has 20021 of");
    let script = |count: usize, line: fn(usize) -> String| {
        "New Circuit.a basekv=0.4\n".to_owned() + &String::from_iter((1..=count).map(line))
    };
    let unlike = script(20_001, |at| {
        format!("New Line.{at} bus1=sourcebus bus2={at} r1={at} x1=1 r0=1 x0=1\n")
    });
    assert_refused(unlike, "", "more than 20,000 different types of cable");
    let wordy = script(22_000, |at| format!("New Load.{at:0200} bus1={at:0200} kw=1\n"));
    assert_refused(wordy, "", "names come to more than 6 MB");
    for (property, value, words) in [
        ("c_matrix", json!(vec![[1]; 17]), "more than four conductors"),
        ("remarks", json!(vec![0; 200_000]), "/features/1/properties: must be at most 256 KB"),
    ] {
        let mut file = drawn();
        file["features"][1]["properties"][property] = value;
        assert_refused(file.to_string(), "crs=wgs84", words);
    }
}
