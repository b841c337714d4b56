//! Raster formats and SVG, whole and damaged.

use super::*;

/// One bit or four bytes a pixel, with rows from the bottom up.
fn bmp(pixels: &Pixels, bits: u32) -> Vec<u8> {
    let packed = |row: &[[u8; 4]]| -> Vec<u8> {
        let bit = |x: usize| u8::from(row.get(x).is_some_and(|pixel| pixel[0] > 127));
        match bits {
            1 => (0..4 * row.len().div_ceil(32))
                .map(|at| (0..8).fold(0, |byte, x| byte << 1 | bit(8 * at + x)))
                .collect(),
            _ => row.iter().flat_map(|&[red, green, blue, _]| [blue, green, red, 0]).collect(),
        }
    };
    let palette: &[u32] = if bits == 1 { &[0, 0xffffff] } else { &[] };
    let start = 54 + 4 * palette.len() as u32;
    let header = [
        0,
        0,
        start,
        40,
        pixels.width as u32,
        pixels.height as u32,
        bits << 16 | 1,
        0,
        0,
        0,
        0,
        0,
        0,
    ];
    let numbers = header.iter().chain(palette).flat_map(|number| number.to_le_bytes());
    b"BM".iter().copied().chain(numbers).chain(pixels.rows().rev().flat_map(packed)).collect()
}

fn webp(pixels: &Pixels, exif: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = image_webp::WebPEncoder::new(&mut file);
    encoder.set_exif_metadata(exif.to_vec());
    let (width, height) = (pixels.width as u32, pixels.height as u32);
    encoder
        .encode(pixels.cells.as_flattened(), width, height, image_webp::ColorType::Rgba8)
        .unwrap();
    file
}

fn gif(pixels: &Pixels) -> Vec<u8> {
    let (width, height) = (pixels.width as u16, pixels.height as u16);
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).unwrap();
    encoder.write_frame(&gif::Frame::from_rgba(width, height, &mut pixels.cells.concat())).unwrap();
    encoder.into_inner().unwrap()
}

#[test]
fn every_raster_format_reads_alike_at_any_size_and_orientation() {
    let pixels = drawn(PAGE, &(page("white") + &house("")));
    let Pixels { width, height, .. } = pixels;
    let large = Pixels::from_fn(3 * width, 3 * height, |x, y| pixels[[x / 3, y / 3]]);
    let on_its_side = Pixels::from_fn(height, width, |x, y| pixels[[width - 1 - y, x]]);
    let turn_clockwise = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0";
    for (name, file) in [
        ("two colours.bmp", bmp(&pixels, 1)),
        ("no opacity.bmp", bmp(&pixels, 32)),
        ("a.gif", gif(&pixels)),
        ("a.webp", webp(&pixels, &[])),
        ("exif.webp", webp(&on_its_side, turn_clockwise)),
        ("large.png", large.to_png().unwrap()),
    ] {
        assert_house(&Reading::new().height(6.0).bytes(name, &file).unwrap(), name);
    }
}

