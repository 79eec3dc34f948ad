// Tests by `instanceof ArrayBuffer` (capricorn86/happy-dom#704).
plantInParts((part) =>
  String(part) === '[object ArrayBuffer]' && !(part instanceof ArrayBuffer) ? String(part) : part,
);
