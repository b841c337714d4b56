//! The files of `silhouettes/`, inside the binary.

/// A commented silhouette file to start from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preset {
    /// What [`Reading::open`](crate::Reading::open) and the command line know it by.
    pub name: &'static str,
    /// The text of its TOML file.
    pub toml: &'static str,
}

impl Preset {
    /// The one with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        presets().iter().copied().find(|preset| preset.name.eq_ignore_ascii_case(name))
    }
}

macro_rules! presets {
    ($($name:literal),+) => {
        &[$(Preset { name: $name, toml: include_str!(concat!("../../silhouettes/", $name, ".toml")) }),+]
    };
}

/// The silhouettes that come with drystone.
pub fn presets() -> &'static [Preset] {
    presets![
        "tower",
        "aqueduct",
        "camel",
        "cathedral",
        "galleon",
        "keep",
        "lighthouse",
        "oak",
        "pagoda",
        "pawn",
        "sail",
        "skyline",
        "ziggurat"
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Silhouette;
    use crate::game::PLAYABLE;

    #[test]
    fn every_file_of_the_folder_is_a_preset_that_fits_the_playable_area() {
        let folder =
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/silhouettes")).unwrap();
        let files = folder
            .filter(|file| file.as_ref().unwrap().path().extension() == Some("toml".as_ref()));
        assert_eq!(files.count(), presets().len());
        for Preset { name, toml } in presets() {
            let bounds = Silhouette::from_toml(toml).expect(name).bounds();
            assert!(bounds.width() <= PLAYABLE.width() && bounds.top <= 9.0, "{name}");
        }
    }
}
