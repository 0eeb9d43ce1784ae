/** Keeps the results for up to `most` texts, and starts afresh when full. */
export function remembering<T extends object>(
  read: (text: string) => T,
  most: number,
  worthKeeping: (result: T) => boolean = () => true,
): (text: string) => T {
  const remembered = new Map<string, T>();
  return (text) => {
    const known = remembered.get(text);
    if (known) return known;
    const result = read(text);
    if (remembered.size === most) remembered.clear();
    if (worthKeeping(result)) remembered.set(text, result);
    return result;
  };
}
