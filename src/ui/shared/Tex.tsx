import katex from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import "katex/dist/katex.min.css";

/** KaTeX builds elements here, and not HTML text, whose inline styles a strict content policy would drop. */
export function Tex({ source }: { source: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(source, ref.current);
  }, [source]);
  return <span ref={ref} />;
}
