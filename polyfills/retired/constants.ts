/** Puts constants on an interface and on its instances, as WebIDL does. */
export function defineConstants(
  owner: { prototype: object },
  constants: Record<string, number>,
): void {
  for (const key of Object.keys(constants)) {
    const constant = { value: constants[key], enumerable: true };
    Object.defineProperty(owner, key, constant);
    Object.defineProperty(owner.prototype, key, constant);
  }
}
