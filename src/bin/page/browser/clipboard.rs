//! Copying HTML, which leptos-use's clipboard cannot.

use gloo_file::Blob;
use js_sys::{Array, Object, Promise, Reflect};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::ClipboardItem;

const HTML: &str = "text/html";

fn write(content: &Promise) -> Result<JsFuture, JsValue> {
    let clipboard = window().navigator().clipboard();
    // Plain HTTP has no clipboard.
    if clipboard.is_undefined() {
        return Err(JsValue::UNDEFINED);
    }
    let record = Object::new();
    Reflect::set(&record, &HTML.into(), content)?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(record.unchecked_ref())?;
    Ok(clipboard.write(&Array::of1(&item)).into())
}

/// Gives whether the browser copied it.
///
/// WebKit allows a copy only during the click. So call this at once, with a promise of the HTML.
pub fn copy_html(
    html: impl Future<Output = Option<Vec<u8>>> + 'static,
) -> impl Future<Output = bool> {
    let content = future_to_promise(async {
        let html = html.await.ok_or(JsValue::UNDEFINED)?;
        Ok(Blob::new_with_options(&html[..], Some(HTML)).into())
    });
    let written = write(&content);
    let content = JsFuture::from(content);
    async {
        match written {
            Ok(written) => content.await.is_ok() && written.await.is_ok(),
            Err(_) => false,
        }
    }
}
