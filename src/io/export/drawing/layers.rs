//! Puts a network's places in layers from left to right, after Sugiyama.
//! A flow that passes a layer gets a slot in it, so that it never runs behind a place.

use crate::teach::steps::{Network, NodeRole};

/// A place, or else a passing flow.
#[derive(Clone, Copy)]
pub struct LayerSlot {
    pub layer: usize,
    pub is_place: bool,
}

pub struct Layers {
    /// The network's nodes come first, in their order.
    pub slots: Vec<LayerSlot>,
    /// Each layer's slots from the top down.
    pub columns: Vec<Vec<usize>>,
    /// Each flow's slots from left to right, whichever way it runs.
    pub chains: Vec<Vec<usize>>,
}

/// The junctions, each before those that it sends to, except round a loop.
fn junctions_in_order(network: &Network) -> Vec<usize> {
    fn visit(network: &Network, node: usize, is_seen: &mut [bool], finished: &mut Vec<usize>) {
        if network.nodes[node].role == NodeRole::Junction
            && !std::mem::replace(&mut is_seen[node], true)
        {
            for flow in network.flows.iter().filter(|flow| flow.from == node) {
                visit(network, flow.to, is_seen, finished);
            }
            finished.insert(0, node);
        }
    }
    let mut is_seen = vec![false; network.nodes.len()];
    let mut order = Vec::new();
    (0..network.nodes.len()).for_each(|node| visit(network, node, &mut is_seen, &mut order));
    order
}

fn layer_of_each(network: &Network) -> Vec<usize> {
    let mut layers = vec![0; network.nodes.len()];
    for junction in junctions_in_order(network) {
        let senders = network.flows.iter().filter(|flow| flow.to == junction);
        layers[junction] = 1 + senders.map(|flow| layers[flow.from]).max().unwrap_or(0);
    }
    let last = 1 + layers.iter().max().unwrap_or(&0);
    for (layer, node) in layers.iter_mut().zip(&network.nodes) {
        if node.role == NodeRole::Destination {
            *layer = last;
        }
    }
    layers
}

impl Layers {
    pub fn of(network: &Network) -> Self {
        let mut slots: Vec<_> = layer_of_each(network)
            .into_iter()
            .map(|layer| LayerSlot {
                layer,
                is_place: true,
            })
            .collect();
        let mut chains = Vec::new();
        for flow in &network.flows {
            let [left, right] = if slots[flow.from].layer < slots[flow.to].layer {
                [flow.from, flow.to]
            } else {
                [flow.to, flow.from]
            };
            let first = slots.len();
            slots.extend(
                (slots[left].layer + 1..slots[right].layer).map(|layer| LayerSlot {
                    layer,
                    is_place: false,
                }),
            );
            chains.push(
                [left]
                    .into_iter()
                    .chain(first..slots.len())
                    .chain([right])
                    .collect(),
            );
        }
        let mut columns =
            vec![Vec::new(); 1 + slots.iter().map(|slot| slot.layer).max().unwrap_or(0)];
        slots
            .iter()
            .enumerate()
            .for_each(|(at, slot)| columns[slot.layer].push(at));
        let mut layers = Self {
            slots,
            columns,
            chains,
        };
        layers.untangle();
        layers
    }

    /// Each slot's place down its layer, in thousandths.
    fn depths(&self) -> Vec<usize> {
        let mut depths = vec![0; self.slots.len()];
        for column in &self.columns {
            column
                .iter()
                .enumerate()
                .for_each(|(at, &slot)| depths[slot] = (1000 * at + 500) / column.len());
        }
        depths
    }

    /// Moves each slot of the inner layers level with its neighbours. Sources and destinations keep the table's order.
    fn untangle(&mut self) {
        const SWEEPS: usize = 4;
        let inner = 1..self.columns.len() - 1;
        for layer in inner.clone().cycle().take(SWEEPS * inner.len()) {
            let depths = self.depths();
            let mut pulls = vec![(0, 0); self.slots.len()];
            for link in self.chains.iter().flat_map(|chain| chain.windows(2)) {
                for (slot, other) in [(link[0], link[1]), (link[1], link[0])] {
                    pulls[slot] = (pulls[slot].0 + depths[other], pulls[slot].1 + 1);
                }
            }
            self.columns[layer]
                .sort_by_key(|&slot| pulls[slot].0.checked_div(pulls[slot].1).unwrap_or(1000));
        }
    }
}
