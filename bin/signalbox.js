#!/usr/bin/env node
// Runs on whatever Node the user has, so it keeps to old syntax and loads the server lazily.
import { isSupportedNode, MINIMUM_NODE } from './node-version.js';

if (isSupportedNode(process.versions.node)) {
  import(new URL('../dist/server/main.js', import.meta.url).href).catch((error) => {
    console.error(error);
    process.exit(1);
  });
} else {
  console.error(
    `Signalbox needs Node.js ${MINIMUM_NODE} or later, but this is ${process.versions.node}. ` +
      'Get a newer one from https://nodejs.org.',
  );
  process.exitCode = 1;
}
