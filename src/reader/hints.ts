// A synthesiser says neither quotes nor type faces. So a command always follows "type:", and ends its sentence.

/** "To hear one site, type: show aorta." */
export function hint(purpose: string, command: string): string {
  return `To ${purpose}, type: ${command}.`;
}
