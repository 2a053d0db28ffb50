//! What an applicant is asked, a page at a time, in a householder's words.

use serde_json::Value;

use crate::console::forms::{Field, Shape};
use crate::rules::statement::Requirement;

/// What decides whether a question is asked, and how.
pub struct Known<'a> {
    /// The answers to the questions before it.
    pub answers: &'a Value,
    pub is_staff: bool,
    /// It changes an application, whose kind and owner stay as they are.
    pub is_change: bool,
    pub requires: &'a [Requirement],
}

pub struct Question {
    pub path: &'static str,
    pub title: &'static str,
    /// With none, it is not asked.
    pub fields: fn(&Known<'_>) -> Vec<Field>,
}

impl Known<'_> {
    fn is(&self, name: &str, values: &[&str]) -> bool {
        values.iter().any(|value| self.answers[name] == *value)
    }

    fn wants(&self, need: &str) -> bool {
        self.is("need", &[need])
    }

    fn has_several_homes(&self) -> bool {
        self.wants("homes") && self.answers["homes"] != 1
    }

    fn has_supply(&self) -> bool {
        self.wants("more") || self.is("generator_at", &["home", "business"])
    }
}

fn when<const N: usize>(applies: bool, fields: [Field; N]) -> Vec<Field> {
    if applies { fields.into() } else { Vec::new() }
}

fn radios(name: &str, label: &str, choices: &[[&str; 3]]) -> Field {
    Field::new(name, label, Shape::radios(choices))
}

fn count(name: &str, label: &str) -> Field {
    Field::new(name, label, Shape::Integer)
}

/// For a single home, the last choice is left out.
fn all_or_some(known: &Known<'_>, name: &str, label: &str, choices: &[[&str; 3]]) -> Vec<Field> {
    let offered = &choices[..choices.len() - usize::from(!known.has_several_homes())];
    when(known.wants("homes"), [radios(name, label, offered)])
}

const SPECIAL_USES: &[[&str; 2]] = &[
    ["caravan", "A caravan or a mobile home"],
    ["boat", "A boat or a mooring"],
    ["building_site", "A building site"],
    ["fuel_station", "A fuel station"],
    ["street_charger", "A car charger in the street"],
    ["swimming_pool", "A swimming pool"],
    ["livestock", "A building for livestock"],
];

pub const PIN: &str = "pin";

