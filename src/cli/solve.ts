import { setFlagsFromString } from "node:v8";
import loadHighs from "highs";
import { answerKey } from "../analysis/answer-key.ts";
import { printedAt } from "../analysis/working/working.ts";
import { InputError } from "../formats/read/reading.ts";
import { workingText } from "../formats/write/working-text.ts";
import { type Budget, NO_BUDGET, parseAlpha, parseNumber } from "../model/number-text.ts";
import { answerJson } from "./answer-json.ts";
import { answerText } from "./answer-text.ts";
import { onlyFile, parseArguments, printable, report, UsageError } from "./arguments.ts";
import { READ_OPTIONS } from "./choices.ts";
import { openModel } from "./read-file.ts";

export function alphaOf(text: string): Budget {
  if (text === NO_BUDGET) return null;
  const parsed = parseAlpha(text);
  if (parsed.value) return parsed.value;
  const message = `--alpha ${text}: ${parsed.error}`;
  throw parseNumber(text).value ? new InputError(message) : new UsageError(message);
}

export async function solve(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: {
      alpha: { type: "string", multiple: true },
      json: { type: "boolean" },
      working: { type: "boolean" },
      ...READ_OPTIONS,
    },
  });
  const path = onlyFile(positionals);
  const alphas = values.alpha?.map(alphaOf);
  const { draft, model } = await openModel(path, values);
  // HiGHS runs once and the process ends, so optimising any but its hottest code costs more than it saves.
  setFlagsFromString("--wasm-tiering-budget=200000000");
  const budgets = alphas ?? [alphaOf(draft.alpha)];
  const key = answerKey(await loadHighs(), model, budgets);
  for (const { verified, solution } of key.answers) {
    if (!verified)
      report(`Warning: the result at α = ${solution.alpha} is unverified: an independent check disagrees.`);
  }
  const workings = values.working
    ? budgets.map((alpha) => workingText(printedAt(model, key.curves, alpha)))
    : [];
  console.log(
    values.json
      ? JSON.stringify(answerJson(model, key, workings), null, 2)
      : printable(answerText(draft.name, model, key, workings)),
  );
}
