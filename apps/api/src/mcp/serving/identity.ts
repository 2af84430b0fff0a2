import { packageVersion } from '../../platform/index.ts';

/** How Signalbox names itself to MCP clients. */
export const IDENTITY = { name: 'signalbox', title: 'Signalbox', version: packageVersion };
