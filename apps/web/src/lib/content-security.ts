import { setNonce } from 'get-nonce';
import { z } from 'zod';

/** A `<style>` element must carry this to pass the server's content security policy. */
export const styleNonce: string =
  document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? '';

// The scroll lock behind Mantine's dialogs injects a style of its own.
setNonce(styleNonce);

// Zod would otherwise probe for `eval`, which the browser reports as a violation.
z.config({ jitless: true });
