import protobuf from 'protobufjs';
import { errorMessage, invalid, Problem } from '../../platform/index.ts';
import { MAX_VALUES, tooManyValues, type Encoding } from './encoding.ts';

// Only the fields that are read. A nested message has the same form on the wire as bytes, so
// declaring it as bytes puts off its decoding: a broken span or a bottomless value stays contained.
const SCHEMA = `
  syntax = "proto3";

  message Request { repeated ResourceSpans resourceSpans = 1; }
  message ResourceSpans { repeated ScopeSpans scopeSpans = 2; }
  message ScopeSpans { repeated bytes spans = 2; }

  message Span {
    bytes traceId = 1;
    bytes spanId = 2;
    bytes parentSpanId = 4;
    string name = 5;
    fixed64 startTimeUnixNano = 7;
    fixed64 endTimeUnixNano = 8;
    repeated Attribute attributes = 9;
    repeated Event events = 11;
    SpanStatus status = 15;
    fixed32 flags = 16;
  }
  message Event { string name = 2; repeated Attribute attributes = 3; }
  message SpanStatus { string message = 2; int32 code = 3; }

  message Attribute { string key = 1; Value value = 2; }
  message Value {
    oneof kind {
      string stringValue = 1;
      bool boolValue = 2;
      int64 intValue = 3;
      double doubleValue = 4;
      bytes arrayValue = 5;
      bytes kvlistValue = 6;
      bytes bytesValue = 7;
    }
  }
  message ValueList { repeated Value values = 1; }
  message AttributeList { repeated Attribute values = 1; }

  message Response { PartialSuccess partialSuccess = 1; }
  message PartialSuccess { int64 rejectedSpans = 1; string errorMessage = 2; }
  message RpcStatus { int32 code = 1; string message = 2; }
`;

const { root } = protobuf.parse(SCHEMA);
const TYPES = {
  request: root.lookupType('Request'),
  span: root.lookupType('Span'),
  arrayValue: root.lookupType('ValueList'),
  kvlistValue: root.lookupType('AttributeList'),
  response: root.lookupType('Response'),
  status: root.lookupType('RpcStatus'),
};

interface Request {
  resourceSpans: { scopeSpans: { spans: Buffer[] }[] }[];
}

export const PROTOBUF: Encoding = {
  mediaType: 'application/x-protobuf',

  split(body) {
    const { resourceSpans } = boundedDecoder('The request')(TYPES.request, body) as Request;
    return resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap(({ spans }) => spans));
  },

  decodeSpan(bytes) {
    const decode = boundedDecoder('It');
    return {
      fields: decode(TYPES.span, bytes),
      open: (kind, container) => decode(TYPES[kind], container as Buffer),
    };
  },

  encodeResponse: (response) => encode(TYPES.response, response),
  encodeStatus: (status) => encode(TYPES.status, status),
};

/** All that it decodes shares one allowance of values. */
function boundedDecoder(subject: string): (type: protobuf.Type, bytes: Buffer) => unknown {
  // A field takes up to two of these reads: its tag and its length.
  let readsLeft = 2 * MAX_VALUES;

  return (type, bytes) => {
    const reader = protobuf.Reader.create(bytes);
    const readNumber = reader.uint32.bind(reader);
    reader.uint32 = () => {
      if (--readsLeft < 0) throw tooManyValues(subject);
      return readNumber();
    };
    try {
      return type.decode(reader);
    } catch (error) {
      if (error instanceof Problem) throw error;
      throw invalid('', `${subject} is not valid protobuf (${errorMessage(error)}).`);
    }
  };
}

function encode(type: protobuf.Type, message: object): Buffer {
  return Buffer.from(type.encode(type.fromObject(message)).finish());
}
