//! Longest common substring first.

use crate::graph::DuoIndex;
use crate::{Instance, Solution};

pub(crate) fn solve(instance: &Instance) -> Solution {
    Solution::new(instance, &[], DuoIndex::new(instance).counting_bound())
}
