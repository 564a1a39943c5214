//! Case analysis: enumerating finite domains, and splitting intervals.

use super::{Machine, Task};
use crate::interval::{Comparison, Split};
use crate::lang::iclp::store::Domain;
use crate::lang::iclp::syntax::Cell;
use crate::{Error, ErrorKind, Integer, Rational, Result};

/// A longer range is halved, so that narrowing can refute many values at once.
const STEPPED: i64 = 16;

impl Machine<'_> {
    pub(super) fn indomain(&mut self, variables: Cell) -> Result<()> {
        for member in self.store.members(variables)?.into_iter().rev() {
            self.push(Task::Enumerate(member));
        }
        Ok(())
    }

    pub(super) fn enumerate(&mut self, cell: Cell) -> Result<()> {
        let message =
            "`indomain` needs a finite domain, such as `X in 1..9`; `split` cuts intervals";
        let refusal = || Error::new(ErrorKind::Type, message);
        let unknown = match self.store.resolve(cell) {
            Cell::Unknown(id) => id,
            Cell::Reference(_) | Cell::Compound(_) => return Err(refusal()),
            _ => return Ok(()),
        };
        match self.store.domain(unknown).ok_or_else(refusal)? {
            Domain::Set(_) => self.push(Task::Pick(unknown, 0)),
            Domain::Range(ends) => {
                let span = &ends[1] - &ends[0];
                let half =
                    if span > STEPPED.into() { span.div_mod(&2.into()).0 } else { Integer::ZERO };
                let cut = self.store.allocate(1);
                self.store.heap[cut as usize] = self.store.number((&ends[0] + half).into());
                self.push(Task::Enumerate(cell));
                self.offer(Task::Halve { unknown, cut, is_above: true });
                self.push(Task::Halve { unknown, cut, is_above: false });
            }
        }
        Ok(())
    }

    pub(super) fn pick(&mut self, unknown: u32, from: u32) -> Result<bool> {
        let Some(Domain::Set(values)) = self.store.facts(unknown).domain.clone() else {
            unreachable!("backtracking has put the set back")
        };
        if from as usize + 1 < values.len() {
            self.offer(Task::Pick(unknown, from + 1));
        }
        let value = self.store.cell_of(&values[from as usize]);
        self.store.unify(Cell::Unknown(unknown), value)
    }

    pub(super) fn halve(&mut self, unknown: u32, cut: u32, is_above: bool) -> Result<bool> {
        let cut = self.store.rational(self.store.heap[cut as usize]).map(|cut| cut.floor());
        let (Some(Domain::Range(ends)), Some(cut)) = (&self.store.facts(unknown).domain, cut)
        else {
            unreachable!("backtracking has put the range back")
        };
        let half = match is_above {
            true => Domain::range(cut + Integer::ONE, ends[1].clone()),
            false => Domain::range(ends[0].clone(), cut),
        };
        self.store.confine(Cell::Unknown(unknown), &half)
    }

    pub(super) fn start_split(&mut self, variables: Cell, how: Split) -> Result<bool> {
        let members = self.store.members(variables)?;
        let start = self.store.allocate(members.len());
        self.store.heap[start as usize..].copy_from_slice(&members);
        self.push(Task::Contract { start, count: members.len() as u32, how });
        for member in members {
            let is_finite = matches!(self.store.resolve(member), Cell::Unknown(id)
                if self.store.facts(id).domain.is_some());
            if is_finite {
                continue;
            }
            ensure!(
                matches!(self.store.resolve(member), Cell::Atom(_))
                    || self.store.enclose(member)?
            );
        }
        Ok(true)
    }

    /// Enumerates the first finite domain, or else cuts the widest interval, and goes on.
    pub(super) fn split(
        &mut self,
        start: u32,
        count: u32,
        how: Split,
        contracts: bool,
    ) -> Result<()> {
        self.store.spend(count.into())?;
        let again = match contracts {
            true => Task::Contract { start, count, how },
            false => Task::Split { start, count, how, contracts },
        };
        let mut widest = None;
        for address in start..start + count {
            let Cell::Unknown(unknown) = self.store.resolve(Cell::Reference(address)) else {
                continue;
            };
            if self.store.facts(unknown).domain.is_some() {
                self.push_all([Task::Enumerate(Cell::Unknown(unknown)), again]);
                return Ok(());
            }
            let interval = self.store.interval(unknown);
            if interval.width() > widest.map_or(self.width, |(width, _, _)| width)
                && let Some((lower, _)) = interval.split(how)
            {
                widest = Some((interval.width(), unknown, lower.hi()));
            }
        }
        if let Some((_, unknown, cut)) = widest {
            self.push(again);
            self.offer(Task::Bound { unknown, cut, is_above: true });
            self.push(Task::Bound { unknown, cut, is_above: false });
        }
        Ok(())
    }

    /// The bound is a constraint like any other, so that the tableau has it too.
    pub(super) fn bound(&mut self, unknown: u32, cut: f64, is_above: bool) -> Result<bool> {
        let comparison = if is_above { Comparison::Greater } else { Comparison::LessOrEqual };
        let cut = self.store.number(Rational::try_from(cut)?);
        self.store.compare(Cell::Unknown(unknown), comparison, cut)
    }
}
