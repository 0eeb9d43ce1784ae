/** Set by vite.config.ts. */
declare const PACKAGE_VERSION: string;
