import { Box } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { useCan } from '../../access/index.ts';
import { TemplateGallery } from './templates/template-gallery.tsx';

export function NoRules(): ReactNode {
  const canManage = useCan('rules:manage');

  return (
    <>
      <Empty icon={IconShieldCheck} title="No rules yet">
        A rule sees the tool calls of every agent, wherever it runs. It can block the call, hold it
        for approval, change its input or only take note.{' '}
        {canManage ? 'Start from one of these.' : 'An administrator can add one.'}
      </Empty>
      {canManage && (
        <Box mx="auto" mt={-48} maw="60rem">
          <TemplateGallery />
        </Box>
      )}
    </>
  );
}
