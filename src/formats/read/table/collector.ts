import { LIMITS, sizeProblem } from "../../../model/limits.ts";
import { InputError } from "../reading.ts";
import { checkExtent, type GridRow, gridRow, isBlank } from "./grid.ts";
import { isZeroText } from "./numbers.ts";

/** A row is split no further than this. Names of several words take more than one each. */
export const MOST_CELLS = 5 * LIMITS.states;
/** A list of edges has several cells for each transition. */
const MOST_FILLED = 10 * LIMITS.transitions;
const MOST_WORDY_ROWS = 5_000;
const MOST_ZERO_SPELLINGS = 50;

/** Gathers a table's rows, and stops as soon as they cannot be within the limits. */
export class GridCollector {
  readonly rows: GridRow[] = [];
  private blankRows = 0;
  private wordyRows = 0;
  private filled = 0;
  /** One copy of each, since a large matrix is mostly zeros. */
  private readonly zeros = new Map<string, string>();

  /** Rows of blank cells stay, since in a bare matrix they may mean zeros. */
  add(number: number, cells: readonly string[]): void {
    const last = cells.findLastIndex((cell) => !isBlank(cell));
    if (last < 0 && (cells.length < 2 || this.blankRows >= LIMITS.states)) return;
    if (last < 0) this.blankRows++;
    checkExtent(this.rows.length + 1 - this.blankRows, last);
    const kept = cells.length > LIMITS.states ? cells.slice(0, Math.max(last + 1, LIMITS.states)) : cells;
    const row = gridRow(
      number,
      kept.map((cell) => this.counted(cell)),
    );
    this.rows.push(row);
    if (row.numbers === 0 && row.texts > 0 && ++this.wordyRows > MOST_WORDY_ROWS)
      throw new InputError("More than 5,000 lines hold no number in a cell of its own. Give only the table.");

    if (this.filled > MOST_FILLED) throw new InputError(sizeProblem(0, this.filled) ?? "");
  }

  private counted(cell: string): string {
    if (cell === "" || cell === "0") return cell;
    const zero = this.zeros.get(cell);
    if (zero) return zero;
    if (this.zeros.size < MOST_ZERO_SPELLINGS && cell.length < 40 && isZeroText(cell.trim()))
      this.zeros.set(cell, cell);
    else this.filled++;
    return cell;
  }
}
