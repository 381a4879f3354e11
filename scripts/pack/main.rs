//! Trunk's last stage. In a release build it names the app's parts by their contents, tells the
//! service worker of them, and writes the whole app as one file.

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};
use std::io::Write;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A file that the page loads when it needs it.
struct Part {
    /// Trunk's name for it, which index.html gives.
    built: &'static str,
    /// Its name in a release, where `*` is its digest.
    released: &'static str,
}

const PARTS: [Part; 3] = [
    Part {
        built: "page_bg.wasm",
        released: "page-*.wasm",
    },
    Part {
        built: "engine_bg.wasm",
        released: "engine-*.wasm",
    },
    Part {
        built: "engine.js",
        released: "worker-*.js",
    },
];
const MANIFEST: &str = r#"<link rel="manifest" href="manifest.webmanifest" />"#;
const IOS_ICON: &str = r#"<link rel="apple-touch-icon" href="apple-touch-icon.png" />"#;
const SINGLE_FILE: &str = r#"<link id="single-file" rel="alternate" href="tiebreaker.html" />"#;
const NO_BUILD: &str = r#"{ version: "", files: [] }"#;

fn digest(content: &[u8]) -> String {
    Sha256::digest(content)[..8]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

fn data_url(content: &[u8]) -> Result<String> {
    let mut gzip = GzEncoder::new(Vec::new(), Compression::best());
    gzip.write_all(content)?;
    Ok(format!(
        "data:application/gzip;base64,{}",
        BASE64_STANDARD.encode(gzip.finish()?)
    ))
}

/// Fails unless `old` stands exactly once, so that an edit to the page cannot break a release unnoticed.
fn replaced(text: &str, old: &str, new: &str) -> Result<String> {
    match text.matches(old).count() {
        1 => Ok(text.replace(old, new)),
        count => Err(format!("{old} should stand once, and stands {count} times").into()),
    }
}

/// Takes every inline `tag` out of the page, puts `link` where the first stood, and gives their joined contents.
fn lift(page: &mut String, tag: &str, link: &str) -> Result<String> {
    let (open, close) = (format!("<{tag}>"), format!("</{tag}>"));
    let (mut contents, mut link) = (String::new(), link);
    while let Some((before, rest)) = page.split_once(&open) {
        let (content, after) = rest.split_once(&close).ok_or("a tag is not closed")?;
        contents += content;
        *page = [before, std::mem::take(&mut link), after].concat();
    }
    Ok(contents)
}

fn main() -> Result<()> {
    env::set_current_dir(env::var("TRUNK_STAGING_DIR")?)?;
    // The engine's glue takes the same name, and runs in the page too where workers are forbidden.
    let glue = replaced(
        &fs::read_to_string("page.js")?,
        "let wasm_bindgen =",
        "let startPage =",
    )?;
    if env::var("TRUNK_PROFILE")? != "release" {
        return Ok(fs::write("page.js", glue)?);
    }

    fs::remove_file("page.js")?;
    let page = replaced(
        &fs::read_to_string("index.html")?,
        r#"<script src="page.js"></script>"#,
        &format!("<script>{glue}</script>"),
    )?;
    let mut site = replaced(&page, MANIFEST, &[MANIFEST, SINGLE_FILE].concat())?;
    let mut single = replaced(&replaced(&page, MANIFEST, "")?, IOS_ICON, "")?;
    let mut files =
        Vec::from(["manifest.webmanifest", "icon.svg", "apple-touch-icon.png"].map(String::from));
    for Part { built, released } in PARTS {
        let content = fs::read(built)?;
        let name = released.replace('*', &digest(&content));
        let address = |url: &str| format!(r#"content="{url}""#);
        site = replaced(&site, &address(built), &address(&name))?;
        single = replaced(&single, &address(built), &address(&data_url(&content)?))?;
        fs::rename(built, &name)?;
        files.push(name);
    }
    // A strict security policy allows no inline style or script.
    for (tag, released, link) in [
        (
            "style",
            "page-*.css",
            r#"<link rel="stylesheet" href="page-*.css" />"#,
        ),
        (
            "script",
            "page-*.js",
            r#"<script src="page-*.js"></script>"#,
        ),
    ] {
        let content = lift(&mut site, tag, link)?;
        let name = released.replace('*', &digest(content.as_bytes()));
        site = replaced(&site, released, &name)?;
        fs::write(&name, content)?;
        files.push(name);
    }

    let service_worker = fs::read_to_string("service-worker.js")?;
    let version = digest([&*site, &service_worker].concat().as_bytes());
    let build = format!("{{ version: {version:?}, files: {files:?} }}");
    fs::write(
        "service-worker.js",
        replaced(&service_worker, NO_BUILD, &build)?,
    )?;
    fs::write("index.html", format!("{site}<!-- build {version} -->\n"))?;
    fs::write("tiebreaker.html", single)?;
    Ok(())
}
