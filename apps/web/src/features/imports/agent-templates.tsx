import { Box, Button, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { AgentTemplate } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Section } from '../../ui/section.tsx';
import { useCan } from '../access/index.ts';
import { agentsQuery } from '../agents/index.ts';
import { providersQuery } from '../models/index.ts';
import { templatesQuery } from './api.ts';
import { TemplateDialog } from './template-dialog.tsx';

/** Those that have not been used yet. */
export function AgentTemplates(): ReactNode {
  const enabled = useCan('agents:manage');
  const { data: templates = [] } = useQuery({ ...templatesQuery, enabled });
  const { data: providers } = useQuery({
    ...providersQuery,
    enabled: useCan('models:manage') && enabled,
  });
  const { data: agents = [] } = useQuery(agentsQuery);
  const [chosen, setChosen] = useState<AgentTemplate>();

  const unused = templates.filter(({ id }) => !agents.some((agent) => agent.id === id));
  if (!providers || (unused.length === 0 && !chosen)) return null;

  return (
    <Box p="md" maw={900} w="100%">
      <Section title="Templates">
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {unused.map((template) => (
            <Paper key={template.id} withBorder p="sm">
              <Group justify="space-between" wrap="nowrap" align="flex-start">
                <div>
                  <Text fw={500}>{template.name}</Text>
                  <Text c="dimmed">{template.description}</Text>
                </div>
                <Button
                  variant="default"
                  flex="none"
                  aria-label={`Add ${template.name}`}
                  onClick={() => setChosen(template)}
                >
                  Add
                </Button>
              </Group>
            </Paper>
          ))}
        </SimpleGrid>
      </Section>
      {chosen && (
        <TemplateDialog
          template={chosen}
          agents={agents}
          providers={providers}
          onClose={() => setChosen(undefined)}
        />
      )}
    </Box>
  );
}
