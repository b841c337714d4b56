//! The Euclidean distances between all vectors, computed once for every k.

use ndarray::{ArrayView1, ArrayView2};

/// A symmetric matrix, stored whole so that each row is one slice.
pub(super) struct Distances {
    len: usize,
    cells: Vec<f32>,
    beyond: f32,
}

impl Distances {
    pub(super) fn between(vectors: ArrayView2<f32>) -> Self {
        let len = vectors.nrows();
        let vectors = vectors.as_standard_layout();
        let rows: Vec<&[f32]> =
            vectors.as_slice().unwrap_or_default().chunks(vectors.ncols().max(1)).collect();
        let (mut cells, mut greatest) = (vec![0.0; len * len], 0.0_f32);
        for (i, one) in rows.iter().enumerate() {
            for (j, other) in rows[..i].iter().enumerate() {
                let distance = squared_distance(one, other).sqrt();
                (cells[i * len + j], cells[j * len + i]) = (distance, distance);
                greatest = greatest.max(distance);
            }
        }
        Self { len, cells, beyond: 2.0 * greatest + f32::MIN_POSITIVE }
    }

    /// Further than any two vectors are apart.
    pub(super) fn beyond(&self) -> f32 {
        self.beyond
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The distances from one vector to all.
    pub(super) fn from(&self, vector: usize) -> &[f32] {
        &self.cells[vector * self.len..][..self.len]
    }

    /// How many vectors differ from all before them.
    pub(super) fn distinct(&self) -> usize {
        (0..self.len).filter(|&i| self.from(i)[..i].iter().all(|&distance| distance > 0.0)).count()
    }
}

pub(super) fn distance(a: ArrayView1<f32>, b: ArrayView1<f32>) -> f32 {
    match (a.as_slice(), b.as_slice()) {
        (Some(a), Some(b)) => squared_distance(a, b).sqrt(),
        _ => squared_distance(&a.to_vec(), &b.to_vec()).sqrt(),
    }
}

/// The compiler may not reorder one running sum, so keep one for each SIMD lane.
/// Never inlined, so that `benches/performance.py` can find it and check its instructions.
#[inline(never)]
fn squared_distance(a: &[f32], b: &[f32]) -> f32 {
    const LANES: usize = 8;
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..LANES {
            sums[lane] += (a[lane] - b[lane]) * (a[lane] - b[lane]);
        }
    }
    let rest = a_rest.iter().zip(b_rest).map(|(a, b)| (a - b) * (a - b));
    sums.into_iter().chain(rest).sum()
}
