//! The query of an import: its columns, the options of every table, and its own.

use std::marker::PhantomData;

use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;
use utoipa::IntoParams;
use utoipa::openapi::path::{Parameter, ParameterBuilder, ParameterIn};
use utoipa::openapi::{ObjectBuilder, Required, Type};

use super::App;
use super::problem::{Problem, Result};
use crate::files::assets::{self, AssetOptions};
use crate::files::flexibility::{self, FlexibilityOptions};
use crate::files::table::columns::Column;
use crate::files::table::options::TableOptions;
use crate::files::{funded_works, instructions, premises, price_index, rates};
use crate::service::{DryRun, RateImport};

pub trait Importable {
    const COLUMNS: &[Column];
    type Options: DeserializeOwned + IntoParams;
}

pub struct Importing<T: Importable>(pub TableOptions, pub T::Options, pub PhantomData<T>);

macro_rules! importable {
    ($($name:ident: $table:ident, $options:ty;)*) => {$(
        pub struct $name;

        impl Importable for $name {
            const COLUMNS: &[Column] = $table::COLUMNS;
            type Options = $options;
        }

        impl IntoParams for $name {
            fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
                parameters::<Self>()
            }
        }
    )*};
}

importable! {
    Assets: assets, AssetOptions;
    FundedWorks: funded_works, DryRun;
    Premises: premises, DryRun;
    Rates: rates, RateImport;
    PriceIndex: price_index, DryRun;
    Flexibility: flexibility, FlexibilityOptions;
    Instructions: instructions, DryRun;
}

fn parameters<T: Importable>() -> Vec<Parameter> {
    let column = |column: &Column| {
        ParameterBuilder::new()
            .name(column.name)
            .parameter_in(ParameterIn::Query)
            .required(Required::False)
            .description(Some("The heading of this column, or several with `|` between, or `all:VALUE`, or `none`."))
            .schema(Some(ObjectBuilder::new().schema_type(Type::String)))
            .build()
    };
    let options = [T::Options::into_params(|| None), TableOptions::into_params(|| None)];
    options.into_iter().flatten().chain(T::COLUMNS.iter().map(column)).collect()
}

impl<T: Importable> FromRequestParts<App> for Importing<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        let (table, own) =
            TableOptions::from_query(parts.uri.query().unwrap_or_default(), T::COLUMNS)?;
        Ok(Self(table, own, PhantomData))
    }
}
