//! BMP files: 1 to 32 bits a pixel, plain or in runs.
//!
//! The small decoders on offer misread the padded rows of one-bit files, which scanners write.

use crate::silhouette::pixels::Colour;

const FILE_HEADER: usize = 14;
/// The lengths of the headers in use. The first is OS/2's, with shorter fields.
const HEADERS: [usize; 6] = [12, 40, 52, 56, 108, 124];

pub(super) struct Bmp<'a> {
    pub(super) width: usize,
    pub(super) height: usize,
    is_top_down: bool,
    bits: usize,
    is_in_runs: bool,
    /// Where red, green, blue and opacity lie in a pixel of more than 8 bits.
    masks: [usize; 4],
    palette: Vec<Colour>,
    data: &'a [u8],
}

pub(super) fn is_bmp(bytes: &[u8]) -> bool {
    bytes.starts_with(b"BM")
        && number(bytes, FILE_HEADER, 4).is_some_and(|it| HEADERS.contains(&it))
}

impl<'a> Bmp<'a> {
    /// Reads the header, unless it is damaged or of a kind that holds another format.
    pub(super) fn open(bytes: &'a [u8]) -> Option<Self> {
        let field = |at: usize, length: usize| number(bytes, at, length);
        let (start, header) = (field(10, 4)?, field(FILE_HEADER, 4)?);
        let is_old = header == HEADERS[0];
        let (width, height, bits, packing) = match is_old {
            true => (field(18, 2)?, field(20, 2)? as i32, field(24, 2)?, 0),
            false => (field(18, 4)?, field(22, 4)? as i32, field(28, 2)?, field(30, 4)?),
        };
        let masks = match (packing, bits) {
            (0, 1 | 2 | 4 | 8) | (1, 8) | (2, 4) => [0; 4],
            (0, 16) => [0x7c00, 0x3e0, 0x1f, 0],
            (0, 24 | 32) => [0xff_0000, 0xff00, 0xff, 0xff00_0000],
            (3, 16 | 32) => [
                field(54, 4)?,
                field(58, 4)?,
                field(62, 4)?,
                if header < 56 { 0 } else { field(66, 4)? },
            ],
            _ => return None,
        };
        let entries =
            bytes.get(FILE_HEADER + header..start)?.chunks_exact(if is_old { 3 } else { 4 });
        let palette = entries.take(256).map(|entry| [entry[2], entry[1], entry[0], 255]).collect();
        let (is_top_down, is_in_runs) = (height < 0, matches!(packing, 1 | 2));
        let (height, data) = (height.unsigned_abs() as usize, bytes.get(start..)?);
        (width > 0 && height > 0).then_some(Self {
            width,
            height,
            is_top_down,
            bits,
            is_in_runs,
            masks,
            palette,
            data,
        })
    }

    /// Row by row from the top, unless the file ends too soon.
    pub(super) fn colours(&self) -> Option<Vec<Colour>> {
        let mut colours = if self.is_in_runs { self.unpacked() } else { self.plain() }?;
        if !self.is_top_down {
            colours.reverse();
            colours.chunks_mut(self.width).for_each(<[Colour]>::reverse);
        }
        // Many programs leave the opacity at zero, and mean nothing by it.
        if colours.iter().all(|colour| colour[3] == 0) {
            colours.iter_mut().for_each(|colour| colour[3] = 255);
        }
        Some(colours)
    }

    fn plain(&self) -> Option<Vec<Colour>> {
        let rows = self.data.chunks(4 * (self.width * self.bits).div_ceil(32)).take(self.height);
        let colours = rows.flat_map(|row| (0..self.width).map(move |x| self.colour(row, x)));
        colours
            .collect::<Option<Vec<_>>>()
            .filter(|colours| colours.len() == self.width * self.height)
    }

    /// Each pair of bytes is a count and what to repeat, or a zero and an escape code.
    fn unpacked(&self) -> Option<Vec<Colour>> {
        let mut colours = vec![*self.palette.first()?; self.width * self.height];
        let (mut data, mut x, mut y) = (self.data, 0, 0);
        while let Some((&[count, code], rest)) =
            data.split_first_chunk().filter(|_| y < self.height)
        {
            let (count, code, per_byte) = (usize::from(count), usize::from(code), 8 / self.bits);
            let (length, period, source) =
                if count > 0 { (count, per_byte, &data[1..]) } else { (code, code, rest) };
            data = rest;
            match (count, code) {
                (0, 0) => (x, y) = (0, y + 1),
                (0, 1) => break,
                (0, 2) => {
                    (x, y, data) = (x + number(rest, 0, 1)?, y + number(rest, 1, 1)?, &rest[2..])
                }
                _ => {
                    for step in 0..length.min(self.width.saturating_sub(x)) {
                        colours[y * self.width + x + step] = self.colour(source, step % period)?;
                    }
                    x += length;
                    data =
                        rest.get(if count > 0 { 0 } else { 2 * length.div_ceil(2 * per_byte) }..)?;
                }
            }
        }
        Some(colours)
    }

    fn colour(&self, row: &[u8], x: usize) -> Option<Colour> {
        let (at, bit) = (x * self.bits / 8, x * self.bits % 8);
        if self.bits <= 8 {
            let index = (row.get(at)? << bit) >> (8 - self.bits);
            return self.palette.get(usize::from(index)).copied();
        }
        let pixel = number(row, at, self.bits / 8)?;
        Some(
            self.masks.map(|mask| {
                (255 * (pixel & mask) as u64).checked_div(mask as u64).unwrap_or(0) as u8
            }),
        )
    }
}

fn number(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    Some(
        bytes
            .get(at..at + length)?
            .iter()
            .rfold(0, |number, &byte| number << 8 | usize::from(byte)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The red of each pixel of a 3 by 2 picture whose palette is 0, 10, 20, ….
    fn reds(bits: u32, packing: u32, height: i32, data: &[u8]) -> Option<Vec<u8>> {
        let header = [0, 0, 54 + 16, 40, 3, height as u32, bits << 16 | 1, packing, 0, 0, 0, 0, 0];
        let numbers = header.into_iter().chain((0..4).map(|index| (10 * index) << 16));
        let file =
            [b"BM", &numbers.flat_map(u32::to_le_bytes).collect::<Vec<_>>()[..], data].concat();
        Some(Bmp::open(&file)?.colours()?.iter().map(|colour| colour[0]).collect())
    }

    #[test]
    fn padded_rows_and_runs_give_the_same_pixels() {
        let bgr = [0, 0, 10, 0, 0, 20, 0, 0, 30, 9, 9, 9, 0, 0, 20, 0, 0, 20, 0, 0, 20];
        for (bits, packing, height, data) in [
            (4, 0, 2, &[0x22, 0x20, 9, 9, 0x12, 0x30, 9, 9][..]),
            (8, 0, -2, &[1, 2, 3, 9, 2, 2, 2, 9]),
            (24, 0, -2, &bgr),
            (8, 1, 2, &[3, 2, 0, 0, 0, 3, 1, 2, 3, 9, 0, 1]),
            (4, 2, 2, &[3, 0x22, 0, 0, 2, 0x12, 1, 0x30, 0, 1]),
        ] {
            assert_eq!(
                reds(bits, packing, height, data).unwrap(),
                [10, 20, 30, 20, 20, 20],
                "{bits}"
            );
        }
        assert_eq!(reds(8, 0, 2, &[1, 2, 3, 9]), None);
    }
}
