//! Thousands of random actions in two tabs, against a plain model of what the user has made.
//!
//! Everything that the user types is a word of its own. The model is the set of those words. A word leaves it only when
//! the user replaces or deletes it where they can see it, so every word in it must be in the notebook.

use super::{Browser, link_to, make_from_seed, with};
use crate::support::{options, table};
use std::collections::{BTreeMap, BTreeSet};
use tiebreaker::io::draft::Draft;
use tiebreaker::io::link::{Place, Setup, View};
use tiebreaker::io::notebook::{
    Address, Answers, Arrival, Edit, Entry, Id, Notebook, Revision, StoreFault, Subject, Tab,
    TableWork, Undo,
};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Aim, Cell, Matrix, Problem};
use tiebreaker::teach::examples::EXAMPLES;
use tiebreaker::teach::steps::StepId;

type Words = BTreeSet<String>;

const METHODS: [&str; 3] = ["method=vam", "method=lcm", "method=tocm-tbvam"];
const VIEWS: [View; 5] = [
    View::Walk,
    View::Practise,
    View::Check,
    View::Compare,
    View::Make,
];
const NAME: Cell = Cell::new(1, 0);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Paste,
    TypeNewTable,
    TypeEdit,
    UseEdit,
    OpenLink,
    OpenExample,
    OpenEntry,
    Step,
    ChangeView,
    ChangeMethod,
    ChangeAim,
    WalkThrough,
    TypeAnswer,
    Answer,
    StartAgain,
    TypeTotal,
    TitleSet,
    MakeSet,
    Rename,
    Copy,
    Delete,
    Undo,
    Back,
    Forward,
    Reload,
    HearOtherTab,
}

use Action::*;

const ACTIONS: [Action; 30] = [
    Paste,
    TypeNewTable,
    TypeEdit,
    UseEdit,
    OpenLink,
    OpenExample,
    OpenEntry,
    OpenEntry,
    Step,
    ChangeView,
    ChangeMethod,
    ChangeAim,
    WalkThrough,
    TypeAnswer,
    TypeAnswer,
    Answer,
    StartAgain,
    TypeTotal,
    TitleSet,
    MakeSet,
    Rename,
    Copy,
    Delete,
    Delete,
    Undo,
    Undo,
    Back,
    Forward,
    Reload,
    HearOtherTab,
];

/// An answer counts only on the table, the method and the aim that it was given for.
fn answer_words(table: &str, setup: &Setup, answers: &Answers) -> Words {
    let under = format!(
        "{table}, {}, {:?}",
        setup.settings.options.method().id,
        setup.settings.aim
    );
    let words = answers.progress.iter().chain(&answers.pending.texts);
    words.map(|word| format!("{word} on {under}")).collect()
}

fn edit_word(edit: Option<&Edit>) -> Words {
    edit.iter()
        .map(|edit| format!("{} in the grid", edit.grid.get(NAME)))
        .collect()
}

fn work_words(work: &TableWork) -> Words {
    let mut words = Words::from([work.table.name.clone(), work.attempt.total.clone()]);
    words.extend(edit_word(work.edit.as_ref()));
    for practice in &work.practices {
        words.extend(answer_words(
            &work.table.name,
            &practice.setup,
            &practice.answers,
        ));
    }
    words
}

fn entry_words(entry: &Entry) -> Words {
    let mut words = match &entry.subject {
        Subject::Table(work) => work_words(work),
        Subject::NewTable(edit) => edit_word(Some(edit)),
        Subject::Set(homework) => Words::from([homework.title.clone()]),
        Subject::Damaged { record, .. } => panic!("we wrote {record}"),
    };
    words.insert(entry.title.clone());
    words
}

fn practice_in_view(tab: &Tab) -> Words {
    answer_words(&tab.work().table.name, &tab.setup(), &tab.answers())
}

fn entries(notebook: &Notebook) -> BTreeMap<Id, Entry> {
    notebook.entries().into_iter().collect()
}

/// What one action asks for.
#[derive(Clone, Default)]
struct Asked {
    made: Words,
    replaced: Words,
}

impl Asked {
    /// Returns what is asked by an action that turns the words `old`, which the user sees, into `new`.
    fn turning(old: Words, new: Words) -> Self {
        Self {
            made: &new - &old,
            replaced: &old - &new,
        }
    }

