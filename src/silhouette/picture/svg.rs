//! Draws an SVG file, without reading any other file or expanding anything without bound.

use std::collections::HashMap;

use image::{Rgba, RgbaImage};
use resvg::tiny_skia::{Pixmap, Rect, Transform};
use resvg::usvg::roxmltree::{Document, Node, ParsingOptions};
use resvg::usvg::{ImageHrefResolver, Options, Resolvers, Tree};

use crate::error::{Error, Result};
use crate::text::Source;

const MAX_ENTITY_BYTES: usize = 1 << 22;
/// Counting each element again wherever it is reused, and once more for each kilobyte of it.
const MAX_ELEMENTS: usize = 20_000;
const MAX_DEPTH: usize = 64;
/// Shadows and dashes are no part of the shape, and can take any time to draw.
const PLAIN: &str = "* { filter: none !important; stroke-dasharray: none !important }";
const REMEDY: &str = "save it as plain SVG with fewer objects, or export it as a PNG";

/// The drawing with a margin, as far as its page allows, `side` pixels on its longer side.
pub(super) fn render(source: &Source, side: u32) -> Result<RgbaImage> {
    let tree = parse(source)?;
    let Some(view) = view_of(&tree) else { return Ok(RgbaImage::new(1, 1)) };
    let scale = side as f32 / view.width().max(view.height());
    let [width, height] =
        [view.width(), view.height()].map(|length| ((length * scale) as u32).clamp(1, side));
    let mut pixels =
        Pixmap::new(width, height).ok_or_else(|| Error::new("the page has no area"))?;
    let place = Transform::from_scale(scale, scale).pre_translate(-view.x(), -view.y());
    resvg::render(&tree, place, &mut pixels.as_mut());
    Ok(RgbaImage::from_fn(width, height, |x, y| {
        let colour = pixels.pixels()[(y * width + x) as usize].demultiply();
        Rgba([colour.red(), colour.green(), colour.blue(), colour.alpha()])
    }))
}

fn view_of(tree: &Tree) -> Option<Rect> {
    let drawing = tree.root().abs_stroke_bounding_box()?;
    let margin = 0.03 * drawing.width().max(drawing.height());
    drawing.outset(margin, margin)?.intersect(&tree.size().to_rect(0.0, 0.0)?)
}

fn parse(source: &Source) -> Result<Tree> {
    check_entities(&source.text)?;
    // A blank line before the declaration is common, and not allowed.
    let text = source.text.trim_start();
    let skipped = source.line_of(source.text.len() - text.len()) - 1;
    let rules = ParsingOptions {
        allow_dtd: true,
        nodes_limit: 10 * MAX_ELEMENTS as u32,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(text, rules).map_err(|error| {
        let line = skipped + error.pos().row as usize;
        source.error_on_line(line, format!("this is not valid SVG: {error}")).with_remedy(REMEDY)
    })?;
    let ids =
        document.descendants().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    count_elements(document.root_element(), &ids, 0, &mut 0)?;
    let options = Options { style_sheet: Some(PLAIN.to_owned()), ..Options::default() };
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    Tree::from_xmltree(&document, &options, &Resolvers { image_href, ..Resolvers::default() })
        .map_err(|error| Error::new(format!("this is not valid SVG: {error}")).with_remedy(REMEDY))
}

/// Some editors name their namespaces with entities, so small, flat ones are allowed.
fn check_entities(text: &str) -> Result<()> {
    let values = text.split("<!ENTITY").skip(1).map(|declaration| {
        let start = declaration.find(['"', '\''])?;
        Some(declaration[start + 1..].split_once(&declaration[start..=start])?.0)
    });
    let uses = text.matches('&').count();
    let is_small =
        |value: &str| !value.contains('&') && value.len().saturating_mul(uses) <= MAX_ENTITY_BYTES;
    if values.clone().count() <= 100 && values.into_iter().all(|value| value.is_some_and(is_small))
    {
        return Ok(());
    }
    Err(Error::new("its entities are nested, or expand over the limit of 4 MB").with_remedy(REMEDY))
}

fn count_elements(
    node: Node,
    ids: &HashMap<&str, Node>,
    depth: usize,
    count: &mut usize,
) -> Result<()> {
    *count += 1 + node.attributes().map(|attribute| attribute.value().len()).sum::<usize>() / 1024;
    if *count > MAX_ELEMENTS || depth > MAX_DEPTH {
        let cause = format!(
            "the drawing is over the limit of {MAX_ELEMENTS} elements, nested {MAX_DEPTH} deep"
        );
        return Err(Error::new(cause).with_remedy(REMEDY));
    }
    let links = node
        .attributes()
        .filter(|attribute| attribute.name() == "href" || attribute.value().contains("url("));
    let targets = links.flat_map(|link| link.value().split('#').skip(1));
    let reused =
        targets.filter_map(|rest| ids.get(rest.split([')', '"', '\'']).next()?.trim()).copied());
    let mut inner = node.children().filter(Node::is_element).chain(reused);
    inner.try_for_each(|inner| count_elements(inner, ids, depth + 1, count))
}
