import loadHighs from "highs";
import { answerKey } from "../analysis/answer-key.ts";
import { writeSheet } from "../formats/write-csv.ts";
import { writeJson } from "../formats/write-json.ts";
import { writeLp } from "../formats/write-lp.ts";
import { writeTikz } from "../formats/write-tikz.ts";
import type { Draft } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import { onlyFile, parseArguments, UsageError } from "./arguments.ts";
import { MEND_OPTIONS, readModelFile } from "./read-file.ts";
import { alphaOf } from "./solve.ts";

const WRITERS = new Map<string | undefined, (draft: Draft, model: Model) => string | Promise<string>>([
  ["json", writeJson],
  ["csv", writeSheet],
  ["lp", (draft, model) => writeLp(model, alphaOf(draft.alpha))],
  [
    "tikz",
    async (draft, model) =>
      writeTikz(
        draft,
        model,
        answerKey(await loadHighs(), model, [alphaOf(draft.alpha)]).answers[0].solution,
      ),
  ],
]);

export async function convert(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: { to: { type: "string" }, ...MEND_OPTIONS },
  });
  const path = onlyFile(positionals);
  const write = WRITERS.get(values.to);
  if (!write) throw new UsageError("Give --to json, csv, lp or tikz.");
  const { draft, model } = await readModelFile(path, values);
  process.stdout.write(await write(draft, model));
}
