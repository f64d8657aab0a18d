use super::super::worksheet::Plan;
use super::super::worksheet::handout::Part;
use super::exercises::describe;
use super::*;

fn plan(name: &str, variants: usize) -> Plan {
    Plan {
        ring: ring(name),
        topics: Kind::ALL[..7].into(),
        level: Level::Second,
        size: None,
        questions: 9,
        variants,
        seed: 2026,
    }
}

#[test]
fn a_seed_gives_the_same_sheets_in_every_release_however_many_are_asked_for() {
    let variants = plan("3^2", 2).worksheet().unwrap().variants;
    let found: Vec<_> = variants.iter().flatten().map(describe).collect();
    assert_eq!(found, include_str!("frozen-worksheet.txt").lines().collect::<Vec<_>>());
    assert_eq!(plan("3^2", 5).worksheet().unwrap().variants[..2], variants);
}

#[test]
fn variants_differ_and_ask_alike() {
    let variants = plan("2^8", 4).worksheet().unwrap().variants;
    let all: Vec<_> = variants.iter().flatten().collect();
    for (i, exercise) in all.iter().enumerate() {
        assert!(!all[..i].iter().any(|other| other.resembles(exercise)), "{}", describe(exercise));
    }
    let shape = |exercise: &Exercise| {
        (exercise.kind(), exercise.ring.clone(), exercise.key(&style(&exercise.ring)).unwrap().entries.len())
    };
    assert!(variants.iter().all(|sheet| sheet.iter().map(shape).eq(variants[0].iter().map(shape))));
}

#[test]
fn a_plan_that_cannot_be_met_is_refused_with_the_way_out() {
    let refusal = |plan: Plan| plan.worksheet().err().unwrap().to_string();
    let inverses =
        |questions, variants| Plan { topics: vec![Kind::Invert], questions, ..plan("3^2", variants) };
    assert!(refusal(inverses(7, 1)).contains("too few different questions in GF(3^2)"));
    assert!(refusal(inverses(1, 7)).contains("Add a topic"));
    assert!(refusal(Plan { topics: Vec::new(), ..plan("7", 1) }).contains("at least one topic"));
    assert!(refusal(Plan { questions: 3, ..plan("7", 1) }).contains("from 7 to 20"));
    assert!(refusal(plan("7", 27)).contains("from 1 to 26"));
}

#[test]
fn the_size_is_kept_in_every_field() {
    for (name, size) in
        ["2", "3", "2^2", "Z/26", "2^64"].into_iter().flat_map(|name| [2, 3, 4].map(|size| (name, size)))
    {
        for level in LEVELS {
            let plan = Plan {
                topics: vec![Kind::Matrix, Kind::Solve],
                size: Some(size),
                level,
                questions: 2,
                ..plan(name, 1)
            };
            let sheet = &plan.worksheet().unwrap().variants[0];
            assert!(sheet.iter().all(|exercise| exercise.cells().unwrap().len() == size));
        }
    }
}

#[test]
fn every_topic_has_its_answer_and_solution_in_the_key() {
    for kind in Kind::ALL {
        let sheet =
            Plan { topics: vec![kind], questions: 2, size: Some(4), ..plan("3^2", 1) }.worksheet().unwrap();
        let latex = sheet.handout("", Part::Solutions, Notation::Polynomial).unwrap().latex();
        assert!(latex.matches("Answer:").count() >= 2 && latex.matches("\\step{0}").count() == 2, "{kind:?}");
    }
}

#[test]
fn a_setting_that_every_question_shares_is_stated_once() {
    let count = |topics: Vec<Kind>| {
        let sheet = Plan { topics, questions: 4, ..plan("2^4", 1) }.worksheet().unwrap();
        sheet.handout("", Part::Sheets, Notation::Polynomial).unwrap().latex().matches("Over ").count()
    };
    assert_eq!(count(vec![Kind::Multiply, Kind::Matrix]), 1);
    // Irreducibility is asked over GF(2).
    assert_eq!(count(vec![Kind::Multiply, Kind::Irreducible]), 4);
}

#[test]
fn only_the_key_has_answers_and_a_title_stays_text() {
    let latex = |part| {
        plan("7", 2)
            .worksheet()
            .unwrap()
            .handout("100% \\bye $x$", part, Notation::Polynomial)
            .unwrap()
            .latex()
    };
    let [sheets, answers, solutions] = [Part::Sheets, Part::Answers, Part::Solutions].map(latex);
    assert!(!sheets.contains("Answer") && !sheets.contains("\\step{0}") && !answers.contains("\\step{0}"));
    assert_eq!([answers.matches("Answer:").count(), solutions.matches("\\step{0}").count()], [18, 18]);
    assert_eq!(sheets.matches("seed 2026").count(), 2);
    assert!(sheets.contains("100\\%") && !sheets.contains("\\bye"));
}
