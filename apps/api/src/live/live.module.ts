import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/index.ts';
import { ListChanges } from './list-changes.ts';
import { LiveController } from './live.controller.ts';

@Module({ imports: [LedgerModule], controllers: [LiveController], providers: [ListChanges] })
export class LiveModule {}
