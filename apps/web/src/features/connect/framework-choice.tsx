import { Box, Radio, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './connect.module.css';
import { GUIDES } from './guides.ts';
import { FRAMEWORKS, type Framework } from './search.ts';

interface FrameworkChoiceProps {
  value: Framework;
  onChange: (framework: Framework) => void;
}

export function FrameworkChoice({ value, onChange }: FrameworkChoiceProps): ReactNode {
  return (
    <SimpleGrid role="radiogroup" aria-label="Framework" cols={{ base: 2, sm: 3 }} spacing="xs">
      {FRAMEWORKS.map((framework) => (
        <Box component="label" key={framework} className={classes.framework}>
          <Radio
            name="framework"
            size="xs"
            mt={2}
            checked={framework === value}
            onChange={() => onChange(framework)}
          />
          <div>
            <Text fw={500}>{GUIDES[framework].name}</Text>
            <Text size="xs" c="dimmed">
              {GUIDES[framework].summary}
            </Text>
          </div>
        </Box>
      ))}
    </SimpleGrid>
  );
}
