//! Making terms on the heap, and reading them.

use std::collections::HashSet;
use std::mem;

use super::{Constant, Store, Unknown};
use crate::lang::iclp::syntax::{CONS, Cell, FunctorId, NIL, NodeId, NodeKind};
use crate::{Error, ErrorKind, Rational, Result};

impl Store<'_> {
    /// Makes `count` variables, and gives the address of the first.
    pub(crate) fn allocate(&mut self, count: usize) -> u32 {
        let start = self.heap.len() as u32;
        self.heap.extend((start..start + count as u32).map(Cell::Reference));
        self.steps += count as u64;
        start
    }

    /// What `cell` is bound to, at the end of all references.
    pub(crate) fn resolve(&mut self, mut cell: Cell) -> Cell {
        loop {
            let next = match cell {
                Cell::Reference(address) => self.heap[address as usize],
                Cell::Unknown(id) => self.facts(id).value.unwrap_or(cell),
                _ => return cell,
            };
            if next == cell {
                return cell;
            }
            self.steps += 1;
            cell = next;
        }
    }

    pub(crate) fn number(&mut self, value: Rational) -> Cell {
        let bytes = size_of::<Rational>() + (value.bits() / 4) as usize;
        let cell = Cell::number(value, &mut self.numbers, self.code.numbers.len());
        if let Cell::Large(_) = cell {
            self.progress.held += bytes;
        }
        cell
    }

    /// The value of a resolved cell, if it is a number.
    pub(crate) fn rational(&self, cell: Cell) -> Option<Rational> {
        match cell {
            Cell::Small(value) => Some(value.into()),
            Cell::Large(at) => Some(self.large(at).clone()),
            _ => None,
        }
    }

    pub(crate) fn constant(&self, cell: Cell) -> Option<Constant> {
        match cell {
            Cell::Atom(id) => Some(Constant::Atom(id)),
            _ => self.rational(cell).map(Constant::Number),
        }
    }

    pub(crate) fn cell_of(&mut self, constant: &Constant) -> Cell {
        match constant {
            Constant::Atom(id) => Cell::Atom(*id),
            Constant::Number(value) => self.number(value.clone()),
        }
    }

    /// The functor and the arguments of the compound at `address`.
    pub(crate) fn compound(&self, address: u32) -> (FunctorId, &[Cell]) {
        let Cell::Functor(id) = self.heap[address as usize] else {
            unreachable!("only unification moves a functor, and it puts it back")
        };
        (id, &self.heap[address as usize + 1..][..self.code.functor(id).arity])
    }

    /// Writes the terms of the nodes that `source` gives, last first, to `count` new cells, and gives
    /// their address. The clause's variables start at `frame`. `None` if arithmetic in them fails.
    pub(crate) fn build_all(
        &mut self,
        count: usize,
        source: impl Iterator<Item = NodeId>,
        frame: u32,
    ) -> Result<Option<u32>> {
        let (code, start) = (self.code, self.allocate(count));
        let mut targets = mem::take(&mut self.targets);
        targets.extend(source.zip((start..start + count as u32).rev()));
        while let Some((node, target)) = targets.pop() {
            self.heap[target as usize] = match code.nodes[node].kind {
                NodeKind::Variable(slot) => self.resolve(Cell::Reference(frame + slot)),
                NodeKind::Number(cell) => cell,
                NodeKind::Functor(_) if code.is_arithmetic(node) => {
                    if !self.equate(Cell::Reference(target), node, frame)? {
                        return Ok(None);
                    }
                    continue;
                }
                NodeKind::Functor(id) if code.functor(id).arity == 0 => Cell::Atom(id),
                NodeKind::Functor(id) => {
                    let arity = code.functor(id).arity;
                    let address = self.allocate(arity + 1);
                    self.heap[address as usize] = Cell::Functor(id);
                    let places = (address + 1..=address + arity as u32).rev();
                    targets.extend(code.arguments_backwards(node).zip(places));
                    Cell::Compound(address)
                }
            };
        }
        self.targets = targets;
        Ok(Some(start))
    }

    /// As [`build_all`](Self::build_all) for one node. The cell is resolved.
    pub(crate) fn build(&mut self, node: NodeId, frame: u32) -> Result<Option<Cell>> {
        let address = match self.code.nodes[node].kind {
            NodeKind::Variable(slot) => Some(frame + slot),
            _ => self.build_all(1, [node].into_iter(), frame)?,
        };
        Ok(address.map(|address| self.resolve(Cell::Reference(address))))
    }

    /// The unbound variables in `terms`, from left to right and each once.
    pub(crate) fn variables_in(&mut self, terms: &[Cell]) -> Result<Vec<Cell>> {
        let mut waiting: Vec<_> = terms.iter().rev().copied().collect();
        let (mut seen, mut variables) = (HashSet::new(), Vec::new());
        while let Some(cell) = waiting.pop() {
            self.spend(4)?;
            match self.resolve(cell) {
                cell @ Cell::Compound(address) if seen.insert(cell) => {
                    waiting.extend(self.compound(address).1.iter().rev());
                }
                cell if cell.is_variable() && seen.insert(cell) => variables.push(cell),
                _ => {}
            }
        }
        Ok(variables)
    }

    /// The members of a list, or else the term itself.
    pub(crate) fn members(&mut self, term: Cell) -> Result<Vec<Cell>> {
        let (mut members, mut rest) = (Vec::new(), self.resolve(term));
        // Only a list that runs in a circle is longer than the heap.
        while let Cell::Compound(address) = rest
            && let (CONS, &[head, tail]) = self.compound(address)
            && members.len() <= self.heap.len()
        {
            members.push(head);
            rest = self.resolve(tail);
        }
        self.spend(members.len() as u64)?;
        match rest {
            Cell::Atom(NIL) => Ok(members),
            _ if members.is_empty() => Ok(vec![rest]),
            _ => Err(Error::new(ErrorKind::Type, "the list does not end in `[]`")),
        }
    }

    /// The unknown that an unbound, resolved variable is or becomes.
    pub(super) fn unknown(&mut self, variable: Cell) -> Option<u32> {
        match variable {
            Cell::Unknown(id) => Some(id),
            Cell::Reference(address) => {
                let id = self.unknowns.len() as u32;
                self.unknowns.push(Unknown::default());
                self.bind(address, Cell::Unknown(id));
                Some(id)
            }
            _ => None,
        }
    }

    pub(super) fn bind(&mut self, address: u32, value: Cell) {
        self.heap[address as usize] = value;
        if (address as usize) < self.protected.0 {
            self.bindings.push(address);
        }
    }
}
