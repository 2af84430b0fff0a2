import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { AgentsModule } from '../agents/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { CellJudge } from './runs/cell-judge.ts';
import { CellLauncher } from './runs/cell-launcher.ts';
import { CheckRunsController } from './runs/check-runs.controller.ts';
import { CheckRuns } from './runs/check-runs.ts';
import { Regressions } from './runs/regressions.ts';
import { RunProgress } from './runs/run-progress.ts';
import { CheckRunReader } from './runs/run-reader.ts';
import { Observations } from './scoring/observations.ts';
import { Drafts } from './suites/drafts.ts';
import { SuiteLinks } from './suites/suite-links.ts';
import { SuiteReader } from './suites/suite-reader.ts';
import { SuitesController } from './suites/suites.controller.ts';
import { SuitesService } from './suites/suites.service.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule, AgentsModule],
  controllers: [SuitesController, CheckRunsController],
  providers: [
    CellJudge,
    CellLauncher,
    CheckRunReader,
    CheckRuns,
    Drafts,
    Observations,
    Regressions,
    RunProgress,
    SuiteLinks,
    SuiteReader,
    SuitesService,
  ],
  exports: [CheckRunReader, CheckRuns, Regressions, RunProgress, SuitesService],
})
export class ChecksModule {}
