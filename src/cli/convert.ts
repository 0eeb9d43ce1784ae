import loadHighs from "highs";
import { answerKey, curvesOf } from "../analysis/answer-key.ts";
import { printedAt } from "../analysis/working/working.ts";
import { sheetOmissions, writeSheet } from "../formats/write/csv.ts";
import { writeJson } from "../formats/write/json.ts";
import { writeLp } from "../formats/write/lp.ts";
import { writeTikz } from "../formats/write/tikz.ts";
import { writeWorking } from "../formats/write/working-latex.ts";
import { expanded } from "../formulas/expand.ts";
import { positionsOf } from "../layout/positions.ts";
import type { Draft } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import { budgetOf } from "../model/number-text.ts";
import { onlyFile, parseArguments, report, UsageError } from "./arguments.ts";
import { READ_OPTIONS } from "./choices.ts";
import { openModel } from "./read-file.ts";

const WRITERS = new Map<string | undefined, (draft: Draft, model: Model) => string | Promise<string>>([
  ["json", writeJson],
  ["csv", writeSheet],
  ["lp", (draft, model) => writeLp(model, budgetOf(draft.alpha))],
  [
    "working",
    (draft, model) => writeWorking(draft.name, printedAt(model, curvesOf(model), budgetOf(draft.alpha))),
  ],
  [
    "tikz",
    async (draft, model) =>
      writeTikz(
        draft,
        model,
        answerKey(await loadHighs(), model, [budgetOf(draft.alpha)]).answers[0].solution,
      ),
  ],
]);

export async function convert(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: { to: { type: "string" }, expand: { type: "boolean" }, ...READ_OPTIONS },
  });
  const path = onlyFile(positionals);
  const write = WRITERS.get(values.to);
  if (!write) throw new UsageError("Give --to json, csv, lp, tikz or working.");
  const { draft, model } = await openModel(path, values);
  const omissions = values.to === "csv" && sheetOmissions(draft);
  if (omissions) report(`Note: ${omissions}`);
  process.stdout.write(
    await write(
      values.expand && values.to === "json"
        ? expanded(draft, model, draft.formulas ? positionsOf(draft, model) : draft.positions)
        : draft,
      model,
    ),
  );
}
