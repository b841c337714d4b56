//! Checks a level, finds the same shots as `drystone solve LEVEL --seed 3`, and replays them.
//!
//! `cargo run --release --example play -- [LEVEL] [OUT]`

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use drystone::{Control, Level, Play, Solver};

fn main() -> Result<(), Box<dyn Error>> {
    let mut args = std::env::args_os().skip(1).map(PathBuf::from);
    let file = args.next().unwrap_or_else(|| "tests/stored/hut.xml".into());
    let out = args.next().unwrap_or_else(|| "out/example-play".into());

    let level = Level::read(&file)?;
    println!("It {} in {}.", if level.check().stands() { "stands" } else { "falls" }, level.game());
    let solution = Solver::new().seed(3).solve(&level, &Control::new()).ok_or("no win found")?;

    let mut play = Play::new(&level);
    for &shot in &solution.shots {
        let broken: usize = play.shoot(shot)?.iter().map(|frame| frame.broken.len()).sum();
        println!("A shot at {}° breaks {broken}; pigs left: {}.", shot.angle, play.pigs_left());
    }

    let name = out.join(file.file_name().unwrap_or_default());
    fs::create_dir_all(&out)?;
    fs::write(&name, level.to_xml())?;
    fs::write(name.with_extension("solution.json"), solution.to_json())?;
    fs::write(name.with_extension("svg"), level.to_svg())?;
    Ok(())
}
