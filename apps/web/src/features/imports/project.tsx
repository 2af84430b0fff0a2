import { TextInput, type TextInputProps } from '@mantine/core';
import type { Import } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import { Fact } from '../../ui/facts.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Tags } from '../../ui/status-badge.tsx';

export function RootInput(props: TextInputProps): ReactNode {
  return (
    <TextInput
      label="Project root"
      description="Where the file’s local paths start: a folder that the operator allows, or a git address."
      {...props}
    />
  );
}

export function ProjectFacts({ project }: { project: NonNullable<Import['project']> }): ReactNode {
  const { collectionId, library, sources, conventions } = project;

  return (
    <>
      <Fact label="Collection">
        {collectionId === null ? (
          library
        ) : (
          <TextLink to="/knowledge" search={{ collection: collectionId, tab: 'sources' }}>
            {library}
          </TextLink>
        )}
      </Fact>
      <Fact label="Sources">
        <Tags values={sources} />
      </Fact>
      <Fact label="Guidelines">
        {collectionId === null ? (
          <Tags values={conventions} />
        ) : (
          <TextLink to="/agents/_guidelines" search={{ library }}>
            {plural(conventions.length, 'convention')}
          </TextLink>
        )}
      </Fact>
    </>
  );
}
