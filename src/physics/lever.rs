//! The lever rule: how a beam on two supports shares a load between them.

use std::ops::{Div, Sub};

/// The shares of a load at `x` that the supports at `left` and `right` bear.
pub(crate) fn lever_shares<T>(left: T, x: T, right: T) -> [T; 2]
where
    T: Copy + From<u8> + Sub<Output = T> + Div<Output = T>,
{
    let to_right = (x - left) / (right - left);
    [T::from(1) - to_right, to_right]
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_nearer_support_bears_more() {
        assert_eq!(super::lever_shares(1.0, 2.0, 5.0), [0.75, 0.25]);
    }
}
