/** Puts constants on an interface and on its instances, as WebIDL does. */
export function defineConstants(owner: { prototype: object }, constants: object): void {
  for (const key of Object.keys(constants)) {
    const constant = { value: constants[key as never], enumerable: true };
    Object.defineProperty(owner, key, constant);
    Object.defineProperty(owner.prototype, key, constant);
  }
}
