import { type ReactNode, useState } from "react";
import type { Homework } from "../../analysis/exercises/homework.ts";
import { addressError, isLocalAddress } from "../../formats/address.ts";
import { PRACTICE_ONLY } from "../../formats/write/homework/links.ts";
import { hasLinks, type Order, writeHomework } from "../../formats/write/homework/write.ts";
import { download, downloadCsv } from "../shared/download.ts";
import { reportingFailure } from "../shared/incoming.ts";
import { pause } from "./use-search.ts";

type File = readonly [what: string, as: string, suffix: string, format: Order["format"], key?: true];

const FILES: Readonly<Record<string, readonly File[]>> = {
  "For the class": [
    ["Sheet", "HTML", "-sheet.html", "html"],
    ["Sheet", "LaTeX", "-sheet.tex", "tex"],
    ["Links", "CSV", "-links.csv", "links"],
  ],
  "For you": [
    ["Key", "HTML", "-key.html", "html", true],
    ["Key", "LaTeX", "-key.tex", "tex", true],
    ["Answers", "CSV", "-answers.csv", "csv"],
  ],
};

interface Props extends Pick<Order, "address" | "linksOnSheet"> {
  readonly homework: Homework | null;
  readonly onSaved: () => void;
}

export function Downloads({ homework, address, linksOnSheet, onSaved }: Props): ReactNode {
  const [writing, setWriting] = useState(false);
  async function save([, as, suffix, format, key]: File): Promise<void> {
    if (!homework || writing) return;
    const order = { format, key: key ?? false, address, linksOnSheet };
    if (hasLinks(order) && addressError(address)) throw new Error(addressError(address));
    setWriting(true);
    const text = await writeHomework(homework, order, pause).finally(() => setWriting(false));
    (as === "CSV" ? downloadCsv : download)(suffix, text);
    onSaved();
  }
  return (
    <>
      <dl className="homework-files">
        {Object.entries(FILES).map(([whom, files]) => (
          <div key={whom}>
            <dt>{whom}</dt>
            <dd>
              {files.map((file) => (
                <button
                  type="button"
                  key={file[2]}
                  aria-disabled={!homework || writing}
                  onClick={() => void reportingFailure("Nothing was saved.", () => save(file))}
                >
                  {file[0]} <span className="hint">{file[1]}</span>
                </button>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Open an HTML file and print it, on paper or to PDF. {PRACTICE_ONLY}
        {isLocalAddress(address) && (
          <strong> For now they lead to your own computer: give a hosted address below.</strong>
        )}
      </p>
    </>
  );
}
