import { ActionIcon, Autocomplete, Group, Text } from '@mantine/core';
import { dimensionsOf, sectionsOf, updateOutlineSchema } from '@signalbox/contracts';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { Section } from '../../../ui/section.tsx';
import { updateOutline } from '../api.ts';
import type { Library } from '../loaded-library.tsx';

const MOVES = [
  { step: -1, word: 'up', Arrow: IconArrowUp },
  { step: 1, word: 'down', Arrow: IconArrowDown },
];

export function OutlineDialog({
  all,
  outline,
  onClose,
}: Library & { onClose: () => void }): ReactNode {
  const dimensions = dimensionsOf(all, outline);
  const stored = new Map(Object.entries(outline.defaults));
  const form = useApiForm({
    initialValues: {
      sections: sectionsOf(all, outline),
      defaults: Array.from(dimensions.keys(), (name) => ({ name, value: stored.get(name) ?? '' })),
    },
    schema: updateOutlineSchema,
    toRequest: ({ sections, defaults }) => ({
      sections,
      defaults: Object.fromEntries(
        defaults.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value]),
      ),
    }),
    send: updateOutline,
    onDone: () => {
      notify('Saved the order and defaults');
      onClose();
    },
  });
  const { fields } = form;
  const { sections, defaults } = fields.getValues();

  return (
    <Dialog title="Order and defaults" onClose={onClose}>
      <Form form={form} submitLabel="Save" onCancel={onClose}>
        <Section title="Sections" hint="Every composed text has them in this order.">
          {sections.map((section, from) => (
            <Group key={section} gap={4} wrap="nowrap">
              <Text flex={1} truncate>
                {section}
              </Text>
              {MOVES.map(({ step, word, Arrow }) => (
                <ActionIcon
                  key={word}
                  variant="default"
                  aria-label={`Move ${section} ${word}`}
                  disabled={sections[from + step] === undefined}
                  onClick={() => fields.reorderListItem('sections', { from, to: from + step })}
                >
                  <Arrow size={14} aria-hidden />
                </ActionIcon>
              ))}
            </Group>
          ))}
        </Section>
        {defaults.length > 0 && (
          <Section title="Dimensions" hint="The value that holds until another is chosen.">
            {defaults.map(({ name }, index) => (
              <Autocomplete
                key={name}
                label={name}
                placeholder="No default"
                maxLength={200}
                data={dimensions.get(name)}
                {...fields.getInputProps(`defaults.${index}.value`)}
              />
            ))}
            <Failure message={fields.errors.defaults as string | undefined} />
          </Section>
        )}
      </Form>
    </Dialog>
  );
}
