import { type ReactNode, useState } from "react";
import { useDocument } from "../../store/document.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { WayIn } from "../shared/WayIn.tsx";

/** About five lines of a phone. More would push the slider off its first screen. */
const MOST_LETTERS = 250;

/** Says what the problem is on a phone, where the editor is far down the page. */
export function Story(): ReactNode {
  const name = useDocument(({ draft }) => draft.name);
  const description = useDocument(({ draft }) => draft.description);
  const written = useDocument(({ draft }) => draft.notice);
  const notice = useAnswerHidden() ? undefined : written;
  const [whole, setWhole] = useState(false);
  if (!name && !description) return null;
  const cut = !whole && description.length > MOST_LETTERS;
  return (
    <section className="phone-story" aria-label="The problem">
      <h2>{name || "Untitled model"}</h2>
      <p>
        {cut ? description.slice(0, MOST_LETTERS).replace(/\s+\S*$|$/, "…") : description} {whole && notice}{" "}
        {(notice || description.length > MOST_LETTERS) && (
          <button type="button" className="link" aria-expanded={whole} onClick={() => setWhole(!whole)}>
            {whole ? "Read less" : "Read on"}
          </button>
        )}
      </p>
      <WayIn />
    </section>
  );
}
