import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { ManifestGuard } from './manifests/manifest-guard.ts';
import { ManifestUses } from './manifests/manifest-uses.ts';
import { ManifestsController } from './manifests/manifests.controller.ts';
import { ManifestsService } from './manifests/manifests.service.ts';
import { Policy } from './policy.ts';
import { Revisions } from './revisions.ts';
import { Backtester } from './rules/backtester.ts';
import { RuleStore } from './rules/rule-store.ts';
import { RulesController } from './rules/rules.controller.ts';
import { RulesService } from './rules/rules.service.ts';
import { Trials } from './trials.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule],
  controllers: [ManifestsController, RulesController],
  providers: [
    Backtester,
    ManifestGuard,
    ManifestsService,
    ManifestUses,
    Policy,
    Revisions,
    RulesService,
    RuleStore,
    Trials,
  ],
  exports: [ManifestsService, Policy, RulesService],
})
export class PolicyModule {}
