//! An instance with the names that `--rename` and `--unify-names` give its genes.

use super::tally::{Interned, respell};
use crate::input::names::renaming::{Gene, rename, unify};
use crate::input::options::{Case, ReadOptions};
use std::borrow::Cow;

/// The renamed strings, and the notices. Case is folded only now, if that lets more genes match.
pub fn renamed(interned: &Interned, options: &ReadOptions) -> (Interned, Vec<String>) {
    let Interned { instance, anticodons, .. } = interned;
    let mut genes: Vec<Gene> = Vec::new();
    for (side, string) in [&instance.a, &instance.b].into_iter().enumerate() {
        let name = |&letter: &u32| Cow::from(&*instance.alphabet[letter as usize]);
        genes.extend(string.letters.iter().map(|x| Gene { side, name: name(x), anticodon: None }));
    }
    for &(side, position, anticodon) in anticodons {
        if let Some(gene) = genes.get_mut(side * instance.n() + position) {
            gene.anticodon = Some(anticodon);
        }
    }
    let mut notices = Vec::new();
    if !options.rename.is_empty() {
        notices.push(rename(&mut genes, &options.rename));
    }
    if options.unify_names {
        notices.extend(unify(&mut genes));
    }
    let spelled = |fold| respell(instance, genes.iter().map(|gene| &*gene.name), fold);
    let first = spelled(options.case == Case::Fold);
    let unmatched = first.instance.unmatched();
    let folded = (options.case == Case::Auto && unmatched > 0).then(|| spelled(true));
    (folded.filter(|folded| folded.instance.unmatched() < unmatched).unwrap_or(first), notices)
}
