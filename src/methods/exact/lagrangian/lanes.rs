//! Portable SIMD: an array of `N` numbers, one for each of `N` computations that run in lockstep.
//!
//! Every operation is a loop over the lanes, which the compiler turns into vector instructions.
//! Arithmetic stays within each lane, and is the same on every machine, bit for bit. Only a caller
//! that branches on `any` lets one lane affect the others.

use std::ops::{Add, AddAssign, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub struct Lanes<const N: usize, T = f32>(pub [T; N]);

impl<const N: usize> Lanes<N> {
    pub const ZERO: Self = Self::all(0.0);
    pub const ONE: Self = Self::all(1.0);
}

impl<const N: usize, T: Copy + Default + PartialOrd> Lanes<N, T> {
    #[inline(always)]
    pub const fn all(x: T) -> Self {
        Self([x; N])
    }

    #[inline(always)]
    pub fn zip<U: Copy + Default>(self, other: Self, combine: impl Fn(T, T) -> U) -> Lanes<N, U> {
        let mut result = [U::default(); N];
        for (lane, x) in result.iter_mut().enumerate() {
            *x = combine(self.0[lane], other.0[lane]);
        }
        Lanes(result)
    }

    #[inline(always)]
    pub fn map<U: Copy + Default>(self, change: impl Fn(T) -> U) -> Lanes<N, U> {
        self.zip(self, |x, _| change(x))
    }

    /// The maximum in each lane, where NaN becomes the limit. Unlike `f32::max`, it is one
    /// instruction.
    #[inline(always)]
    pub fn at_least(self, limit: Self) -> Self {
        self.zip(limit, |x, limit| if limit < x { x } else { limit })
    }

    /// Clamps each lane. NaN becomes `least`.
    #[inline(always)]
    pub fn within(self, least: T, most: T) -> Self {
        self.at_least(Self::all(least)).map(|x| if x < most { x } else { most })
    }

    #[inline(always)]
    pub fn any(self, test: impl Fn(T) -> bool) -> bool {
        self.0.iter().fold(false, |any, &x| any | test(x))
    }
}

macro_rules! lane_by_lane {
    ($($operator:ident $method:ident),*) => {$(
        impl<const N: usize, T> $operator for Lanes<N, T>
        where
            T: Copy + Default + PartialOrd + $operator<Output = T>,
        {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, T::$method)
            }
        }
    )*};
}

lane_by_lane!(Add add, Sub sub, Mul mul, Div div);

impl<const N: usize, T: Copy> AddAssign for Lanes<N, T>
where
    Self: Add<Output = Self>,
{
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// Approximates 2^x within 0.4%, with the same result on every machine, which `f32::exp2` does not
/// promise. It clamps x to [−40, 40], and takes NaN as −40. The integer part of x becomes the
/// exponent of a float, and for its fraction f it uses 2^f ≈ ((1 + f)² + 2) / 3.
#[inline(always)]
pub fn fast_exp2(x: f32) -> f32 {
    let x = if x > -40.0 { x } else { -40.0 };
    let x = if x < 40.0 { x } else { 40.0 };
    // Adding 383 leaves x + 127 in the mantissa, with 15 bits after the point.
    let bits = (x + 383.0).to_bits() << 8 & 0x7fff_ffff;
    let mantissa = f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000);
    f32::from_bits(bits & 0x7f80_0000) * (mantissa * mantissa + 2.0) * (1.0 / 3.0)
}
