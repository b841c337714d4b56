//! The files of `silhouettes/`, inside the binary.

/// A commented silhouette file to start from.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Preset {
    pub(crate) name: &'static str,
    pub(crate) toml: &'static str,
}

macro_rules! presets {
    ($($name:literal),+) => {
        &[$(Preset { name: $name, toml: include_str!(concat!("../../silhouettes/", $name, ".toml")) }),+]
    };
}

pub(crate) fn presets() -> &'static [Preset] {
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
