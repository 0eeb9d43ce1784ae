/** Runs in the page: tries what the content policy must forbid, and lists whatever got through. */
export async function breachesOfPolicy(elsewhere) {
  const loads = (tag, properties) =>
    new Promise((resolve) =>
      document.head.append(
        Object.assign(document.createElement(tag), properties, {
          onload: () => resolve(true),
          onerror: () => resolve(false),
        }),
      ),
    );
  document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
  const outcomes = {
    "inline script": "ran" in window,
    script: await loads("script", { src: `${elsewhere}probe.js` }),
    image: await loads("img", { src: `${elsewhere}icon.svg` }),
    request: await fetch(`${elsewhere}icon.svg`).then(
      () => true,
      () => false,
    ),
  };
  return Object.keys(outcomes).filter((name) => outcomes[name]);
}