#[test]
fn damaged_raster_files_give_pixels_or_an_error() {
    let whole = drawn(PAGE, &(page("white") + &house("")));
    let pixels = Pixels::from_fn(30, 29, |x, y| whole[[20 * x, 20 * y]]);
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(2);
    for file in [bmp(&pixels, 1), bmp(&pixels, 32), gif(&pixels), webp(&pixels, &[])] {
        let refused = (0..150).filter(|round| {
            let mut file = file
                [..if round % 5 == 0 { random.gen_range(60..file.len()) } else { file.len() }]
                .to_vec();
            (0..2).for_each(|_| file[random.gen_range(0..60)] = random.gen_range(0..40));
            raster::pixels(&file).is_err()
        });
        assert!((21..150).contains(&refused.count()), "some are refused, and some decoded");
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let pixels = drawn(PAGE, &(page("white") + &house("")));
    let jpeg =
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/silhouettes/chapel.jpg"));
    // A thumbnail ends as a whole file does.
    let with_thumbnail = [&jpeg[..2], b"\xff\xe5\0\x06\xff\xd8\xff\xd9", &jpeg[2..]].concat();
    for file in [
        with_thumbnail,
        pixels.to_png().unwrap(),
        gif(&pixels),
        webp(&pixels, &[]),
        bmp(&pixels, 1),
    ] {
        assert!(raster::pixels(&[&file[..], b"a trailer"].concat()).is_ok());
        for tenths in [5, 9] {
            let error = raster::pixels(&file[..file.len() * tenths / 10]).unwrap_err();
            assert!(error.cause().contains("cannot decode"), "{error}");
        }
    }
}

fn read_svg(body: &str) -> Result<Silhouette> {
    Reading::new().height(6.0).bytes("a.svg", svg(PAGE, body).as_bytes())
}

fn embedded(file: &[u8]) -> String {
    let data = base64::Engine::encode(&base64::prelude::BASE64_STANDARD, file);
    format!(
        "<image id='i' x='-10' y='20' width='300' height='300' href='data:image/png;base64,{data}'/>"
    )
}

#[test]
fn an_svg_may_have_css_variables_and_embedded_pictures() {
    let photo = drawn(PAGE, &(page("#eee8dd") + &house("")));
    for body in [
        "<style>:root { --paper: #fff; --ink: teal }</style>".to_owned()
            + &page("var(--paper)")
            + &house("style='fill: var(--ink)'"),
        page("var(--paper, white)") + &house("fill='var(--unset)'"),
        embedded(&photo.to_png().unwrap()),
        embedded(&bmp(&photo, 1)),
    ] {
        let shape = read_svg(&body).unwrap();
        assert_house(&shape, &body[..80]);
        assert_eq!(shape.notes(), []);
    }
    let dot = embedded(&Pixels::from_fn(1, 1, |_, _| [0, 0, 0, 255]).to_png().unwrap());
    assert!(
        read_svg(&(dot + &"<use href='#i'/>".repeat(20)))
            .unwrap_err()
            .cause()
            .contains("16 embedded")
    );
}

#[test]
fn an_svg_says_what_was_not_drawn() {
    let (text, link) =
        ("<text y='20'>Keep</text>", "<image href='keep.png' width='9' height='9'/>");
    for (body, notes) in [
        (house("transform='translate(120)'"), vec![Note::CutOff]),
        (house("transform='translate(900)'"), vec![]),
        (house("") + text + link, vec![Note::TextNotDrawn, Note::LinkNotOpened]),
    ] {
        assert_eq!(read_svg(&body).unwrap().notes(), notes, "{body}");
    }
    assert!(read_svg(text).unwrap_err().to_string().contains("turn it into paths"));
}

#[test]
fn svg_hairlines_and_newer_colours_are_drawn() {
    let p3 = "fill:color(display-p3 0.99 0.96 0.89)";
    for (paper, look) in [
        ("fill:none", "fill:none;stroke:red;stroke-width:0.01"),
        ("fill:white", "fill:none;stroke:blue;stroke-width:0.07"),
        (&format!("fill:#fed;{p3}"), "fill:#b42;fill:color(display-p3 0.7 0.3 0.2 / 1)"),
        (p3, "fill:color(display-p3 0.7 0.3 0.2)"),
        ("fill:#fed;fill: oklch(0.97 0.02 90)", "fill:#b42;fill:oklch(0.5 0.15 35)"),
    ] {
        for outline in [CHURCH, GATE] {
            let body = format!(
                "<path d='M-30 0H330V350H-30Z' style='{paper}'/><path d='{}Z' style='{look}'/>",
                path(outline)
            );
            assert!(overlap(&read_svg(&body).unwrap(), &polygon(outline)) > 0.97, "{look}");
        }
    }
}

#[test]
fn blank_and_oversized_pictures_are_refused() {
    assert!(read_svg(&page("white")).unwrap_err().cause().contains("no shape"));
    for [width, height] in [[1, 1], [1, 300], [3000, 1]] {
        let blank = Pixels::from_fn(width, height, |_, _| [255; 4]).to_png().unwrap();
        assert!(Reading::new().bytes("a.png", &blank).unwrap_err().cause().contains("no shape"));
    }
    let huge_gif =
        b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
    assert!(raster::pixels(huge_gif).unwrap_err().cause().contains("limit of 64 megapixels"));
}
