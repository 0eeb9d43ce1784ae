/** A formula that cannot be read or worked out. The message is a sentence, and names the fix where there is one. */
export class FormulaError extends Error {}
