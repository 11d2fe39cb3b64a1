//! Finds a byte in a field. Values are too short for `memchr` to pay off, so all the places in a
//! block are found at once. With `memchr`, `check` on text took a tenth longer.

use wide::u8x32;

pub(crate) const BLOCK: usize = u32::BITS as usize;

/// A bit for each `wanted` byte in the block that starts at `from`. `wanted` must not be zero,
/// which is what a short block is padded with.
#[inline(always)]
pub(crate) fn block_from(bytes: &[u8], from: usize, wanted: u8) -> u32 {
    let bits =
        |block: [u8; BLOCK]| u8x32::from_array(block).simd_eq(u8x32::splat(wanted)).to_bitmask();
    let rest = &bytes[from..];
    match (rest.first_chunk(), bytes.last_chunk()) {
        (Some(&block), _) => bits(block),
        (None, Some(&last)) => bits(last).unbounded_shr((BLOCK - rest.len()) as u32),
        (None, None) => {
            let mut padded = [0; BLOCK];
            padded[..rest.len()].copy_from_slice(rest);
            bits(padded)
        }
    }
}

/// Each place of `wanted`, from `from` on.
#[inline]
pub(crate) fn places(bytes: &[u8], mut from: usize, wanted: u8) -> impl Iterator<Item = usize> {
    let mut bits = block_from(bytes, from, wanted);
    std::iter::from_fn(move || {
        while bits == 0 {
            from += BLOCK;
            if from >= bytes.len() {
                return None;
            }
            bits = block_from(bytes, from, wanted);
        }
        let place = from + bits.trailing_zeros() as usize;
        bits &= bits - 1;
        Some(place)
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn places_are_those_of_a_plain_search() {
        let text = b"$a1$b$$c23456789012345678901234$$5678901234567890123456789012345$d$".repeat(2);
        for end in 0..=text.len() {
            for from in 0..=end {
                let expected: Vec<_> = (from..end).filter(|&at| text[at] == b'$').collect();
                assert_eq!(super::places(&text[..end], from, b'$').collect::<Vec<_>>(), expected);
            }
        }
    }
}
