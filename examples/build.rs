//! Builds five towers, the same as `drystone build tower --count 5 --density 0.3 --seed 3`.
//!
//! `cargo run --release --example build -- [OUT]`

use drystone::{BuildFolder, Builder, Control, Reading};

fn main() -> drystone::Result<()> {
    let out = std::env::args().nth(1).unwrap_or_else(|| "out/example-build".to_owned());
    let mut folder = BuildFolder::open(out)?;
    let tower = Reading::new().open("tower")?;

    let builder = Builder::new().count(5).density(0.3).seed(3);
    let build = builder.run(&tower, &Control::new(), |structure| {
        println!("{}: {}, cover {:.2}", structure.name(), structure.style(), structure.cover());
    })?;
    for flaw in build.flaws() {
        println!("Not built: {flaw}");
    }

    folder.add(&build)?;
    println!("Open {}", folder.finish()?.display());
    Ok(())
}
