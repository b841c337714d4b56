//! Level XML as the game's streaming loader needs it: fixed order, one self-closed element a line.

use super::{Camera, Game, Kind, Level, Piece};

impl Level {
    /// The level as a file that every version of the game loads.
    ///
    /// A version other than classic is named in an attribute, which the games pass over.
    pub fn to_xml(&self) -> String {
        let Camera { x, y, min_width, max_width } = self.camera;
        let [sling_x, sling_y] = self.slingshot;
        let birds: String =
            self.birds.iter().map(|bird| format!("    <Bird type=\"{bird}\" />\n")).collect();
        let pieces: String = self.pieces.iter().map(element).collect();
        let game = match self.game {
            Game::Classic => String::new(),
            game => format!(r#" game="{game}""#),
        };
        format!(
            r#"<?xml version="1.0" encoding="utf-8"?>
<Level width="{width}"{game}>
  <Camera x="{x}" y="{y}" minWidth="{min_width}" maxWidth="{max_width}" />
  <Score highScore="0" />
  <Birds>
{birds}  </Birds>
  <Slingshot x="{sling_x}" y="{sling_y}" />
  <GameObjects>
{pieces}  </GameObjects>
</Level>
"#,
            width = self.width
        )
    }
}

fn element(&Piece { kind, x, y, rotation, .. }: &Piece) -> String {
    let (tag, name, material) = match kind {
        Kind::Block(block, material) => ("Block", block.name(), material.name()),
        Kind::Pig(pig) => ("Pig", pig.name(), ""),
        Kind::Tnt => ("TNT", "", ""),
        Kind::Platform(_) => ("Platform", "Platform", ""),
    };
    let scale = match kind {
        Kind::Platform([x, y]) => format!(r#" scaleX="{x}" scaleY="{y}""#),
        _ => String::new(),
    };
    let pose = format!(r#"x="{x}" y="{y}" rotation="{rotation}""#);
    format!("    <{tag} type=\"{name}\" material=\"{material}\" {pose}{scale} />\n")
}
