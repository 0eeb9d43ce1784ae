#!/usr/bin/env node
import { NoAnswer } from "../analysis/obstacle.ts";
import { InputError } from "../formats/read/reading.ts";
import { report, USAGE, UsageError } from "./arguments.ts";
import { hintsFor } from "./choices.ts";
import { convert } from "./convert.ts";
import { EXERCISES_USAGE } from "./exercise-flags.ts";
import { exercises } from "./exercises.ts";
import { failOnLostOutput } from "./output.ts";
import { serve } from "./serve.ts";
import { solve } from "./solve.ts";

const usage = process.argv[2] === "exercises" ? EXERCISES_USAGE : USAGE;

async function run(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) console.log(usage);
  else if (args.includes("--version")) console.log(PACKAGE_VERSION);
  else if (args[0] === "solve") await solve(args.slice(1));
  else if (args[0] === "convert") await convert(args.slice(1));
  else if (args[0] === "exercises") await exercises(args.slice(1));
  else await serve(args);
}

failOnLostOutput();

run(process.argv.slice(2)).catch((error: unknown) => {
  const message = error instanceof Error ? error.message : String(error);
  const expected = error instanceof UsageError || error instanceof InputError || error instanceof NoAnswer;
  report(expected ? message : `Something went wrong: ${message}`);
  if (error instanceof InputError) for (const hint of hintsFor(error.offer)) report(hint);
  if (error instanceof UsageError) console.error(`\n${usage}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
