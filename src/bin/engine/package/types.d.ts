import type { DeclaredOptions } from "./options.js";

/** A number; or a string, where it holds M or a JavaScript number cannot print it exactly. */
export type Figure = number | string;

export interface Problem {
  sources?: string[];
  destinations?: string[];
  /** Row by row. `null` is a prohibited route. */
  costs: (Figure | null)[][];
  supply: Figure[];
  demand: Figure[];
}

export type Method = NonNullable<DeclaredOptions["method"]>;

/** The flags of `tiebreaker solve`, in camel case. */
export interface Options extends DeclaredOptions {
  /** Leave out the matrices and steps, and take the fast path. */
  summary?: boolean;
  /** With `short`, the solution has a `working`. */
  working?: "full" | "short";
  names?: "both" | "first-row" | "first-column" | "none";
  supply?: "right" | "left" | "bottom" | "none";
  decimal?: "point" | "comma";
  dash?: "prohibited" | "zero";
  round?: number;
  encoding?: string;
  sheet?: string;
  /** The costs, the supplies and the demands, such as `B2:E4,F2:F4,B5:E5`. */
  cells?: string;
  /** Amounts that the table lacks, such as `15 25 10/5 15 15 15`. */
  margins?: string;
}

/** Counted from 0, and counting a dummy line. */
export interface Cell {
  row: number;
  column: number;
}

export interface Shipment extends Cell {
  quantity: Figure;
}

export interface StartStep {
  row_penalties: (Figure | null)[];
  column_penalties: (Figure | null)[];
  decided_by: string;
  allocations: Shipment[];
  crossed_rows: number[];
  crossed_columns: number[];
  /** With look-ahead or the cheapest finish. */
  trials?: (Cell & { total: Figure })[];
  /** With JHM and SSM. */
  moved_from?: Cell;
}

export interface Round {
  u: Figure[];
  v: Figure[];
  /** `null` on the basis. */
  indices: (Figure | null)[][];
  entering: Cell | null;
  leaving: Cell | null;
  theta: Figure | null;
  loop: Cell[] | null;
  bland: boolean;
}

export interface Solution {
  /** Of a network, the table that was built from it, with the names of its junctions. */
  problem: Required<Problem> & { junctions?: string[] };
  /** Of a network with junctions: what moves on each of its own routes. */
  flows?: { from: string; to: string; quantity: Figure }[];
  method: Method;
  dummy: "row" | "column" | null;
  /** The short working as plain text, if it was asked for. */
  working?: string;
  start: {
    total: Figure;
    plan: Shipment[];
    threshold: number;
    sweep?: { threshold: number; total: Figure }[];
    row_opportunity?: (Figure | null)[][];
    column_opportunity?: (Figure | null)[][];
    tocm?: (Figure | null)[][];
    steps?: StartStep[];
  };
  /** `null` with `improve: "none"`, unless the problem is infeasible. */
  improvement: {
    /** `null` when the problem is infeasible. */
    total: Figure | null;
    plan: Shipment[];
    /** Why no plan exists. */
    infeasible?: string;
    steps?: Round[];
    other_plans?: Shipment[][];
    /** Each cost's lowest and highest value for this basis; `null` where there is no limit. */
    ranges?: ([Figure | null, Figure | null] | null)[][];
  } | null;
}

/** Solves a table given as text, as a file's bytes or as an object. Throws an `Error` that says what is wrong and where. */
export function solve(table: string | ArrayBuffer | ArrayBufferView | Problem, options?: Options): Solution;
