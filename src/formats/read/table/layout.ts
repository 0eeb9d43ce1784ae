import type { Field } from "../reading.ts";
import type { Grid, GridRow } from "./grid.ts";

export type ColumnField = Field | "action" | "discount";

/** What each row and each column of a matrix or a sheet holds. */
export interface Layout {
  readonly header: GridRow | null;
  readonly nameColumn: number | null;
  readonly fields: Partial<Record<ColumnField, number>>;
  readonly targets: readonly { readonly index: number; readonly name: string }[];
  readonly rows: readonly { readonly row: GridRow; readonly name: string }[];
  /** Rows that give one value for each state. */
  readonly vectors: readonly { readonly row: GridRow; readonly field: Field }[];
  readonly skipped: Grid;
  readonly notices: readonly string[];
  readonly byColumns?: "said" | "hinted";
  readonly doubtful?: boolean;
}

const FIELDS: readonly (string | undefined)[] = ["initial", "reward", "cost", "mayStop"];

export const isField = (role: string | undefined): role is Field => FIELDS.includes(role);
export const isColumnField = (role: string | undefined): role is ColumnField =>
  isField(role) || role === "action" || role === "discount";