    fn word(old: &str, new: &str) -> Self {
        Self::turning([old.into()].into(), [new.into()].into())
    }
}

/// A tab with its history.
struct Window {
    tab: Tab,
    history: Vec<Address>,
    at: usize,
    undos: Vec<(Undo, Asked)>,
}

struct Trial {
    browser: Browser,
    random: Random,
    made: Words,
    /// Every table that has been pasted, for links to be made of.
    tables: Vec<Problem>,
    words_used: usize,
}

impl Trial {
    fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.random.below(items.len())].clone())
    }

    fn method(&mut self) -> &'static str {
        METHODS[self.random.below(METHODS.len())]
    }

    fn number(&mut self) -> usize {
        self.words_used += 1;
        self.words_used
    }

    fn grid_named(problem: &Problem, word: &str) -> Option<Edit> {
        let mut grid = Draft::of_table(problem);
        grid.set(NAME, word.into());
        Some(Edit {
            grid,
            is_profit: false,
            is_assignment: false,
        })
    }

    /// Returns the entry under the user's hand: half the time the open one, and otherwise any.
    fn chosen_entry(&mut self, tab: &Tab) -> Option<(Id, Entry)> {
        let all = tab.notebook.entries();
        let open = all.iter().find(|(id, _)| Some(id) == tab.id()).cloned();
        open.filter(|_| self.random.below(2) == 0)
            .or_else(|| self.pick(&all))
    }

    /// Does an action that makes or replaces something.
    fn work(&mut self, action: Action, tab: &mut Tab, entry: Option<(Id, Entry)>) -> Asked {
        let number = self.number();
        let word = format!("w{number}");
        match (action, entry) {
            (Paste, _) => {
                let problem = table(&format!("{number} 2 3 9/4 5 6 8/7 5 5"));
                self.tables.push(problem.clone());
                tab.add_table(problem, options(""), &[]).expect("a table");
                Asked::word("", &format!("S1: {number}, 2, 3"))
            }
            (TypeNewTable, _) => {
                let old = edit_word(tab.new_table());
                let edit = Self::grid_named(tab.problem(), &word);
                tab.keep_new_table(edit.clone());
                Asked::turning(old, edit_word(edit.as_ref()))
            }
            (TypeEdit, _) => {
                let old = edit_word(tab.work().edit.as_ref());
                let edit = Self::grid_named(tab.problem(), &word);
                tab.keep_edit(edit.clone());
                Asked::turning(old, edit_word(edit.as_ref()))
            }
            (UseEdit, _) => {
                let old_name = tab.work().table.name.clone();
                let mut replaced = edit_word(tab.work().edit.as_ref());
                let mut problem = Problem::clone(tab.problem());
                let cost = |cell| {
                    if cell == Cell::new(0, 0) {
                        1000 + number as i64
                    } else {
                        problem.costs[cell]
                    }
                };
                problem.costs = Matrix::from_fn(problem.rows(), problem.columns(), cost);
                // Otherwise the user is told that the old table is still there.
                if tab.revise(problem, &[], Revision::Edited) == Ok(Arrival::InPlace) {
                    replaced.insert(old_name);
                }
                let made = [tab.work().table.name.clone()].into();
                Asked { made, replaced }
            }
            (TypeAnswer | Answer | StartAgain, _) => {
                let old = practice_in_view(tab);
                let mut answers = tab.answers();
                match action {
                    TypeAnswer => answers.pending.type_in(0, word),
                    Answer => answers.progress.push(word),
                    _ => answers = Answers::default(),
                }
                let new = answer_words(&tab.work().table.name, &tab.setup(), &answers);
                tab.practise(|own| *own = answers);
                Asked::turning(old, new)
            }
            (TypeTotal, _) => {
                let asked = Asked::word(&tab.work().attempt.total, &word);
                tab.change_attempt(|attempt| attempt.total = word);
                asked
            }
            (TitleSet, _) => {
                let asked = Asked::word(&tab.bookmark().homework.title, &word);
                tab.reword_set(|set| set.title = word);
                asked
            }
            (Rename, Some((id, entry))) => {
                tab.notebook.rename(&id, &word);
                Asked::word(&entry.title, &word)
            }
            (Delete, Some((id, entry))) => {
                tab.delete(&id);
                Asked::turning(entry_words(&entry), Words::new())
            }
            _ => Asked::default(),
        }
    }

    /// Does an action that must change no entry at all.
    fn navigate(&mut self, action: Action, window: &mut Window, entry: Option<(Id, Entry)>) {
        let tab = &mut window.tab;
        window.undos.clear();
        match (action, entry) {
            (OpenLink, _) => {
                let problem = self.pick(&self.tables.clone()).expect("a table");
                let place = Place::in_view(self.pick(&VIEWS).expect("a view"));
                tab.visit(&link_to(&problem, self.method(), place))
                    .expect("a link");
            }
            (OpenExample, _) => tab.look_at(
                EXAMPLES[self.random.below(2)].problem(),
                options(""),
                tab.starting_place(),
            ),
            (OpenEntry, Some((id, entry))) => {
                tab.open_entry(&id).expect("an entry");
                if let Some(work) = entry.table_work() {
                    assert_eq!(
                        (tab.work(), &tab.setup(), &tab.bookmark().place),
                        (work, &work.setup, &work.place)
                    );
                }
            }
            (Back | Forward, _) => {
                let to = if action == Back {
                    window.at.saturating_sub(1)
                } else {
                    window.at + 1
                };
                window.at = to.min(window.history.len() - 1);
                tab.visit(&window.history[window.at])
                    .expect("our own address");
            }
            // The user has been told that a reload would lose what the store has refused.
            (Reload, _) if tab.notebook.fault().is_none() => {
                tab.refresh();
                let again = self.browser.load(&tab.address());
                if tab.id().is_some() {
                    assert_eq!(
                        (again.problem(), again.bookmark(), again.answers()),
                        (tab.problem(), tab.bookmark(), tab.answers())
                    );
                }
                *tab = again;
            }
            _ => {}
        }
    }

    fn act(&mut self, action: Action, window: &mut Window, entry: Option<(Id, Entry)>) {
        let tab = &mut window.tab;
        let mut asked = Asked::default();
        match action {
            OpenLink | OpenExample | OpenEntry | Back | Forward | Reload => {
                self.navigate(action, window, entry)
            }
            HearOtherTab => tab.refresh(),
            Step => tab.move_to(Place {
                step: StepId::Allocate(self.random.below(3)),
                ..tab.bookmark().place.clone()
            }),
            ChangeView => tab.open_view(self.pick(&VIEWS).expect("a view")),
            ChangeMethod => tab.choose(with(tab, self.method())).expect("a method"),
            ChangeAim => {
                let pair = format!("maximise={}", tab.problem().aim == Aim::Minimise);
                tab.choose(with(tab, &pair)).expect("an aim");
            }
            WalkThrough => tab
                .walk_through(with(tab, self.method()), StepId::Plan)
                .expect("a method"),
            MakeSet => _ = make_from_seed(tab, self.number() as u64),
            Copy => _ = entry.map(|(id, _)| tab.notebook.copy(&id)),
            Undo => {
                if let Some((undo, done)) = window.undos.pop() {
                    tab.undo(undo);
                    asked = Asked {
                        made: done.replaced,
                        replaced: done.made,
                    };
                }
            }
            Paste | UseEdit | StartAgain | Delete => {
                let undo;
                (asked, undo) = tab.undoably(|tab| self.work(action, tab, entry));
                asked.replaced = &asked.replaced & &self.made;
                window.undos.push((undo, asked.clone()));
            }
            TypeNewTable | TypeEdit | TypeAnswer | Answer | TypeTotal | TitleSet | Rename => {
                asked = self.work(action, tab, entry)
            }
        }
        self.made = &(&self.made - &asked.replaced) | &asked.made;
        self.made.remove("");

        window.tab.note_as_last();
        if ![Back, Forward, Reload, HearOtherTab].contains(&action) && self.random.below(2) == 0 {
            window.at += 1;
            window.history.resize(window.at, Address::default());
            window.history.push(Address::default());
        }
        window.history[window.at] = window.tab.address();
    }
}

