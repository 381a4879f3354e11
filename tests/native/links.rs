use crate::reading::{awkwardly_named, mangled, numbers};
use crate::support::{EXAMPLE_2, options, posed, random_conventions, settings, walkthrough};
use tiebreaker::io::link::{Bookmark, Link, Place, View, decode, encode, table_fields};
use tiebreaker::model::Settings;
use tiebreaker::model::random::Random;
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::practice::Practice;
use tiebreaker::teach::steps::{StepId, Walkthrough};

/// Links and stored work as version 1 wrote them. They must open for ever: never edit that file.
const VERSION_1: &str = include_str!("../cases/links-version-1.txt");

#[test]
fn version_1_still_opens() {
    let opened: Vec<_> = VERSION_1
        .lines()
        .map(|link| decode(link).expect("a version 1 link"))
        .collect();
    assert_eq!(
        (
            numbers(&opened[0].problem).as_str(),
            opened[0].bookmark.place.step,
            &opened[0].bookmark.options
        ),
        (EXAMPLE_2, StepId::Allocate(1), &options("picks=1:1:1"))
    );
    let every_option = "method=tbvam threshold=best cross=row maximise=true look-ahead=1 improve=stepping-stone dummy=last dummy-costs=2,M convert=first index=u+v-c rungs=max-mean,min-cost";
    assert_eq!(
        Settings::of(&opened[1].problem, &opened[1].bookmark.options),
        settings(every_option)
    );
    assert_eq!(
        opened[1].bookmark,
        Bookmark {
            options: settings(every_option).options,
            place: Place {
                step: StepId::Answer,
                ..Place::default()
            },
            compact: true,
            ..Bookmark::default()
        }
    );
    assert_eq!(
        (
            numbers(&opened[1].problem).as_str(),
            &opened[1].problem.sources[..]
        ),
        (
            "1.5 M 4/-2 3 2.5/1 2",
            &["Köln & Bonn".to_owned(), "=1+1".into()][..]
        )
    );
    let Link { problem, bookmark } = &opened[2];
    let practice = Practice::new(&walkthrough(problem, ""), bookmark.place.practice)
        .and_then(|fresh| fresh.resume(&bookmark.progress))
        .expect("progress");
    assert_eq!(
        (
            bookmark.place.view,
            practice.stage().as_str(),
            practice.to_revise().len()
        ),
        (View::Practise, "Allocation 2", 1)
    );
    assert_eq!(
        (
            opened[3].bookmark.place.step,
            opened[3]
                .bookmark
                .options
                .choices
                .plan
                .as_ref()
                .map(Vec::len)
        ),
        (StepId::OwnPlan, Some(5))
    );
}

#[test]
fn what_is_encoded_decodes() {
    let mut random = Random::new(8, 0);
    for _ in 0..500 {
        let named = awkwardly_named(&mut random);
        let (problem, options) = posed(&named, &random_conventions(&mut random));
        let bookmark = Bookmark {
            options,
            place: Place {
                step: StepId::Loop(3),
                ..Place::default()
            },
            ..Bookmark::default()
        };
        let Link {
            problem: back,
            bookmark: back_bookmark,
        } = decode(&encode(&table_fields(&problem), &problem, &bookmark)).expect("our own link");
        assert!(back.text_rows().eq(problem.text_rows()) && back_bookmark == bookmark);
        assert_eq!(
            (back.aim, back.dummy_costs),
            (problem.aim, problem.dummy_costs)
        );
    }
}

fn written_again(fragment: &str) -> Option<String> {
    let Link { problem, bookmark } = decode(fragment).ok()?;
    Some(encode(&table_fields(&problem), &problem, &bookmark))
}

