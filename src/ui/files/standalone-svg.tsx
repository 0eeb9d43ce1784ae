import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { type LegendItem, LegendRows, layOutLegend } from "../shared/LegendRows.tsx";
import { shorten } from "../shared/text.ts";
import { FONT_STYLE } from "./embedded-font.ts";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 12;
const CAPTION_HEIGHT = 22;
/** Above this line there is only the caption. */
export const CAPTION_BOTTOM = MARGIN + CAPTION_HEIGHT;

const SHAPE_STYLES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
];
const TEXT_STYLES = [...SHAPE_STYLES, "font-size", "font-weight", "text-anchor"];
const SCREEN_ONLY = ".hit, .halo, .callout, .pending-link, [data-token]";

export interface Standalone {
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

/** Writes what the style sheets say into the element, so that it looks the same with none. */
function inlineStyles(root: SVGSVGElement): void {
  const elements = [...root.querySelectorAll<SVGElement>("path, line, rect, circle, text, tspan")];
  const styles = elements.map((element) => {
    const style = getComputedStyle(element);
    return (element instanceof SVGTextContentElement ? TEXT_STYLES : SHAPE_STYLES).map((name) => [
      name,
      style.getPropertyValue(name).replaceAll("px", ""),
    ]);
  });
  for (const [index, element] of elements.entries())
    for (const [name, value] of styles[index]) element.setAttribute(name, value);
  for (const element of [root, ...root.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames())
      if (/^(?:class|style|role|tabindex|aria-|data-)/.test(name)) element.removeAttribute(name);
  }
  // Not every editor knows paint-order, so a label's white halo becomes a copy behind it.
  for (const text of root.querySelectorAll('text:not([stroke="none"])')) {
    text.before(text.cloneNode(true));
    for (const part of [text, ...text.children]) part.setAttribute("stroke", "none");
  }
}

/** A chart as it is on screen, in the light theme, under a caption and over any further legend. */
export function standaloneSvg(
  chart: SVGSVGElement,
  caption: string,
  moreLegend: readonly LegendItem[],
): Standalone {
  const { width: chartWidth, height: chartHeight } = chart.viewBox.baseVal;
  const legend = layOutLegend(moreLegend, chartWidth);
  const [width, height] = [
    Math.ceil(chartWidth + 2 * MARGIN),
    Math.ceil(CAPTION_HEIGHT + chartHeight + legend.height + 2 * MARGIN),
  ];
  const stage = Object.assign(document.createElement("div"), { className: "light-theme for-readers" });
  const react = createRoot(document.body.appendChild(stage));
  flushSync(() =>
    react.render(
      <svg
        width={width}
        height={height}
        viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
        fontFamily="Inter, Helvetica, Arial, sans-serif"
        textRendering="geometricPrecision"
      >
        <title>{caption}</title>
        <rect x={-MARGIN} y={-MARGIN} width={width} height={height} fill="white" />
        <text y={10} fontSize={13} fontWeight={600}>
          {shorten(caption, Math.floor(chartWidth / 6.8))}
        </text>
        <LegendRows legend={legend} y={CAPTION_HEIGHT + chartHeight + 4} />
      </svg>,
    ),
  );
  const root = stage.firstElementChild as SVGSVGElement;
  const copy = root.appendChild(document.createElementNS(SVG, "svg"));
  for (const [name, value] of Object.entries({ y: CAPTION_HEIGHT, width: chartWidth, height: chartHeight }))
    copy.setAttribute(name, String(value));
  copy.append(...[...chart.childNodes].map((node) => node.cloneNode(true)));
  for (const part of copy.querySelectorAll(SCREEN_ONLY)) part.remove();
  for (const part of copy.querySelectorAll(".has-focus")) part.classList.remove("has-focus");
  inlineStyles(root);
  // XML allows no control characters, even escaped.
  const text = new XMLSerializer()
    .serializeToString(root)
    .replace(/[^\P{Cc}\n\t]|\p{Cs}|[\ufffe\uffff]/gu, "\ufffd")
    // Added as text, since the page's content policy forbids a style element.
    .replace("</title>", `</title>${FONT_STYLE}`);
  react.unmount();
  stage.remove();
  return { text, width, height };
}
