/** Whether a check returns something truthy, rather than something falsy or by throwing. */
export function holds(check: () => unknown): boolean {
  try {
    return !!check();
  } catch {
    return false;
  }
}
