import type { Role } from "./reading.ts";

/** What the user may say that a table's row or column is. */
export const CHOOSABLE_ROLES: Record<"row" | "column", readonly Role[]> = {
  row: ["names", "probabilities", "initial", "reward", "cost", "ignored"],
  column: ["names", "probabilities", "initial", "reward", "cost", "mayStop", "action", "to", "ignored"],
};
