import { tickStep } from "d3";
import type { Draft } from "./draft.ts";
import type { Parameter } from "./formulas.ts";
import { parseNumber } from "./number-text.ts";
import { toNumber } from "./rational.ts";

export const setParameter = (draft: Draft, name: string, change: Partial<Parameter>): Draft => ({
  ...draft,
  parameters: draft.parameters?.map((own) => (own.name === name ? { ...own, ...change } : own)),
});

export const addParameter = (draft: Draft, parameter: Parameter): Draft => ({
  ...draft,
  parameters: [...(draft.parameters ?? []), parameter],
});

export function removeParameter(draft: Draft, name: string): Draft {
  const parameters = draft.parameters?.filter((own) => own.name !== name);
  return { ...draft, parameters: parameters?.length ? parameters : undefined };
}

export function floatOf(text: string | undefined): number {
  const value = text?.trim() && parseNumber(text).value;
  return value ? toNumber(value) : Number.NaN;
}

export interface Track {
  readonly low: number;
  readonly high: number;
  readonly step: number;
}

/** The slider's range and step. Where none was given, or one that makes no sense, it is fitted round the value. */
export function trackOf({ value, range, step }: Parameter): Track {
  const at = Number.isFinite(floatOf(value)) ? floatOf(value) : 0;
  const [from, to] = [floatOf(range?.[0]), floatOf(range?.[1])];
  const reach = 10 ** Math.ceil(Math.log10(Math.abs(at) || 1));
  const [low, high] = from < to && Number.isFinite(to - from) ? [from, to] : [at < 0 ? -reach : 0, reach];
  return { low, high, step: floatOf(step) > (high - low) / 1e6 ? floatOf(step) : tickStep(low, high, 100) };
}

/** The stop of the track nearest to a value, as text. */
export function snapTo({ low, high, step }: Track, value: number): string {
  const snapped = Math.min(high, Math.max(low, low + step * Math.round((value - low) / step)));
  return String(Math.abs(snapped) < step * 1e-9 ? 0 : Number(snapped.toPrecision(12)));
}
