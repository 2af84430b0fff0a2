import { DEFAULT_GATE, type Rule } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Absent, StatusBadge, Tags } from '../../../ui/status-badge.tsx';
import { GateInWords } from '../../approvals/index.ts';
import { ACTION_LOOKS, describeChange } from './looks.ts';

export function RuleSummary({ rule }: { rule: Rule }): ReactNode {
  return (
    <Facts layout="passages">
      <Fact label="Tools">
        <Tags values={rule.tools} />
      </Fact>
      <Fact label="Condition">
        {rule.when ? <CodeBlock label="condition" text={rule.when} /> : 'Always'}
      </Fact>
      <Fact label="Action">
        <StatusBadge {...ACTION_LOOKS[rule.action]} />
      </Fact>
      {rule.changes.length > 0 && (
        <Fact label="Changes">
          {rule.changes.map((change, index) => (
            <div key={index}>{describeChange(change)}</div>
          ))}
        </Fact>
      )}
      {rule.action === 'ESCALATE' && (
        <Fact label="Approval">
          <GateInWords gate={rule.gate ?? DEFAULT_GATE} />
        </Fact>
      )}
      <Fact label="Reason">{rule.reason ?? <Absent />}</Fact>
      <Fact label="Severity">{humanize(rule.severity)}</Fact>
      <Fact label="State">{rule.enabled ? 'On' : 'Off'}</Fact>
    </Facts>
  );
}
