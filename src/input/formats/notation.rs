//! The notation of one string: its headers, comments, wrapping, and the marks of a gene order.

use super::{blocks, brackets, gene_order, headed};
use crate::input::options::{ReadOptions, Split};
use crate::input::records::body::{Body, Kind};
use crate::input::records::written::written;
use crate::input::text::wrapping::unwrapped;

/// The bodies of two records. If `literal`, they lose only what a `>name` record's format takes off.
pub fn bodies<'t>(given: [&'t Body; 2], literal: bool, options: &ReadOptions) -> [Body<'t>; 2] {
    let by_lines = options.split == Split::Lines;
    let by_genes = matches!(options.split, Split::Auto | Split::Genes);
    let mut bodies = given.map(|body| match body.kind {
        Kind::Free => {
            let headed = (!by_lines).then(|| headed::body(&body.text)).flatten();
            headed.unwrap_or_else(|| Body::new(body.text.trim_ascii(), Kind::Free))
        }
        // Asked to cut genes in some other way, the reader cuts what the page's field would show.
        Kind::Genes if !by_genes => match headed::body(&written(body)) {
            Some(shown) => shown.into_owned(),
            None => body.borrowed(),
        },
        _ => body.borrowed(),
    });
    if literal || by_lines {
        return bodies;
    }
    for body in &mut bodies {
        if body.parts.len() == 1 && matches!(body.kind, Kind::Free | Kind::Headed) {
            (body.text, body.wrapping) = unwrapped(std::mem::take(&mut body.text));
        }
    }
    // Without a header, a notation of gene orders counts only if both strings show it.
    if by_genes && bodies.iter().all(|body| body.kind == Kind::Free) {
        let both = |read: fn(&str) -> Option<String>| {
            let bare = |body: &Body| read(&body.text).filter(|_| !body.wrapping.brackets);
            Some([bare(&bodies[0])?, bare(&bodies[1])?])
        };
        let genes = brackets::pair(&bodies).or_else(|| both(blocks::genes));
        let genes = genes.or_else(|| both(gene_order::ended_by_semicolons));
        for (body, genes) in bodies.iter_mut().zip(genes.into_iter().flatten()) {
            (body.text, body.kind, body.wrapping.brackets) = (genes.into(), Kind::Genes, false);
        }
    }
    bodies
}
