//! Many short lists in one allocation.

use std::ops::{Index, Range};

/// List `i` is `items[offsets[i]..offsets[i + 1]]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists<T = u32> {
    pub offsets: Vec<u32>,
    pub items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { offsets: vec![0], items: Vec::new() }
    }
}

impl<T: Copy + Default> Lists<T> {
    /// Sorts `(list, item)` pairs into `count` lists, keeping their order. Linear time.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut offsets = vec![0u32; count + 2];
        for (list, _) in pairs.clone() {
            offsets[list as usize + 2] += 1;
        }
        for list in 1..offsets.len() {
            offsets[list] += offsets[list - 1];
        }
        let mut items = vec![T::default(); offsets[count + 1] as usize];
        for (list, item) in pairs {
            let slot = &mut offsets[list as usize + 1];
            items[*slot as usize] = item;
            *slot += 1;
        }
        offsets.pop();
        Self { offsets, items }
    }
}

impl<T> Lists<T> {
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.offsets.push(self.items.len() as u32);
    }

    /// Where the items of `list` lie.
    pub fn range(&self, list: u32) -> Range<usize> {
        self.offsets[list as usize] as usize..self.offsets[list as usize + 1] as usize
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> {
        (0..self.len() as u32).map(|list| &self[list])
    }
}

impl<T> Index<u32> for Lists<T> {
    type Output = [T];

    fn index(&self, list: u32) -> &[T] {
        &self.items[self.range(list)]
    }
}
