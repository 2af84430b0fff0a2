import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDownload, IconListCheck, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { CopyButton } from '../../../ui/copy-button.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Markdown } from '../../../ui/markdown.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { useCan } from '../../access/index.ts';
import { ApplyDialog } from './apply-dialog.tsx';
import classes from './composer.module.css';
import type { Composing } from './composing.ts';
import { Warnings } from './warnings.tsx';

export function Preview(composing: Composing): ReactNode {
  const { composition } = composing;
  const { markdown, guidelines } = composition;
  const canApply = useCan('agents:manage');
  const [isApplying, applying] = useDisclosure();
  const isEmpty = markdown === '';

  return (
    <div className={classes.result}>
      <Toolbar>
        <Group gap={4} mr="auto">
          <Text c="dimmed">{plural(guidelines.length, 'guideline')}</Text>
          {!isEmpty && <CopyButton label="the text" text={markdown} />}
        </Group>
        <Button
          variant="default"
          leftSection={<IconPrinter size={15} aria-hidden />}
          disabled={isEmpty}
          onClick={() => print()}
        >
          Print
        </Button>
        <Button
          variant="default"
          leftSection={<IconDownload size={15} aria-hidden />}
          disabled={isEmpty}
          onClick={() => download(markdown)}
        >
          Download AGENTS.md
        </Button>
        {canApply && (
          <Button disabled={isEmpty} onClick={applying.open}>
            Apply to an agent
          </Button>
        )}
      </Toolbar>
      <section className={classes.preview} aria-label="Preview" tabIndex={0}>
        <Warnings {...composing} />
        {isEmpty ? (
          <Empty icon={IconListCheck} title="Nothing to compose yet">
            Tick some guidelines or take a whole library, and the text appears here.
          </Empty>
        ) : (
          <article className={classes.sheet}>
            <Markdown text={markdown} />
          </article>
        )}
      </section>
      {isApplying && <ApplyDialog composition={composition} onClose={applying.close} />}
    </div>
  );
}

function download(markdown: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([markdown], { type: 'text/markdown' }));
  link.download = 'AGENTS.md';
  link.click();
  URL.revokeObjectURL(link.href);
}
