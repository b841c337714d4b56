//! PNG, JPEG, GIF, WebP and BMP files to pixels.

use std::fmt::Display;
use std::io::Cursor;

use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::bmp::{Bmp, is_bmp};
use crate::error::{Error, Result};
use crate::silhouette::picture::tuning::WORKING_SIDE;
use crate::silhouette::pixels::{Colour, Pixels};

const MAX_MEGAPIXELS: usize = 64;

/// What a decoder gives: rows of grey or of red, green and blue, with or without opacity.
struct Decoded {
    size: [usize; 2],
    samples: Vec<u8>,
    exif: Option<Vec<u8>>,
}

pub(in crate::silhouette) fn is_raster(bytes: &[u8]) -> bool {
    decoder_of(bytes).is_some()
}

/// Upright, and no larger than the working size.
pub(in crate::silhouette) fn pixels(bytes: &[u8]) -> Result<Pixels> {
    let decoded = decoder_of(bytes).ok_or_else(|| damaged("its format is unknown"))?(bytes)?;
    let orientation = decoded.exif.as_deref().and_then(orientation).unwrap_or(1);
    Ok(upright(decoded.reduced()?, orientation))
}

type Decoder = fn(&[u8]) -> Result<Decoded>;

fn decoder_of(bytes: &[u8]) -> Option<Decoder> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => Some(png),
        [0xff, 0xd8, 0xff, ..] => Some(jpeg),
        [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => Some(gif),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(webp),
        _ if is_bmp(bytes) => Some(bmp),
        _ => None,
    }
}

fn png(bytes: &[u8]) -> Result<Decoded> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().map_err(damaged)?;
    let size = allowed(reader.info().width as usize, reader.info().height as usize)?;
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or_default()];
    reader.next_frame(&mut samples).map_err(damaged)?;
    Ok(Decoded { size, samples, exif: reader.info().exif_metadata.as_deref().map(Vec::from) })
}

fn jpeg(bytes: &[u8]) -> Result<Decoded> {
    // The limit is on the area, and has a message of its own.
    let any_size = DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let options = any_size.set_strict_mode(false).jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut rest = Cursor::new(bytes);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(Cursor::new(bytes), options);
    // The decoder paints what is missing grey. A thumbnail among the headers has an end of its own.
    let _ = zune_jpeg::JpegDecoder::new_with_options(&mut rest, options).decode_headers();
    if !bytes.windows(2).skip(rest.position() as usize).any(|marker| marker == [0xff, 0xd9]) {
        return Err(damaged("the file is cut short"));
    }
    decoder.decode_headers().map_err(damaged)?;
    let (width, height) = decoder.dimensions().unwrap_or_default();
    let size = allowed(width, height)?;
    Ok(Decoded { size, samples: decoder.decode().map_err(damaged)?, exif: decoder.exif().cloned() })
}

/// The first frame.
fn gif(bytes: &[u8]) -> Result<Decoded> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(bytes).map_err(damaged)?;
    allowed(decoder.width().into(), decoder.height().into())?;
    let frame =
        decoder.next_frame_info().map_err(damaged)?.ok_or_else(|| damaged("it is empty"))?;
    let size = allowed(frame.width.into(), frame.height.into())?;
    let mut samples = vec![0; decoder.buffer_size()];
    decoder.read_into_buffer(&mut samples).map_err(damaged)?;
    Ok(Decoded { size, samples, exif: None })
}

fn webp(bytes: &[u8]) -> Result<Decoded> {
    let mut decoder = image_webp::WebPDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    decoder.set_memory_limit(bytes.len());
    let size = allowed(decoder.dimensions().0 as usize, decoder.dimensions().1 as usize)?;
    let mut samples = vec![0; decoder.output_buffer_size().unwrap_or_default()];
    decoder.read_image(&mut samples).map_err(damaged)?;
    Ok(Decoded { size, samples, exif: decoder.exif_metadata().ok().flatten() })
}

fn bmp(bytes: &[u8]) -> Result<Decoded> {
    let file =
        Bmp::open(bytes).ok_or_else(|| damaged("its header is damaged, or of a rare kind"))?;
    let size = allowed(file.width, file.height)?;
    let colours = file.colours().ok_or_else(|| damaged("some of its pixels are missing"))?;
    Ok(Decoded { size, samples: colours.into_flattened(), exif: None })
}

