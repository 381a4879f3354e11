//! A set as Moodle XML: one embedded-answers (cloze) question for each table, all in one category.

use crate::io::export::homework::ClassSet;
use crate::io::export::html::fit_for_xml;
use crate::model::{Figure, Problem, Result};
use crate::refuse;
use crate::teach::homework::{KeyLine, Lesson, wording};
use crate::teach::steps::Listing;
use maud::{Markup, PreEscaped, html};

/// A numerical answer worth one mark, which accepts each of `totals` exactly.
fn gap(totals: &[Figure]) -> String {
    let accepted: Vec<_> = totals.iter().map(|total| format!("={total}:0")).collect();
    format!("{{1:NUMERICAL:{}}}", accepted.join("~"))
}

/// Moodle would read a brace in the lecturer's words as the start of a gap.
fn inert(text: &str) -> Markup {
    PreEscaped(html! { (text) }.into_string().replace('{', "&#123;"))
}

fn table(listing: &Listing) -> Markup {
    html! {
        table border="1" cellpadding="8" style="border-collapse:collapse;text-align:center" {
            tr { @for heading in &listing.head { th scope="col" { (heading) } } }
            @for cells in &listing.rows {
                tr {
                    th scope="row" { (cells[0]) }
                    @for cell in &cells[1..] { td { (cell) } }
                }
            }
        }
    }
}

fn question_text(set: &ClassSet, problem: &Problem, line: &KeyLine) -> String {
    let requirements = &set.homework.requirements;
    let measure = wording::measure(requirements);
    let starts = [&[line.start], &line.other_starts[..]].concat();
    let text = html! {
        @for paragraph in wording::instructions(&set.homework) { p { (inert(&paragraph)) } }
        (table(&wording::table(requirements, problem)))
        p { (wording::task(requirements)) }
        p { (wording::conventions(requirements)) }
        @if !requirements.has(Lesson::Assignment) { p { "The starting plan's total " (measure) ": " (gap(&starts)) } }
        p { "The optimal total " (measure) ": " (gap(&[line.optimum])) }
    };
    text.into_string()
}

pub fn quiz(set: &ClassSet, progress: &dyn Fn(usize, usize)) -> Result<String> {
    let key = set.key(progress)?;
    if let Some(at) = key.iter().position(|line| !line.is_complete) {
        refuse!(
            "Worksheet {} has too many ties to list every valid total, so Moodle could mark a right answer wrong. Choose a smaller size or another seed.",
            at + 1
        );
    }
    // One slash would start a subcategory.
    let category = match set.homework.title.trim() {
        "" => format!(
            "Transportation problems, seed {}",
            set.homework.requirements.seed
        ),
        title => title.replace('/', "//"),
    };
    let category = html! {
        question type="category" { category { text { "$course$/" (category) } } }
    };
    let questions = set
        .problems
        .iter()
        .zip(&key)
        .zip(1..)
        .map(|((problem, line), number)| {
            html! {
                question type="cloze" {
                    name { text { (wording::sheet_heading(&set.homework, number)) } }
                    questiontext format="html" { text { (question_text(set, problem, line)) } }
                    generalfeedback format="html" { text {} }
                }
            }
        });
    let lines: String = [category]
        .into_iter()
        .chain(questions)
        .map(|markup| fit_for_xml(&markup.into_string()) + "\n")
        .collect();
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n{lines}</quiz>\n"
    ))
}
