import { type ParseArgsConfig, parseArgs } from "node:util";

export const USAGE = `Usage:
  stopping-explorer [--port N] [--open]                 serve the page on this computer
  stopping-explorer solve FILE [--alpha A]... [--json]  print an answer key, or JSON
  stopping-explorer convert FILE --to json|csv|lp|tikz  print the model in another format
  stopping-explorer exercises [FILE] [--count N] [--seed S] [--to html|tex|csv|json|links] [--key]
                                                        print homework; exercises --help says more

FILE is a JSON model, a table, a workbook, a script or a diagram; - is standard input.
solve --working adds the working by hand, and convert --to working prints that as LaTeX.
A may be "none", for no budget. With --to json, --expand writes plain states in place of formulas.
With solve and convert, --set NAME=VALUE sets a parameter, and may be repeated;
--normalize divides each row by its sum, and --transpose swaps rows and columns (--no-transpose never does).
--matrix NAME, --sheet NAME and --encoding NAME choose what to read, and how;
--row NUMBER=ROLE and --column NUMBER=ROLE say what a table's row or column is:
names, probabilities, initial, reward, cost or ignored, and for a column also mayStop, action or to.`;

export class UsageError extends Error {}

export function parseArguments<Config extends ParseArgsConfig>(
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\. |\n/)[0]);
  }
}

export function onlyFile(positionals: readonly string[]): string {
  if (positionals.length !== 1) throw new UsageError("Name exactly one FILE.");
  return positionals[0];
}

/** Control characters in a name could otherwise drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

export const report = (message: string): void => console.error(printable(message));
