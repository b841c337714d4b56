//! Draws an SVG file, without reading any other file or expanding anything without bound.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use resvg::tiny_skia::{Paint, Pixmap, Rect, Stroke, Transform};
use resvg::usvg::roxmltree::{Document, Node, ParsingOptions};
use resvg::usvg::{self, ImageHrefResolver, ImageKind, Options, Resolvers, Tree};

use super::{css, raster};
use crate::error::{Error, Result};
use crate::silhouette::note::Note;
use crate::silhouette::pixels::Pixels;
use crate::text::Source;

/// Counting each again wherever it is reused.
const MAX_PICTURES: usize = 16;
const MAX_ENTITY_BYTES: usize = 1 << 22;
/// Counting each element again wherever it is reused, and once more for each kilobyte of it.
const MAX_ELEMENTS: usize = 20_000;
const MAX_DEPTH: usize = 64;
/// Shadows and dashes are no part of the shape, and can take any time to draw.
const PLAIN_STYLE: &str = "* { filter: none !important; stroke-dasharray: none !important }";
const REMEDY: &str = "save it as plain SVG with fewer objects, or export it as a PNG";

/// An SVG file as pixels.
pub(in crate::silhouette) struct Rendered {
    pub(in crate::silhouette) pixels: Pixels,
    /// What the file has that was not drawn.
    pub(in crate::silhouette) notes: Vec<Note>,
    /// Whether something reaches past the page, be it only the background.
    pub(in crate::silhouette) overflows: bool,
}

/// The drawing with a margin, as far as its page allows, `side` pixels on its longer side.
pub(in crate::silhouette) fn render(source: &Source, side: usize) -> Result<Rendered> {
    let (tree, notes) = parse(source)?;
    let Some((view, overflows)) = view_of(&tree) else {
        return Ok(Rendered {
            pixels: Pixels::from_fn(1, 1, |_, _| [0; 4]),
            notes,
            overflows: false,
        });
    };
    let scale = side as f32 / view.width().max(view.height());
    let [width, height] =
        [view.width(), view.height()].map(|length| ((length * scale) as usize).clamp(1, side));
    let mut canvas = Pixmap::new(width as u32, height as u32)
        .ok_or_else(|| Error::new("the page has no area"))?;
    let place = Transform::from_scale(scale, scale).pre_translate(-view.x(), -view.y());
    resvg::render(&tree, place, &mut canvas.as_mut());
    draw_hairlines(tree.root(), place, &mut canvas);
    let cells = canvas.take_demultiplied().as_chunks::<4>().0.to_vec();
    let pixels = Pixels { width, height, origin: [0; 2], cells };
    Ok(Rendered { pixels, notes, overflows })
}

/// Goes over the strokes that are too fine to show, such as those of a cutting file.
fn draw_hairlines(group: &usvg::Group, place: Transform, canvas: &mut Pixmap) {
    for node in group.children() {
        match node {
            usvg::Node::Group(group) => draw_hairlines(group, place, canvas),
            usvg::Node::Path(path) if path.is_visible() => {
                let place = place.pre_concat(path.abs_transform());
                let width = 1.0 / place.get_scale().0;
                if path.stroke().is_some_and(|stroke| stroke.width().get() < 0.6 * width) {
                    let pen = Stroke { width: 1.5 * width, ..Stroke::default() };
                    canvas.stroke_path(path.data(), &Paint::default(), &pen, place, None);
                }
            }
            _ => {}
        }
    }
}

/// What to draw, and whether that cuts the drawing. One that lies beside its page is drawn whole.
fn view_of(tree: &Tree) -> Option<(Rect, bool)> {
    let drawing = tree.root().abs_stroke_bounding_box()?;
    let (size, page) = (drawing.width().max(drawing.height()), tree.size().to_rect(0.0, 0.0)?);
    let framed = drawing.outset(0.03 * size, 0.03 * size)?;
    let Some(shown) = drawing.intersect(&page) else { return Some((framed, false)) };
    let lost = (drawing.width() - shown.width()).max(drawing.height() - shown.height());
    Some((framed.intersect(&page)?, lost > 0.01 * size))
}

fn parse(source: &Source) -> Result<(Tree, Vec<Note>)> {
    // A blank line before the declaration is common, and not allowed.
    let text = source.text.trim_start();
    let skipped = source.line_of(source.text.len() - text.len()) - 1;
    let text = &css::without_variables(text).map_err(|error| error.with_remedy(REMEDY))?;
    let text = &css::without_new_colours(text);
    check_entities(text)?;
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
    let (tree, embedded) = convert(&document)?;
    let has_text = document.descendants().any(|node| node.tag_name().name() == "text");
    let notes = [(has_text, Note::TextNotDrawn), (embedded.has_others, Note::LinkNotOpened)];
    Ok((tree, notes.into_iter().filter(|note| note.0).map(|note| note.1).collect()))
}

/// The pictures that an SVG file holds or names.
#[derive(Default)]
struct Embedded {
    count: usize,
    /// Links to other files, and data that is no raster picture.
    has_others: bool,
    fault: Option<Error>,
}

impl Embedded {
    /// Passes a picture through our own decoder, which has limits and scales it down.
    fn admit(&mut self, bytes: &[u8]) -> Option<ImageKind> {
        self.has_others |= !raster::is_raster(bytes);
        if self.fault.is_some() || !raster::is_raster(bytes) {
            return None;
        }
        self.count += 1;
        let png = if self.count > MAX_PICTURES {
            let cause =
                format!("the drawing is over the limit of {MAX_PICTURES} embedded pictures");
            Err(Error::new(cause).with_remedy(REMEDY))
        } else {
            raster::pixels(bytes).and_then(|pixels| pixels.to_png())
        };
        png.map(|png| ImageKind::PNG(Arc::new(png))).map_err(|error| self.fault = Some(error)).ok()
    }
}

// `Resolvers` has more fields if another crate turns on resvg's `text`.
#[allow(clippy::needless_update)]
fn convert(document: &Document) -> Result<(Tree, Embedded)> {
    let embedded = Mutex::new(Embedded::default());
    let options = Options { style_sheet: Some(PLAIN_STYLE.to_owned()), ..Options::default() };
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, bytes, _, _| embedded.lock().ok()?.admit(&bytes)),
        resolve_string: Box::new(|_, _, _| {
            embedded.lock().ok()?.has_others = true;
            None
        }),
    };
    let tree =
        Tree::from_xmltree(document, &options, &Resolvers { image_href, ..Resolvers::default() })
            .map_err(|error| {
            Error::new(format!("this is not valid SVG: {error}")).with_remedy(REMEDY)
        })?;
    let mut embedded = embedded.into_inner().unwrap_or_default();
    embedded.fault.take().map_or(Ok((tree, embedded)), Err)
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
