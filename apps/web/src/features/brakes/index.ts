export { budgetsQuery } from './api.ts';
export { BudgetMeter } from './budgets/budget-meter.tsx';
export { Budgets } from './budgets/budgets.tsx';
export { BUDGET_LOOKS, describeScope, describeUse } from './budgets/wording.ts';
export { StopBanner } from './stop/stop-banner.tsx';
export { StopButton } from './stop/stop-button.tsx';
export { StopDialog } from './stop/stop-dialog.tsx';
export { useCanPullStop, useIsStopped } from './stop/use-stop.ts';
