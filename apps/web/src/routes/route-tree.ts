import { localPathSchema, SSO_CALLBACK_PATH, type Permission } from '@signalbox/contracts';
import { createRootRoute, createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { z } from 'zod';
import { agentSearchSchema, historySearchSchema } from '../features/agents/index.ts';
import { approvalSearchSchema } from '../features/approvals/index.ts';
import { auditSearchSchema } from '../features/audit/index.ts';
import { suiteSearchSchema } from '../features/checks/index.ts';
import { connectSearchSchema } from '../features/connect/index.ts';
import { composerSearchSchema, librarySearchSchema } from '../features/guidelines/index.ts';
import { knowledgeSearchSchema } from '../features/knowledge/index.ts';
import { sessionListSearchSchema, sessionSearchSchema } from '../features/ledger/index.ts';
import { memorySearchSchema } from '../features/memory/index.ts';
import { notificationSearchSchema } from '../features/notifications/index.ts';
import { overviewSearchSchema } from '../features/overview/index.ts';
import {
  manifestListSearchSchema,
  ruleListSearchSchema,
  ruleSearchSchema,
} from '../features/policy/index.ts';
import {
  scheduleHistorySearchSchema,
  scheduleListSearchSchema,
  scheduleSearchSchema,
} from '../features/schedules/index.ts';
import { serverSearchSchema } from '../features/mcp-servers/index.ts';
import { toolListSearchSchema, toolSearchSchema } from '../features/tools/index.ts';
import { workflowRunSearchSchema, workflowSearchSchema } from '../features/workflows/index.ts';
import { param, textParam } from '../lib/search-params.ts';
import { SignedIn } from './shell/signed-in.tsx';

const editSearchSchema = z.object({ edit: textParam });

const signInSearchSchema = z.object({ next: param(localPathSchema) });

const root = createRootRoute();
const app = createRoute({ getParentRoute: () => root, id: 'app', component: SignedIn });

interface AppPage {
  getParentRoute: () => typeof app;
  staticData: { permission: Permission };
}

/** A page inside the shell, for those who hold the permission. */
function needs(permission: Permission): AppPage {
  return { getParentRoute: () => app, staticData: { permission } };
}

const operations = [
  createRoute({
    // Everyone arrives here, so it sends on those who may not see it instead of refusing them.
    getParentRoute: () => app,
    path: '/',
    validateSearch: overviewSearchSchema,
    component: lazyRouteComponent(() => import('./pages/overview.tsx'), 'OverviewRoute'),
  }),
  createRoute({
    ...needs('approvals:read'),
    path: '/approvals',
    validateSearch: approvalSearchSchema,
    component: lazyRouteComponent(() => import('./pages/approvals.tsx'), 'ApprovalsRoute'),
  }),
  createRoute({
    ...needs('sessions:read'),
    path: '/sessions',
    validateSearch: sessionListSearchSchema,
    component: lazyRouteComponent(() => import('./pages/sessions.tsx'), 'SessionsRoute'),
  }),
  createRoute({
    ...needs('sessions:read'),
    path: '/sessions/$id',
    validateSearch: sessionSearchSchema,
    component: lazyRouteComponent(() => import('./pages/session.tsx'), 'SessionRoute'),
  }),
  createRoute({
    ...needs('schedules:read'),
    path: '/schedules',
    validateSearch: scheduleListSearchSchema,
    component: lazyRouteComponent(() => import('./pages/schedules.tsx'), 'SchedulesRoute'),
  }),
  createRoute({
    ...needs('schedules:create'),
    path: '/schedules/new',
    validateSearch: z.object({ suite: textParam }),
    component: lazyRouteComponent(() => import('./pages/schedule-form.tsx'), 'NewScheduleRoute'),
  }),
  createRoute({
    ...needs('schedules:read'),
    path: '/schedules/$id',
    validateSearch: scheduleSearchSchema,
    component: lazyRouteComponent(() => import('./pages/schedule.tsx'), 'ScheduleRoute'),
  }),
  createRoute({
    ...needs('schedules:modify'),
    path: '/schedules/$id/edit',
    component: lazyRouteComponent(() => import('./pages/schedule-form.tsx'), 'EditScheduleRoute'),
  }),
  createRoute({
    ...needs('schedules:read'),
    path: '/schedule-runs',
    validateSearch: scheduleHistorySearchSchema,
    component: lazyRouteComponent(
      () => import('./pages/schedule-history.tsx'),
      'ScheduleHistoryRoute',
    ),
  }),
  createRoute({
    ...needs('budgets:read'),
    path: '/budgets',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/budgets.tsx'), 'BudgetsRoute'),
  }),
] as const;

const resources = [
  createRoute({
    ...needs('agents:read'),
    path: '/agents',
    component: lazyRouteComponent(() => import('./pages/agents.tsx'), 'AgentsRoute'),
  }),
  createRoute({
    ...needs('agents:manage'),
    // An agent's id may be "new", but never starts with an underscore.
    path: '/agents/_new',
    component: lazyRouteComponent(() => import('./pages/agent-form.tsx'), 'NewAgentRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/agents/$id',
    validateSearch: agentSearchSchema,
    component: lazyRouteComponent(() => import('./pages/agent.tsx'), 'AgentRoute'),
  }),
  createRoute({
    ...needs('agents:manage'),
    path: '/agents/$id/edit',
    component: lazyRouteComponent(() => import('./pages/agent-form.tsx'), 'EditAgentRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/agents/$id/instructions',
    validateSearch: historySearchSchema,
    component: lazyRouteComponent(() => import('./pages/instructions.tsx'), 'InstructionsRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/agents/_guidelines',
    validateSearch: librarySearchSchema,
    component: lazyRouteComponent(() => import('./pages/guidelines.tsx'), 'GuidelinesRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/agents/_guidelines/$id',
    component: lazyRouteComponent(() => import('./pages/guidelines.tsx'), 'GuidelineRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/agents/_composer',
    validateSearch: composerSearchSchema,
    component: lazyRouteComponent(() => import('./pages/guidelines.tsx'), 'ComposerRoute'),
  }),
  createRoute({
    ...needs('agents:read'),
    path: '/connect',
    validateSearch: connectSearchSchema,
    component: lazyRouteComponent(() => import('./pages/connect.tsx'), 'ConnectRoute'),
  }),
  createRoute({
    ...needs('workflows:read'),
    path: '/workflows',
    component: lazyRouteComponent(() => import('./pages/workflows.tsx'), 'WorkflowsRoute'),
  }),
  createRoute({
    ...needs('workflows:read'),
    path: '/workflows/$id',
    validateSearch: workflowSearchSchema,
    component: lazyRouteComponent(() => import('./pages/workflow.tsx'), 'WorkflowRoute'),
  }),
  createRoute({
    ...needs('workflows:read'),
    path: '/workflows/runs/$runId',
    validateSearch: workflowRunSearchSchema,
    component: lazyRouteComponent(() => import('./pages/workflow-run.tsx'), 'WorkflowRunRoute'),
  }),
  createRoute({
    ...needs('knowledge:read'),
    path: '/knowledge',
    validateSearch: knowledgeSearchSchema,
    component: lazyRouteComponent(() => import('./pages/knowledge.tsx'), 'KnowledgeRoute'),
  }),
  createRoute({
    ...needs('memories:read'),
    path: '/memories',
    validateSearch: memorySearchSchema,
    component: lazyRouteComponent(() => import('./pages/memories.tsx'), 'MemoriesRoute'),
  }),
  createRoute({
    ...needs('tools:read'),
    path: '/tools',
    validateSearch: toolListSearchSchema,
    component: lazyRouteComponent(() => import('./pages/tools.tsx'), 'ToolsRoute'),
  }),
  createRoute({
    ...needs('tools:manage'),
    path: '/tools/new',
    component: lazyRouteComponent(() => import('./pages/tools.tsx'), 'NewToolRoute'),
  }),
  createRoute({
    ...needs('tools:manage'),
    path: '/tools/mcp-servers',
    component: lazyRouteComponent(() => import('./pages/mcp-servers.tsx'), 'ServersRoute'),
  }),
  createRoute({
    ...needs('tools:manage'),
    path: '/tools/mcp-servers/new',
    component: lazyRouteComponent(() => import('./pages/mcp-servers.tsx'), 'NewServerRoute'),
  }),
  createRoute({
    ...needs('tools:manage'),
    path: '/tools/mcp-servers/$id',
    validateSearch: serverSearchSchema,
    component: lazyRouteComponent(() => import('./pages/mcp-servers.tsx'), 'ServerRoute'),
  }),
  createRoute({
    ...needs('tools:read'),
    path: '/tools/$id',
    validateSearch: toolSearchSchema,
    component: lazyRouteComponent(() => import('./pages/tools.tsx'), 'ToolRoute'),
  }),
  createRoute({
    ...needs('tools:read'),
    path: '/tools/imports',
    component: lazyRouteComponent(() => import('./pages/imports.tsx'), 'ImportsRoute'),
  }),
  createRoute({
    ...needs('tools:manage'),
    path: '/tools/imports/new',
    validateSearch: z.object({ prefix: textParam }),
    component: lazyRouteComponent(() => import('./pages/imports.tsx'), 'NewImportRoute'),
  }),
  createRoute({
    ...needs('tools:read'),
    path: '/tools/imports/$id',
    component: lazyRouteComponent(() => import('./pages/imports.tsx'), 'ImportRoute'),
  }),
  createRoute({
    ...needs('models:manage'),
    path: '/providers',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/models.tsx'), 'ProvidersRoute'),
  }),
  createRoute({
    ...needs('models:manage'),
    path: '/prices',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/models.tsx'), 'PricesRoute'),
  }),
] as const;

const checks = [
  createRoute({
    ...needs('checks:read'),
    path: '/checks',
    component: lazyRouteComponent(() => import('./pages/checks.tsx'), 'SuitesRoute'),
  }),
  createRoute({
    ...needs('checks:manage'),
    path: '/checks/new',
    component: lazyRouteComponent(() => import('./pages/checks.tsx'), 'NewSuiteRoute'),
  }),
  createRoute({
    ...needs('checks:read'),
    path: '/checks/$id',
    validateSearch: suiteSearchSchema,
    component: lazyRouteComponent(() => import('./pages/checks.tsx'), 'SuiteRoute'),
  }),
  createRoute({
    ...needs('checks:manage'),
    path: '/checks/$id/edit',
    component: lazyRouteComponent(() => import('./pages/checks.tsx'), 'EditSuiteRoute'),
  }),
  createRoute({
    ...needs('checks:read'),
    path: '/checks/runs/$runId',
    component: lazyRouteComponent(() => import('./pages/checks.tsx'), 'CheckRunRoute'),
  }),
] as const;

const policy = [
  createRoute({
    ...needs('rules:read'),
    path: '/rules',
    validateSearch: ruleListSearchSchema,
    component: lazyRouteComponent(() => import('./pages/rules.tsx'), 'RulesRoute'),
  }),
  createRoute({
    ...needs('rules:manage'),
    path: '/rules/new',
    component: lazyRouteComponent(() => import('./pages/rules.tsx'), 'RuleTemplatesRoute'),
  }),
  createRoute({
    ...needs('rules:manage'),
    path: '/rules/new/$template',
    validateSearch: ruleSearchSchema,
    component: lazyRouteComponent(() => import('./pages/rules.tsx'), 'NewRuleRoute'),
  }),
  createRoute({
    ...needs('rules:read'),
    path: '/rules/$id',
    validateSearch: ruleSearchSchema,
    component: lazyRouteComponent(() => import('./pages/rules.tsx'), 'RuleRoute'),
  }),
  createRoute({
    ...needs('rules:read'),
    path: '/manifests',
    validateSearch: manifestListSearchSchema,
    component: lazyRouteComponent(() => import('./pages/manifests.tsx'), 'ManifestsRoute'),
  }),
  createRoute({
    ...needs('rules:read'),
    path: '/manifests/$id',
    component: lazyRouteComponent(() => import('./pages/manifests.tsx'), 'ManifestRoute'),
  }),
] as const;

const administration = [
  createRoute({
    ...needs('access:manage'),
    path: '/users',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/access.tsx'), 'UsersRoute'),
  }),
  createRoute({
    ...needs('access:manage'),
    path: '/users/roles',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/access.tsx'), 'RolesRoute'),
  }),
  createRoute({
    ...needs('access:manage'),
    path: '/users/single-sign-on',
    component: lazyRouteComponent(() => import('./pages/access.tsx'), 'SsoRoute'),
  }),
  createRoute({
    ...needs('access:manage'),
    path: '/groups',
    validateSearch: editSearchSchema,
    component: lazyRouteComponent(() => import('./pages/access.tsx'), 'GroupsRoute'),
  }),
  createRoute({
    ...needs('access:manage'),
    path: '/api-keys',
    component: lazyRouteComponent(() => import('./pages/access.tsx'), 'ApiKeysRoute'),
  }),
  createRoute({
    ...needs('approvals:configure'),
    path: '/notifications',
    validateSearch: notificationSearchSchema,
    component: lazyRouteComponent(() => import('./pages/notifications.tsx'), 'NotificationsRoute'),
  }),
  createRoute({
    ...needs('audit:read'),
    path: '/audit',
    validateSearch: auditSearchSchema,
    component: lazyRouteComponent(() => import('./pages/audit.tsx'), 'AuditRoute'),
  }),
  createRoute({
    ...needs('access:manage'),
    path: '/settings',
    component: lazyRouteComponent(() => import('./pages/settings.tsx'), 'SettingsRoute'),
  }),
] as const;

const entrances = [
  createRoute({
    getParentRoute: () => root,
    path: '/sign-in',
    validateSearch: signInSearchSchema,
    component: lazyRouteComponent(() => import('./pages/entrance.tsx'), 'SignInRoute'),
  }),
  createRoute({
    getParentRoute: () => root,
    path: SSO_CALLBACK_PATH,
    component: lazyRouteComponent(() => import('./pages/entrance.tsx'), 'SsoCallbackRoute'),
  }),
  createRoute({
    getParentRoute: () => root,
    path: '/setup',
    component: lazyRouteComponent(() => import('./pages/entrance.tsx'), 'SetupRoute'),
  }),
] as const;

const pages = app.addChildren([
  ...operations,
  ...checks,
  ...resources,
  ...policy,
  ...administration,
]);

export const routeTree = root.addChildren([...entrances, pages]);