fn allowed(width: usize, height: usize) -> Result<[usize; 2]> {
    if width.saturating_mul(height) <= MAX_MEGAPIXELS * 1_000_000 {
        return Ok([width, height]);
    }
    Err(Error::new(format!(
        "the picture, {width} by {height}, is over the limit of {MAX_MEGAPIXELS} megapixels"
    ))
    .with_remedy("scale it down: 1000 pixels a side is plenty"))
}

fn damaged(cause: impl Display) -> Error {
    Error::new(format!("cannot decode the picture: {cause}"))
        .with_remedy("copy it again from where it came, or export it again as a PNG")
}

impl Decoded {
    /// Each pixel is the mean of those that it stands for.
    fn reduced(&self) -> Result<Pixels> {
        let [width, height] = self.size;
        let Some(channels @ 1..=4) = self.samples.len().checked_div(width * height) else {
            return Err(damaged("it has no pixels"));
        };
        let colour = |samples: &[u8]| match *samples {
            [grey] => [grey, grey, grey, 255],
            [grey, opacity] => [grey, grey, grey, opacity],
            [red, green, blue] => [red, green, blue, 255],
            [red, green, blue, opacity] => [red, green, blue, opacity],
            _ => Colour::default(),
        };
        let longest = width.max(height).max(WORKING_SIDE);
        let [across, down] = self.size.map(|side| (side * WORKING_SIDE / longest).max(1));
        let columns: Vec<_> = (0..=across).map(|x| x * width / across * channels).collect();
        let (mut cells, line) = (Vec::with_capacity(across * down), width * channels);
        for y in 0..down {
            let rows = &self.samples[y * height / down * line..(y + 1) * height / down * line];
            cells.extend(columns.windows(2).map(|ends| {
                let parts = rows.chunks_exact(line).map(|row| &row[ends[0]..ends[1]]);
                mean(parts.flat_map(|part| part.chunks_exact(channels)).map(colour))
            }));
        }
        Ok(Pixels { width: across, height: down, origin: [0; 2], cells })
    }
}

/// A clear pixel's colour does not count.
fn mean(colours: impl Iterator<Item = Colour>) -> Colour {
    let (mut sums, mut weight, mut count) = ([0_u64; 3], 0, 0);
    colours.for_each(|colour| {
        let opacity = u64::from(colour[3]);
        (0..3).for_each(|channel| sums[channel] += opacity * u64::from(colour[channel]));
        (weight, count) = (weight + opacity, count + 1);
    });
    let share = |sum: u64, of: u64| (sum / of.max(1)) as u8;
    [share(sums[0], weight), share(sums[1], weight), share(sums[2], weight), share(weight, count)]
}

/// The orientation tag in the first directory of Exif data, from 1 to 8.
fn orientation(exif: &[u8]) -> Option<usize> {
    const TAG: usize = 0x112;
    let tiff = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    let number = |at: usize, length: usize| {
        let bytes = tiff.get(at..)?.get(..length)?.iter();
        let append = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
        Some(if tiff.starts_with(b"II") { bytes.rfold(0, append) } else { bytes.fold(0, append) })
    };
    let directory = number(4, 4)?;
    let mut entries = (0..number(directory, 2)?).map(|index| directory + 2 + 12 * index);
    number(entries.find(|&entry| number(entry, 2) == Some(TAG))? + 8, 2)
}

fn upright(pixels: Pixels, orientation: usize) -> Pixels {
    let Pixels { width, height, .. } = pixels;
    let stored = |x: usize, y: usize| {
        let x = if matches!(orientation, 2 | 3 | 7 | 8) { width - 1 - x } else { x };
        pixels[[x, if matches!(orientation, 3 | 4 | 6 | 7) { height - 1 - y } else { y }]]
    };
    match orientation {
        2..=4 => Pixels::from_fn(width, height, stored),
        5..=8 => Pixels::from_fn(height, width, |x, y| stored(y, x)),
        _ => pixels,
    }
}