#[test]
fn a_link_opens_after_mail_chats_and_course_sites() {
    let changes: [fn(&str) -> String; 10] = [
        |link| link.replace('+', "%20"),
        |link| link.replace('+', "%2B"),
        |link| link.replace("%3A", ":").replace("%2C", ","),
        |link| {
            link.replace("%3A", "%3a")
                .replace("%2C", "%2c")
                .replace("%C3%B6", "%c3%b6")
        },
        |link| link.replace('&', "&amp;"),
        |link| format!("{link}."),
        |link| format!("{link})."),
        |link| format!("{link}/"),
        |link| format!("{link}&utm_source=mail&utm_medium=link"),
        |link| {
            format!("{link}&utm_source=chat")
                .replace('&', "&amp;")
                .replace('+', "%20")
        },
    ];
    let named = "v=1&costs=1+2&supply=3&demand=1+2&source=New+York&index=u%2Bv-c";
    let named = format!(
        "{named}&sum={:08x}",
        adler2::adler32_slice(named.as_bytes())
    );
    for link in VERSION_1.lines().chain([named.as_str()]) {
        for changed in changes.map(|change| change(link)) {
            // Where names hold both spaces and pluses, escaping every plus loses which was which.
            let is_lost = changed.contains("%2B%26%2B");
            assert_eq!(
                written_again(&changed).as_deref(),
                (!is_lost).then_some(link),
                "{changed}"
            );
        }
        for altered in [
            format!("{link}&method=vam"),
            format!("{link}0"),
            link.replacen("costs=1", "costs=2", 1),
        ] {
            assert!(decode(&altered).is_err(), "{altered}");
        }
    }
}

#[test]
fn damage_is_noticed_and_never_panics() {
    let links = Vec::from_iter(VERSION_1.lines());
    let mut random = Random::new(9, 0);
    let mut opened = 0;
    for link in links.iter().cycle().take(20_000) {
        let damaged = mangled(&mut random, link);
        assert!(
            written_again(&damaged).is_none_or(|again| again == *link),
            "{damaged}"
        );
        // With its checksum mended, the damage reaches the fields themselves.
        let body = damaged.split("&sum=").next().unwrap_or("");
        if let Ok(Link { problem, bookmark }) = decode(&format!(
            "{body}&sum={:08x}",
            adler2::adler32_slice(body.as_bytes())
        )) {
            let practice =
                Walkthrough::new(&Request::new(&problem, &bookmark.options), Detail::Steps)
                    .and_then(|walkthrough| {
                        Practice::new(&walkthrough, bookmark.place.practice)?
                            .resume(&bookmark.progress)
                    });
            opened += usize::from(practice.is_ok());
        }
    }
    assert!(opened > 100);
    assert!(decode("v=2&anything").is_err_and(|error| error.message.contains("newer")));
}

#[test]
fn stored_links_to_an_assignment_a_network_and_a_set_open() {
    let samples = Vec::from_iter(include_str!("../cases/links-version-1-extended.txt").lines());
    for &sample in &samples {
        assert_eq!(written_again(sample).as_deref(), Some(sample));
    }
    let [assignment, network, set] = [0, 1, 2].map(|at| decode(samples[at]).expect("a link"));
    let solve = |link: &Link| {
        Walkthrough::new(
            &Request::new(&link.problem, &link.bookmark.options),
            Detail::Steps,
        )
        .expect("a solution")
    };
    let practice = Practice::new(&solve(&assignment), assignment.bookmark.place.practice)
        .and_then(|fresh| fresh.resume(&assignment.bookmark.progress));
    assert_eq!(practice.expect("its progress").stage(), "The assignment");
    let step = solve(&network)
        .worded(
            network.bookmark.place.step,
            None,
            network.bookmark.place.what_if,
        )
        .expect("a step");
    assert_eq!(
        step.heading,
        "If the cost of Mill→York goes from 6 to 4.5, the optimum is 45"
    );
    assert_eq!(
        (
            set.bookmark.homework.requirements.count,
            &*set.bookmark.homework.instructions
        ),
        (30, "By Friday.\nShow all.")
    );
}
