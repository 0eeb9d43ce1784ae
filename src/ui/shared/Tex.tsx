import katex from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import "katex/dist/katex.min.css";

/** A lesson’s TeX comes from anyone: it may use any letter, and may not cover the page. */
export const TEX_OPTIONS = { strict: false, maxSize: 10 } as const;

/** KaTeX builds elements here, and not HTML text, whose inline styles a strict content policy would drop. */
export function Tex({ source }: { source: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(source, ref.current, TEX_OPTIONS);
  }, [source]);
  return <span ref={ref} />;
}
