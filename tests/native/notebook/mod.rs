//! The notebook, on a store in memory.

mod files;
mod migration;
mod model;
mod sets;
mod storing;
mod working;

use crate::support::{options, posed};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard};
use tiebreaker::io::link::{self, Bookmark, Place, Setup, View};
use tiebreaker::io::notebook::{Address, Arrival, Device, Id, Notebook, StoreFault, Tab};
use tiebreaker::model::Problem;

#[derive(Default)]
struct Contents {
    records: BTreeMap<String, String>,
    long_tables: BTreeMap<String, Arc<str>>,
    fault: Option<StoreFault>,
    /// The keys that have been read, and those that have been written.
    read: Vec<String>,
    written: Vec<String>,
    ticks: u32,
}

/// One browser. Its clones are its tabs' ways into the same store.
#[derive(Clone, Default)]
struct Browser(Arc<Mutex<Contents>>);

impl Browser {
    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.0.lock().expect("no test holds it over a panic")
    }

    fn tick(&self) -> u32 {
        let mut contents = self.contents();
        contents.ticks += 1;
        contents.ticks
    }

    fn notebook(&self) -> Notebook {
        Notebook::new(Box::new(self.clone()))
    }

    /// Loads the page at an address, as the page does.
    fn load(&self, address: &Address) -> Tab {
        let mut notebook = self.notebook();
        notebook.migrate().expect("nothing damaged");
        notebook.finish_migration();
        let mut tab = Tab::new(notebook);
        tab.visit(address).expect("an address that opens");
        tab
    }

    fn new_tab(&self) -> Tab {
        self.load(&Address::default())
    }

    fn entry_records(&self) -> BTreeMap<String, String> {
        let mut records = self.contents().records.clone();
        records.retain(|key, _| key.starts_with("tiebreaker.entry."));
        records
    }

    fn titles(&self) -> Vec<String> {
        self.notebook()
            .list()
            .into_iter()
            .map(|entry| entry.title)
            .collect()
    }
}

impl Device for Browser {
    fn get(&self, key: &str) -> Option<String> {
        let mut contents = self.contents();
        contents.read.push(key.into());
        contents.records.get(key).cloned()
    }

    fn set(&self, key: &str, text: &str) -> Result<(), StoreFault> {
        let mut contents = self.contents();
        contents.fault.map_or(Ok(()), Err)?;
        contents.written.push(key.into());
        contents.records.insert(key.into(), text.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.contents().records.remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.contents().records.keys().cloned().collect()
    }

    fn long_table(&self, digest: &str) -> Option<Arc<str>> {
        self.contents().long_tables.get(digest).cloned()
    }

    fn keep_long_table(&self, digest: &str, fields: Arc<str>) {
        self.contents().long_tables.insert(digest.into(), fields);
    }

    fn remove_long_table(&self, digest: &str) {
        self.contents().long_tables.remove(digest);
    }

    fn now(&self) -> u64 {
        self.tick().into()
    }

    fn random(&self) -> u32 {
        self.tick()
    }
}

fn paste(tab: &mut Tab, problem: &Problem) -> Id {
    tab.add_table(problem.clone(), options(""), &[])
        .expect("a table");
    tab.note_as_last();
    tab.id().expect("an entry").clone()
}

/// Returns the setup in view with some options set by name.
fn with(tab: &Tab, pairs: &str) -> Setup {
    let mut setup = tab.setup();
    for (name, value) in pairs.split(' ').filter_map(|pair| pair.split_once('=')) {
        setup.settings.set(name, value).expect("an option");
    }
    setup
}

fn set(tab: &mut Tab, pairs: &str) {
    tab.choose(with(tab, pairs)).expect("a setup that fits");
}

fn type_answer(tab: &mut Tab, text: &str) {
    tab.open_view(View::Practise);
    tab.practise(|answers| answers.pending.type_in(0, text.into()));
}

fn make_from_seed(tab: &mut Tab, seed: u64) -> Option<Arrival> {
    let mut requirements = tab.bookmark().homework.requirements.clone();
    requirements.seed = seed;
    tab.make_set(requirements)
}

fn typed_answer(tab: &Tab) -> String {
    tab.answers().pending.text(0).into()
}

/// Returns a link as it comes from someone else.
fn link_to(table: &Problem, pairs: &str, place: Place) -> Address {
    let (problem, options) = posed(table, pairs);
    let bookmark = Bookmark {
        options,
        place,
        ..Bookmark::default()
    };
    Address {
        fragment: Some(link::encode(
            &link::table_fields(&problem),
            &problem,
            &bookmark,
        )),
        state: None,
    }
}
