import { type ReactNode, useState } from "react";
import { replaceStep } from "../../../formats/lesson/edit.ts";
import { edit } from "../../../store/document.ts";

/** The step as the file has it: for mending one that cannot be read, and for keys that the form does not offer. */
export function StepSource({
  index,
  written,
  open,
}: {
  index: number;
  written: unknown;
  open: boolean;
}): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: unknown; error?: string } | null>(null);
  const pending = typed?.over === written ? typed : null;
  function apply(): void {
    if (!pending) return;
    try {
      const step: unknown = JSON.parse(pending.text);
      edit((draft) => replaceStep(draft, index, step));
    } catch (error) {
      setTyped({ ...pending, error: `This is not JSON. ${(error as Error).message}` });
    }
  }
  return (
    <details open={open || undefined}>
      <summary>As in the file</summary>
      <textarea
        className="formula"
        aria-label="The step as JSON"
        spellCheck={false}
        value={pending?.text ?? JSON.stringify(written, null, 1)}
        onChange={(event) => setTyped({ text: event.target.value, over: written })}
      />
      <button type="button" disabled={!pending} onClick={apply}>
        Apply
      </button>
      {pending?.error && (
        <p className="lesson-fault" role="alert">
          {pending.error}
        </p>
      )}
    </details>
  );
}
