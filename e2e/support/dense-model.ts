/** A model file with every transition present. Its random digits leave little for a link to compress. */
export function denseModel(name, size, digits = 6) {
  let seed = 1;
  const digit = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 10;
  };
  const whole = 10n ** BigInt(digits);
  const decimal = (part) => `0.${String(part).padStart(digits, "0")}`;
  const names = Array.from({ length: size }, (_, i) => `s${i}`);
  function row() {
    const parts = names
      .slice(1)
      .map(() => BigInt(Array.from({ length: digits }, digit).join("")) / BigInt(size));
    parts.push(parts.reduce((rest, part) => rest - part, whole));
    return Object.fromEntries(names.map((target, k) => [target, decimal(parts[k])]));
  }
  const states = names.map((state, i) => ({
    name: state,
    initial: i === 0 ? 1 : 0,
    position: [i % 16, Math.floor(i / 16)],
    actions: [{ name: "go", cost: 1, next: row() }],
  }));
  return JSON.stringify({ format: "stopping-explorer", version: 1, name, alpha: 3, states });
}
