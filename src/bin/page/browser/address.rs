//! The address bar.

use leptos::prelude::*;
use tiebreaker::io::notebook::Address;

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
