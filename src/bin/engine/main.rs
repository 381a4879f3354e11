//! The engine: WebAssembly without the page. The npm package calls `solve`, and the page's workers call `work`.

use serde::Serialize;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::export::json;
use tiebreaker::io::job::{self, Surroundings};
use tiebreaker::io::read::{Reading, read_bytes};
use tiebreaker::model::settings::{Declaration, Topic};
use tiebreaker::model::{Error, Result, Settings, choose};
use tiebreaker::solver::{Detail, TransportSolution};
use tiebreaker::teach::steps::TransportWalk;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

fn solved(table: &[u8], given: JsValue) -> Result<JsValue> {
    let from_js = |cause: serde_wasm_bindgen::Error| Error::new(cause.to_string());
    let mut settings = Settings::default();
    let mut reading = Reading::default();
    let mut is_summary = false;
    let mut length = Length::default();
    for (name, value) in
        serde_wasm_bindgen::from_value::<Vec<(String, String)>>(given).map_err(from_js)?
    {
        match name.as_str() {
            "summary" => is_summary = choose(&name, &value, &[("true", true), ("false", false)])?,
            "working" => length = Length::named(&value)?,

            name if Reading::SETTINGS.contains(&name) => reading.set(name, &value)?,
            name if Topic::OF_SOLVE.contains(&Declaration::named(name)?.topic) => {
                settings.set(name, &value)?
            }
            name => return Err(Declaration::unknown(name)),
        }
    }
    length.check(!is_summary)?;
    let (problem, options) =
        settings.added_to(read_bytes(table, &reading)?.problem.into_transportation());
    let detail = if is_summary {
        Detail::Summary
    } else {
        Detail::Steps
    };
    let walk = TransportWalk::new(TransportSolution::new(&problem, &options, detail)?)?;
    json::solution(&walk)
        .with_working(&walk, length)
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(from_js)
}

/// `settings` are pairs of the command's flag names and their values.
#[wasm_bindgen]
pub fn solve(table: &[u8], settings: JsValue) -> std::result::Result<JsValue, JsError> {
    Ok(solved(table, settings)?)
}

#[wasm_bindgen]
pub fn work(job: &[u8], file: &[u8], progress: &js_sys::Function) -> Vec<u8> {
    let report =
        |done: usize, total: usize| _ = progress.call2(&JsValue::NULL, &done.into(), &total.into());
    job::reply(
        job,
        &Surroundings {
            file,
            progress: &report,
            clock: &|| now() / 1000.0,
        },
    )
}

fn main() {}
