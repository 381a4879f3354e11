//! What a paste, a drop or a file chooser brings.

use js_sys::{JsString, Uint8Array};
use tiebreaker::io::read::{self, SHORT_TEXT};
use tiebreaker::model::{Error, Result};
use wasm_bindgen::prelude::*;
use web_sys::{DataTransfer, File, FileList};

// web-sys would copy the text into WebAssembly and out again, which takes most of a second at 60 MB.
#[wasm_bindgen]
extern "C" {
    type Transfer;
    #[wasm_bindgen(method, js_name = getData)]
    fn get_data(this: &Transfer, kind: &str) -> JsString;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &Uint8Array) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Encoded) -> u32;
}

#[wasm_bindgen]
extern "C" {
    /// Returns what was pasted or dropped while the page was starting. It is in `src/bin/web/boot.js`.
    #[wasm_bindgen(js_name = takeEarlyTransfer)]
    pub fn take_early() -> Option<DataTransfer>;
}

/// Into a buffer is three times as quick, and ASCII fills one of the text's own length.
fn utf8(text: &JsString) -> Uint8Array {
    let encoder = TextEncoder::new();
    let bytes = Uint8Array::new_with_length(text.length());
    if encoder.encode_into(text, &bytes).read() == text.length() {
        bytes
    } else {
        encoder.encode(text)
    }
}

/// The text as UTF-8, if it is too long for the page to hold.
pub fn long_text(data: &DataTransfer) -> Option<Uint8Array> {
    let text = data.unchecked_ref::<Transfer>().get_data("text/plain");
    (text.length() as usize > SHORT_TEXT).then(|| utf8(&text))
}

/// The type that marks a drag which began in this app.
const OWN: &str = "application/x-tiebreaker";

pub fn mark_as_own(data: &DataTransfer) {
    _ = data.set_data(OWN, "own");
}

pub fn is_own(data: &DataTransfer) -> bool {
    data.types().includes(&OWN.into(), 0)
}

pub fn files(list: Option<FileList>) -> Vec<File> {
    list.iter()
        .flat_map(|list| (0..list.length()).filter_map(|at| list.get(at)))
        .collect()
}

pub async fn bytes_of(file: File) -> Result<Vec<u8>> {
    read::check_length(file.size() as usize)?;
    notebook_bytes(file).await
}

/// A notebook may hold many of the largest tables, so it has no limit of its own.
pub async fn notebook_bytes(file: File) -> Result<Vec<u8>> {
    let bytes = gloo_file::futures::read_as_bytes(&file.into()).await;
    bytes.map_err(|_| {
        Error::new("The file cannot be read. It may be a folder, or may have been moved.")
    })
}
