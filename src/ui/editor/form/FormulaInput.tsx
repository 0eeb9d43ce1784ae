import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { endGesture } from "../../../store/document.ts";
import { type Completion, completionsAt } from "./completion.ts";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  readonly value: string;
  /** The names to complete; none for a field that is not a formula. */
  readonly names?: readonly string[];
  readonly onChange: (text: string) => void;
  readonly onEnter?: () => void;
}

/** The list may open below the edge of a form that scrolls. */
function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}

/** A field in running text, as wide as what it holds, that completes names. */
export function FormulaInput({
  value,
  names,
  onChange,
  onEnter,
  placeholder = "",
  ...input
}: Props): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [open, setOpen] = useState<{ options: Completion[]; active: number; over: string } | null>(null);
  const options = open?.over === value ? open.options : [];
  const active = open?.active ?? 0;

  function take({ text, caret }: Completion): void {
    flushSync(() => {
      onChange(text);
      setOpen(null);
    });
    field.current?.setSelectionRange(caret, caret);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (options.length === 0) {
      if (event.key === "Enter") onEnter?.();
      return;
    }
    if (event.key === "Enter") take(options[active]);
    else if (event.key === "Escape") setOpen(null);
    else if (by) setOpen({ options, over: value, active: (active + by + options.length) % options.length });
    else return;
    event.preventDefault();
  }

  return (
    <span className="formula-input">
      <input
        ref={field}
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        {...(names && {
          role: "combobox",
          "aria-autocomplete": "list",
          "aria-expanded": options.length > 0,
          "aria-controls": listId,
          "aria-activedescendant": options.length ? `${listId}-${active}` : undefined,
        })}
        {...input}
        placeholder={placeholder}
        style={{ width: `calc(${Math.max(2, (value || placeholder).length)}ch + 12px)` }}
        value={value}
        onChange={({ target }) => {
          onChange(target.value);
          const found = names ? completionsAt(target.value, target.selectionStart ?? 0, names) : [];
          setOpen({ options: found, active: 0, over: target.value });
        }}
        onKeyDown={onKeyDown}
        onBlur={() => {
          setOpen(null);
          endGesture();
        }}
      />
      <span
        className="completions"
        id={listId}
        role="listbox"
        aria-label="Completions"
        hidden={options.length === 0}
      >
        {options.map((option, k) => (
          <span
            key={option.label}
            ref={k === active ? reveal : undefined}
            id={`${listId}-${k}`}
            role="option"
            tabIndex={-1}
            aria-selected={k === active}
            onPointerDown={(event) => {
              event.preventDefault();
              take(option);
            }}
          >
            {option.label}
          </span>
        ))}
      </span>
    </span>
  );
}
