//! 3MF as slicers write it, and archives that lie.

use crate::{read, scaled, shape, stairs, written};
use orthohedra_export::mesh::MeshFormat;
use std::io::{Cursor, Write, read_to_string};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const ROOT: &str = "3D/3dmodel.model";

/// An entry of our own file of two steps.
fn own(name: &str) -> String {
    let file = written(&stairs(2), MeshFormat::ThreeMf, &scaled(1.0));
    read_to_string(ZipArchive::new(Cursor::new(file)).unwrap().by_name(name).unwrap()).unwrap()
}

fn packed(method: CompressionMethod, models: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in models.iter().chain(&[("_rels/.rels", own("_rels/.rels").as_str())]) {
        archive.start_file(*name, SimpleFileOptions::default().compression_method(method)).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn changed(old: &str, new: &str) -> Vec<u8> {
    packed(CompressionMethod::Deflated, &[(ROOT, &own(ROOT).replacen(old, new, 1))])
}

#[test]
fn components_in_other_models_are_placed() {
    // A quarter turn and then a mirror, which together swap x and y.
    let root = r#"<model xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06"
        requiredextensions="p"><resources><object id="2"><components>
        <component p:path="/3D/Objects/a.model" objectid="2" transform="0 1 0 -1 0 0 0 0 1 5 6 7"/>
        </components></object></resources>
        <build><item objectid="2" transform="-2 1e-17 0 0 1 0 0 0 1 128 128 0.1"/></build></model>"#;
    let models = [(ROOT, root), ("3D/Objects/a.model", &own(ROOT))];
    let mesh = read(packed(CompressionMethod::Deflated, &models)).unwrap();
    assert_eq!(shape(mesh.polyhedron()), shape(&stairs(2)));
    assert!(!mesh.was_inside_out() && !mesh.was_snapped());
}

#[test]
fn what_other_readers_accept_is_read() {
    let sets = r#"<model xmlns:t="http://schemas.microsoft.com/3dmanufacturing/trianglesets/2021/07"
        requiredextensions="t" "#;
    let unplaced = r#"<object id="8" type="other"><components><component objectid="9"/></components>
        </object></resources>"#;
    for file in [
        changed("<model ", sets),
        changed("</resources>", unplaced),
        changed("<item ", r#"<item transform="" "#),
        changed("</mesh>", r#"<v:object id="own"><v:vertex id="0"/></v:object></mesh>"#),
        packed(CompressionMethod::Deflated, &[("3d\\3D%6dodel.Model", &own(ROOT))]),
    ] {
        assert_eq!(shape(read(file).unwrap().polyhedron()), shape(&stairs(2)));
    }
}

#[test]
fn a_part_that_is_no_solid_is_named() {
    let message = |file| read(file).unwrap_err().to_string();
    for kind in ["other", "support", "solidsupport", "surface"] {
        let error = message(changed(r#"type="model""#, &format!("type=\"{kind}\"")));
        assert!(error.starts_with("object 2") && error.contains(&format!("`{kind}`")), "{error}");
    }
    let flag = r#"<config><object id="2"><metadata key="modifier" value="1"/></object></config>"#;
    let model = own(ROOT);
    let models = [(ROOT, &*model), ("Metadata/Slic3r_PE_model.config", flag)];
    assert!(message(packed(CompressionMethod::Deflated, &models)).contains("`modifier`"));
    let prusa = r#"<volume><metadata type="volume" key="volume_type" value="KIND"/></volume>"#;
    for (name, part, solid, other) in [
        ("Metadata/Slic3r_PE_model.config", prusa, "ModelPart", "ParameterModifier"),
        (
            "Metadata/model_settings.config",
            r#"<part subtype="KIND"/>"#,
            "normal_part",
            "negative_part",
        ),
    ] {
        let file = |kind| {
            let text =
                format!("<config><object id='2'>{}</object></config>", part.replace("KIND", kind));
            packed(CompressionMethod::Deflated, &[(ROOT, &own(ROOT)), (name, &text)])
        };
        assert!(read(file(solid)).is_ok());
        assert!(message(file(other)).contains(other));
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let required = r#"<model xmlns:s="urn:slices" requiredextensions="s" "#;
    for (old, new, message) in [
        ("<model ", required, "uses the extension urn:slices"),
        ("</mesh>", "<b:beamlattice/></mesh>", "uses the element <beamlattice>"),
        ("</mesh>", r#"</mesh><component objectid="2"/>"#, "contains itself"),
        (r#"objectid="2""#, r#"objectid="3""#, "3D/3dmodel.model has no object 3"),
        ("<item ", r#"<item transform="1 0 0" "#, "a transform needs 12 numbers"),
        ("<item ", r#"<item path="/other.model" "#, "other.model: "),
        (r#" x="0""#, r#" x="0,5""#, r#"expected a number in x, found "0,5""#),
        (r#" x="0""#, r#" x="NaN""#, "not finite"),
        (r#" x="0""#, "", r#"the attribute "x" is missing"#),
        (r#"v1=""#, r#"v1="99"#, "there is no vertex 99"),
        ("</model>", "", "</model> is missing"),
        ("</resources>", r#"<object id="2"/></resources>"#, "two objects have the id 2"),
    ] {
        let error = read(changed(old, new)).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_changed_byte_fails_the_checksum() {
    let mut file = packed(CompressionMethod::Stored, &[(ROOT, &own(ROOT))]);
    assert!(read(&file).is_ok());
    let at = file.windows(10).position(|window| window == b"polyhedron").unwrap();
    file[at] = b'P';
    assert!(read(&file).unwrap_err().to_string().contains("checksum"));
}

#[test]
fn a_zip_bomb_is_stopped() {
    let bomb = changed("<mesh>", &format!("<mesh>{}", " ".repeat(4 << 20)));
    let error = read(bomb).unwrap_err().to_string();
    assert!(error.ends_with("it unpacks to more than 200 times its size"), "{error}");
}
