//! The options of `drystone build` that change one step of its method.

use super::values::choices;
use crate::builder::options::{Positions, Recipe, Search, Support, Vectors, Weighting};
use crate::cluster::{KRange, Pruning};

choices!(Search {
    Merged = "merged": "Merge equal states into a graph, and draw rows from it",
    Plain = "plain": "List every row, then draw from the list: exponential, for comparison",
});
choices!(Positions {
    Anchored = "anchored": "At section starts, flush with the outline, in even runs, and lined up with the blocks below",
    Sections = "sections": "At section starts only, as in the thesis",
});
choices!(Support {
    Loads = "loads": "Pass loads down the whole chain",
    Thesis = "thesis": "The thesis's three rules, against the row below only",
});
choices!(Vectors {
    Chains = "chains": "Its chain's mix of blocks in each third of the shape, and then what kind of row it is",
    Kinds = "kinds": "What kind of row it is: how high, how open, and how long its blocks are",
    Seams = "seams": "For each section, the occupied width and height, and the seams between blocks",
    Occupancy = "occupancy": "For each section, the occupied width and height, as in the thesis",
});
choices!(Weighting {
    Likeness = "likeness": "Those that keep to the silhouette and to a style",
    None = "none": "All alike, as in the thesis",
});

/// Each changes one step of the preset.
#[derive(clap::Args)]
#[command(next_help_heading = "Method")]
pub(super) struct MethodArgs {
    /// Sets all the options below; give any of them to change one step [default: default]
    #[arg(long, value_enum)]
    preset: Option<BuildPreset>,

    /// How the rows on one parent are found
    #[arg(long, value_enum)]
    search: Option<Search>,

    /// Where a block may start
    #[arg(long, value_enum)]
    positions: Option<Positions>,

    /// What holds a block up
    #[arg(long, value_enum)]
    support: Option<Support>,

    /// What a row's vector holds
    #[arg(long, value_enum)]
    vectors: Option<Vectors>,

    /// How the next parents are chosen
    #[arg(long, value_enum)]
    pruning: Option<Pruning>,

    /// The numbers of clusters to try in each layer
    #[arg(long, value_name = "N|MIN..MAX")]
    k: Option<KRange>,

    /// Which rows are drawn and clustered
    #[arg(long, value_enum)]
    weighting: Option<Weighting>,

    /// Whether small blocks, triangles and circles finish slopes and peaks
    #[arg(long, value_name = "on|off", hide_possible_values = true, value_parser = clap::builder::BoolishValueParser::new())]
    coping: Option<bool>,

    /// The cap on rows in one clustering
    #[arg(long, value_name = "N")]
    max_rows: Option<usize>,

    /// The most times that the search starts from the ground, unless nothing has stood yet
    #[arg(long, value_name = "N")]
    passes: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum BuildPreset {
    /// drystone's own method
    Default,
    /// The method as Chang Ye published it
    Thesis,
}

impl MethodArgs {
    pub(super) fn is_thesis(&self) -> bool {
        self.preset == Some(BuildPreset::Thesis)
    }

    /// The `usual` recipe, or the preset's, with each step that is given.
    pub(super) fn recipe(&self, usual: Recipe, ledges: Option<bool>) -> Recipe {
        let preset = match self.preset {
            None => usual,
            Some(BuildPreset::Default) => Recipe::DEFAULT,
            Some(BuildPreset::Thesis) => Recipe::THESIS,
        };
        Recipe {
            search: self.search.unwrap_or(preset.search),
            positions: self.positions.unwrap_or(preset.positions),
            support: self.support.unwrap_or(preset.support),
            vectors: self.vectors.unwrap_or(preset.vectors),
            pruning: self.pruning.unwrap_or(preset.pruning),
            k: self.k.or(preset.k),
            weighting: self.weighting.unwrap_or(preset.weighting),
            coping: self.coping.unwrap_or(preset.coping),
            // Without weighting, nothing would keep ledges few.
            ledges: ledges.unwrap_or(preset.ledges && self.weighting != Some(Weighting::None)),
            max_rows: self.max_rows.or(preset.max_rows),
            passes: self.passes.or(preset.passes),
        }
    }
}
