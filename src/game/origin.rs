//! Telling which version a level was made for, when its file does not say.

use super::contact::CONTACT_GAP;
use super::{
    BlockType, Bounds, GROUND_Y, Game, Kind, Level, LevelFile, Material, Piece, overlaps, supports,
};

impl LevelFile {
    /// The version other than classic that this level's file or spacing points to, if any.
    ///
    /// It is `None` once the version is known, from the file or from [`LevelFile::in_game`].
    pub fn likely_game(&self) -> Option<Game> {
        if self.is_game_known {
            return None;
        }
        let is_in_novelty_folder =
            self.path.iter().any(|part| part.to_string_lossy().starts_with("novelty_level_"));
        by_tool_defaults(&self.level)
            .or_else(|| by_spacing(&self.level.pieces))
            .or((self.has_high_score || is_in_novelty_folder).then_some(Game::Aibirds))
    }
}

/// The frames and the pieces that the competition's and the benchmark's own tools write.
fn by_tool_defaults(level: &Level) -> Option<Game> {
    let is_dropped_block = |piece: &Piece| {
        matches!(
            piece.kind,
            Kind::Block(BlockType::SquareTiny | BlockType::RectSmall, Material::Wood)
        )
    };
    if level.width == 3 && level.pieces.iter().all(is_dropped_block) {
        return Some(Game::Llms4pcg);
    }
    (level.slingshot[0] == -12.0 && level.camera.y == -1.0).then_some(Game::PhyQ)
}

/// The version in whose sizes far fewer pieces overlap or hang in the air than in classic's.
fn by_spacing(pieces: &[Piece]) -> Option<Game> {
    let classic = Some(misfits(pieces, Game::Classic)).filter(|&count| count > 0)?;
    let others = [Game::Llms4pcg, Game::PhyQ].map(|game| (misfits(pieces, game), game));
    others.into_iter().min().filter(|(count, _)| 4 * count < classic).map(|(_, game)| game)
}

fn misfits(pieces: &[Piece], game: Game) -> usize {
    let pieces: Vec<Piece> = pieces.iter().map(|piece| piece.in_game(game)).collect();
    let is_grounded = |Bounds { bottom, .. }| bottom < GROUND_Y + CONTACT_GAP;
    let hangs = |(piece, below): &(&Piece, Vec<usize>)| {
        below.is_empty() && !piece.is_platform() && !is_grounded(piece.bounds())
    };
    overlaps(&pieces).len() + pieces.iter().zip(supports(&pieces)).filter(hangs).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::RESTING_GAP;
    use crate::text::Source;

    /// A file that does not say its version, of upright planks stacked for `game`.
    fn stack(game: Game) -> LevelFile {
        let plank = Kind::Block(BlockType::RectSmall, Material::Stone);
        let rise = game.size(plank)[0] + RESTING_GAP;
        let piece =
            |row| Piece::new(plank, 0.0, GROUND_Y + rise * (f64::from(row) + 0.51)).turned(90.0);
        let xml = Level::new(Vec::new(), (0..3).map(piece).collect()).to_xml();
        LevelFile::parse(&Source::decode("stack.xml", xml.as_bytes())).unwrap()
    }

    #[test]
    fn the_spacing_of_blocks_names_the_version_whose_sizes_it_fits() {
        let guesses =
            [Game::Classic, Game::Llms4pcg, Game::PhyQ].map(|game| stack(game).likely_game());
        assert_eq!(guesses, [None, Some(Game::Llms4pcg), Some(Game::PhyQ)]);
    }

    #[test]
    fn a_version_that_was_given_is_not_doubted() {
        assert_eq!(stack(Game::PhyQ).in_game(Game::Classic).likely_game(), None);
    }
}
