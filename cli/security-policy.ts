/** Lets the editor and the controls add style sheets. The nonce is public, so it must never authorise scripts. */
export const STYLE_NONCE = 'Z2xvc2Etc3R5bGVz'

/** The app may load its own files, and reach nothing else. */
export const SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  `style-src 'self' 'nonce-${STYLE_NONCE}'`,
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')
