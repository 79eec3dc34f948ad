const FORBIDDEN =
  /^(test(s|ed|ing)?|captur\w+|simulat\w+|mock\w*|spy|spies|jsdom|happy|jest|vitest)$/i;

/** The words of a comment, a string or a name in camel case. */
const wordsOf = (text) => text.match(/[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+/g) ?? [];

/**
 * An ESLint rule for the stages of a save, which must not know which host they serve: no name,
 * string or comment in them mentions a test, a capture or a simulated DOM.
 */
export const noTestWords = {
  create(context) {
    const { sourceCode } = context;
    const isRegExpTest = (token) =>
      token.value === 'test' &&
      sourceCode.getTokenBefore(token)?.value === '.' &&
      sourceCode.getTokenAfter(token)?.value === '(';

    return {
      Program({ tokens, comments }) {
        for (const token of [...tokens, ...comments]) {
          const word = wordsOf(token.value).find((candidate) => FORBIDDEN.test(candidate));
          if (!word || isRegExpTest(token)) continue;
          const message = `A stage must not mention "${word}". Put what differs in adapters/save/host.`;
          context.report({ loc: token.loc, message });
        }
      },
    };
  },
};
