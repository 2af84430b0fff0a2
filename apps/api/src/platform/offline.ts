// The part of the platform that loads no server code, for commands that need no server.
export * from './errors.ts';
export * from './json/canonical.ts';
export * from './json/read.ts';
export * from './package-root.ts';
export * from './startup-error.ts';
export * from './text.ts';
export * from './words.ts';
