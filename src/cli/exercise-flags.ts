import { type Dial, dialError } from "../analysis/exercises/dials.ts";
import { QUESTION_NAMES, type QuestionName, USUAL_QUESTIONS } from "../analysis/exercises/questions.ts";
import { wholeNumberError } from "../analysis/exercises/range.ts";
import type { Found } from "../analysis/exercises/search.ts";
import { InputError } from "../formats/read/reading.ts";
import { listText } from "../model/display.ts";
import { quote } from "../model/number-text.ts";
import { UsageError } from "./arguments.ts";

export const EXERCISES_USAGE = `Usage:
  stopping-explorer exercises [FILE] [--count N] [--seed S] [--to html|tex|csv|json|links] [--key]

Makes variants of the model in FILE, read as by solve, or with no FILE of the paper's example.
  --count N, --seed S         12 and 1 unless given. A larger N leaves the earlier variants as they were
  --to html|tex               the sheet, one variant to a page; with --key, the worked key
  --to csv|json|links         the answers; each model with its solution; the links alone, as CSV
  --vary NAME[=LOW:HIGH[:STEP]]  alpha, rewards, costs or a parameter; may be repeated.
                              The range of rewards or costs is what is added to each
  --alpha A, --set NAME=VALUE hold α or a parameter at a value
  --steps N, --digits N       the steps in each working, and the most digits in its numbers
  --questions LIST            of ${QUESTION_NAMES.join(", ")}, with commas; or none
  --ask TEXT                  a question of your own; may be repeated
  --title TEXT, --story TEXT  in place of the model's. {alpha} and {NAME} become each variant's numbers
  --base ADDRESS              where the page is hosted, for links
  --links                     puts each variant's link on its sheet`;

export const EXERCISE_OPTIONS = {
  count: { type: "string" },
  seed: { type: "string" },
  to: { type: "string", default: "html" },
  key: { type: "boolean", default: false },
  vary: { type: "string", multiple: true },
  alpha: { type: "string" },
  steps: { type: "string" },
  digits: { type: "string" },
  questions: { type: "string" },
  ask: { type: "string", multiple: true },
  title: { type: "string" },
  story: { type: "string" },
  base: { type: "string" },
  links: { type: "boolean", default: false },
} as const;

export function wholeFlag(
  flag: string,
  text: string | undefined,
  bounds: readonly [number, number],
): number | undefined {
  if (text === undefined) return undefined;
  const error = wholeNumberError(text, bounds);
  if (error) throw new UsageError(`--${flag} ${text}: ${error}`);
  return Number(text);
}

export function questionsFlag(list: string | undefined): readonly QuestionName[] {
  if (list === undefined) return USUAL_QUESTIONS;
  return (list === "none" ? [] : list.split(",")).map((text) => {
    const name = QUESTION_NAMES.find((own) => own === text.trim());
    if (!name)
      throw new UsageError(`There is no question ${quote(text)}. They are ${listText(QUESTION_NAMES)}.`);
    return name;
  });
}

/** Just the dials that --vary names, in the model's order whatever the order of the flags. */
export function withVaried(dials: readonly Dial[], flags: readonly string[]): Dial[] {
  const asked = new Map<string, Dial>();
  for (const flag of flags) {
    const [, name, low, high, step] = /^([^=]+)(?:=([^:]*):([^:]*)(?::([^:]*))?)?$/.exec(flag) ?? [];
    if (!name)
      throw new UsageError(`--vary ${flag} should be NAME or NAME=LOW:HIGH:STEP, such as alpha=2:4:0.5.`);
    const usual = dials.find((dial) => dial.name === name.trim());
    if (!usual) {
      const names = dials.map((dial) => dial.name);
      throw new InputError(`This model cannot vary ${quote(name)}. It can vary ${listText(names, 20)}.`);
    }
    const range = low === undefined ? usual.range : { low, high, step: step ?? usual.range.step };
    const dial = { ...usual, range, on: true };
    const error = dialError(dial);
    if (error) throw new InputError(`--vary ${flag}: ${error}`);
    asked.set(dial.name, dial);
  }
  return dials.map((dial) => asked.get(dial.name) ?? { ...dial, on: false });
}

/** The flags that would ask for the same search, as a start for widening it. */
export const flagsOf = ({ recipe, level }: Found): string =>
  [
    ...recipe.dials.flatMap(({ on, name, range }) =>
      on ? `--vary ${name}=${range.low}:${range.high}:${range.step}` : [],
    ),
    ...(level.steps ? [`--steps ${level.steps}`] : []),
    `--digits ${level.digits}`,
  ].join(" ");
