//! Sending the pack to the game, by the rules of `drystone export`.

use std::path::Path;

use itertools::Itertools;
use serde_json::{Value, json};

use super::pack::{Member, Pack};
use crate::{Control, Exported, GameFolder, Result};

pub(super) fn send(Pack(members): &Pack, game: &Path) -> Result<Value> {
    let files = members.iter().map(|member| &member.path).collect_vec();
    let export = GameFolder::for_levels(game, None, &files)?.export(&files, &Control::new())?;
    let remarks = |(member, done): (&Member, &Result<Exported>)| {
        let remarks = match done {
            Ok(exported) => exported.warnings.clone(),
            Err(error) => vec![format!("not sent: {error}")],
        };
        remarks.iter().map(|remark| format!("{}: {remark}", member.entry.name)).collect_vec()
    };
    let mut warnings = members.iter().zip(&export.levels).flat_map(remarks).collect_vec();
    warnings.extend(export.warnings);
    let sent = export.levels.iter().flatten().collect_vec();
    if !sent.iter().map(|exported| &exported.path).unique().is_sorted() {
        warnings.push(
            "The game's order is not the pack's, since no file there is ever replaced. \
             Delete the levels that were sent before, and send the pack again."
                .to_owned(),
        );
    }
    let copied = sent.iter().filter(|exported| exported.is_new).count();
    Ok(json!({ "copied": copied, "skipped": sent.len() - copied, "warnings": warnings }))
}
