//! A new build of the app. `src/bin/web/updates.js` is the other end.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Ends once a new build has been fetched whole, which may be never.
    #[wasm_bindgen(js_name = updateIsReady)]
    pub async fn update_is_ready();
    /// Loads the page again in the new build.
    #[wasm_bindgen(js_name = takeUpdate)]
    pub fn take_update();
}
