import * as z from "zod/mini";

const NOTEBOOK = z.object({
  cells: z.array(z.object({ cell_type: z.string(), source: z.union([z.string(), z.array(z.string())]) })),
});

/** The code cells of a Jupyter notebook, as one script; null if the text is no notebook. */
export function notebookCode(text: string): string | null {
  if (!/^\s*\{/.test(text) || !text.includes('"nbformat"')) return null;
  try {
    const { cells } = NOTEBOOK.parse(JSON.parse(text));
    return cells
      .flatMap(({ cell_type, source }) => (cell_type === "code" ? [source].flat().join("") : []))
      .join("\n");
  } catch {
    return null;
  }
}
