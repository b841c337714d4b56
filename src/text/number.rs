//! Numbers in messages.

/// A point to two decimals, with no minus sign on what rounds to zero.
pub(crate) fn point(x: f64, y: f64) -> String {
    let [x, y] = [x, y].map(|value| if value.abs() < 0.005 { 0.0 } else { value });
    format!("({x:.2}, {y:.2})")
}

#[cfg(test)]
mod tests {
    #[test]
    fn zero_has_no_sign() {
        assert_eq!(super::point(-0.004, -0.006), "(0.00, -0.01)");
    }
}
