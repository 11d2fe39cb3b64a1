//! Finds the first copy that a field's issues fit, without trying each copy in turn.
//!
//! The copies are the leaves of a binary tree. A copy only ever fills up, so when a search finds
//! every copy under a node in the way, the node remembers why, and later searches pass it over.
//! For 50,000 fields of one volume, trying each copy in turn is over a billion comparisons.

use std::collections::BTreeMap;

/// A first and last issue. Names are given numbers above those of the numbered issues.
pub(super) type Interval = (u128, u128);

/// Stands in the way of each interval that starts by `end` and ends from `start` on. That of one
/// copy is an interval that it holds; that of several may end before it starts.
#[derive(Debug, Clone, Copy)]
struct Obstacle {
    start: u128,
    end: u128,
}

/// The starts of obstacles, by their ends. Both ascend, so one look-up finds any in the way.
#[derive(Debug, Clone, Default)]
struct Obstacles(BTreeMap<u128, u128>);

impl Obstacles {
    fn in_the_way_of(&self, issues: &[Interval]) -> Option<Obstacle> {
        issues.iter().find_map(|&(first, last)| {
            let (&end, &start) = self.0.range(first..).next()?;
            (start <= last).then_some(Obstacle { start, end })
        })
    }

    fn add(&mut self, Obstacle { start, end }: Obstacle) {
        if self.in_the_way_of(&[(end, start)]).is_some() {
            return;
        }
        while let Some((&weaker, _)) = self.0.range(..=end).next_back().filter(|at| *at.1 >= start)
        {
            self.0.remove(&weaker);
        }
        self.0.insert(end, start);
    }
}

#[derive(Debug, Default)]
pub(super) struct FirstFit {
    /// The copies, and above them what is known of each two, each four and so on.
    levels: Vec<Vec<Obstacles>>,
    /// For each set of several intervals, the copy that it last joined: none before that fits it.
    joined: BTreeMap<Vec<Interval>, usize>,
}

impl FirstFit {
    /// Puts issues into the first copy that holds none of them, and gives that copy's number.
    pub(super) fn place(&mut self, issues: Vec<Interval>) -> usize {
        let copies = self.levels.first().map_or(0, Vec::len);
        let from = self.joined.get(&issues).copied().unwrap_or(0);
        let top = copies.next_power_of_two().ilog2() as usize;
        self.levels.resize_with(top + 1, Vec::new);
        let copy = self.search(top, 0, from, &issues).unwrap_or(copies);
        if copy == copies {
            for (level, nodes) in self.levels.iter_mut().enumerate() {
                nodes.resize_with((copies + 1) >> level, Obstacles::default);
            }
        }
        issues.iter().for_each(|&(start, end)| self.levels[0][copy].add(Obstacle { start, end }));
        if issues.len() > 1 {
            self.joined.insert(issues, copy);
        }
        copy
    }

    /// The first copy under a node that fits, or else what is in the way in all, if that is known.
    fn search(
        &mut self,
        level: usize,
        node: usize,
        from: usize,
        issues: &[Interval],
    ) -> Result<usize, Option<Obstacle>> {
        if (node + 1) << level <= from {
            return Err(None);
        }
        let known = self.levels[level].get(node);
        if let Some(obstacle) = known.and_then(|known| known.in_the_way_of(issues)) {
            return Err(Some(obstacle));
        }
        let Some(below) = level.checked_sub(1) else { return Ok(node) };
        self.search(below, 2 * node, from, issues).or_else(|left| {
            self.search(below, 2 * node + 1, from, issues).map_err(|right| {
                let (left, right) = left.zip(right)?;
                let both =
                    Obstacle { start: left.start.max(right.start), end: left.end.min(right.end) };
                self.levels[level].get_mut(node)?.add(both);
                Some(both)
            })
        })
    }
}
