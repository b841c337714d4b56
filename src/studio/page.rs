//! The page's files, inside the binary.

use super::sprites;

macro_rules! files {
    ($($name:literal),+ $(,)?) => { &[$(($name, include_str!(concat!("page/", $name)))),+] };
}

const OWN: &[(&str, &str)] = files![
    "actions.js",
    "art.js",
    "builds.js",
    "camera.js",
    "canvas.js",
    "draft.js",
    "drawing.js",
    "edit.js",
    "export.js",
    "field.js",
    "gallery.js",
    "geometry.js",
    "icon.svg",
    "icons.js",
    "keys.js",
    "levels.css",
    "main.js",
    "pack-list.js",
    "pack.js",
    "palette.js",
    "pen.js",
    "pieces.js",
    "play.js",
    "pointer.js",
    "ratings.js",
    "resting.js",
    "select.js",
    "server.js",
    "settings.js",
    "solutions.js",
    "sources.js",
    "steer.js",
    "storage.js",
    "store.js",
    "studio.css",
    "text.js",
    "tools.js",
    "widgets.js",
];

/// The drawing code that the report uses too.
const SHARED: &[(&str, &str)] = &[
    ("dom.js", include_str!("../report/page/dom.js")),
    ("scene.js", include_str!("../report/page/scene.js")),
];

/// The media type and the text of a file.
pub(super) fn file(name: &str) -> Option<(&'static str, String)> {
    if name.is_empty() {
        // With no `<` in it, nothing in the data can end its element.
        let data = sprites::page_data().to_string().replace('<', "\\u003c");
        let page = include_str!("page/index.html").replace("{data}", &data);
        return Some(("text/html; charset=utf-8", page));
    }
    let (_, text) = OWN.iter().chain(SHARED).find(|(known, _)| *known == name)?;
    let kind = match name.rsplit('.').next()? {
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    Some((kind, (*text).to_owned()))
}
