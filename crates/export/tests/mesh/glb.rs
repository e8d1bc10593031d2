//! The scenes of GLB files, and files that lie.

use crate::{read, scaled, shape, stairs, written};
use orthohedra_export::mesh::{MeshFormat, ReadError, ReadOptions, read_mesh};
use serde_json::{Value, json};

fn packed(json: &Value, data: &[u8]) -> Vec<u8> {
    let json = json.to_string();
    let [total, a, b] = [28 + json.len() + data.len(), json.len(), data.len()];
    let [total, a, b] = [total, a, b].map(|length| (length as u32).to_le_bytes());
    [&b"glTF\x02\0\0\0"[..], &total, &a, b"JSON", json.as_bytes(), &b, b"BIN\0", data].concat()
}

/// Our own file of two steps, with one value of its JSON replaced or added.
fn changed(place: &str, value: Value) -> Vec<u8> {
    let file = written(&stairs(2), MeshFormat::Glb, &scaled(1.0));
    let end = 20 + u32::from_le_bytes(*file[12..].first_chunk().unwrap()) as usize;
    let mut json: Value = serde_json::from_slice(&file[20..end]).unwrap();
    let (parent, member) = place.rsplit_once('/').unwrap();
    json.pointer_mut(parent).unwrap()[member] = value;
    packed(&json, &file[end + 8..])
}

#[test]
fn nodes_turn_move_and_mirror() {
    let half = std::f32::consts::FRAC_1_SQRT_2;
    let nodes = json!([
        {"rotation": [-half, 0, 0, half], "translation": [1e6, 0.1, -3], "children": [1]},
        // Swaps x and y, which leaves the stairs as they are but for their winding.
        {"rotation": [0, 0, half, half], "scale": [0.5, -3, 7], "mesh": 0},
        {"mesh": 0, "name": "not in the scene"},
    ]);
    let mesh = read(changed("/nodes", nodes)).unwrap();
    assert_eq!(shape(mesh.polyhedron()), shape(&stairs(2)));
    assert!(!mesh.was_inside_out() && !mesh.was_snapped());

    let slightly = json!([{"rotation": [0.001, 0, 0, 1], "translation": [1e7, 0, 0], "mesh": 0}]);
    assert!(read(changed("/nodes", slightly)).unwrap_err().to_string().contains("tilted"));
}

#[test]
fn a_cube_of_six_placed_squares_as_a_strip_or_a_fan() {
    let half = std::f32::consts::FRAC_1_SQRT_2;
    let turns = [[0., 0., 0., 1.], [1., 0., 0., 0.], [half, 0., 0., half], [-half, 0., 0., half]];
    let turns = turns.into_iter().chain([[0., half, 0., half], [0., -half, 0., half]]);
    let nodes = Vec::from_iter(turns.map(|turn| json!({"mesh": 0, "rotation": turn})));
    // Each position has a fourth number after it, and the fan's indices come last.
    let points = [[-1f32, -1., 1., 9.], [1., -1., 1., 9.], [-1., 1., 1., 9.], [1., 1., 1., 9.]];
    let data = points.as_flattened().iter().flat_map(|value| value.to_le_bytes());
    let data = Vec::from_iter(data.chain([0, 1, 3, 2]));
    let attributes = json!({"POSITION": 0});
    for primitive in [
        json!({"attributes": attributes, "mode": 5}),
        json!({"attributes": attributes, "mode": 6, "indices": 1}),
    ] {
        let json = json!({
            "asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1, 2, 3, 4, 5]}], "nodes": nodes,
            "meshes": [{"primitives": [primitive, {"attributes": attributes, "mode": 1}]}],
            "accessors": [
                {"bufferView": 0, "count": 4, "componentType": 5126, "type": "VEC3"},
                {"bufferView": 1, "count": 4, "componentType": 5121, "type": "SCALAR"},
            ],
            "bufferViews": [
                {"buffer": 0, "byteLength": 64, "byteStride": 16},
                {"buffer": 0, "byteOffset": 64, "byteLength": 4},
            ],
            "buffers": [{"byteLength": 68}],
        });
        let mesh = read(packed(&json, &data)).unwrap();
        assert_eq!((shape(mesh.polyhedron()), mesh.was_inside_out()), (shape(&stairs(1)), false));
    }
}

#[test]
fn what_does_not_bear_on_the_shape_may_break_the_specification() {
    let unused = json!({"primitives": [{"attributes": {"POSITION": 99}}]});
    let mut nodes = json!([{"mesh": 0, "children": null}, {"mesh": 7, "skin": 0}]);
    nodes[0]["rotation"] = json!([-0.5f32.sqrt(), 0, 0, 0.5f32.sqrt()]);
    for (place, value) in [
        ("/scenes", json!([{"nodes": [0]}, {"name": "Scene.001"}])),
        ("/scenes", json!(null)),
        ("/asset", json!({"version": 2})),
        ("/materials", json!([{"alphaMode": 1, "emissiveFactor": [0, 0, 0, 1]}])),
        ("/cameras", json!([{"perspective": {}}])),
        ("/animations", json!([{"name": "empty"}])),
        ("/extensionsRequired", json!(["MSFT_texture_dds"])),
        ("/nodes", nodes),
        ("/nodes/0/mesh", json!(0.0)),
        ("/meshes/0/primitives/0/targets", json!([unused])),
    ] {
        let mut file = changed(place, value);
        file.extend([0; 3]);
        assert_eq!(shape(read(file).expect(place).polyhedron()), shape(&stairs(2)), "{place}");
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    for (place, value, message) in [
        ("/extensionsRequired", json!(["KHR_draco_mesh_compression"]), "KHR_draco_mesh_compr"),
        ("/extensionsUsed", json!(["EXT_mesh_gpu_instancing"]), "EXT_mesh_gpu_instancing"),
        ("/buffers/0/uri", json!("cube.bin"), "a buffer outside"),
        ("/meshes/0/weights", json!([0.5]), "a morph target"),
        ("/nodes/0/children", json!([0]), "contains itself"),
        ("/nodes/0/children", json!([1]), "there is no node 1"),
        ("/nodes/0/mesh", json!(1), "there is no mesh 1"),
        ("/accessors/0/count", json!(u64::MAX), "accessor 0 reaches past its data"),
        ("/accessors/0/count", json!(11), "there is no vertex 11"),
        ("/accessors/1/count", json!(17), "17 corners"),
        ("/bufferViews/1/byteOffset", json!(u64::MAX), "accessor 1 reaches past its data"),
        ("/scene", json!("first"), "the glb file is damaged: invalid type"),
    ] {
        let error = read(changed(place, value)).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
    let file = changed("/extensionsRequired", json!(["KHR_materials_unlit"]));
    assert!(read(&file).is_ok());
    assert!((8..file.len()).all(|length| read(&file[..length]).is_err()));
}

#[test]
fn nodes_that_double_each_other_are_stopped() {
    let doubling = (1..64).map(|next| json!({"children": [next, next]})).chain([json!({})]);
    let mut options = ReadOptions::default();
    options.max_vertices = 10_000;
    let outcome = read_mesh(&changed("/nodes", doubling.collect())[..], &options);
    assert!(matches!(outcome, Err(ReadError::TooLarge { .. })));
}
