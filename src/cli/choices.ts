import type { Choices, Offer, Role } from "../formats/read/reading.ts";
import { CHOOSABLE_ROLES } from "../formats/read/roles.ts";
import { quote } from "../model/number-text.ts";
import { UsageError } from "./arguments.ts";

export const READ_OPTIONS = {
  normalize: { type: "boolean" },
  transpose: { type: "boolean" },
  "no-transpose": { type: "boolean" },
  set: { type: "string", multiple: true },
  matrix: { type: "string" },
  sheet: { type: "string" },
  encoding: { type: "string" },
  row: { type: "string", multiple: true },
  column: { type: "string", multiple: true },
} as const;

export interface ReadFlags extends Omit<Choices, "rows" | "columns"> {
  readonly "no-transpose"?: boolean;
  readonly row?: readonly string[];
  readonly column?: readonly string[];
}

/** The paper's symbols, and the preview's words. */
const OTHER_WORDS = new Map<string, Role>([
  ["r", "reward"],
  ["c", "cost"],
  ["beta", "initial"],
  ["β", "initial"],
  ["chances", "probabilities"],
  ["ignore", "ignored"],
]);

function rolesIn(of: "row" | "column", flags: readonly string[] = []): Record<string, Role> {
  const entries = flags.map((flag) => {
    const [, key, word = ""] = (of === "row" ? /^([1-9]\d*)=(.*)$/ : /^(.+)=(.*)$/).exec(flag) ?? [];
    const role = CHOOSABLE_ROLES[of].find((own) => own === (OTHER_WORDS.get(word) ?? word));
    if (role) return [key, role];
    const place = of === "row" ? "NUMBER=ROLE" : "NUMBER=ROLE or HEADING=ROLE";
    throw new UsageError(
      `--${of} takes ${place}, not ${quote(flag)}. The roles are ${CHOOSABLE_ROLES[of].join(", ")}.`,
    );
  });
  return Object.fromEntries(entries);
}

export function choicesFrom(flags: ReadFlags): Choices {
  const { normalize, transpose, set, matrix, sheet, encoding } = flags;
  if (transpose && flags["no-transpose"])
    throw new UsageError("Give --transpose or --no-transpose, not both.");
  const roles = { rows: rolesIn("row", flags.row), columns: rolesIn("column", flags.column) };
  return {
    normalize,
    set,
    matrix,
    sheet,
    encoding,
    ...roles,
    transpose: flags["no-transpose"] ? false : transpose,
  };
}

/** The flags that would settle a refusal. */
export function hintsFor({ mend, question, survey }: Offer): string[] {
  const numbered = (names: readonly string[] = []): string =>
    names.map((name, k) => `\n  ${k + 1}  ${name}`).join("");
  const hints = [
    mend === "normalize" && "To divide each row by its sum, add --normalize.",
    mend === "transpose" &&
      (survey?.transposed
        ? "To keep rows as rows, use --no-transpose."
        : "To swap rows and columns, add --transpose."),
    question === "encoding" && "To choose the encoding, add --encoding NAME.",
    question === "roles" &&
      "To say what a row or a column is, add --row NUMBER=ROLE or --column NUMBER=ROLE, as in --column 4=ignored.",
    survey?.matrices &&
      `To choose a matrix, add --matrix with its name or number:${numbered(survey.matrices)}`,
    survey?.sheets && `To choose a sheet, add --sheet with its name or number:${numbered(survey.sheets)}`,
  ];
  return hints.filter((hint) => typeof hint === "string");
}
