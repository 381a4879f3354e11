//! The address bar.

use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// This page's address, less its fragment.
pub fn page() -> String {
    let address = location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}

pub fn link_to(fragment: &str) -> String {
    format!("{}#{fragment}", page())
}

pub fn fragment() -> Option<String> {
    location_hash().filter(|fragment| !fragment.is_empty())
}

/// Adds an entry to the history. A frame that may not is left as it is.
pub fn push(fragment: &str) {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&JsValue::NULL, "", Some(&link_to(fragment)));
    }
}

pub fn replace(fragment: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&link_to(fragment)));
    }
}
