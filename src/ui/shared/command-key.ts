export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** A shortcut as this machine's keyboard labels it. */
export const withCommandKey = (key: string): string => `${IS_APPLE ? "⌘" : "Ctrl"}+${key}`;
