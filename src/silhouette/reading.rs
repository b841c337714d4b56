//! How to read a silhouette.

/// The options for reading a silhouette, and the ways to read one.
///
/// ```
/// use drystone::Reading;
///
/// let hut = Reading::new().height(4.0).bytes("hut.txt", b"-##-\n####\n")?;
/// assert_eq!(hut.extent(), [0.0, 0.0, 4.0, 4.0]);
/// assert_eq!(hut.changes().unwrap(), "took `-` for the background");
/// assert_eq!(Reading::new().open("tower")?.name(), "tower");
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Reading {
    pub(super) height: Option<f64>,
    pub(super) invert: bool,
    pub(super) fill: Option<bool>,
}

impl Reading {
    /// Coordinates stay as they are, and a picture is fitted to the playable area.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stands the shape on the ground and scales it to this height, whatever its own units.
    #[must_use]
    pub fn height(self, height: impl Into<Option<f64>>) -> Self {
        Self { height: height.into(), ..self }
    }

    /// Takes a picture's background for its shape.
    #[must_use]
    pub fn invert(self, invert: bool) -> Self {
        Self { invert, ..self }
    }

    /// Fills a drawing's outlines, or keeps its strokes. With `None`, only thin ones are filled.
    #[must_use]
    pub fn fill(self, fill: impl Into<Option<bool>>) -> Self {
        Self { fill: fill.into(), ..self }
    }
}