/// Fails if an action has changed a part of an entry that it was not about.
fn assert_only_asked(action: Action, old: &Entry, new: Option<&Entry>, is_under_hand: bool) {
    let changes_nothing = [
        OpenLink,
        OpenExample,
        OpenEntry,
        Back,
        Forward,
        Reload,
        HearOtherTab,
        Paste,
        Copy,
    ]
    .contains(&action);
    if changes_nothing || !is_under_hand {
        return assert_eq!(Some(old), new);
    }
    let Some(new) = new else {
        return assert_eq!(action, Delete);
    };
    assert!(action == Rename || old.title == new.title);
    let (Some(old), Some(new)) = (old.table_work(), new.table_work()) else {
        return;
    };
    let may_set_method = [
        ChangeMethod,
        ChangeAim,
        WalkThrough,
        TypeAnswer,
        Answer,
        StartAgain,
        UseEdit,
    ]
    .contains(&action);
    assert!(may_set_method || old.setup == new.setup);
    assert!(
        [ChangeAim, UseEdit].contains(&action) || old.setup.settings.aim == new.setup.settings.aim
    );
    assert!(action == UseEdit || old.table == new.table);
    assert!([TypeAnswer, Answer, StartAgain].contains(&action) || old.practices == new.practices);
    assert!(action == TypeTotal || action == UseEdit || old.attempt == new.attempt);
    assert!([TypeEdit, UseEdit].contains(&action) || old.edit == new.edit);
}

