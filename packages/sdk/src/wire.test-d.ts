// Checked by `tsc`, and never run.
import type * as Server from '@signalbox/contracts';
import { expectTypeOf } from 'vitest';
import type * as Sdk from './wire.ts';

/** Fields that hold the user's own values, for which each side has its own type. */
type Payload = 'input' | 'output' | 'modifiedInput' | 'metadata' | 'raw';

type Shape<T> = T extends (infer Item)[]
  ? Shape<Item>[]
  : T extends object
    ? { [Key in keyof T]: Key extends Payload ? unknown : Shape<T[Key]> }
    : T;

type SdkReport<Type> = Extract<Sdk.Report, { type: Type }> & { id: string };
type ServerReport<Type> = Extract<Server.Report, { type: Type }>;
type ReportFieldsUnknownToServer = {
  [Type in Sdk.Report['type']]: Exclude<keyof SdkReport<Type>, keyof ServerReport<Type>>;
}[Sdk.Report['type']];

// Answers are the same on both sides.
expectTypeOf<Shape<Sdk.GatewayAnswer>>().toEqualTypeOf<Shape<Server.GatewayAnswer>>();
expectTypeOf<Sdk.OutsideSession>().toEqualTypeOf<Server.OutsideSession>();
expectTypeOf<Sdk.ReportReceipt>().toEqualTypeOf<Server.ReportReceipt>();

// The server takes every request.
expectTypeOf<Shape<Sdk.GatewayCall>>().toExtend<Shape<Server.GatewayCall>>();
expectTypeOf<Shape<Sdk.Report & { id: string }>>().toExtend<Shape<Server.Report>>();
expectTypeOf<Sdk.EndSession>().toExtend<Server.EndSession>();
expectTypeOf<typeof Server.LIMITS.reportedEvents>().toEqualTypeOf<
  typeof Sdk.SERVER_LIMITS.reportedEvents
>();

// Neither side has a field or a report that the other lacks.
expectTypeOf<keyof Sdk.GatewayCall>().toEqualTypeOf<keyof Server.GatewayCall>();
expectTypeOf<keyof Sdk.ReportedSpan>().toEqualTypeOf<keyof Server.ReportedSpan>();
expectTypeOf<keyof Sdk.Usage>().toEqualTypeOf<keyof Server.ReportedUsage>();
expectTypeOf<keyof Sdk.EndSession>().toEqualTypeOf<keyof Server.EndSession>();
expectTypeOf<Sdk.Report['type']>().toEqualTypeOf<Server.Report['type']>();
expectTypeOf<ReportFieldsUnknownToServer>().toBeNever();
