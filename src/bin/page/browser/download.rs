//! Saving a file.

use super::address::is_framed;
use gloo_file::{Blob, ObjectUrl};
use leptos::prelude::*;
use std::time::Duration;
use tiebreaker::model::{Error, Result};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlAnchorElement, Response};

/// The browser reads the file some time after the click.
const KEPT_FOR: Duration = Duration::from_secs(60);

/// Gives the words that tell the user of it.
pub fn download(name: &str, bytes: &[u8]) -> String {
    let url = ObjectUrl::from(Blob::new_with_options(
        bytes,
        Some("application/octet-stream"),
    ));
    if let Ok(link) = document().create_element("a") {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    set_timeout(move || drop(url), KEPT_FOR);
    // A frame may be forbidden to download, and is not told so.
    if is_framed() {
        format!(
            "The browser was asked to download {name}. If it did not, the site round this page forbids downloads: \
            copy the link under Share into a new tab."
        )
    } else {
        format!("Saved as {name}.")
    }
}

/// Returns a file of this site.
pub async fn fetch(address: &str) -> Result<Vec<u8>> {
    let bytes = async {
        let response: Response = JsFuture::from(window().fetch_with_str(address))
            .await?
            .unchecked_into();
        if !response.ok() {
            return Err(JsValue::UNDEFINED);
        }
        JsFuture::from(response.array_buffer()?).await
    };
    match bytes.await {
        Ok(bytes) => Ok(js_sys::Uint8Array::new(&bytes).to_vec()),
        Err(_) => Err(Error::new(format!(
            "{address} could not be fetched: the network is down, or this site does not have it."
        ))),
    }
}
