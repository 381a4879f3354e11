// `cargo test settings` writes this file from src/model/settings/declarations.rs.

import type { Figure } from "./types.js";

export interface DeclaredOptions {
  /** The table holds profits. */
  maximise?: boolean;
  /** A storage or shortage cost for all lines, or one for each, in place of 0; M forbids. */
  dummyCosts?: Figure | (Figure | null)[];
  /** The starting method. */
  method?: "tocm-tbvam" | "tbvam" | "tocm-vam" | "vam" | "tocm-sum" | "tocm-medm" | "mdedm" | "jhm" | "nwcm" | "lcm" | "russell" | "row-minima" | "column-minima" | "tocm-mt" | "tdm1" | "ssm";
  /** Count every line whose score is at least this share of the largest as tied. */
  threshold?: number | "best";
  /** Try this many allocations ahead. */
  lookAhead?: 0 | 1 | 2;
  /** With cheapest-finish, each cell of a free choice is tried, and the best plan kept. */
  lastTie?: "first" | "cheapest-finish";
  /** The ladder's middle rungs, in order. */
  rungs?: ("min-cost" | "max-mean" | "max-quantity")[];
  /** How to reach the optimum. */
  improve?: "modi" | "stepping-stone" | "none";
  /** What to cross out when a row and a column run out together. */
  cross?: "both" | "row" | "column";
  /** How vam and tocm-vam settle tied penalties: by the cheapest cell, the largest quantity, or both. */
  penaltyTies?: "first" | "cheapest" | "largest" | "cheapest-then-largest" | "largest-then-cheapest";
  /** Which of its tied cells lcm takes: the first, or the one with the largest quantity. */
  costTies?: "first" | "largest";
  /** With last, a dummy's cells are left out of minima and penalties. */
  dummy?: "ordinary" | "last";
  /** When profits become costs, on an unbalanced table. */
  convert?: "after-balancing" | "first";
  /** The penalty shown for a line with one live cell. */
  lonePenalty?: "none" | "value";
  /** The u or v that is fixed at 0; busiest is that of the line with most allocations. */
  anchor?: `u${number}` | `v${number}` | "busiest";
  /** How an index is shown. */
  index?: "c-u-v" | "u+v-c";
  /** Your own cells for ε, each row:column, counting from 1. */
  epsilon?: string[];
  /** Your own choices among tied cells, each allocation:row:column, counting from 1. */
  picks?: string[];
  /** Your own plan to check and improve, each cell row:column:quantity, counting from 1; a 0 is an ε. */
  plan?: string[];
}
