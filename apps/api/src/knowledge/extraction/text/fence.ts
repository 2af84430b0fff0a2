/** Data copied out of a chat often keeps its Markdown code fence. Line numbers stay as they were. */
export function withoutFence(text: string): string {
  return /^```\w*(\n.*\n)```\s*$/s.exec(text)?.[1] ?? text;
}
