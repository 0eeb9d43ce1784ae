import type { ReactNode } from "react";
import { addressError, isLocalAddress } from "../../formats/address.ts";
import { type HomeworkSettings, setLinkAddress } from "../../store/homework.ts";
import { LabelledField } from "../shared/CommitField.tsx";

interface Props {
  readonly address: string;
  readonly linksOnSheet: boolean;
  readonly change: (some: HomeworkSettings) => void;
}

/** A blank address goes back to this page's own. */
const takeAddress = (text: string): string | undefined =>
  (text.trim() && addressError(text.trim())) || void setLinkAddress(text.trim() || undefined);

export function LinkFields({ address, linksOnSheet, change }: Props): ReactNode {
  return (
    <>
      <LabelledField
        label="Links lead to the page at"
        className="homework-field"
        inputMode="url"
        value={address}
        onCommit={takeAddress}
      />
      {isLocalAddress(address) && (
        <p className="homework-caution">
          That is on your own computer, so the links work only there. For a class, give the address of a
          hosted page. Or hand out the offline file: a link works in any copy of it, if the part from # on is
          added to its address.
        </p>
      )}
      <label className="check">
        <input
          type="checkbox"
          checked={linksOnSheet}
          onChange={() => change({ linksOnSheet: !linksOnSheet })}
        />
        Put each variant’s link on its sheet
      </label>
    </>
  );
}
