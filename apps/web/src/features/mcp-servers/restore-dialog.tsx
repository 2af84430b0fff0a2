import type { JsonObject, McpTool } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../../lib/use-api-form.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { ValueFields } from '../../ui/value-fields.tsx';
import { acceptTools } from './api.ts';

interface RestoreDialogProps {
  serverId: string;
  tool: McpTool;
  onClose: () => void;
}

/** A tool may have changed since it was deleted from the registry, so it is shown first. */
export function RestoreDialog({ serverId, tool, onClose }: RestoreDialogProps): ReactNode {
  const form = useApiForm({
    initialValues: {},
    schema: z.object({}),
    send: () => acceptTools(serverId, [tool]),
    onDone: onClose,
  });

  return (
    <Dialog title={`Add ${tool.remoteName} again?`} onClose={onClose}>
      <Form form={form} submitLabel="Accept" onCancel={onClose}>
        <ValueFields value={tool.offered as JsonObject} />
      </Form>
    </Dialog>
  );
}
