//! The reader, from bytes to an instance.

mod annotations;
#[path = "../common/mod.rs"]
mod common;
mod format_properties;
mod formats;
mod limits;
mod properties;
mod reading;
mod samples;
mod tables;
mod text;
