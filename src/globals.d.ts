/** Set by vite.config.ts. */
declare const PACKAGE_VERSION: string;
declare const WASM_BYTES: number;
