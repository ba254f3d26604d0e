import type { TaskType } from '@playleaf/core/task';

type Wording<Spec> = Pick<
  TaskType<Spec, unknown, { source: string }>,
  'prompt' | 'responseInWords' | 'interaction' | 'xapiResponse'
>;

/** The parts of a task type that are the same for every task answered with a program. */
export function programWording<Spec>(
  name: string,
  describe: (spec: Spec) => string,
): Wording<Spec> {
  return {
    prompt: (spec) => ({ format: 'text', text: describe(spec) }),
    responseInWords: (_, { source }) => [{ format: 'text', text: source }],
    interaction: (spec) => ({ name, description: describe(spec), interactionType: 'long-fill-in' }),
    xapiResponse: (_, { source }) => source,
  };
}
