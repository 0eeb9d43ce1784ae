import { GridCollector, MOST_CELLS } from "../table/collector.ts";
import { checkExtent, type Grid, isBlank } from "../table/grid.ts";
import { latexCell } from "./latex-cell.ts";
import { linesOf } from "./lines.ts";

const isRule = (line: string): boolean => /^[-=:+|\s]+$/.test(line) && /--|==|:-|-:|^(?:\|-)+\|$/.test(line);
/** What polars prints under its header. */
const TYPE = /^(?:[fiu]\d{1,2}|str|cat|enum)$/;

function plain(cell: string): string {
  let text = cell.trim();
  if (text.length > 500 || !/[*_`$<\\"&]/.test(text)) return text;
  text = text.replace(/<\/?(?:b|i|em|strong|code|sub)>/g, "").replace(/<br ?\/?>|&nbsp;/g, " ");
  for (const mark of [/(\*{1,3}|`)(?=\S)(.+?)(?<=\S)\1/g, /^(_{1,3}|")(.+)\1$/g])
    text = text.replace(mark, "$2");
  const [, dollars, brackets] = /^\$(.+)\$$|^\\\((.+)\\\)$/.exec(text) ?? [];
  const maths = dollars ?? brackets;
  return (maths ? latexCell(maths) : text.replace(/\\([|*_#<>[\]$])/g, "$1")).trim();
}

/** A table between bars, as in Markdown, Org, psql and tabulate. */
export function markdownGrid(text: string): Grid {
  const grid = new GridCollector();
  for (const { number, text: written } of linesOf(text)) {
    const line = written.trim();
    if (isRule(line)) continue;
    const cells = line.split(/(?<!\\)\|/, MOST_CELLS).map(plain);
    if (cells.length === MOST_CELLS) checkExtent(0, MOST_CELLS);
    const inner =
      line.startsWith("|") && cells.length > 2 && isBlank(cells.at(-1)) ? cells.slice(1, -1) : cells;
    if (!inner.every((cell) => TYPE.test(cell)) || !/^(?:str|cat|enum)$/.test(inner[0]))
      grid.add(number, inner);
  }
  return grid.rows;
}
