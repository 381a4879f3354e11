//! The folders of `src/` are layers, and each may use only those before it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 6] = ["model", "solver", "text", "teach", "io", "bin"];

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder)
        .expect("a folder")
        .map(|entry| entry.expect("an entry").path())
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let within = |path: PathBuf| {
        if path.is_dir() {
            rust_files(&path)
        } else {
            vec![path]
        }
    };
    entries(folder)
        .flat_map(within)
        .filter(|path| path.extension() == Some("rs".as_ref()))
        .collect()
}

/// The layers that stand first in a path from the crate's root, in a group of imports too.
fn layers_named_in(code: &str) -> BTreeSet<&'static str> {
    let mut named = BTreeSet::new();
    for root in ["crate::", "super::"] {
        for rest in code.split(root).skip(1) {
            let paths = match rest.strip_prefix('{') {
                Some(group) => group.split("};").next(),
                None => rest.split([',', ';', ' ', '(']).next(),
            };
            for path in paths.unwrap_or(rest).split(',').map(str::trim) {
                // After `super`, a bare name may be a function that shares a layer's name.
                let is_named = |layer: &&&str| {
                    path.starts_with(&format!("{layer}::"))
                        || (root == "crate::" && path == **layer)
                };
                named.extend(LAYERS.iter().filter(is_named));
            }
        }
    }
    named
}

#[test]
fn src_holds_only_its_layers() {
    let name = |path: PathBuf| {
        path.file_name()
            .expect("a name")
            .to_string_lossy()
            .into_owned()
    };
    let found: BTreeSet<_> = entries(&source())
        .map(name)
        .filter(|name| !name.starts_with('.'))
        .collect();
    let expected: BTreeSet<_> = LAYERS
        .into_iter()
        .chain(["lib.rs"])
        .map(String::from)
        .collect();
    assert_eq!(found, expected);
}

#[test]
fn each_layer_uses_only_those_before_it() {
    for (at, layer) in LAYERS.iter().enumerate() {
        let files = rust_files(&source().join(layer));
        assert!(!files.is_empty(), "{layer} has no code");
        for file in files {
            let named = layers_named_in(&fs::read_to_string(&file).expect("a file"));
            for later in &LAYERS[at + 1..] {
                assert!(!named.contains(later), "{} uses {later}", file.display());
            }
        }
    }
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    for code in [
        "use crate::io::read;",
        "use crate::{refuse,\n io::read};",
        "f(crate::io::read::open)",
        "use super::super::io::read;",
        "use crate::io;",
        "use crate::{io, refuse};",
    ] {
        assert_eq!(Vec::from_iter(layers_named_in(code)), ["io"], "{code}");
    }
    assert!(layers_named_in("use crate::teacher; use super::text;").is_empty());
}
