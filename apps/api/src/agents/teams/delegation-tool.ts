import {
  DELEGATION_SOURCE,
  DELEGATION_TOOLS,
  LIMITS,
  type JsonObject,
  type TeamStrategy,
} from '@signalbox/contracts';
import { DeferredTool } from '../../actions/index.ts';

const IDS: Record<TeamStrategy, string> = {
  COORDINATOR: '00000000-0000-4000-8000-00000000d001',
  ROUTER: '00000000-0000-4000-8000-00000000d002',
};

const DESCRIPTIONS: Record<TeamStrategy, string> = {
  COORDINATOR: "Has a member of the team do a subtask, and gives that member's answer.",
  ROUTER: "Hands the user's request to one member of the team, whose answer goes to the user.",
};

const TASK = {
  type: 'string',
  minLength: 1,
  maxLength: LIMITS.messageCharacters,
  description: 'What to do, with all that is needed for it. The member sees nothing else',
};

/** The call by which a team gives work to a member. */
export class DelegationTool extends DeferredTool {
  readonly id: string;
  readonly name: string;
  readonly source = DELEGATION_SOURCE;
  readonly description: string;
  readonly inputSchema: JsonObject;

  /** With `memberIds`, it is the tool as one team is offered it. */
  constructor(
    strategy: TeamStrategy,
    readonly begin: DeferredTool['begin'],
    memberIds?: string[],
  ) {
    super();
    this.id = IDS[strategy];
    this.name = DELEGATION_TOOLS[strategy];
    this.description = DESCRIPTIONS[strategy];

    const member = {
      type: 'string',
      description: "The member's id",
      ...(memberIds && { enum: memberIds }),
    };
    const properties: JsonObject = strategy === 'ROUTER' ? { member } : { member, task: TASK };
    this.inputSchema = { type: 'object', properties, required: Object.keys(properties) };
  }
}
