use super::*;
use crate::rules::charging::PUBLISHED_EXAMPLES;

#[test]
fn every_example_comes_out_to_the_penny() {
    let files = [PUBLISHED_EXAMPLES, include_str!("derived_examples.json")];
    let cases: Vec<Value> =
        files.iter().flat_map(|file| serde_json::from_str::<Vec<Value>>(file).unwrap()).collect();
    assert_eq!(cases.len(), 43);
    for case in cases {
        let charge = price(&case["request"]);
        let found = json!({
            "edition": charge["edition"],
            "basis": charge["basis"],
            "all_works": charge["all_works"]["net"],
            "non_contestable_only": charge["non_contestable_only"]["net"],
        });
        assert_eq!(found, case["expect"], "{}", case["name"]);
        for rule in each(&charge["lines"], "rule") {
            assert!(rule["reason"].as_str().unwrap().ends_with('.'), "{rule}");
        }
    }
}
