import { Button, Group, Select } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Assignment } from '@signalbox/contracts';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { Failure } from '../../../ui/notice.tsx';
import { useCan } from '../../access/index.ts';
import { setAssignment } from '../collections/api.ts';
import classes from '../knowledge.module.css';

interface AssignmentsProps {
  assigned: Option[];
  candidates: Option[];
  pickerLabel: string;
  assignmentOf: (id: string) => Assignment;
  children: (item: Option) => ReactNode;
}

/** The agents of a collection, or the collections of an agent. */
export function Assignments(props: AssignmentsProps): ReactNode {
  const { assigned, candidates, pickerLabel, assignmentOf, children } = props;
  const canAssign = useCan('knowledge:assign');
  const { mutate, error } = useMutation({ mutationFn: setAssignment });
  const others = candidates.filter(({ value }) => !assigned.some((each) => each.value === value));

  return (
    <>
      {assigned.length > 0 && (
        <ul className={classes.rows}>
          {assigned.map((item) => (
            <Group key={item.value} component="li" gap="xs" wrap="nowrap">
              <Group gap="xs" flex={1} miw={0} justify="space-between">
                {children(item)}
              </Group>
              {canAssign && (
                <Button
                  variant="subtle"
                  color="gray"
                  size="compact-xs"
                  aria-label={`Unassign ${item.label}`}
                  onClick={() => mutate({ ...assignmentOf(item.value), isAssigned: false })}
                >
                  Unassign
                </Button>
              )}
            </Group>
          ))}
        </ul>
      )}
      {canAssign && (
        <Select
          searchable
          maw={320}
          size="xs"
          aria-label={pickerLabel}
          placeholder={`${pickerLabel}…`}
          leftSection={<IconPlus size={14} aria-hidden />}
          nothingFoundMessage="Nothing more to assign"
          data={others}
          value={null}
          onChange={(id) => id && mutate({ ...assignmentOf(id), isAssigned: true })}
        />
      )}
      <Failure message={error?.message} />
    </>
  );
}
