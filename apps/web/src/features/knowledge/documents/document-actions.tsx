import { ActionIcon, Button, Tooltip } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { KnowledgeDocument } from '@signalbox/contracts';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { useCan } from '../../access/index.ts';
import { deleteDocument, downloadUrl } from './api.ts';
import { DocumentForm } from './document-form.tsx';

interface DocumentActionsProps {
  document: KnowledgeDocument;
  /** The manual's pages can only be read. */
  isBuiltIn: boolean;
  inRow?: boolean;
  onDeleted?: () => void;
}

export function DocumentActions(props: DocumentActionsProps): ReactNode {
  const { document, isBuiltIn, inRow = false, onDeleted } = props;
  const { id, name, bytes } = document;
  const canModify = useCan('knowledge:modify') && !isBuiltIn;
  const canDelete = useCan('knowledge:delete') && !isBuiltIn && document.sourceId === null;
  const [isEditing, form] = useDisclosure();
  const variant = inRow ? 'subtle' : 'default';

  return (
    <>
      {bytes !== null && (
        <Tooltip label="Download the original">
          <ActionIcon
            component="a"
            href={downloadUrl(id)}
            download
            size={30}
            variant={variant}
            aria-label={`Download ${name}`}
          >
            <IconDownload size={15} aria-hidden />
          </ActionIcon>
        </Tooltip>
      )}
      {canModify && (
        <Button variant={variant} color="gray" aria-label={`Edit ${name}`} onClick={form.open}>
          Edit
        </Button>
      )}
      {canDelete && (
        <DestroyButton
          inRow={inRow}
          name={name}
          consequence="Searches stop finding it at once, and citations of it no longer open."
          destroy={() => deleteDocument(id).then(onDeleted)}
        />
      )}
      {isEditing && <DocumentForm document={document} onClose={form.close} />}
    </>
  );
}
