//! Named keys, assignment and notes.

use crate::harness::*;

#[test]
fn history_names_the_key_and_applicants_see_no_note_or_assignment() {
    let app = App::start();
    let key = app.post("/keys", json!({"role": "ops", "name": "Night desk"})).ok();
    let (clerk, applicant) = (app.with_key(text(&key["key"])), app.as_role("portal", "portal"));
    let [quote, _] = [1, 2].map(|_| applicant.apply(home(json!({"site": null}))));

    clerk.act(&quote, "assignment", json!({"assigned_to": "Rural team"})).ok();
    clerk.once("a").act(&quote, "notes", json!({"text": "Slow to pay"})).ok();
    let notes = clerk.list(&path(&quote, "/notes"));
    assert_eq!(each(&notes, "text"), ["Assigned to Rural team.", "Slow to pay"]);
    assert_eq!(notes[1]["actor"]["name"], "Night desk");
    assert_eq!(each(&clerk.list("/quotes?assigned_to=rural+TEAM"), "id"), [&quote["id"]]);
    let due = clerk.list("/desk/due?working_days=99&assigned_to=Rural+team");
    assert_eq!(each(&due, "quote_id"), [&quote["id"]]);

    assert_eq!(clerk.cancel(&quote)["assigned_to"], "Rural team");
    let history = applicant.list(&path(&quote, "/events"));
    assert_eq!(history.as_array().unwrap().last().unwrap()["actor"]["name"], "Night desk");
    let seen = format!("{history}{}{}", applicant.read(&quote), applicant.list("/quotes"));
    assert!(!seen.contains("Rural") && !seen.contains("Slow"), "{seen}");
    applicant.get("/quotes?assigned_to=Rural+team").problem(403);

    app.list("/quotes?status=awaiting_design")
        .as_array()
        .unwrap()
        .iter()
        .for_each(|other| _ = app.cancel(other));
    app.post("/erasures", json!({"email": "grid@example.com"})).ok();
    assert_eq!(clerk.list(&path(&quote, "/notes")), json!([]));
    clerk.once("a").act(&quote, "notes", json!({"text": "Slow to pay"})).conflicts("erased");
}
