import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { namesIn } from "../../formulas/parse.ts";
import { useBuilt } from "../../store/building.ts";
import { edit, useDocument } from "../../store/document.ts";
import { FormulaInput } from "./form/FormulaInput.tsx";
import { Offers, sliderOffers } from "./offers.tsx";

const FIELD_ID = "discount";

const setDiscount = (discount: string | undefined, gesture: string | null = null): void =>
  edit((draft) => ({ ...draft, discount }), gesture);

export function addDiscount(): void {
  flushSync(() => setDiscount("0.9"));
  const field = document.getElementById(FIELD_ID) as HTMLInputElement | null;
  field?.focus();
  field?.select();
}

/** Shown once the model has one. */
export function Discount(): ReactNode {
  const discount = useDocument(({ draft }) => draft.discount);
  const parameters = useDocument(({ draft }) => draft.parameters);
  const fault = useBuilt(({ problems }) =>
    problems
      .flatMap(({ place }) => (place.kind === "formula" && place.path === "discount" ? place.reason : []))
      .at(0),
  );
  if (discount === undefined) return null;
  const offers = fault ? sliderOffers(namesIn(discount)) : [];
  return (
    <div className="form-line">
      <div className="sentence">
        Each move discounts the future by
        <FormulaInput
          id={FIELD_ID}
          aria-label="Discount"
          aria-invalid={fault ? true : undefined}
          placeholder="1"
          value={discount}
          names={(parameters ?? []).map(({ name }) => name)}
          onChange={(text) => setDiscount(text, "discount")}
          onEnter={offers[0]?.take}
        />
        <span className="line-tools">
          <button
            type="button"
            className="link small"
            aria-label="Remove the discount"
            onClick={() => setDiscount(undefined)}
          >
            ×
          </button>
        </span>
      </div>
      {fault && (
        <p className={offers.length ? "fault asks" : "fault"} role="status">
          {offers.length ? <Offers offers={offers} /> : fault}
        </p>
      )}
    </div>
  );
}
