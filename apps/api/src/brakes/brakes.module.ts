import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { NotificationsModule } from '../notifications/index.ts';
import { BrakesController } from './brakes.controller.ts';
import { Brakes } from './brakes.ts';
import { BudgetsController } from './budgets/budgets.controller.ts';
import { BudgetsService } from './budgets/budgets.service.ts';
import { Spending } from './budgets/spending.ts';
import { Tallies } from './budgets/tallies.ts';
import { BulkTermination } from './bulk-termination.ts';
import { EmergencyStop } from './emergency-stop.ts';

@Module({
  imports: [AccessModule, LedgerModule, NotificationsModule],
  controllers: [BrakesController, BudgetsController],
  providers: [Brakes, BudgetsService, BulkTermination, EmergencyStop, Spending, Tallies],
  exports: [Brakes, BulkTermination, EmergencyStop, Spending],
})
export class BrakesModule {}
