mod limits;
mod prices;
mod settlement;

use serde_json::{Value, json};

use super::*;
use crate::files::flexibility::FlexibilityColumns;
use crate::files::json::read_query;
use crate::testing::profiles::*;
use crate::testing::{outcome, parse, pointers, with};
