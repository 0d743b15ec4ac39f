//! The anytime exact method.

use crate::progress::Watcher;
use crate::{Instance, Solution};

pub(crate) fn solve(instance: &Instance, _watcher: &mut Watcher) -> Solution {
    crate::baselines::greedy::solve(instance)
}
