export { BrakesModule } from './brakes.module.ts';
export { Brakes } from './brakes.ts';
export { BudgetsService } from './budgets/budgets.service.ts';
export { Spending, type Spend, type Spender } from './budgets/spending.ts';
export { BulkTermination } from './bulk-termination.ts';
export { EmergencyStop } from './emergency-stop.ts';
export { looped, loopIn } from './loops.ts';
export { addDollars, limitReachedBy, limitSpentIn, type ModelCall } from './session-limits.ts';
export type { Trip } from './trip.ts';