/// With `fills_up`, the store refuses every write for stretches of the run.
fn run(seed: u64, fills_up: bool) -> usize {
    let browser = Browser::default();
    let mut trial = Trial {
        browser: browser.clone(),
        random: Random::new(seed, 0),
        made: Words::new(),
        tables: vec![EXAMPLES[0].problem()],
        words_used: 0,
    };
    let mut windows = [(); 2].map(|()| {
        let tab = browser.new_tab();
        Window {
            history: vec![tab.address()],
            tab,
            at: 0,
            undos: Vec::new(),
        }
    });
    let mut done = Vec::new();
    for _ in 0..100 {
        if fills_up && trial.random.below(8) == 0 {
            browser.contents().fault = trial.pick(&[None, Some(StoreFault::Full)]).flatten();
        }
        let which = trial.random.below(2);
        let window = &mut windows[which];
        let action = trial.pick(&ACTIONS).expect("an action");
        let entry = trial.chosen_entry(&window.tab);
        let under_hand = match action {
            Rename | Delete => entry.as_ref().map(|(id, _)| id.clone()),
            TitleSet | MakeSet => window.tab.set_id().cloned(),
            _ => window.tab.id().cloned(),
        };
        let before = entries(&browser.notebook());
        done.push((which, action));
        trial.act(action, window, entry);

        let after = entries(&browser.notebook());
        if !fills_up && action != Undo {
            for (id, old) in &before {
                let is_new_table =
                    action == TypeNewTable && matches!(old.subject, Subject::NewTable(_));
                assert_only_asked(
                    action,
                    old,
                    after.get(id),
                    is_new_table || under_hand.as_ref() == Some(id),
                );
            }
            let only_looks = [
                OpenLink,
                OpenExample,
                OpenEntry,
                Step,
                ChangeView,
                Back,
                Forward,
                Reload,
                HearOtherTab,
            ];
            assert!(
                !only_looks.contains(&action) || before.len() == after.len(),
                "seed {seed}: clutter after {done:?}"
            );
        }
        // What a full store has refused is still in the tab that it was typed in.
        let mut kept: Vec<_> = after.into_values().collect();
        if fills_up {
            kept.extend(
                windows
                    .iter()
                    .flat_map(|window| entries(&window.tab.notebook).into_values()),
            );
        }
        let missing = &trial.made - &kept.iter().flat_map(entry_words).collect();
        assert!(
            missing.is_empty(),
            "seed {seed}: {missing:?} is missing after {done:?}"
        );
    }
    trial.made.len()
}

#[test]
fn nothing_that_the_user_made_is_ever_missing_or_changed_unasked() {
    let kept: usize = (0..150).map(|seed| run(seed, false)).sum();
    assert!(
        kept > 1500,
        "the runs make too little to test anything: {kept}"
    );
}

#[test]
fn nor_is_it_while_the_store_is_full() {
    let kept: usize = (0..50).map(|seed| run(seed, true)).sum();
    assert!(
        kept > 500,
        "the runs make too little to test anything: {kept}"
    );
}
