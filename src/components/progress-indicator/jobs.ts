/** One piece of work on a progress indicator. */
export interface ProgressJob {
  /** Its caption. */
  text?: string;
  /** How far it is, from 0 to 1. Leave it out when that is unknown. */
  value?: number;
}

/** What the bar shows for jobs, given in the order they began: every caption, and the mean if every job has a value. */
export function combineJobs(jobs: ProgressJob[], separator: string): ProgressJob {
  const known = jobs.length > 0 && jobs.every((job) => job.value != null);
  return {
    text: jobs.flatMap((job) => job.text || []).join(separator),
    value: known ? jobs.reduce((sum, job) => sum + job.value!, 0) / jobs.length : undefined,
  };
}
