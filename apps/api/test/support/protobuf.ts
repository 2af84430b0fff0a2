import protobuf from 'protobufjs';

// OTLP by field number, so that a test does not share a mistake in the server's schema.

function written(write: (writer: protobuf.Writer) => protobuf.Writer): Buffer {
  return Buffer.from(write(protobuf.Writer.create()).finish());
}

/** A string, bytes or a nested message. */
export function field(number: number, ...content: (string | Buffer)[]): Buffer {
  const bytes = Buffer.concat(content.map((part) => Buffer.from(part)));
  return written((writer) => writer.uint32(number * 8 + 2).bytes(bytes));
}

export function protobufRequest(spans: Buffer[]): Buffer {
  return field(1, field(2, ...spans.map((span) => field(2, span))));
}

/** From a span in OTLP's JSON form. */
export function protobufSpan(span: any): Buffer {
  const time = (number: number, nanoseconds: string) =>
    written((writer) => writer.uint32(number * 8 + 1).fixed64(nanoseconds));
  return Buffer.concat([
    field(1, Buffer.from(span.traceId, 'hex')),
    field(2, Buffer.from(span.spanId, 'hex')),
    field(4, Buffer.from(span.parentSpanId, 'hex')),
    field(5, span.name),
    time(7, span.startTimeUnixNano),
    time(8, span.endTimeUnixNano),
    ...span.attributes.map((attribute: any) => field(9, keyValue(attribute))),
  ]);
}

function keyValue({ key, value }: any): Buffer {
  return Buffer.concat([field(1, key), field(2, anyValue(value))]);
}

function anyValue(value: any): Buffer {
  if ('stringValue' in value) return field(1, value.stringValue);
  if ('boolValue' in value) return written((writer) => writer.uint32(16).bool(value.boolValue));
  if ('intValue' in value) return written((writer) => writer.uint32(24).int64(value.intValue));
  if ('doubleValue' in value)
    return written((writer) => writer.uint32(33).double(value.doubleValue));
  return 'arrayValue' in value
    ? field(5, ...value.arrayValue.values.map((item: any) => field(1, anyValue(item))))
    : field(6, ...value.kvlistValue.values.map((item: any) => field(1, keyValue(item))));
}

/** A `google.rpc.Status` and a partial success have one shape: a number, then a text. */
export function numberAndText(bytes: Uint8Array): [number, string] {
  const reader = protobuf.Reader.create(bytes);
  const [numberTag, number, textTag] = [reader.uint32(), reader.uint32(), reader.uint32()];
  if (numberTag !== 8 || textTag !== 18) throw new Error('These are not the expected fields.');
  return [number, reader.string()];
}

export function partialSuccessOf(response: Buffer): [number, string] {
  const reader = protobuf.Reader.create(response);
  if (reader.uint32() !== 10) throw new Error('There is no partial success.');
  return numberAndText(reader.bytes());
}
