export { issueRecoveryLink } from './recovery.ts';
export { startServer, type Server, type ServerOptions } from './server.ts';
