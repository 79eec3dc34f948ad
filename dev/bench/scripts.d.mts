export const root: string;
export function scriptNamed(name: string): Promise<string | undefined>;
