import { Module } from '@nestjs/common';
import { Composer } from './composer.ts';
import { GuidelineStore } from './guideline-store.ts';
import { GuidelinesController } from './guidelines.controller.ts';
import { GuidelinesService } from './guidelines.service.ts';
import { ImportedGuidelines } from './imported-guidelines.ts';

@Module({
  controllers: [GuidelinesController],
  providers: [Composer, GuidelinesService, GuidelineStore, ImportedGuidelines],
  exports: [GuidelinesService, ImportedGuidelines],
})
export class GuidelinesModule {}
