import type { TeamStrategy } from '@signalbox/contracts';

export const STRATEGIES: Record<TeamStrategy, { name: string; meaning: string }> = {
  COORDINATOR: {
    name: 'Coordinator',
    meaning: 'It gives subtasks to its members, and writes the answer from their results.',
  },
  ROUTER: {
    name: 'Router',
    meaning: 'It hands each request to one member, whose answer is the team’s.',
  },
};
