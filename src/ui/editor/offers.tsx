import type { ReactNode } from "react";
import { newParameters } from "../../formulas/new-parameters.ts";
import { LIMITS } from "../../model/limits.ts";
import { cached } from "../../model/model.ts";
import { addParameter } from "../../model/parameters.ts";
import { useBuilt } from "../../store/building.ts";
import { edit } from "../../store/document.ts";
import { shorten } from "../shared/text.ts";

/** A way to give a new name a meaning. */
export interface Offer {
  readonly name: string;
  readonly label: string;
  readonly take: () => void;
}

const candidatesIn = cached(newParameters);
const MOST_OFFERS = 4;

/** For those of these names that the model does not know yet. */
export function sliderOffers(names: readonly string[]): Offer[] {
  const { source } = useBuilt.getState();
  if (names.length === 0 || (source.parameters?.length ?? 0) >= LIMITS.parameters) return [];
  return candidatesIn(source)
    .filter(({ name }) => names.includes(name))
    .slice(0, MOST_OFFERS)
    .map((parameter) => ({
      name: parameter.name,
      label: `Make ${shorten(parameter.name, 14)} a slider`,
      take: () => edit((draft) => addParameter(draft, parameter)),
    }));
}

export function Offers({ offers }: { offers: readonly Offer[] }): ReactNode {
  return offers.map(({ label, take }) => (
    <button type="button" key={label} onClick={take}>
      {label}
    </button>
  ));
}