pub const QUESTIONS: &[Question] = &[
    Question {
        path: "need",
        title: "What do you need?",
        fields: |_| {
            vec![radios(
                "need",
                "What do you need?",
                &[
                    ["homes", "A new connection for one or more homes", ""],
                    ["business", "A new connection for a business or a farm", ""],
                    [
                        "more",
                        "More power for a home that is connected already",
                        "Such as for a heat pump or a car charger",
                    ],
                    ["generator", "To connect solar panels, a battery or another generator", ""],
                ],
            )]
        },
    },
    Question {
        path: "homes",
        title: "How many homes?",
        fields: |known| {
            when(
                known.wants("homes"),
                [count("homes", "How many homes?")
                    .hint("Count each house or flat that will have its own meter.")],
            )
        },
    },
    Question {
        path: "built",
        title: "Are the homes new?",
        fields: |known| {
            all_or_some(
                known,
                "built",
                "Are the homes new?",
                &[
                    [
                        "new",
                        "Yes, they are being built from the ground up",
                        "There is no VAT on their first connection",
                    ],
                    [
                        "converted",
                        "They are being converted",
                        "From a barn or an office, say, or from one house into flats. VAT is at the reduced rate",
                    ],
                    ["old", "No, they are homes already", ""],
                    ["some", "Some of each", ""],
                ],
            )
        },
    },
    Question {
        path: "mixture",
        title: "How many are new?",
        fields: |known| {
            when(
                known.is("built", &["some"]),
                [
                    count("new_homes", "How many are being built from the ground up?"),
                    count("converted_homes", "How many are being converted?"),
                ],
            )
        },
    },
    Question {
        path: "heating",
        title: "How will they be heated?",
        fields: |known| {
            all_or_some(
                known,
                "heating",
                "How will they be heated?",
                &[
                    ["all", "By heat pumps, or other electric heating", ""],
                    ["none", "By gas, oil, wood or a heat network", ""],
                    ["some", "Some of each", ""],
                ],
            )
        },
    },
    Question {
        path: "charging",
        title: "Will they have car chargers?",
        fields: |known| {
            all_or_some(
                known,
                "charging",
                "Will they have car chargers?",
                &[["all", "Yes", ""], ["none", "No", ""], ["some", "Some will", ""]],
            )
        },
    },
    Question {
        path: "some",
        title: "How many will have them?",
        fields: |known| {
            let heated = when(
                known.is("heating", &["some"]),
                [count("heated_homes", "How many will have electric heating?")],
            );
            [
                heated,
                when(
                    known.is("charging", &["some"]),
                    [count("charging_homes", "How many will have a car charger?")],
                ),
            ]
            .concat()
        },
    },
    Question {
        path: "size",
        title: "How much power will it use?",
        fields: |known| {
            when(
                known.wants("business"),
                [
                    radios(
                        "size",
                        "How much power will it use?",
                        &[
                            [
                                "small",
                                "About as much as a house",
                                "A small shop or office. A single-phase supply of 100 amps",
                            ],
                            [
                                "medium",
                                "Up to three times that",
                                "A workshop, a café or a farm. A three-phase supply of 100 amps",
                            ],
                            ["large", "More than that", ""],
                        ],
                    ),
                    Field::new(
                        "motors",
                        "Will it have large motors, welders or a lift?",
                        Shape::YesNo,
                    )
                    .hint(
                        "They can make the neighbours' lights flicker, so a designer checks them.",
                    ),
                ],
            )
        },
    },
    Question {
        path: "load",
        title: "What is the most that it will use at once, in kilowatts?",
        fields: |known| {
            when(known.is("size", &["large"]), [Field::new("load_kw", "What is the most that it will use at once, in kilowatts?", Shape::Number)
                .hint("Add up the kW on the labels of all that could be on together, or ask your electrician.")])
        },
    },
    Question {
        path: "generator",
        title: "About the generator",
        fields: |known| {
            when(known.wants("generator"), [
                radios("generator", "What is it?", &[
                    ["solar", "Solar panels alone", ""],
                    ["battery", "A battery, with or without solar panels", ""],
                    ["other", "Something else", "Such as a wind turbine, hydro or an engine"],
                ]),
                Field::new("generator_kw", "What is the most that it could send to the network, in kilowatts?", Shape::Number)
                    .hint("It is on your installer's quotation, as the rating of the inverter. Count any generator that you have already."),
                radios("generator_at", "Where will it be?", &[
                    ["home", "At a home that is connected already", ""],
                    ["business", "At a small business or farm that is connected already", ""],
                    ["new", "On a site with no connection", ""],
                ]),
            ])
        },
    },
    Question {
        path: "supply",
        title: "About your supply today",
        fields: |known| {
            when(
                known.has_supply(),
                [
                    radios(
                        "fuse",
                        "What size is your main fuse?",
                        &[
                            ["60", "60 amps", ""],
                            ["80", "80 amps", ""],
                            ["100", "100 amps", ""],
                            [
                                "three",
                                "There are three main fuses",
                                "We will take them to be 100 amps",
                            ],
                            ["unknown", "I do not know", "We will take it to be 60 amps"],
                        ],
                    )
                    .hint("It is written on the sealed block beside your meter. Do not open that."),
                    radios(
                        "looped",
                        "Does your supply cable also feed a neighbour?",
                        &[
                            ["yes", "Yes", "Two cables go into the bottom of the block"],
                            ["no", "No, or I do not know", ""],
                        ],
                    ),
                    Field::new(
                        "ordinary",
                        "Is the new equipment made for homes or small businesses, with a UKCA or CE mark?",
                        Shape::YesNo,
                    ),
                ],
            )
        },
    },
    Question {
        path: "more",
        title: "How much do you need?",
        fields: |known| {
            when(
                known.wants("more"),
                [radios(
                    "more",
                    "How much do you need?",
                    &[
                        [
                            "fuse",
                            "A 100 amp fuse",
                            "Enough for most homes with a heat pump and a car charger",
                        ],
                        [
                            "phases",
                            "A three-phase supply",
                            "Three times as much, with a new cable. Choose it if your installer says so",
                        ],
                    ],
                )],
            )
        },
    },
    Question {
        path: "address",
        title: "Where is it?",
        fields: |known| {
            let mpan = Field::new("mpan", "Meter point number", Shape::Text)
                .hint("The 13 figures on your bill that are called the supply number or MPAN.");
            let mut fields = vec![
                Field::new("address", "Address", Shape::LongText).hint(
                    "For land with no address yet, describe it: Land behind 12 Mill Lane, say.",
                ),
                Field::new("postcode", "Postcode", Shape::Text).optional(),
                Field::new("special_use", "Is the supply for any of these?", Shape::choice(SPECIAL_USES))
                    .optional()
                    .hint("They need special earthing. Leave this blank for an ordinary home or business."),
            ];
            fields.extend(when(
                known.has_supply(),
                [if known.requires.contains(&Requirement::Mpan) { mpan } else { mpan.optional() }],
            ));
            fields
        },
    },
    Question {
        path: PIN,
        title: "Put a pin where the meter will be",
        fields: |_| {
            vec![
                Field::new("pin", "Where the pin is", Shape::Text)
                    .hint("The map fills this in. Or type a grid reference, such as NO 0020 6023, or a latitude and a longitude."),
                Field::hidden("view", ""),
            ]
        },
    },
    Question {
        path: "route",
        title: "How far is it to the street?",
        fields: |known| {
            let needs_cable = !known.has_supply() || known.is("more", &["phases"]);
            when(needs_cable && known.answers["is_mapped"] != true, [
                Field::new("own_metres", "How many metres is it from the meter to the edge of your land?", Shape::Number)
                    .hint("We have no map of our cables there, so we go by your figures. A long stride is about a metre."),
                radios("own_surface", "What would we dig through on your land?", &[
                    ["unmade", "Grass or soil", ""],
                    ["footpath", "Paving or a drive", ""],
                    ["customer_duct", "Nothing: I will lay a duct for the cable", ""],
                ]),
                Field::new("street_metres", "How many metres is it from there to the nearest premises with a supply, along the street?", Shape::Number),
                radios("street_surface", "What is that way like?", &[["footpath", "Pavement", ""], ["carriageway", "Road", ""], ["unmade", "Verge or track", ""]]),
            ])
        },
    },
    Question {
        path: "you",
        title: "Who is the quote for?",
        fields: |known| {
            let mut fields = vec![
                Field::new("name", "Name", Shape::Text)
                    .hint("The person or company that would sign and pay."),
                Field::new("email", "Email address", Shape::Text),
                Field::new("phone", "Phone number", Shape::Text).optional(),
                Field::new("post", "Address for letters", Shape::LongText)
                    .optional()
                    .hint("If it is not the site's."),
            ];
            let owner = Field::new("organisation", "Organisation that can see it", Shape::Text)
                .hint("As on its key. Leave it blank to keep the quote with staff.");
            fields.extend(when(known.is_staff && !known.is_change, [owner.optional()]));
            fields
        },
    },
    Question {
        path: "quote",
        title: "About the quote",
        fields: |known| {
            let kind = radios(
                "kind",
                "What would you like from us?",
                &[
                    [
                        "connection_offer",
                        "An offer to do all of the work",
                        "Most people want this. You can accept it, and it is then a contract",
                    ],
                    [
                        "poc_offer",
                        "An offer for the work that only we can do",
                        "An accredited independent provider does the rest, and charges you for that",
                    ],
                    [
                        "budget_estimate",
                        "A rough estimate",
                        "It cannot be accepted, and keeps no room on the network for you",
                    ],
                ],
            );
            let wanted = Field::new("required_by", "When do you need it by?", Shape::Date);
            let settled =
                Field::new("is_settled", "Do you know what will be built, and when?", Shape::YesNo);
            [
                when(!known.is_change, [kind.starting("connection_offer")]),
                vec![if known.requires.contains(&Requirement::RequiredBy) {
                    wanted
                } else {
                    wanted.optional()
                }],
                when(known.requires.contains(&Requirement::SpeculativeSigns), [settled]),
            ]
            .concat()
        },
    },
];
