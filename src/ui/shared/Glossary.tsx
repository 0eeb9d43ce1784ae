import type { ReactNode } from "react";
import "./glossary.css";

export type Sections = Readonly<Record<string, readonly (readonly [term: string, meaning: string])[]>>;

export function Glossary({ sections }: { sections: Sections }): ReactNode {
  return (
    <div className="keys">
      {Object.entries(sections).map(([title, entries]) => (
        <section key={title}>
          <h3>{title}</h3>
          <dl>
            {entries.map(([term, meaning]) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
