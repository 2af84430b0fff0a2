#!/usr/bin/env node
// Runs on whatever Node the user has, so it keeps to old syntax and loads the server lazily.
import { failHook } from './hook-failure.js';
import { isSupportedNode, MINIMUM_NODE } from './node-version.js';

const args = process.argv.slice(2);
const isHook = args[0] === 'hook';
const answersHost = isHook && args[1] !== 'settings' && !process.stdin.isTTY;

if (isSupportedNode(process.versions.node)) {
  start().catch((error) => {
    if (answersHost) return failHook(String(error));
    console.error(error);
    process.exit(1);
  });
} else {
  const message =
    `Signalbox needs Node.js ${MINIMUM_NODE} or later, but this is ${process.versions.node}. ` +
    'Get a newer one from https://nodejs.org.';
  if (answersHost) {
    failHook(message);
  } else {
    console.error(message);
    process.exitCode = 1;
  }
}

function start() {
  const entry = new URL(`../dist/server/${isHook ? 'hook' : 'main'}.js`, import.meta.url).href;
  if (!isHook) return import(entry);
  return import(entry).then((/** @type {{ hook(args: string[]): Promise<void> }} */ module) =>
    module.hook(args.slice(1)),
  );
}
