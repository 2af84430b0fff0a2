export { sessionQuery } from './api.ts';
export { Conversation, type RenderApproval } from './conversation/conversation.tsx';
export { useSessionFeed } from './feed/use-session-feed.ts';
export { SessionList } from './list/session-list.tsx';
export { sessionListSearchSchema, sessionSearchSchema } from './search.ts';
export { SessionPage } from './session/session-page.tsx';
export { TerminateButton } from './session/terminate-button.tsx';
export { SessionStatusBadge } from './statuses.tsx';
export { VerificationReport } from './verification-report.tsx';
