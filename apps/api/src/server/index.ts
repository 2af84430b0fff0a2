export { issueRecoveryLink } from './recovery.ts';
export { restoreInstall } from './restoration.ts';
export { rotateSecret } from './rotation.ts';
export { startServer, type Server, type ServerOptions } from './server.ts';
