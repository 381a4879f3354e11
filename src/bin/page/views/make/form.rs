//! What to make.

use crate::options::{choices_of, method_choices};
use crate::state::{Dialog, Dialogs, Maker, Notice, Work};
use crate::ui::{Alert, Busy, Checkbox, Select, TextField};
use leptos::prelude::*;
use tiebreaker::io::notebook::{Arrival, Tab};
use tiebreaker::model::settings::{Control, Declaration};
use tiebreaker::model::{MethodId, Result};
use tiebreaker::teach::homework::{Homework, LESSONS, Lesson};

/// The settings as they are typed.
#[derive(Clone, Copy)]
struct Fields {
    lessons: RwSignal<Vec<Lesson>>,
    texts: [(&'static str, RwSignal<String>); 7],
}

impl Fields {
    fn new() -> Self {
        let names = [
            "method",
            "cross",
            "sources",
            "destinations",
            "seed",
            "rounds",
            "count",
        ];
        Self {
            lessons: RwSignal::default(),
            texts: names.map(|name| (name, RwSignal::default())),
        }
    }

    fn text(self, name: &str) -> RwSignal<String> {
        let field = self.texts.into_iter().find(|&(own, _)| own == name);
        field.map(|(_, text)| text).unwrap_or_default()
    }

    fn show(self, homework: &Homework) {
        self.lessons.set(homework.requirements.lessons.clone());
        for (name, value) in homework.settings() {
            self.text(name).set(value);
        }
    }

    fn has_ladder(self) -> bool {
        let id = self.text("method").get();
        MethodId::all().any(|method| method.get().id == id && method.get().has_ladder())
    }

    fn is_assignment(self) -> bool {
        self.lessons.read().contains(&Lesson::Assignment)
    }

    fn offers(self, lesson: Lesson) -> bool {
        if self.is_assignment() {
            lesson.suits_assignment()
        } else {
            self.has_ladder() || !lesson.is_about_the_ladder()
        }
    }

    /// Only what is in sight counts.
    fn applied(self, mut homework: Homework) -> Result<Homework> {
        let is_wanted =
            |&lesson: &Lesson| self.lessons.read().contains(&lesson) && self.offers(lesson);
        homework.requirements.lessons = LESSONS
            .into_iter()
            .map(|(.., lesson)| lesson)
            .filter(is_wanted)
            .collect();
        for (name, text) in self.texts {
            if name != "rounds" || homework.requirements.has(Lesson::Rounds) {
                homework.set(name, &text.get())?;
            }
        }
        Ok(homework)
    }
}

/// A box to tick for each lesson of one kind.
#[component]
fn Lessons(label: &'static str, fields: Fields, of_ladder: bool) -> impl IntoView {
    let lessons = fields.lessons;
    let tick = move |(_, label, lesson): (&str, &'static str, Lesson)| {
        let change = move |is_on: bool| {
            lessons.update(|lessons| {
                lessons.retain(|&other| other != lesson);
                lessons.extend(is_on.then_some(lesson));
            })
        };
        view! {
            <Show when=move || fields.offers(lesson)>
                <Checkbox
                    label
                    is_checked=move || lessons.read().contains(&lesson)
                    on_change=change
                />
            </Show>
        }
    };
    let offered = LESSONS
        .into_iter()
        .filter(|(.., lesson)| lesson.is_about_the_ladder() == of_ladder);
    view! {
        <div class="lessons" role="group" aria-label=label>
            {offered.map(tick).collect_view()}
        </div>
    }
}

const NEW_SET: &str = "Your earlier set is kept under Tables. This is a new one.";

fn reword(work: Work, change: impl FnOnce(&mut Homework)) {
    if work.act(|tab| tab.reword_set(change)) == Some(Arrival::Beside) {
        work.notices.tell(NEW_SET);
    }
}

/// What every sheet says. It changes no table, so it takes effect as it is typed.
#[component]
fn Wording() -> impl IntoView {
    let work = expect_context::<Work>();
    let homework = expect_context::<Maker>().homework;
    view! {
        <label class="field">
            <span>"Title"</span>
            <input
                type="text"
                prop:value=move || homework.read().title.clone()
                on:input:target=move |event| {
                    reword(work, |set| set.title = event.target().value())
                }
            />
        </label>
        <label class="field">
            <span>"Your own instructions"</span>
            <textarea
                rows="2"
                prop:value=move || homework.read().instructions.clone()
                on:input:target=move |event| {
                    reword(work, |set| set.instructions = event.target().value())
                }
            ></textarea>
        </label>
    }
}

/// What is crossed out, in the words of the drawer.
#[component]
fn Crossing(word: RwSignal<String>) -> impl IntoView {
    let declared = Declaration::named("cross").ok()?;
    let Control::Field { label, .. } = declared.control else {
        return None;
    };
    Some(view! {
        <Select
            label
            choices=choices_of(declared)
            value=word
            on_change=move |chosen| word.set(chosen)
        />
    })
}

/// The method, the size, the lessons and the sheets' wording.
#[component]
pub fn Form() -> impl IntoView {
    let work = expect_context::<Work>();
    let maker = expect_context::<Maker>();
    let dialogs = expect_context::<Dialogs>();
    let fields = Fields::new();
    let refusal = RwSignal::new(None);
    let requirements = Memo::new(move |_| maker.homework.read().requirements.clone());
    Effect::watch(
        move || requirements.get(),
        move |_, _, _| fields.show(&maker.homework.get_untracked()),
        true,
    );
    Effect::new(move || {
        let typed = fields.applied(maker.homework.get());
        maker
            .is_outdated
            .set(!typed.is_ok_and(|typed| typed.requirements == requirements.get()));
    });
    let wants_no_round = move || {
        let asks = |lesson| fields.lessons.read().contains(&lesson);
        fields.text("count").read().trim() != "1"
            && !fields.is_assignment()
            && !asks(Lesson::NotOptimal)
            && !asks(Lesson::Rounds)
    };
    let make = move |_| match fields.applied(maker.homework.get()) {
        Ok(homework) => {
            refusal.set(None);
            work.act_undoably(|tab| {
                Ok(match tab.make_set(homework.requirements) {
                    Some(Arrival::InPlace) => Some(Notice::Replaced {
                        message: "This set has new problems in place of its old ones.".into(),
                    }),
                    Some(Arrival::Beside) => {
                        work.notices.tell(NEW_SET);
                        None
                    }
                    Some(Arrival::Added | Arrival::Known) | None => None,
                })
            });
            maker.make();
        }
        Err(error) => refusal.set(Some(error.message)),
    };
    let start_another = move |_| {
        work.act(Tab::put_set_aside);
        work.notices.tell(NEW_SET);
    };
    let on_the_ladder = move || {
        let lessons = fields.lessons.get().into_iter();
        match lessons
            .filter(|lesson| lesson.is_about_the_ladder())
            .collect::<Vec<_>>()[..]
        {
            [] => "On the ladder: nothing asked".into(),
            [only] => only.title().into(),
            ref all => format!("On the ladder: {} lessons", all.len()),
        }
    };
    let method = fields.text("method");
    let cross = fields.text("cross");

    view! {
        <div class="card unprinted">
            <h2>"Make me a problem"</h2>
            <p>
                "Each table is checked to show all that you tick. The same settings give the same tables, and another seed gives new ones."
            </p>
            <div class="row form">
                <Show when=move || !fields.is_assignment()>
                    <Select
                        label="Method"
                        choices=method_choices()
                        value=method
                        on_change=move |id| method.set(id)
                    />
                </Show>
                <TextField label="Sources" text=fields.text("sources") />
                <TextField label="Destinations" text=fields.text("destinations") />
                <TextField label="Seed" text=fields.text("seed") />
                <TextField label="How many problems" text=fields.text("count") />
            </div>
            <Lessons label="What each table has" fields of_ladder=false />
            <Show when=move || {
                fields.lessons.read().contains(&Lesson::Rounds) && fields.offers(Lesson::Rounds)
            }>
                <TextField label="MODI rounds" text=fields.text("rounds") />
            </Show>
            <Show when=wants_no_round>
                <p class="hint">
                    "Many starts are optimal already. To give MODI work on each sheet, tick “A start that is not optimal”."
                </p>
            </Show>
            <Show when=move || fields.offers(Lesson::NoTies)>
                <details>
                    <summary>{on_the_ladder}</summary>
                    <Lessons label="On the ladder" fields of_ladder=true />
                </details>
            </Show>
            <details>
                <summary>"For a class: title and instructions"</summary>
                <Wording />
                <Crossing word=cross />
            </details>
            <p class="row">
                <button class="primary" on:click=make>
                    "Make"
                </button>
                <Show when=move || work.read(|tab| tab.set_id().is_some())>
                    <button on:click=start_another>"Keep this set and start another"</button>
                    <button
                        class="menu table-button"
                        on:click=move |_| dialogs.open(Dialog::Tables)
                    >
                        "Tables"
                    </button>
                </Show>
            </p>
            {move || refusal.get().map(|message| view! { <Alert message /> })}
            <Busy task=maker.task label="Searching" />
        </div>
    }
}
