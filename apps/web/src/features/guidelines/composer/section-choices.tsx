import { Button, Checkbox } from '@mantine/core';
import { appliesTo, chosenIn, sectionsOf, type Guideline } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { describeMatch } from '../wording.ts';
import { withChosen } from './address.ts';
import classes from './composer.module.css';
import type { Composing } from './composing.ts';

export function SectionChoices({
  all,
  outline,
  choices,
  composition,
  onChoose,
}: Composing): ReactNode {
  const chosen = new Set(chosenIn(all, choices));
  const bySection = Map.groupBy(all, ({ section }) => section);
  const byName = Map.groupBy(all, ({ name }) => name);

  function renderChoice(guideline: Guideline): ReactNode {
    const { id, name, library, lines } = guideline;
    const isAmbiguous = (byName.get(name)?.length ?? 0) > 1;
    const rivals = composition.conflicts.flatMap(({ first, second }) => {
      if (first.id === id) return [second.name];
      return second.id === id ? [first.name] : [];
    });

    return (
      <Checkbox
        key={id}
        classNames={{ labelWrapper: classes.choice, description: classes.gist }}
        label={isAmbiguous ? `${name} (${library})` : name}
        description={
          appliesTo(guideline, composition.dimensions)
            ? lines[0]
            : `Left out unless ${describeMatch(guideline)}`
        }
        error={rivals.length > 0 && `Conflicts with ${rivals.join(', ')}`}
        checked={chosen.has(guideline)}
        onChange={(event) =>
          onChoose(withChosen(choices, [guideline], event.currentTarget.checked))
        }
      />
    );
  }

  return sectionsOf(all, outline).map((section) => {
    const members = (bySection.get(section) ?? []).toSorted((a, b) => a.weight - b.weight);
    const isWhole = members.every((guideline) => chosen.has(guideline));
    const verb = isWhole ? 'Clear' : 'Choose all';

    return (
      <Section
        key={section}
        title={section}
        action={
          <Button
            variant="subtle"
            size="compact-xs"
            flex="none"
            aria-label={`${verb} in ${section}`}
            onClick={() => onChoose(withChosen(choices, members, !isWhole))}
          >
            {verb}
          </Button>
        }
      >
        {members.map((guideline) => renderChoice(guideline))}
      </Section>
    );
  });
}
