import katex from "katex";
import { createElement, memo, type ReactNode, useMemo } from "react";
import { liveText } from "../../analysis/live/live-value.ts";
import type { Subject } from "../../analysis/live/subject.ts";
import { LIVE_VALUE, type Piece, readText } from "../../formats/lesson/text.ts";
import { latexText } from "../../formats/write/latex-text.ts";
import { useView } from "../../store/view.ts";
import { TEX_OPTIONS, Tex } from "../shared/Tex.tsx";
import { tried } from "./tried.ts";

function Fault({ source, fault }: { source: string; fault: string }): ReactNode {
  return (
    <span className="lesson-fault">
      <code>{source}</code> {fault}
    </span>
  );
}

function asTex(text: string): string {
  const [, sign, top, bottom] = /^(−?)(\d+)\/(\d+)$/.exec(text) ?? [];
  if (top) return `{${sign}\\tfrac{${top}}{${bottom}}}`;
  return /^−?[\d.]+$/.test(text) ? `{${text}}` : `\\text{${latexText(text)}}`;
}

function texFault(source: string): string | undefined {
  try {
    katex.renderToString(source, TEX_OPTIONS);
  } catch (error) {
    return `This is not TeX that can be shown: ${error instanceof katex.ParseError ? error.rawMessage : "it is nested too deeply"}.`;
  }
}

const Formula = memo(function Formula({ source, display }: { source: string; display: boolean }): ReactNode {
  const fault = texFault(source);
  if (fault) return <Fault source={source} fault={fault} />;
  return (
    <span className={display ? "displayed" : undefined}>
      <Tex source={display ? `\\displaystyle ${source}` : source} />
    </span>
  );
});

interface Props {
  readonly text: string;
  /** Null while the model is being solved. */
  readonly subject: Subject | null;
  /** Leaves out the paragraphs, for a button or a heading. */
  readonly inline?: boolean;
}

/** A lesson's text, with its formulas and live values. */
export function Prose({ text, subject, inline }: Props): ReactNode {
  const pieces = useMemo(() => readText(text), [text]);
  const fractions = useView((view) => view.fractions);
  const live = (source: string): string => (subject ? liveText(source, subject, fractions) : "…");

  function drawn(piece: Piece, key: number): ReactNode {
    if (typeof piece === "string") return piece;
    if (piece.kind === "live") {
      const { value, fault } = tried(() => live(piece.source));
      return fault === undefined ? value : <Fault key={key} source={`{{${piece.source}}}`} fault={fault} />;
    }
    if (piece.kind === "tex") {
      const { value, fault } = tried(() =>
        piece.source.replace(LIVE_VALUE, (_, source) => asTex(live(source))),
      );
      return fault === undefined ? (
        <Formula key={key} source={value} display={piece.display} />
      ) : (
        <Fault key={key} source={piece.source} fault={fault} />
      );
    }
    const tag = inline && !["strong", "em", "code"].includes(piece.kind) ? "span" : piece.kind;
    return createElement(tag, { key, start: piece.start }, ...piece.children.map(drawn));
  }
  return pieces.map(drawn);
}
