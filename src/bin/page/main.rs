//! The Leptos app. It holds no mathematics and words no step: it draws what the library says.

mod app;
mod browser;
mod dialogs;
mod grid;
mod options;
mod shell;
mod state;
mod step;
mod table;
mod ui;
mod views;

fn main() {
    leptos::mount::mount_to_body(app::App);
}
