import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { type Rational, toNumber } from "../../model/rational.ts";

/** Null while a cell of the row has a fault. */
export function RowSum({ sum }: { sum: Rational | null }): ReactNode {
  if (!sum) return <span className="sum off">?</span>;
  if (sum.n === sum.d) return <span className="sum">1</span>;
  const text = formatDecimal(toNumber(sum), 3);
  return <span className="sum off">{text === "1" ? "≠ 1" : text}</span>;
}
