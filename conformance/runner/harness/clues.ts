let clues: string[] = [];

/** Records a likely cause that throws nothing, such as a link that the browser ignored. */
export function addClue(clue: string): void {
  if (clues.indexOf(clue) < 0) clues.push(clue);
}

/** Gives the clues so far, and forgets them. */
export function takeClues(): string[] {
  const taken = clues;
  clues = [];
  return taken;
}
