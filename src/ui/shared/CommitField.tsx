import { type ComponentProps, type ReactNode, useId, useState } from "react";

interface Props extends Omit<ComponentProps<"input">, "value"> {
  readonly value: string;
  /** Takes the text, or returns why it cannot. */
  readonly onCommit: (text: string) => string | undefined;
  /** Called when an edit is over, whether it was taken or given up. */
  readonly onLeave?: () => void;
}

/** A text field that takes effect on Enter or on leaving. Refused text stays, with the reason. */
export function CommitField({ value, onCommit, onLeave, ...input }: Props): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: string; error?: string } | null>(null);
  const errorId = useId();
  // A change from elsewhere, such as the slider, supersedes what was typed.
  if (typed && typed.over !== value) setTyped(null);

  function commit(): void {
    const error = typed ? onCommit(typed.text) : undefined;
    setTyped(typed && error ? { ...typed, error } : null);
    if (!error) onLeave?.();
  }

  return (
    <span className="commit-field">
      <input
        type="text"
        autoComplete="off"
        spellCheck={false}
        {...input}
        value={typed?.text ?? value}
        aria-invalid={typed?.error ? true : undefined}
        aria-describedby={typed?.error ? errorId : undefined}
        onChange={(event) => setTyped({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === "Enter") commit();
          if (event.key !== "Escape") return;
          setTyped(null);
          onLeave?.();
        }}
      />
      {typed?.error && (
        <span className="field-error" id={errorId} role="alert">
          {typed.error}
        </span>
      )}
    </span>
  );
}

/** `className` is that of the line that holds the label and the field. */
export function LabelledField({ label, className, ...field }: Props & { readonly label: string }): ReactNode {
  const id = useId();
  return (
    <div className={className}>
      <label htmlFor={id}>{label}</label>
      <CommitField id={id} onFocus={(event) => event.target.select()} {...field} />
    </div>
  );
}
