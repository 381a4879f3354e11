//! The address bar.

use leptos::prelude::*;
use tiebreaker::io::notebook::Address;
use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::Storage;

const FOR_RELOAD: &str = "tiebreaker.tab";

#[wasm_bindgen]
extern "C" {
    /// It is in `src/bin/web/updates.js`.
    #[wasm_bindgen(js_name = isReload)]
    fn is_reload() -> bool;
}

pub fn is_framed() -> bool {
    window().top().ok().flatten() != Some(window())
}

/// This page's address, less its fragment.
pub fn page() -> String {
    let address = location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}

pub fn link_to(fragment: &str) -> String {
    format!("{}#{fragment}", page())
}

pub fn current() -> Address {
    let state = window().history().and_then(|history| history.state());
    Address {
        fragment: location_hash().filter(|fragment| !fragment.is_empty()),
        state: state.ok().and_then(|state| state.as_string()),
    }
}

/// Frames share their tab's `sessionStorage`, so none of them uses it.
fn session() -> Option<Storage> {
    if is_framed() {
        return None;
    }
    window().session_storage().ok()?
}

/// Notes the state that a reload is to open. The history is written only after a pause,
/// and Chromium drops its state if that write comes while a reload is under way.
pub fn note_for_reload(state: Option<&str>) {
    if let Some(session) = session() {
        _ = match state {
            Some(state) => session.set_item(FOR_RELOAD, state),
            None => session.remove_item(FOR_RELOAD),
        };
    }
}

/// Returns the address that the page has been loaded at.
pub fn at_load() -> Address {
    let mut address = current();
    if is_reload() {
        address.state = session()
            .and_then(|session| session.get_item(FOR_RELOAD).ok()?)
            .or(address.state);
    }
    address
}

fn url(address: &Address) -> String {
    link_to(address.fragment.as_deref().unwrap_or_default())
}

/// Adds a place to the history. A frame that may not is left as it is.
pub fn push(address: &Address) {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&address.state.clone().into(), "", Some(&url(address)));
    }
}

pub fn replace(address: &Address) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&address.state.clone().into(), "", Some(&url(address)));
    }
}
