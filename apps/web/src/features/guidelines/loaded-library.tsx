import type { Guideline, Outline } from '@signalbox/contracts';
import { IconListCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { NEW, NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { useCan } from '../access/index.ts';
import { guidelinesQuery, outlineQuery } from './api.ts';

export interface Library {
  all: Guideline[];
  outline: Outline;
}

/** Shows every guideline with the outline, or the first step while there is none. */
export function LoadedLibrary({
  children,
}: {
  children: (library: Library) => ReactNode;
}): ReactNode {
  const guidelines = useQuery(guidelinesQuery);
  const outlined = useQuery(outlineQuery);

  return (
    <Loaded query={guidelines}>
      {(all) =>
        all.length > 0 ? (
          <Loaded query={outlined}>{(outline) => children({ all, outline })}</Loaded>
        ) : (
          <Empty
            icon={IconListCheck}
            title="No guidelines yet"
            action={<NewGuidelineButton>Write a guideline</NewGuidelineButton>}
            snippet="signalbox import guidelines.yaml"
          >
            A guideline is a few lines of instruction, written once. The composer puts them together
            for an agent or an AGENTS.md.
          </Empty>
        )
      }
    </Loaded>
  );
}

export function NewGuidelineButton({ children }: { children: string }): ReactNode {
  const navigate = useNavigate();
  if (!useCan('agents:manage')) return null;

  const create = () => void navigate({ to: '/agents/_guidelines/$id', params: { id: NEW } });
  return <NewButton onClick={create}>{children}</NewButton>;
}
