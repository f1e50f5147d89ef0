import * as v from 'valibot';

/** The choices of the Clusters view that are stored with the work. */
export const Looks = v.object({
  /** The annotations and the number of features that there were. Choices by place hold only while these stay. */
  among: v.string(),
  choices: v.record(v.string(), v.unknown()),
});
export type Looks = v.InferOutput<typeof Looks>;
