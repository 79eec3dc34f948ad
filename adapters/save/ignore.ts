/** For the failure of a clean-up or of an optional route, which must not hide what the caller needs. */
export const ignore = (): undefined => undefined;
