//! A picture in memory.

#[cfg(feature = "pictures")]
use png::{BitDepth, ColorType, Compression, Encoder};

use super::grid::Grid;
use crate::error::{Error, Result};

/// Red, green, blue and opacity, which is not multiplied in.
pub(super) type Colour = [u8; 4];
pub(super) type Pixels = Grid<Colour>;

#[cfg(feature = "pictures")]
impl Pixels {
    pub(super) fn to_png(&self) -> Result<Vec<u8>> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(ColorType::Rgba);
        encoder.set_depth(BitDepth::Eight);
        encoder.set_compression(Compression::Fast);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(self.cells.as_flattened()))
            .map_err(|error| Error::new(format!("cannot encode a picture: {error}")))?;
        Ok(file)
    }
}

/// How light it looks, of 255.
pub(super) fn light([red, green, blue, _]: Colour) -> u8 {
    ((54 * u32::from(red) + 183 * u32::from(green) + 19 * u32::from(blue)) / 256) as u8
}

/// How far it is from grey, of 255.
pub(super) fn chroma([red, green, blue, _]: Colour) -> u8 {
    red.max(green).max(blue) - red.min(green).min(blue)
}

/// In the channel where they differ most.
pub(super) fn difference(a: Colour, b: Colour) -> u8 {
    (0..4).fold(0, |most, channel| most.max(a[channel].abs_diff(b[channel])))
}

/// How far two colours differ once the lighter is dimmed to the other, of 255.
pub(super) fn tint(a: Colour, b: Colour) -> u8 {
    let [dark, lit] = if light(a) < light(b) { [a, b] } else { [b, a] };
    let dim =
        |it: u8| (u16::from(it) * u16::from(light(dark)) / u16::from(light(lit).max(1))) as u8;
    difference(dark, [dim(lit[0]), dim(lit[1]), dim(lit[2]), dark[3]])
}

#[inline]
pub(super) fn lighter(a: Colour, b: Colour) -> Colour {
    [a[0].max(b[0]), a[1].max(b[1]), a[2].max(b[2]), a[3].max(b[3])]
}

#[inline]
pub(super) fn darker(a: Colour, b: Colour) -> Colour {
    [a[0].min(b[0]), a[1].min(b[1]), a[2].min(b[2]), a[3].min(b[3])]
}
