//! The stages of a build, each timed inside whole builds so that it sees real input.

use std::time::Duration;

use criterion::{Criterion, SamplingMode};
use drystone::{Builder, Result, Silhouette, Stage};

fn main() -> Result<()> {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for name in ["tower", "keep"] {
        let file = format!("{}/silhouettes/{name}.toml", env!("CARGO_MANIFEST_DIR"));
        stages(&mut criterion, name, &Silhouette::read(file)?);
    }
    criterion.final_summary();
    Ok(())
}

fn stages(criterion: &mut Criterion, name: &str, silhouette: &Silhouette) {
    let mut group = criterion.benchmark_group(name);
    group.sampling_mode(SamplingMode::Flat);
    let build = || Builder::new().build(silhouette).expect("the built-in silhouettes build");
    group.bench_function("whole", |bencher| bencher.iter(build));
    for &stage in Stage::ALL {
        group.bench_function(format!("{stage:?}").to_lowercase(), |bencher| {
            bencher
                .iter_custom(|builds| (0..builds).map(|_| build().time(stage)).sum::<Duration>());
        });
    }
    group.finish();
}
