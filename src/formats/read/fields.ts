import { listText } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import type { Unchecked } from "./proposal.ts";
import type { Field } from "./reading.ts";

export const FIELD_NAMES: Record<Field, string> = {
  initial: "the start β",
  reward: "the rewards r",
  cost: "the costs c",
  mayStop: "where stopping is allowed",
};

const DEFAULTS = {
  initial: "β is uniform",
  reward: "the rewards r are 0",
  cost: "the costs c are 0",
} as const;

const VECTOR_NAMES: readonly (readonly [Field, RegExp])[] = [
  ["reward", /^(?:r|(?:stop(?:ping)?|terminal|state)?(?:rewards?|payoffs?)(?:r|vec(?:tor)?)?|rvec)$/],
  ["cost", /^(?:c|(?:running|step|state)?costs?(?:c|vec(?:tor)?)?|cvec)$/],
  [
    "initial",
    /^(?:beta|β|(?:p|pi|π|x|mu|μ|v)0|(?:init(?:ial)?|start(?:ing)?)(?:state)?(?:dist(?:r(?:ibution)?)?|p|probs?|probabilit(?:y|ies)|vec(?:tor)?|beta|β)?)$/,
  ],
];

/** What a vector with this name or caption plainly holds. */
export function fieldNamed(name: string): Field | undefined {
  const word = name
    .slice(0, 60)
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\d]/gu, "");
  return VECTOR_NAMES.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Gives each state, or for a cost each of its actions, the value at its index. */
export function withField(
  draft: Draft,
  field: Field,
  valueAt: (state: number, action: string) => string | undefined,
): Draft {
  const states = draft.states.map((state, i) =>
    field === "cost"
      ? {
          ...state,
          actions: state.actions.map((action) => ({ ...action, cost: valueAt(i, action.name) || "0" })),
        }
      : { ...state, [field]: valueAt(i, "") || (field === "mayStop" ? undefined : "0") },
  );
  return { ...draft, states };
}

/** Says first what the input did not give. */
export function withDefaultsTold(reading: Unchecked): Unchecked {
  const { given = [], matrix, draft } = reading;
  const missing = Object.entries(DEFAULTS).flatMap(([field, text]) =>
    given.includes(field as Field) ? [] : text,
  );
  const parts = [
    ...(matrix === "bare" ? [`the states are numbered 1 to ${draft.states.length}`] : []),
    ...missing,
  ];
  const told = parts.length ? [`Filled in what the input does not give: ${listText(parts)}.`] : [];
  const isOneMatrix = given.length === 0 && draft.states.every(({ actions }) => actions.length < 2);
  return { ...reading, notices: [...told, ...reading.notices], matrix: isOneMatrix ? matrix : undefined };
}
