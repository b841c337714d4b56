//! Clusters the fifth layer of `drystone build tower --count 5 --density 0.3 --seed 3` again, the
//! same as `drystone cluster` does its `row-05.csv` with `--k 2..6 --seed 3`.
//!
//! `cargo run --release --example cluster`

use drystone::linfa::prelude::*;
use drystone::{Builder, ClusterPlan, KMedoids, Reading, Row};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tower = Reading::new().open("tower")?;
    let build = Builder::new().count(5).density(0.3).seed(3).build(&tower)?;
    let layer = build.layers().get(4).ok_or("the build has no fifth layer")?;
    let (rows, vectors) = (layer.rows().collect::<Vec<Row>>(), layer.vectors());
    println!("The build sorted {} rows into {} kinds.", rows.len(), layer.clusters().len());

    let clustering = ClusterPlan::new().k(2..=6).seed(3).cluster(vectors)?;
    for &medoid in clustering.medoids() {
        println!("{} stands for: {}", rows[medoid].id(), rows[medoid].description());
    }

    // With k known, the same method is a linfa estimator, for any dataset.
    let model = KMedoids::params(2).fit(&DatasetBase::from(vectors))?;
    let first = model.predict(&vectors).iter().filter(|&&label| label == 0).count();
    println!("Split in two, they are {first} and {}.", rows.len() - first);
    Ok(())
}
