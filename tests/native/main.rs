//! Everything that can be tested without a browser, as one binary so that it links once.
#![cfg(not(target_arch = "wasm32"))]

mod analysis;
mod assignment;
mod cases;
mod check;
mod command;
mod cycling;
mod drafts;
mod exports;
mod homework;
mod lab;
mod large;
mod layers;
mod layouts;
mod lessons;
mod links;
mod methods;
mod notebook;
mod practice;
mod properties;
mod reading;
mod reference;
mod settings;
mod short;
mod snapshots;
mod support;
mod ties;
mod transshipment;
mod untidy;
mod what_if;
mod workbooks;
