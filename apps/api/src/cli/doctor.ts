import { examine, type Finding } from '../operations/index.ts';
import { packageVersion } from '../platform/index.ts';
import { print, printable } from './output.ts';

const LEVEL_WIDTH = 6;
const TOPIC_WIDTH = 16;

export async function doctor(): Promise<void> {
  const findings = await examine(process.env);
  const count = (level: Finding['level']): number =>
    findings.filter((finding) => finding.level === level).length;

  print(
    `Signalbox ${packageVersion} on Node ${process.versions.node}`,
    '',
    ...findings.flatMap((finding) => linesOf(finding)),
    '',
    `Failures: ${count('FAIL')}. Warnings: ${count('WARN')}.`,
  );
  if (count('FAIL') > 0) process.exitCode = 1;
}

function linesOf({ level, topic, text, advice }: Finding): string[] {
  const line = level.padEnd(LEVEL_WIDTH) + topic.padEnd(TOPIC_WIDTH) + printable(text);
  return advice ? [line, ' '.repeat(LEVEL_WIDTH + TOPIC_WIDTH) + advice] : [line];
}
