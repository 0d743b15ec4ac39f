use maxduo::Instance;
use maxduo::generate::{Family, generate};

const FAMILIES: [Family; 6] =
    [Family::Shuffle, Family::BlockMoves, Family::Tangle, Family::Knot, Family::Mixed, Family::Dna];

fn sorted_windows(instance: &Instance, width: usize) -> [Vec<String>; 2] {
    [instance.a().collect::<Vec<_>>(), instance.b().collect()].map(|string| {
        let mut windows: Vec<_> = string.windows(width).map(|w| w.join(" ")).collect();
        windows.sort();
        windows
    })
}

#[test]
fn every_family_gives_permutations_of_the_asked_length() {
    for family in FAMILIES {
        for n in (0..40).chain([501]) {
            let instance = generate(family, n, n as u64);
            let [a, b] = sorted_windows(&instance, 1);
            assert_eq!((a.len(), &a), (n, &b), "{family:?}");
            assert!(family == Family::Dna || instance.k() <= 2);
        }
    }
}

#[test]
fn knots_and_tangles_have_the_same_duos_in_both_strings() {
    for family in [Family::Tangle, Family::Knot] {
        for seed in 0..50 {
            let [a, b] = sorted_windows(&generate(family, 60, seed), 2);
            assert_eq!(a, b);
        }
    }
}

#[test]
fn the_seed_decides_the_strings() {
    for family in FAMILIES {
        assert_eq!(generate(family, 30, 1), generate(family, 30, 1));
        assert_ne!(generate(family, 30, 1), generate(family, 30, 2));
    }
}
