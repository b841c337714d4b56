//! k-medoids as a linfa estimator.

use linfa::traits::{Fit, PredictInplace};
use linfa::{DatasetBase, Error, Float};
use ndarray::{Array1, Array2, ArrayBase, ArrayView2, Axis, Data, Ix2};

use super::plan::ClusterPlan;

/// A fitted k-medoids model: the records that stand for the clusters, by Euclidean distance.
///
/// ```
/// use drystone::KMedoids;
/// use linfa::prelude::*;
///
/// let dataset = DatasetBase::from(ndarray::array![[0.0], [0.1], [0.2], [5.0], [5.1], [5.2]]);
/// let model = KMedoids::params(2).fit(&dataset)?;
/// assert_eq!(model.medoids(), [1, 4]);
/// assert_eq!(model.predict(&ndarray::array![[4.0], [1.0]]), ndarray::array![1, 0]);
/// # Ok::<(), linfa::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct KMedoids<F> {
    medoids: Vec<usize>,
    centres: Array2<F>,
}

/// How to fit a [`KMedoids`]. It takes up to 5,000 records, and compares them in single precision.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct KMedoidsParams(ClusterPlan);

impl KMedoids<()> {
    /// The parameters for `k` clusters.
    pub fn params(k: usize) -> KMedoidsParams {
        KMedoidsParams(ClusterPlan::new().k(k..=k))
    }
}

impl KMedoidsParams {
    /// The seed of the k-means that gives the first medoids.
    pub fn seed(self, seed: u64) -> Self {
        Self(self.0.seed(seed))
    }
}

impl<F> KMedoids<F> {
    /// The medoids' places among the fitted records, in rising order.
    pub fn medoids(&self) -> &[usize] {
        &self.medoids
    }

    /// The medoids' records.
    pub fn centres(&self) -> ArrayView2<'_, F> {
        self.centres.view()
    }
}

impl<F: Float, D: Data<Elem = F>, T> Fit<ArrayBase<D, Ix2>, T, Error> for KMedoidsParams {
    type Object = KMedoids<F>;

    fn fit(&self, dataset: &DatasetBase<ArrayBase<D, Ix2>, T>) -> Result<KMedoids<F>, Error> {
        let records = &dataset.records;
        if records.nrows() < self.0.k.min.max(1) {
            return Err(Error::NotEnoughSamples);
        }
        // Measured from the first record, numbers far from 0 keep their precision.
        let vectors =
            (records - &records.row(0)).mapv(|number| number.to_f32().unwrap_or(f32::NAN));
        let clustering =
            self.0.cluster(vectors.view()).map_err(|error| Error::Parameters(error.to_string()))?;
        Ok(KMedoids {
            medoids: clustering.medoids().to_vec(),
            centres: records.select(Axis(0), clustering.medoids()),
        })
    }
}

impl<F: Float, D: Data<Elem = F>> PredictInplace<ArrayBase<D, Ix2>, Array1<usize>> for KMedoids<F> {
    fn predict_inplace(&self, records: &ArrayBase<D, Ix2>, labels: &mut Array1<usize>) {
        for (record, label) in records.rows().into_iter().zip(labels) {
            let mut nearest = F::infinity();
            for (cluster, centre) in self.centres.rows().into_iter().enumerate() {
                let distance: F = record.iter().zip(centre).map(|(&a, &b)| (a - b) * (a - b)).sum();
                if distance < nearest {
                    (*label, nearest) = (cluster, distance);
                }
            }
        }
    }

    fn default_target(&self, records: &ArrayBase<D, Ix2>) -> Array1<usize> {
        Array1::zeros(records.nrows())
    }
}
