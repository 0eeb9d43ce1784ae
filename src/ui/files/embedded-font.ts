import greek from "@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?inline";
import latin from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline";

const face = (dataUrl: string, more = ""): string =>
  `@font-face{font-family:Inter;font-weight:100 900;src:url(${dataUrl});${more}}`;

/** The faces of theme.css, for a picture that leaves the page. Labels are spaced for Inter, and collide in a wider font. */
export const FONT_STYLE = `<style>${face(latin)}${face(greek, "unicode-range:U+0370-03FF")}</style>`;
