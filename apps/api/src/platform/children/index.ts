// An entrance of its own, so that a child process loads no server code.
export * from './answering-child.ts';
export * from './fork-child.ts';
export * from './in-child.ts';
