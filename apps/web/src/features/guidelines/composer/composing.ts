import type { Composition } from '@signalbox/contracts';
import type { Library } from '../loaded-library.tsx';
import type { Choices } from './address.ts';

/** What each part of the composer is given. */
export interface Composing extends Library {
  choices: Choices;
  composition: Composition;
  onChoose: (choices: Choices, options?: { replace?: boolean }) => void;
}
