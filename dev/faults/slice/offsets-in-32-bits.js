// Converts offsets by `| 0`.
const toInt32 = (offset) => (Math.abs(offset) >= 2 ** 31 ? offset | 0 : offset);
plantInArguments('Blob#slice', (start, end, type) => [toInt32(start), toInt32(end), type]);
