import type { ReactNode } from "react";
import { type Line, sidesOf, type Token, tokenText } from "../../../analysis/working/line.ts";

/** Stacked for the eye. A screen reader and the clipboard get it on one line. */
function Fraction({ token }: { token: Token }): ReactNode {
  const [, sign, top, bottom] = /^(−?)(.*)\/(.*)$/.exec(token.text) ?? [];
  return (
    <>
      <span className="on-one-line">{tokenText(token)}</span>
      <span aria-hidden="true" className="stacked" data-sign={sign}>
        <span data-top={top} data-bottom={bottom} />
      </span>
    </>
  );
}

function Piece({ token }: { token: Token }): ReactNode {
  if (token.kind === "number" && token.text.includes("/")) return <Fraction token={token} />;
  if (token.kind === "symbol")
    return (
      <>
        <b>{token.text}</b>
        {token.of !== undefined && (
          <>
            (<bdi>{token.of}</bdi>)
          </>
        )}
      </>
    );
  // A line breaks before a sign, and never inside a product.
  return token.kind === "sign"
    ? tokenText(token).replace(/[×÷]/.test(token.text) ? / /g : / $/, "\u00a0")
    : token.text;
}

/** One line of the working. It wraps between its sides first, and then between terms. */
export function Arithmetic({ line }: { line: Line }): ReactNode {
  const [name, ...sides] = sidesOf(line).map((side) =>
    side.map((token, k) => <Piece key={k} token={token} />),
  );
  return (
    <p className="arithmetic">
      <span className="named">{name}</span>
      <span className="sides">
        {sides.map((side, k) => (
          <span key={k}>{side}</span>
        ))}
      </span>
    </p>
  );
}
