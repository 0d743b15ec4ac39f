//! What several methods share.

pub(crate) mod event;

pub(crate) use event::{Group, Link};
