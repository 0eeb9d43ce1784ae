import loadHighs from "highs";
import { answerKey } from "../../src/analysis/answer-key.ts";
import { chainOf } from "../../src/solver/chain.ts";
import { floatCurve } from "../../src/solver/float-curve.ts";
import { programOf } from "../../src/solver/program.ts";

export const highs = await loadHighs();
export const solve = (model, ...alphas) => answerKey(highs, model, alphas);
const roughCurve = (model) => [...floatCurve(programOf(model))].filter(Boolean);
export const inFloatsOnly = (model) => ({ chain: chainOf(programOf(model)), rounded: roughCurve(model) });
