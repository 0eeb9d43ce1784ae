import loadHighs from "highs";
import { answerKey } from "../analysis/answer-key.ts";
import { type Dial, dialsOf } from "../analysis/exercises/dials.ts";
import { type Homework, homeworkOf } from "../analysis/exercises/homework.ts";
import { LEVELS } from "../analysis/exercises/level.ts";
import { onPaper, smallerSetting, TOO_LARGE } from "../analysis/exercises/on-paper.ts";
import { BOUNDS, findVariants, USUAL } from "../analysis/exercises/search.ts";
import { shortfallOf } from "../analysis/exercises/shortfall.ts";
import { printed } from "../analysis/working/working.ts";
import { addressError, isLocalAddress } from "../formats/address.ts";
import { exampleById } from "../formats/examples.ts";
import { InputError } from "../formats/read/reading.ts";
import { withSettings } from "../formats/settings.ts";
import { PRACTICE_ONLY } from "../formats/write/homework/links.ts";
import { hasLinks, writeHomework } from "../formats/write/homework/write.ts";
import { modelFile } from "../formats/write/json.ts";
import { workingText } from "../formats/write/working-text.ts";
import type { Draft } from "../model/draft.ts";
import { finish } from "../model/finish.ts";
import { setParameter } from "../model/parameters.ts";
import { solutionJson } from "./answer-json.ts";
import { onlyFile, parseArguments, report, UsageError } from "./arguments.ts";
import { READ_OPTIONS } from "./choices.ts";
import { EXERCISE_OPTIONS, flagsOf, questionsFlag, wholeFlag, withVaried } from "./exercise-flags.ts";
import { openModel } from "./read-file.ts";
import { alphaOf } from "./solve.ts";

const FORMATS = ["html", "tex", "csv", "links", "json"] as const;
const SERVED_PAGE = "http://127.0.0.1:4173/";

function dialsFor(draft: Draft, flags: { vary?: string[]; set?: string[]; alpha?: string }): Dial[] {
  const tooLarge = onPaper(draft) === "large";
  const smaller = tooLarge ? smallerSetting(draft) : undefined;
  // With --vary, other values of a parameter may well fit.
  if (tooLarge && !(flags.vary && draft.parameters)) {
    const remedy = smaller ? `With --set ${smaller.name}=${smaller.value} it would fit.` : "Make it smaller.";
    throw new InputError(`This model is ${TOO_LARGE}. ${remedy}`);
  }
  const sample = smaller ? setParameter(draft, smaller.name, smaller) : draft;
  const model = onPaper(sample);
  const usual = dialsOf(sample, typeof model === "string" ? null : model);
  if (flags.vary) return withVaried(usual, flags.vary);
  const set = (flags.set ?? []).map((setting) => setting.split("=")[0].trim());
  const isHeld = ({ kind, name }: Dial): boolean =>
    kind === "alpha" ? flags.alpha !== undefined : set.includes(name);
  return usual.map((dial) => ({ ...dial, on: dial.on && !isHeld(dial) }));
}

async function homeworkJson({ exercises: all }: Homework, withWorking: boolean): Promise<string> {
  const highs = await loadHighs();
  const variants = all.map(({ draft, variant: { trace } }) => ({
    model: modelFile(draft),
    solution: {
      ...solutionJson(trace.model, answerKey(highs, trace.model, [trace.alpha]).answers[0]),
      working: withWorking ? workingText(printed(trace)) : undefined,
    },
  }));
  return `${JSON.stringify({ variants }, null, 2)}\n`;
}

export async function exercises(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: { ...EXERCISE_OPTIONS, ...READ_OPTIONS },
  });
  const format = FORMATS.find((name) => name === values.to);
  if (!format) throw new UsageError("Give --to html, tex, csv, json or links.");
  const address = values.base ?? SERVED_PAGE;
  if (addressError(address)) throw new UsageError(`--base: ${addressError(address)}`);
  if (values.alpha !== undefined) alphaOf(values.alpha);
  const questions = questionsFlag(values.questions);
  const asked = {
    count: wholeFlag("count", values.count, BOUNDS.count) ?? USUAL.count,
    seed: wholeFlag("seed", values.seed, BOUNDS.seed) ?? USUAL.seed,
    steps: wholeFlag("steps", values.steps, LEVELS.steps),
    digits: wholeFlag("digits", values.digits, LEVELS.digits),
  };

  const read = positionals.length
    ? (await openModel(onlyFile(positionals), values)).draft
    : withSettings(exampleById("paper") as Draft, values.set);
  const draft = { ...read, alpha: values.alpha ?? read.alpha };
  const found = finish(findVariants(draft, { ...asked, dials: dialsFor(draft, values) }));
  const shortfall = shortfallOf(found);
  if (shortfall) throw new InputError(`${shortfall.join("\n  ")}\nThe search was: ${flagsOf(found)}`);

  const { title = draft.name, story = draft.description, ask = [] } = values;
  const homework = homeworkOf(found, { title, story, questions, extra: ask.join("\n") });
  if (homework.warning) report(`Warning: ${homework.warning} Give another with --story or --title.`);
  if (format === "json") return void process.stdout.write(await homeworkJson(homework, values.key));
  const order = { format, key: values.key, address, linksOnSheet: values.links };
  if (hasLinks(order)) {
    const local = ` These lead to ${address}, which is your own computer. For a class, host the page and give its address with --base.`;
    report(`Note: ${PRACTICE_ONLY}${isLocalAddress(address) ? local : ""}`);
  }
  process.stdout.write(await writeHomework(homework, order));
}
