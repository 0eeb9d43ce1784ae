import { decide } from "./contest.ts";
import { diagramProposals } from "./diagram/proposals.ts";
import { finishModelFile } from "./finish.ts";
import { parseJson } from "./json-text.ts";
import { readModelFile } from "./model-file.ts";
import { amended, EVIDENCE, type Proposal } from "./proposal.ts";
import { type Choices, caught, checkByteCount, InputError, type Reading } from "./reading.ts";
import { scriptProposals } from "./script/proposals.ts";
import { fencedModel, withoutFences } from "./text/fences.ts";
import { latexProposals } from "./text/latex.ts";
import { withPlainLineEnds } from "./text/lines.ts";
import { isExportedSheet, tableProposals } from "./text/proposals.ts";

const opensObject = (text: string): boolean => /^\s*\{(?![|\\])/.test(text);

/** Other JSON, such as a dict of dicts, is left to the readers of scripts. */
const isModelFile = (text: string): boolean =>
  /^\s*(?:\{|\/[/*])/.test(text) && /\bformat["']?\s*:|"states"\s*:\s*\[\s*\{/.test(text);

/** One reader's refusal of the whole input, such as for its size, must not silence the others. */
function heard(name: string, read: () => Proposal[]): Proposal[] {
  const outcome = caught(read);
  return outcome instanceof InputError ? [{ name, evidence: EVIDENCE.shape, outcome }] : outcome;
}

function proposalsFor(text: string, choices: Choices): Proposal[] {
  if (isExportedSheet(text)) return tableProposals(text, choices);
  const bare = withoutFences(text);
  const latex = heard("LaTeX", () => latexProposals(bare, choices));
  const diagrams = diagramProposals(text);
  const isDiagram = diagrams.some(({ insists, outcome }) => insists && !(outcome instanceof InputError));
  const tables =
    latex.length || isDiagram || opensObject(bare)
      ? latex
      : heard("a table", () => tableProposals(bare, choices));
  return [...tables, ...diagrams, ...scriptProposals(text)];
}

/** Reads any text, telling its kind by the content alone. `earlier` are notices from decoding it. */
export function readText(source: string, choices: Choices = {}, earlier: readonly string[] = []): Reading {
  checkByteCount(source.length);
  const whole = source.replace(/^\ufeff+/, "");
  if (!/\S/.test(whole)) throw new InputError("The input is empty.");
  const told = <T extends Reading>(reading: T): T => ({
    ...reading,
    notices: [...earlier, ...reading.notices],
  });
  const asModelFile = (json: string): Reading =>
    finishModelFile(told(readModelFile(parseJson(json))), choices);
  if (isModelFile(whole)) return asModelFile(whole);
  const text = withPlainLineEnds(whole);
  const fenced = fencedModel(text);
  if (fenced && isModelFile(fenced)) return asModelFile(fenced);
  const proposals = proposalsFor(text, choices).map((proposal) => amended(proposal, told));
  return proposals.length === 0 && opensObject(text) ? asModelFile(text) : decide(proposals, choices, text);
}
