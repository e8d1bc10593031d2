//! The parts that slicers store as meshes, although they are not printed.
//!
//! PrusaSlicer, Bambu Studio and their relatives keep modifiers, negative volumes and support
//! painting among the solid's own triangles or components, and tell them apart in a file of settings.

use super::package::Package;
use crate::mesh::ReadError;

const SETTINGS: [&str; 2] = ["Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config"];

/// What the two families of slicers call a part that is printed.
const SOLID: [&str; 2] = ["ModelPart", "normal_part"];

/// The id of each object of the root model that has such a part, and the part's type.
pub(super) fn unprinted_parts(package: &mut Package) -> Result<Vec<(u32, String)>, ReadError> {
    let mut parts = Vec::new();
    for name in SETTINGS {
        if !package.has(name) {
            continue;
        }
        let (mut settings, mut object) = (package.entry(name)?, None);
        // Other readers never open these files, so one that is not well-formed is no error.
        while let Ok(Some(tag)) = settings.next_within("config") {
            let text = |name| tag.text(name).ok().flatten();
            let kind = match tag.name() {
                "object" => {
                    object = tag.number("id").ok();
                    continue;
                }
                "part" => text("subtype"),
                "metadata" if text("key").is_some_and(|key| key == "volume_type") => text("value"),
                // Older versions of PrusaSlicer have only this flag.
                "metadata" if text("key").is_some_and(|key| key == "modifier") => {
                    text("value").filter(|value| value == "1").and(text("key"))
                }
                _ => None,
            };
            let kind = kind.filter(|kind| !SOLID.contains(&&**kind));
            parts.extend(object.zip(kind.map(Into::into)));
        }
    }
    Ok(parts)
}
