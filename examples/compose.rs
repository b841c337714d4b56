//! Composes two levels, the same as `drystone compose --difficulty easy --count 2 --seed 3`.
//!
//! `cargo run --release --example compose -- [OUT]`

use std::path::PathBuf;

use drystone::{Composer, Control, Difficulty};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(std::env::args().nth(1).unwrap_or("out/example-compose".into()));
    let composer = Composer::new().difficulty(Difficulty::Easy).count(2).seed(3);
    let compositions = composer.run(&Control::new(), |done| {
        let (birds, discovery) = (done.level().birds.len(), done.discovery());
        println!("{birds} birds; to discover: {}", discovery.map_or("nothing", |it| it.name));
    })?;
    composer.write(&compositions, out)?;
    Ok(())
}
