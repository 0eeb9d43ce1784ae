import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { isLocalAddress } from "../../formats/address.ts";
import { formatCount } from "../../model/display.ts";
import { closeDialog } from "../../store/dialog.ts";
import { useDocument } from "../../store/document.ts";
import { useInLesson } from "../../store/lesson.ts";
import { pageLink } from "../../store/page-link.ts";
import { SaveButton } from "../shared/Boundary.tsx";
import { Choice } from "../shared/Choice.tsx";
import { withCommandKey } from "../shared/command-key.ts";
import { Dialog } from "../shared/Dialog.tsx";
import "./files.css";

/** Some mail programs cut a link near 2,000 characters. */
const LONG_LINK = 1900;
/** Chromium opens nothing longer. */
const LONGEST_URL = 2 * 1024 * 1024;

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setStatus("Copied.");
    } catch {
      setStatus(`The browser would not copy it. It is selected: press ${withCommandKey("C")}.`);
    }
  }
  return (
    <div className="copyable">
      <h3>
        <label htmlFor={id}>{label}</label>
      </h3>
      <input
        id={id}
        ref={field}
        className="code"
        readOnly
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button type="button" aria-label={`Copy: ${label}`} onClick={copy}>
        Copy
      </button>
      <span role="status">{status}</span>
    </div>
  );
}

function FileInstead({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="caution">
      {children} <SaveButton />
    </p>
  );
}

function Links({ fragment, holds }: { fragment: string; holds: string }): ReactNode {
  const page = location.href.split(/[?#]/)[0];
  const [link, embedded] = [`${page}#${fragment}`, `${page}?embed#${fragment}`];
  if (embedded.length > LONGEST_URL) {
    return (
      <FileInstead>
        This model is too large to link to or embed: Chrome and Edge do not open an address of{" "}
        {formatCount(link.length)} characters. Send it as a file.
      </FileInstead>
    );
  }
  const isLocal = isLocalAddress(location.href);
  return (
    <>
      <p className="quiet">{holds}</p>
      <Copyable label="Link" text={link} />
      <Copyable
        label="Embed in a course page"
        text={`<iframe src="${embedded.replaceAll("&", "&amp;")}" title="Stopping Explorer" width="100%" height="600"></iframe>`}
      />
      {isLocal && (
        <p className="caution">
          This page runs on your own computer, so the link works only there. For a class, host the page, or
          send the offline copy from Export.
        </p>
      )}
      {link.length > LONG_LINK && (
        <FileInstead>
          At {formatCount(link.length)} characters, mail and chat programs may cut this link off. A file is
          safer.
        </FileInstead>
      )}
    </>
  );
}

const OPENINGS = [
  [false, "The lesson"],
  [true, "The model"],
] as const;

export default function ShareDialog(): ReactNode {
  const inLesson = useInLesson();
  const hasLesson = useDocument(({ draft }) => draft.lesson !== undefined);
  const [asModel, setAsModel] = useState(false);
  const [link, setLink] = useState<{ fragment: string; asModel: boolean } | null>(null);
  useEffect(() => void pageLink(asModel).then((fragment) => setLink({ fragment, asModel })), [asModel]);
  const holds = inLesson
    ? "The link opens this step of the lesson."
    : `The link holds the model, its layout, α, any pins${hasLesson ? ", the open view and the lesson" : " and the open view"}. Nothing is sent to a server.`;
  return (
    <Dialog title="Share" onClose={closeDialog}>
      {hasLesson && (
        <div className="dialog-row opening">
          Open on <Choice label="Open on" value={asModel} options={OPENINGS} onChange={setAsModel} />
        </div>
      )}
      {link?.asModel === asModel && <Links fragment={link.fragment} holds={holds} />}
    </Dialog>
  );
}
