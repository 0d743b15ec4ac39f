//! Removes the nodes whose best choice follows from their neighbours', and splits the rest.
//!
//! A node goes if one wish outweighs all its others, or if it has just three (star to triangle).
//! That covers the paper's squares and leaves, and the folding of G's vertices of degree 2.

use super::signed::{Signed, Wish};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;
use tinyvec::TinyVec;

/// Wishes that can be changed. The weights at each node always have an even sum.
pub struct Network {
    /// For each node but the ground: its neighbours, and the weights. A removed node keeps its list.
    links: Vec<TinyVec<[(u32, i32); 4]>>,
    is_removed: Vec<bool>,
    removed: Vec<u32>,
}

/// A connected part of what remains.
pub struct Part {
    /// The network's name for each node of `graph`. If the ground is among them, it is last.
    pub nodes: Vec<u32>,
    pub graph: Signed,
}

impl Network {
    pub fn new(letters: u32) -> Self {
        let letters = letters as usize;
        Self {
            links: vec![TinyVec::new(); letters],
            is_removed: vec![false; letters],
            removed: vec![],
        }
    }

    /// Adds the wish that `u` and `v` agree, or with a negative weight that they differ.
    pub fn add(&mut self, u: u32, v: u32, weight: i32) {
        if u != v && weight != 0 {
            self.add_at(u, v, weight);
            self.add_at(v, u, weight);
        }
    }

    #[inline(always)]
    fn add_at(&mut self, u: u32, v: u32, weight: i32) {
        let Some(links) = self.links.get_mut(u as usize) else { return };
        match links.iter_mut().enumerate().find(|(_, link)| link.0 == v) {
            None => links.push((v, weight)),
            Some((at, link)) if link.1 == -weight => drop(links.swap_remove(at)),
            Some((_, link)) => link.1 += weight,
        }
    }

    pub fn reduce(&mut self, run: &mut Run) -> Flow {
        let mut pending: Vec<u32> = (0..self.links.len() as u32).rev().collect();
        while let Some(v) = pending.pop() {
            if self.is_removed.get(v as usize) != Some(&false) {
                continue;
            }
            let links = std::mem::take(&mut self.links[v as usize]);
            run.spend(20 + links.len())?;
            if self.bypass(&links) {
                for &(u, weight) in links.iter() {
                    run.spend(40 + self.links.get(u as usize).map_or(0, |links| links.len()))?;
                    self.add_at(u, v, -weight);
                    pending.push(u);
                }
                self.is_removed[v as usize] = true;
                self.removed.push(v);
            }
            self.links[v as usize] = links;
        }
        Continue(())
    }

    /// Adds wishes among a node's neighbours that have the effect of the node, if there are such.
    fn bypass(&mut self, links: &[(u32, i32)]) -> bool {
        let total: i32 = links.iter().map(|link| link.1.abs()).sum();
        if let Some(&(leader, lead)) = links.iter().find(|link| 2 * link.1.abs() >= total) {
            for &(u, weight) in links {
                self.add(leader, u, weight * lead.signum());
            }
        } else if let &[x, y, z] = links {
            for (u, v, opposite) in [(x, y, z), (y, z, x), (z, x, y)] {
                self.add(u.0, v.0, (total / 2 - opposite.1.abs()) * u.1.signum() * v.1.signum());
            }
        } else {
            return links.is_empty();
        }
        true
    }

    /// The ground joins nothing, as its choice is fixed: each part that needs it gets a copy.
    pub fn parts(&self, run: &mut Run) -> Flow<Vec<Part>> {
        let ground = self.links.len();
        let mut seen = self.is_removed.clone();
        seen.push(true);
        let mut name = vec![0; ground + 1];
        let mut parts = Vec::new();
        for start in 0..ground {
            if std::mem::replace(&mut seen[start], true) {
                continue;
            }
            let mut nodes = vec![start as u32];
            let (mut done, mut grounded) = (0, false);
            while let Some(&v) = nodes.get(done) {
                run.spend(100)?;
                name[v as usize] = done as u32;
                done += 1;
                for &(u, _) in self.links[v as usize].iter() {
                    grounded |= u as usize == ground;
                    if !std::mem::replace(&mut seen[u as usize], true) {
                        nodes.push(u);
                    }
                }
            }
            name[ground] = done as u32;
            let mut wishes = Vec::new();
            for &v in &nodes {
                run.spend(100)?;
                let later = self.links[v as usize].iter().filter(|link| link.0 > v);
                wishes.extend(later.map(|&(u, weight)| Wish {
                    ends: [name[v as usize], name[u as usize]],
                    weight,
                }));
            }
            nodes.extend(grounded.then_some(ground as u32));
            parts.push(Part { graph: Signed::new(nodes.len(), wishes), nodes });
        }
        Continue(parts)
    }

    /// Keeps only what is needed to choose for the removed nodes.
    pub fn into_followers(self, run: &mut Run) -> Flow<Followers> {
        let mut links = Lists::default();
        for &v in self.removed.iter().rev() {
            run.spend(40)?;
            links.push(self.links[v as usize].iter().copied());
        }
        for list in self.links {
            run.spend(20)?;
            drop(list);
        }
        Continue(Followers { nodes: self.removed, links })
    }
}

/// The removed nodes, and from the last to the first the wishes that each had when it went.
pub struct Followers {
    nodes: Vec<u32>,
    links: Lists<(u32, i32)>,
}

impl Followers {
    /// Makes their best choices, given all the others.
    pub fn follow(&self, crossed: &mut [bool]) {
        for (&v, links) in self.nodes.iter().rev().zip(self.links.iter()) {
            let pulls = links.iter().map(|&(u, w)| if crossed[u as usize] { w } else { -w });
            crossed[v as usize] = pulls.sum::<i32>() > 0;
        }
    }
}
