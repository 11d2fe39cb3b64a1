//! Every inventory number read, with its first use: the one thing that grows with a catalogue.
//!
//! The index is too large for the processor's caches, so its cost is the wait for memory. This one
//! reads a single slot for a number, and fetches the slots of a whole batch at once. With hashbrown
//! over the numbers' text, in place of it and of [`Key`], checking 200,000 records took 21% longer,
//! and 32 MB of memory in place of 18.

use foldhash::quality::RandomState;

use super::key::{Key, Resolved, Spellings};

/// Up to this many slots, growing often costs more than the memory is worth.
const SMALL_INDEX: usize = 1 << 20;

/// Where a number stands.
#[derive(Debug, Clone, Copy)]
pub(super) struct Use {
    pub(super) number: Key,
    /// The record's ID if that packs, else empty.
    pub(super) id: Key,
    pub(super) record: u32,
    pub(super) field: u32,
}

/// 24 bytes for each use, and 8 to 16 for its place in an index that is no longer small.
#[derive(Debug, Default)]
pub(super) struct Index {
    uses: Vec<Use>,
    /// Open addressing, a power of two long and at most half full. An empty slot is zero. Any
    /// other has its use's index plus one in its low bits, and part of the number's hash in the rest,
    /// so that most other numbers are told apart without reading `uses`.
    slots: Vec<u32>,
    spellings: Spellings,
    hasher: RandomState,
}

/// The slot at which the search for a number stands, as it moves on from the one that its hash gives.
struct Probe {
    slot: usize,
    /// The bits of a slot that hold a place.
    mask: u32,
    hash_bits: u32,
}

impl Probe {
    #[inline]
    fn advance(&mut self) {
        self.slot = (self.slot + 1) & self.mask as usize;
    }
}

impl Index {
    /// Makes room for a batch of numbers, and reads their slots once to bring them into the cache.
    /// `source` has the text of the numbers that are not packed.
    pub(super) fn prepare(
        &mut self,
        numbers: impl ExactSizeIterator<Item = Key>,
        source: &Spellings,
    ) {
        let needed = 2 * (self.uses.len() + numbers.len());
        if needed > self.slots.len() {
            self.rebuild(needed.max(SMALL_INDEX.min(16 * needed)).next_power_of_two());
        }
        let slots = numbers.map(|number| self.slots[self.probe(source.resolve(number)).slot]);
        std::hint::black_box(slots.fold(0, |all, slot| all | slot));
    }

    /// Enters a use of a [prepared](Self::prepare) number, or gives the number's first use.
    #[inline]
    pub(super) fn enter(&mut self, mut new: Use, source: &Spellings) -> Option<Use> {
        let number = source.resolve(new.number);
        let mut probe = self.probe(number);
        while let slot @ 1.. = self.slots[probe.slot] {
            if slot & !probe.mask == probe.hash_bits {
                let known = self.uses[(slot & probe.mask) as usize - 1];
                if self.spellings.resolve(known.number) == number {
                    return Some(known);
                }
            }
            probe.advance();
        }
        if let Resolved::Spelled(bytes) = number {
            new.number = self.spellings.spell(bytes);
        }
        self.uses.push(new);
        self.slots[probe.slot] = probe.hash_bits | self.uses.len() as u32;
        None
    }

    #[inline]
    fn probe(&self, number: Resolved<'_>) -> Probe {
        let (hash, mask) = (number.hash(&self.hasher), (self.slots.len() - 1) as u32);
        Probe { slot: (hash as u32 & mask) as usize, mask, hash_bits: (hash >> 32) as u32 & !mask }
    }

    fn rebuild(&mut self, slots: usize) {
        // The old slots are freed first, so that two indexes never take memory at once. The new
        // ones come from the system already zeroed.
        self.slots = Vec::new();
        self.slots = vec![0; slots];
        for (known, place) in self.uses.iter().zip(1..) {
            let mut probe = self.probe(self.spellings.resolve(known.number));
            while self.slots[probe.slot] != 0 {
                probe.advance();
            }
            self.slots[probe.slot] = probe.hash_bits | place;
        }
    }
}
