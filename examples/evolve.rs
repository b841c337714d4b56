//! Evolves two levels, the same as `drystone evolve composites --count 2 --generations 10 --seed 3`.
//!
//! `cargo run --release --example evolve -- [OUT]`

use drystone::Control;
use drystone::evolve::Evolver;
use drystone::evolve::composites::{Library, Settings};

fn main() -> drystone::Result<()> {
    let out = std::env::args().nth(1).unwrap_or_else(|| "out/example-evolve".to_owned());
    let evolver = Evolver::composites(Settings::default(), Library::default());
    let control =
        Control::new().on_progress(|it| eprint!("\r{} {:.0}%", it.task, 100.0 * it.share));
    let evolution = evolver.count(2).generations(10).seed(3).run(&control)?;
    eprintln!();
    for evolved in evolution.levels() {
        println!("{} blocks, fitness {:.1}", evolved.level.blocks().count(), evolved.fitness);
    }
    evolution.write(out)
}
