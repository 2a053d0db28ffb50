mod limits;
mod prices;
mod settlement;

use serde_json::{Value, json};

use super::*;
use crate::files::flexibility::{self, FlexibilityOptions};
use crate::files::profile::ProfileSummary;
use crate::files::table::options::TableOptions;
use crate::testing::profiles::*;
use crate::testing::{outcome, parse, pointers, with};
